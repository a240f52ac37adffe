- []
- []
- - stdout: |
      K = 6.3, m = 4.9
- - stdout: |
      IF_ex =   1: at most 8.8 times slower
      IF_ex =  10: at most 5.3 times slower
      IF_ex = 100: at most 4.9 times slower
- - text/plain: <Figure size 754x520 with 1 Axes>
- - stdout: |
      1.2
      8.8
      2.5
- - stdout: |
      σ = 1:      54,279 or  20,855
      σ = 2:   1,152,281 or  63,573
      σ = 3: 164,073,220 or 295,030
- - stdout: |
      over, condition met: 0 of 1572
      over, not met:       399 of 428
      under the floor:     1428 of 2000
