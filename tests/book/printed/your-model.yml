- []
- - stdout: |
      1 6 26 73 222 293 258 236 191 124 69 26 11 4
- []
- []
- []
- - stdout: |
      R0 = 3.52 ± 0.08 (posterior mean and sd)
- []
- - text/plain: <Figure size 780x468 with 1 Axes>
- []
- []
- []
- - stdout: |
      mean ratio: 0.997 ± 0.003
- []
- - stdout: |
      R0 = 3.82 ± 0.30 (posterior mean and sd)
- []
- - text/plain: <Figure size 780x663 with 3 Axes>
- - stdout: |
      the noisiest day is 1978-01-30
- - text/plain: <Figure size 780x663 with 3 Axes>
- - stdout: |
      6
- - stdout: |
      (paths, days) = (400, 8)
- - text/plain: <Figure size 780x468 with 1 Axes>
- - stdout: |
      boys infected: 742 ± 9
- []
- - stdout: |
      250 returns, from -4.2% to 4.8%
- []
- - text/plain: <Figure size 780x468 with 1 Axes>
- []
- []
- - stdout: |
      mean of beta: 1.848 ± 0.004 now, and 1.846 ± 0.002 from the old draws
- []
- - stdout: |
      from the earlier counts: 186 ± 23
      from all the counts:     181 ± 18
- []
