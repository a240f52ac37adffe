- []
- []
- []
- []
- - stdout: |
      T =   5, N =   100: Z =  -0.03 ± 0.05
      T =  20, N =   100: Z =  -0.80 ± 0.31
      T = 100, N =   100: Z = -39.62 ± 1.50
      T = 100, N = 10000: Z = -19.43 ± 1.05
- - stdout: |
      100
- - text/plain: <Figure size 754x442 with 1 Axes>
- []
- []
- - text/plain: <Figure size 754x442 with 1 Axes>
- []
- - stdout: |2
              ours          pmlib
      mean Z -0.37 ± 0.04  -0.39 ± 0.02
      σ       0.86 ± 0.03   0.92 ± 0.01
- - stdout: |
      100
- - stdout: |
      mean of exp(Z)  1.002 ± 0.012
      mean of Z      -0.343 ± 0.010
      −σ²/2          -0.348 ± 0.005
- - text/plain: <Figure size 754x416 with 2 Axes>
- []
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      T = N =   5: skewness -1.00 ± 0.07
      T = N =  25: skewness -0.19 ± 0.04
      T = N = 200: skewness  0.00 ± 0.03
- []
- - stdout: |
      bootstrap      σ = 0.92 ± 0.01
      adapted, ours  σ = 0.39 ± 0.02
      adapted, pmlib σ = 0.40 ± 0.01
- - stdout: |
      5
- - stdout: |
      multinomial    σ = 0.92 ± 0.01
      systematic     σ = 0.83 ± 0.01
- - stdout: |
      bootstrap  σ = 3.120 ± 0.056
      adapted    σ = 0.257 ± 0.005
- - stdout: |
      N =  100: σ = 4.15 ± 0.14
      N = 1600: σ = 2.25 ± 0.07
- - stdout: |
      one filter   σ = 0.83 ± 0.01
      ten filters  σ = 1.51 ± 0.06
- - stdout: |
      half missing   σ = 0.60 ± 0.01
