- []
- []
- []
- - stdout: |
      longest stay, coin:  26
      longest stay, noise: 258
- - text/plain: <Figure size 754x468 with 1 Axes>
- - text/plain: <Figure size 754x572 with 2 Axes>
- - stdout: |
      a = 0.396, run: 0.393 ± 0.003
      m = 4.897, run: 5.220 ± 0.359
- - text/plain: <Figure size 754x377 with 3 Axes>
- []
- - stdout: |
      Q_ex 7.4, Q 11.2, Q* 13.2
- - stdout: |
      the jump chain of Q* factors: True
      the jump chain of Q factors: False
- - stdout: |
      0.72, run: 0.73 ± 0.01
      1.44, run: 1.47 ± 0.04
- - stdout: |
      a = 0.25, m = 4.00
- - stdout: |
      a / 2 0.198
      Q*    0.198 ± 0.001
      Q     0.252 ± 0.001
