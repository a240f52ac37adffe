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
