- []
- []
- []
- - stdout: |
      50 children, 220 tests, 177 positive
- []
- - stdout: |
      with 40 points: -96.3973
- []
- - stdout: |
      child by child / exact: 1.011 ± 0.018
- - text/plain: <Figure size 754x416 with 1 Axes>
- - stdout: |2
        N  predicted σ²  measured
       10          3.36  4.45 ± 0.20
       30          1.12  1.27 ± 0.07
      100          0.34  0.36 ± 0.01
- - text/plain: <Figure size 754x416 with 1 Axes>
- - stdout: |
      41%
- []
- - stdout: |
      mean  sampling      quadrature
      a     3.56 ± 0.02   3.57 ± 0.01
      b    -1.01 ± 0.02  -0.99 ± 0.01
      c    -1.59 ± 0.01  -1.60 ± 0.01
      s     1.44 ± 0.01   1.47 ± 0.01
      P(b < 0) = 0.954 ± 0.005
- []
- - stdout: |
      simulated: 25 ± 4; real: 26
- []
- []
- - text/plain: <Figure size 754x416 with 1 Axes>
- - stdout: |
      1.0
      1.5
- []
- []
- - text/plain: <Figure size 754x442 with 1 Axes>
- - stdout: |
      19% less work for the same σ
- - stdout: |
      shifted: σ = 1.02 ± 0.02
      plain: σ = 2.11 ± 0.05
