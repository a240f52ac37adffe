- []
- []
- []
- - stdout: |
      1/a 2.491
      K   3.345
      m   4.861
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      0.18, 0.05, 0.01
- - stdout: |
      theorem K = 3.345089, with f = 0.36
      matrix  K = 3.345089
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      IF_ex 10.4, IF_jump 1.00
      1/a 2.49, K 4.86, m 4.86
- - stdout: |
      h +  0: 5.38, centred 5.38
      h + 10: 5.16, centred 5.38
