- []
- []
- - text/plain: <Figure size 754x312 with 1 Axes>
- []
- - text/plain: <Figure size 754x494 with 2 Axes>
- []
- - text/plain: <Figure size 754x676 with 2 Axes>
- []
- []
- - text/plain: <Figure size 754x442 with 1 Axes>
- - stdout: |
      1.2
- []
- - stdout: |
      60%
- - text/plain: <Figure size 585x312 with 1 Axes>
- - stdout: |
      mean of phi1: -0.589 ± 0.006
- []
- - stdout: |
      σ = 2.1 ± 0.1
- - stdout: |
      3.5
- - stdout: |2
              perfect  slow
      N × 0.5    2.16  0.86
      N × 2      0.89  1.44
