- []
- []
- - stdout: |
      spectral form    7.3921
      Poisson equation 7.3921
- - stdout: |
      independent     positive: True
      Gaussian walk   positive: True
      Student-t walk  positive: True
      mirror          positive: False
- - stdout: |
      one way over the other: 0.45
- - stdout: |
      lag 1: 0.176, run: 0.177 ± 0.004
      lag 2: 0.047, run: 0.048 ± 0.004
      lag 3: 0.014, run: 0.012 ± 0.003
- - text/plain: <Figure size 754x598 with 1 Axes>
- - stdout: |
      Q* 7.6, lRIF1 9.3
- - text/plain: <Figure size 754x832 with 4 Axes>
- - stdout: |
      IF_ex   1: σ 0.92, uRCT2 5.37
      IF_ex   4: σ 0.99, uRCT2 3.77
      IF_ex  20: σ 1.01, uRCT2 3.32
      IF_ex inf: σ 1.02, uRCT2 3.21
      perfect: RIF 4.54, a 0.515
- - stdout: |
      σ     perfect  very slow
      0.92     5.37       2.29
      1.20     6.11       1.75
      1.68    12.73       1.51
- - stdout: |2
         J  least RCT of Q*  best σ
         1  3.211 to 5.367   0.545 to 1.577
        10  2.021 to 2.259   1.017 to 1.601
        25  1.776 to 1.880   1.200 to 1.663
       100  1.595 to 1.626   1.419 to 1.732
      1000  1.519 to 1.522   1.606 to 1.732
- - text/plain: <Figure size 754x468 with 1 Axes>
