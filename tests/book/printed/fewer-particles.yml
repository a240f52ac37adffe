- []
- []
- - text/plain: <Figure size 754x390 with 1 Axes>
- - stdout: |
      1,455
- []
- []
- []
- - stdout: |
      pmlib's bootstrap / ours: 0.98 ± 0.04
      pmlib's guided / ours: 0.99 ± 0.02
- - text/plain: <Figure size 754x416 with 1 Axes>
- - text/plain: <Figure size 754x442 with 1 Axes>
- - stdout: |
      15
- []
- - text/plain: <Figure size 754x442 with 1 Axes>
- - stdout: |
      [0.03599 0.03599 0.03599]
- - stdout: |
      τ = 0.72: 2.70
      τ =    1: 1.00
      τ =    2: 1.51
- - stdout: |
      ρ =    0: accepts 0.28 ± 0.01
      ρ = 0.99: accepts 0.79 ± 0.01
