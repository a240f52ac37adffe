- []
- []
- []
- - text/plain: <Figure size 728x468 with 1 Axes>
- - stdout: |
      1.2
      14
      16
- []
- - stdout: |
      16
