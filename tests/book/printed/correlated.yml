- []
- []
- - stdout: |
      T =  100: σ = 1.1 ± 0.1
      T =  300: σ = 1.9 ± 0.1
      T =  900: σ = 4.1 ± 0.2
      T = 2700: σ = 6.8 ± 0.3
- - stdout: |
      0.5%
- []
- []
- - text/plain: <Figure size 754x416 with 2 Axes>
- - stdout: |
      0.99
- []
- - stdout: |
      phi      differs by -0.007 ± 0.005
      mu       differs by -0.018 ± 0.009
      sigma_x  differs by -0.002 ± 0.006
- - text/plain: <Figure size 754x598 with 2 Axes>
- - text/plain: <Figure size 754x416 with 2 Axes>
- - stdout: |
      0.01, 0.11, 0.73, 2.45
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      93
      27
      18 ± 4
      3.7 ± 0.8
- - stdout: |
      about 335 particles
- - stdout: |
      sort=False: 1.1 ± 0.1
      sort=True: 1.8 ± 0.1
- - stdout: |
      typical offset 0.104 ± 0.017
