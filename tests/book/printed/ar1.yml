- []
- []
- []
- []
- - stdout: |
      2.1
      1.6
- []
- - text/plain: <Figure size 754x507 with 2 Axes>
- - text/html: |-
      <div>
      <style scoped>
          .dataframe tbody tr th:only-of-type {
              vertical-align: middle;
          }

          .dataframe tbody tr th {
              vertical-align: top;
          }

          .dataframe thead th {
              text-align: right;
          }
      </style>
      <table border="1" class="dataframe">
        <thead>
          <tr style="text-align: right;">
            <th>ρ</th>
            <th>true best σ</th>
            <th>from typical reports</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>0.0</th>
            <td>0.87 (0.83 to 0.90)</td>
            <td>0.96 (0.91 to 1.00)</td>
          </tr>
          <tr>
            <th>0.4</th>
            <td>0.96 (0.92 to 0.99)</td>
            <td>1.06 (1.02 to 1.09)</td>
          </tr>
          <tr>
            <th>0.6</th>
            <td>1.03 (0.99 to 1.06)</td>
            <td>1.13 (1.09 to 1.17)</td>
          </tr>
          <tr>
            <th>0.9</th>
            <td>1.23 (1.20 to 1.25)</td>
            <td>1.35 (1.30 to 1.39)</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      ρ            true best σ from typical reports
      0.0  0.87 (0.83 to 0.90)  0.96 (0.91 to 1.00)
      0.4  0.96 (0.92 to 0.99)  1.06 (1.02 to 1.09)
      0.6  1.03 (0.99 to 1.06)  1.13 (1.09 to 1.17)
      0.9  1.23 (1.20 to 1.25)  1.35 (1.30 to 1.39)
- - stdout: |
      0.87
      1.23
      0
      0.87
      0.1
      99.92%
- []
- []
- []
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      IF = 29 ± 3; Gaussian theory gives 30
- - stdout: |
      70
      46
- - stdout: |
      phi 0.78: σ = 0.99 ± 0.03
      phi 0.90: σ = 1.31 ± 0.04
      phi 0.97: σ = 2.15 ± 0.07
- - stdout: |
      fresh: mean -1.27 ± 0.01, half the variance 1.32 ± 0.01
      held : mean  1.33 ± 0.05, half the variance 1.25 ± 0.06
- - stdout: |
      adapted  : σ = 0.99 ± 0.03
      bootstrap: σ = 2.19 ± 0.07
