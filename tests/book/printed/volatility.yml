- []
- []
- []
- []
- []
- - stdout: |
      ours / pmlib's: 1.03 ± 0.05
- - text/plain: <Figure size 754x572 with 1 Axes>
- - text/plain: <Figure size 754x468 with 1 Axes>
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
            <th></th>
            <th>left out</th>
            <th>mean stay</th>
            <th>σ for a stay of 100</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>b &gt; 0.3</th>
            <td>30%</td>
            <td>10</td>
            <td>1.6</td>
          </tr>
          <tr>
            <th>b &gt; 0.1</th>
            <td>4%</td>
            <td>200</td>
            <td>1.1</td>
          </tr>
          <tr>
            <th>b &gt; 0.03</th>
            <td>0.2%</td>
            <td>40,000</td>
            <td>0.8</td>
          </tr>
          <tr>
            <th>b &gt; 0.01</th>
            <td>0.006%</td>
            <td>10⁶</td>
            <td>0.8</td>
          </tr>
          <tr>
            <th>b &gt; 0.003</th>
            <td>0.00005%</td>
            <td>10⁹</td>
            <td>0.7</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                 left out mean stay σ for a stay of 100
      b > 0.3         30%        10                 1.6
      b > 0.1          4%       200                 1.1
      b > 0.03       0.2%    40,000                 0.8
      b > 0.01     0.006%       10⁶                 0.8
      b > 0.003  0.00005%       10⁹                 0.7
- - stdout: |
      0.86 (0.80 to 0.94)
      2.4
      96%
- - text/plain: <Figure size 754x572 with 1 Axes>
- - stdout: |
      1.61 (1.42 to 1.81)
      1.64 (1.43 to 2.55)
      1.73
- - stdout: |
      phi1    0: b 0.84, σ 0.72 ± 0.03
      phi1 -0.5: b 0.66, σ 1.03 ± 0.04
      phi1 -0.9: b 0.18, σ 2.63 ± 0.13
- []
