- []
- - stdout: |
      1 6 26 73 222 293 258 236 191 124 69 26 11 4
- []
- []
- []
- - stdout: |
      R0: 3.52 ± 0.08 (mean and sd)
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      7
- []
- []
- []
- - stdout: |
      mean ratio: 0.997 ± 0.003
- []
- []
- - text/plain: <Figure size 754x663 with 3 Axes>
- - text/plain: <Figure size 754x663 with 3 Axes>
- - stdout: |
      cases: 742 ± 9 (mean and sd)
- - stdout: |
      1540
- []
- - stdout: |
      cases: 542 ± 87 (mean and sd)
- - text/plain: <Figure size 754x416 with 1 Axes>
- - stdout: |2
                log evidence
      smooth    -85.73 ± 0.01
      SIR       -66.28 ± 0.02
      repaired  -62.02 ± 0.02
      log Bayes factor: 4.27 ± 0.02
- - stdout: |
      70
- - stdout: |
      sd   1: Bayes factor 71.21 ± 1.78
      sd  10: Bayes factor  7.57 ± 0.19
      sd 100: Bayes factor  0.76 ± 0.02
- - stdout: |
      2.8 ± 0.7
- - text/plain: <Figure size 585x312 with 1 Axes>
- []
- []
- - stdout: |
      mean of beta: 1.845 ± 0.003
      old draws:    1.851 ± 0.005
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      6
- - stdout: |
      250 returns, from -4.2% to 4.8%
- []
- - text/plain: <Figure size 754x468 with 1 Axes>
