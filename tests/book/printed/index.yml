- []
- []
- []
- - text/plain: <Figure size 728x468 with 1 Axes>
- - stdout: |
      0.92
      1.68
      1.2
      14
      16
      27%
- []
- - stdout: |
      16
