- []
- []
- - stdout: |
      40%
      13%
- - stdout: |
      c =   0: σ = 1.21, which loses at most 15%
      c = 0.2: σ = 1.06, which loses at most 9%
      c =   1: σ = 0.84, which loses at most 5%
      c =   5: σ = 0.59, which loses at most 2%
- - stdout: |
      5
      64
- - stdout: |2
       chains  cores   runs hours         range
            4      1 58,000  80.0 70.3 to 176.1
            4     64 58,000  20.0  17.6 to 44.0
           64     64 53,000   1.1    0.8 to 1.7
- - text/plain: <Figure size 754x702 with 6 Axes>
- - stdout: |
      σ = 0.84, N = 280
      without the overhead, N = 136
- - stdout: |
      99% from the corner
      2.4 times the particles
- - stdout: |
      s =   3: difference  2.9, mean of θ 2.70
      s =  30: difference  1.1, mean of θ 3.00
      s = 300: difference -1.2, mean of θ 3.00
