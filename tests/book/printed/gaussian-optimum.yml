- []
- []
- - stdout: |
      σ = 0.5: 1/a =  1.4, m =    1.5
      σ =   1: 1/a =  2.1, m =    3.2
      σ =   2: 1/a =  6.4, m =   58.1
      σ =   3: 1/a = 29.5, m = 8204.2
- - text/plain: <Figure size 754x650 with 2 Axes>
- - stdout: |
      1.67
      1.07
      1.2
      16%
      3%
      1.24
      3.0
      3.3
- - text/plain: <Figure size 754x520 with 1 Axes>
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      J =    1: σ from 0.54 to 1.58
      J =   10: σ from 1.02 to 1.60
      J =  100: σ from 1.42 to 1.73
      J = 1000: σ from 1.61 to 1.73
- - text/plain: <Figure size 754x494 with 2 Axes>
- - stdout: |
      1.2
      25.4
      22.6
      12.9
- - stdout: |
      σ from 1.08 to 1.64: 2.3 times in N
- - stdout: |
      grid 12.9, run 12.6 ± 1.2
- - stdout: |
      step 0.3: best σ 1.50, time 76.4
      step   1: best σ 1.26, time 12.5
      step 1.5: best σ 1.18, time  9.2
      step   2: best σ 1.13, time  8.6
      step 2.4: best σ 1.11, time  8.8
      step   3: best σ 1.09, time  9.6
      step   5: best σ 1.07, time 13.8
