- []
- []
- - stdout: |
      a  = 0.3964 ± 0.0004
      IF = 8.7 ± 0.2
- - stdout: |
      2.5
- - text/plain: <Figure size 754x494 with 2 Axes>
- - stdout: |
      a = 0.3961, 2m - 1 = 8.8
- []
- - text/plain: <Figure size 754x468 with 2 Axes>
- - stdout: |
      0.92
      1.68
- - stdout: |
      σ = 1.21 loses at most 15%
      σ = 1.20 loses 14% if perfect
      σ = 1.20 loses 16% if slow
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      1.8
      27%
- - stdout: |
      1/a     2.5
      2/a - 1 4.0
      2m - 1  8.8
- - stdout: |
      perfect: 18.7 times as fast
      slow: 1.1 times as fast
