- []
- []
- []
- - stdout: |
      share that cover 0: 0.54 ± 0.02
- - stdout: |
      ours  7.39
      pmlib 7.39
      runs  7.46 ± 0.33
- - stdout: |
      2,000
      271
- - text/plain: <Figure size 754x468 with 1 Axes>
- - text/plain: <Figure size 754x520 with 2 Axes>
- - stdout: |
      8.39 = 1.32 × 6.38
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      p = 0.1: IF = 9.00
      p = 0.5: IF = 1.00
      p = 0.9: IF = 0.11
- - stdout: |
      32.6 against IF / c = 29.6
