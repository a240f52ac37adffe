- []
- - stdout: |
      250 returns, from -4.2% to 4.8%
- []
- - stdout: |
      the checkpoint …/progress.npz is from a run with other data: use the same as then, or another path
- []
- []
- - text/plain: <Figure size 754x468 with 1 Axes>
