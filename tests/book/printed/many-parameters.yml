- []
- []
- - stdout: |
      2.52
- []
- - stdout: |
      d =  1: RIF = 2.72 ± 0.08
      d =  5: RIF = 2.05 ± 0.08
      d = 10: RIF = 1.94 ± 0.08
      d = 20: RIF = 1.82 ± 0.06
      d = 50: RIF = 1.62 ± 0.05
- - stdout: |
      aRIF = 1.63
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      1.80
      27%
- - stdout: |
      time at σ = 1.8, over time at 1.2
      d =  1: 2.19 ± 0.17
      d =  5: 1.44 ± 0.07
      d = 10: 1.18 ± 0.06
      d = 20: 0.99 ± 0.05
      d = 50: 0.81 ± 0.03
- - stdout: |
      l = 2.56, σ = 1.81, accepts 7.0%
- - stdout: |
      3.1 times the least
