- []
- []
- []
- []
- - text/plain: <Figure size 754x416 with 1 Axes>
- - stdout: |
      2
- []
- []
- - text/plain: <Figure size 754x416 with 2 Axes>
- - stdout: |
      exact: 0.36
       N  again        keep
       1  0.722 ± 0.013  0.380 ± 0.013
       4  0.487 ± 0.008  0.363 ± 0.007
      16  0.395 ± 0.007  0.372 ± 0.006
- []
- - text/plain: <Figure size 754x416 with 2 Axes>
- - stdout: |
      mean z, fresh    -0.93 ± 0.01
      mean z, weighted  0.65 ± 0.02
      mean z, held      0.64 ± 0.02
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      mean of θ
       N  reject       weight zero
       1  0.93 ± 0.02  0.93 ± 0.02
       4  1.22 ± 0.01  0.94 ± 0.01
      16  1.54 ± 0.01  0.95 ± 0.01
- - stdout: |
      0.91
- []
- - stdout: |2
               ours           pmlib
      mean     0.902 ± 0.007  0.908 ± 0.011
      variance 0.364 ± 0.008  0.368 ± 0.006
      moves    0.252 ± 0.003  0.245 ± 0.003
- - stdout: |
      again: 0.435
      keep:  0.500
- - stdout: |
      exact     0.364
      predicted 0.209
      run       0.200 ± 0.005
- - stdout: |
      exact     0.364
      predicted 0.190
      run       0.188 ± 0.003
