- []
- []
- []
- - text/plain: <Figure size 754x468 with 1 Axes>
- - stdout: |
      1.0
      1.6
      5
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
            <th>region</th>
            <th>posterior left out</th>
            <th>mean wait</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>b &gt; 0.3</th>
            <td>30%</td>
            <td>10</td>
          </tr>
          <tr>
            <th>b &gt; 0.1</th>
            <td>4%</td>
            <td>200</td>
          </tr>
          <tr>
            <th>b &gt; 0.03</th>
            <td>0.2%</td>
            <td>40,000</td>
          </tr>
          <tr>
            <th>b &gt; 0.01</th>
            <td>0.006%</td>
            <td>10⁶</td>
          </tr>
          <tr>
            <th>b &gt; 0.003</th>
            <td>0.00005%</td>
            <td>10⁹</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      region    posterior left out mean wait
      b > 0.3                  30%        10
      b > 0.1                   4%       200
      b > 0.03                0.2%    40,000
      b > 0.01              0.006%       10⁶
      b > 0.003           0.00005%       10⁹
- - text/plain: <Figure size 754x754 with 2 Axes>
- - stdout: |
      0.9
- []
- - stdout: |
      10%
- - stdout: |
      phi1    0: b 0.84, σ 0.72 ± 0.03
      phi1 -0.5: b 0.66, σ 1.02 ± 0.04
      phi1 -0.9: b 0.18, σ 2.63 ± 0.13
- []
