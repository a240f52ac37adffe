- []
- []
- []
- []
- []
- []
- []
- []
- []
- []
- - stdout: |
      1,000
      30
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
            <th></th>
            <th>σ</th>
            <th>seconds</th>
          </tr>
          <tr>
            <th>weeks</th>
            <th>method</th>
            <th></th>
            <th></th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th rowspan="2" valign="top">208</th>
            <th>bootstrap</th>
            <td>1.38</td>
            <td>0.06</td>
          </tr>
          <tr>
            <th>ahead</th>
            <td>1.02</td>
            <td>0.06</td>
          </tr>
          <tr>
            <th rowspan="2" valign="top">730</th>
            <th>bootstrap</th>
            <td>2.28</td>
            <td>0.20</td>
          </tr>
          <tr>
            <th>ahead</th>
            <td>1.60</td>
            <td>0.21</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "                    σ  seconds\nweeks method                  \n208   bootstrap  1.38\
      \     0.06\n      ahead      1.02     0.06\n730   bootstrap  2.28     0.20\n      ahead      1.60\
      \     0.21"
- - stdout: |
      with 2000 particles, the log-likelihood is -3800.5 ± 0.4
- []
- - stdout: |
      Filter: ahead.
      Particles: a constant N, for sigma from 0.6 to 1.4 over 90% of the posterior.
      Proposal: mostly draws from a fitted mixture, which moved the chains 5.7 times as fast as a random walk.
- - stdout: |
      converged
      4
      4,150
      1,088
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
            <th>published</th>
            <th>mean</th>
            <th>sd</th>
            <th>5%</th>
            <th>95%</th>
            <th>ess_bulk</th>
            <th>r_hat</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>R0</th>
            <td>56.800</td>
            <td>54.190</td>
            <td>4.410</td>
            <td>47.324</td>
            <td>61.736</td>
            <td>1298</td>
            <td>1.004</td>
          </tr>
          <tr>
            <th>amplitude</th>
            <td>0.554</td>
            <td>0.534</td>
            <td>0.078</td>
            <td>0.396</td>
            <td>0.652</td>
            <td>1129</td>
            <td>1.005</td>
          </tr>
          <tr>
            <th>cohort</th>
            <td>0.557</td>
            <td>0.494</td>
            <td>0.193</td>
            <td>0.164</td>
            <td>0.801</td>
            <td>919</td>
            <td>1.001</td>
          </tr>
          <tr>
            <th>noise</th>
            <td>0.088</td>
            <td>0.095</td>
            <td>0.011</td>
            <td>0.079</td>
            <td>0.114</td>
            <td>1321</td>
            <td>1.004</td>
          </tr>
          <tr>
            <th>reported</th>
            <td>0.488</td>
            <td>0.492</td>
            <td>0.018</td>
            <td>0.466</td>
            <td>0.525</td>
            <td>985</td>
            <td>1.002</td>
          </tr>
          <tr>
            <th>dispersion</th>
            <td>0.116</td>
            <td>0.121</td>
            <td>0.011</td>
            <td>0.104</td>
            <td>0.140</td>
            <td>1298</td>
            <td>1.002</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                  published    mean     sd      5%     95%  ess_bulk  r_hat
      R0             56.800  54.190  4.410  47.324  61.736      1298  1.004
      amplitude       0.554   0.534  0.078   0.396   0.652      1129  1.005
      cohort          0.557   0.494  0.193   0.164   0.801       919  1.001
      noise           0.088   0.095  0.011   0.079   0.114      1321  1.004
      reported        0.488   0.492  0.018   0.466   0.525       985  1.002
      dispersion      0.116   0.121  0.011   0.104   0.140      1298  1.002
- - text/plain: <Figure size 910x546 with 6 Axes>
- - stdout: |
      6
      100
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
            <th>data</th>
            <th>5%</th>
            <th>95%</th>
            <th>above</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>total</th>
            <td>129889</td>
            <td>111431</td>
            <td>143721</td>
            <td>0.45</td>
          </tr>
          <tr>
            <th>highest week</th>
            <td>3746</td>
            <td>2285</td>
            <td>6557</td>
            <td>0.45</td>
          </tr>
          <tr>
            <th>lowest week</th>
            <td>1</td>
            <td>1</td>
            <td>42</td>
            <td>0.92</td>
          </tr>
          <tr>
            <th>median change, %</th>
            <td>21</td>
            <td>15</td>
            <td>22</td>
            <td>0.08</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                          data      5%     95%  above
      total             129889  111431  143721   0.45
      highest week        3746    2285    6557   0.45
      lowest week            1       1      42   0.92
      median change, %      21      15      22   0.08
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
            <th>min</th>
            <th>median</th>
            <th>max</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>filter runs</th>
            <td>34610</td>
            <td>52782</td>
            <td>76040</td>
          </tr>
          <tr>
            <th>runs in a row</th>
            <td>541</td>
            <td>825</td>
            <td>1188</td>
          </tr>
          <tr>
            <th>core-hours</th>
            <td>5</td>
            <td>8</td>
            <td>11</td>
          </tr>
          <tr>
            <th>minutes on 64 cores</th>
            <td>5</td>
            <td>7</td>
            <td>11</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                             min  median    max
      filter runs          34610   52782  76040
      runs in a row          541     825   1188
      core-hours               5       8     11
      minutes on 64 cores      5       7     11
- - stdout: |
      2,600
      0.5
