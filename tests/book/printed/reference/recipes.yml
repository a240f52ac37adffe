- []
- []
- []
- - stdout: |
      exact -5.614; ratio 1.000 ± 0.005
- - stdout: |
      exact -6.429; ratio 0.998 ± 0.005
- - stdout: |
      exact -7.448; ratio 0.997 ± 0.005
- - stdout: |
      exact -6.797; ratio 1.000 ± 0.006
- - stdout: |
      exact -5.151; ratio 1.003 ± 0.004
- - stdout: |
      exact -6.698; ratio 1.000 ± 0.005
- - stdout: |
      exact -9.900; ratio 1.001 ± 0.007
- - stdout: |
      exact -6.335; ratio 1.000 ± 0.005
      exact -6.335; ratio 1.001 ± 0.001
- []
- - stdout: |
      exact -2.258; ratio 1.001 ± 0.002
- []
- - stdout: |
      exact -7.459; ratio 0.997 ± 0.005
- - stdout: |
      exact -5.257; ratio 1.004 ± 0.004
