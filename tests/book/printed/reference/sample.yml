- []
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

          .dataframe thead tr th {
              text-align: left;
          }
      </style>
      <table border="1" class="dataframe">
        <thead>
          <tr>
            <th></th>
            <th colspan="2" halign="left">steps</th>
            <th colspan="2" halign="left">work</th>
          </tr>
          <tr>
            <th>chains</th>
            <th>4</th>
            <th>64</th>
            <th>4</th>
            <th>64</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>2003-01-02</th>
            <td>10628</td>
            <td>491</td>
            <td>4.1</td>
            <td>2.1</td>
          </tr>
          <tr>
            <th>2007-01-03</th>
            <td>14028</td>
            <td>864</td>
            <td>9.6</td>
            <td>9.7</td>
          </tr>
          <tr>
            <th>2008-07-18</th>
            <td>10692</td>
            <td>770</td>
            <td>7.7</td>
            <td>5.3</td>
          </tr>
          <tr>
            <th>2011-01-03</th>
            <td>13178</td>
            <td>749</td>
            <td>6.2</td>
            <td>6.1</td>
          </tr>
          <tr>
            <th>2017-06-01</th>
            <td>28878</td>
            <td>1061</td>
            <td>28.0</td>
            <td>17.7</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "            steps        work      \nchains         4     64    4     64\n2003-01-02\
      \  10628   491   4.1   2.1\n2007-01-03  14028   864   9.6   9.7\n2008-07-18  10692   770   7.7 \
      \  5.3\n2011-01-03  13178   749   6.2   6.1\n2017-06-01  28878  1061  28.0  17.7"
- - stdout: |
      10 of the 10
      0
      0.057
      0.69
      0.07
      32
      0.2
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
            <th>busy</th>
            <th>a local run's draws</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>threads</th>
            <td>99%</td>
            <td>True</td>
          </tr>
          <tr>
            <th>Dask, with a quarter of them killed once</th>
            <td>88%</td>
            <td>True</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                               busy a local run's draws
      threads                                   99%                True
      Dask, with a quarter of them killed once  88%                True
- - stdout: |
      200
      90%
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
            <th>4 chains</th>
            <th>64 chains</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>phi</th>
            <td>0.90 ± 0.02</td>
            <td>0.88 ± 0.02</td>
          </tr>
          <tr>
            <th>mu</th>
            <td>0.90 ± 0.02</td>
            <td>0.91 ± 0.02</td>
          </tr>
          <tr>
            <th>sigma_x</th>
            <td>0.89 ± 0.02</td>
            <td>0.92 ± 0.02</td>
          </tr>
          <tr>
            <th>evidence</th>
            <td>0.89 ± 0.02</td>
            <td>0.91 ± 0.02</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                   4 chains    64 chains
      phi       0.90 ± 0.02  0.88 ± 0.02
      mu        0.90 ± 0.02  0.91 ± 0.02
      sigma_x   0.89 ± 0.02  0.92 ± 0.02
      evidence  0.89 ± 0.02  0.91 ± 0.02
- - stdout: |
      0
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
            <th>wrong</th>
            <th>warned</th>
            <th>wrong in silence</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>curved ridge</th>
            <td>1</td>
            <td>0</td>
            <td>1</td>
          </tr>
          <tr>
            <th>noisy side</th>
            <td>20</td>
            <td>20</td>
            <td>0</td>
          </tr>
          <tr>
            <th>two boxes</th>
            <td>0</td>
            <td>0</td>
            <td>0</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                    wrong  warned  wrong in silence
      curved ridge      1       0                 1
      noisy side       20      20                 0
      two boxes         0       0                 0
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
            <th>seconds</th>
            <th>size</th>
            <th>size a second</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>NUTS, 0.8</th>
            <td>56.0</td>
            <td>12.1</td>
            <td>0.2</td>
          </tr>
          <tr>
            <th>NUTS, 0.95</th>
            <td>57.7</td>
            <td>22.1</td>
            <td>0.4</td>
          </tr>
          <tr>
            <th>sample</th>
            <td>21.0</td>
            <td>1042.9</td>
            <td>49.6</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                  seconds    size  size a second
      NUTS, 0.8      56.0    12.1            0.2
      NUTS, 0.95     57.7    22.1            0.4
      sample         21.0  1042.9           49.6
- - stdout: |
      192 and 12
      1.26 and 1.14
      0.21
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
            <th>N</th>
            <th>inefficiency</th>
            <th>work</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>0.25 times</th>
            <td>18</td>
            <td>73 to 493</td>
            <td>1,520</td>
          </tr>
          <tr>
            <th>at the mean</th>
            <td>23</td>
            <td>50 to 60</td>
            <td>1,204</td>
          </tr>
          <tr>
            <th>0.5 times</th>
            <td>37</td>
            <td>22 to 92</td>
            <td>1,265</td>
          </tr>
          <tr>
            <th>1 times</th>
            <td>74</td>
            <td>12 to 16</td>
            <td>993</td>
          </tr>
          <tr>
            <th>2 times</th>
            <td>148</td>
            <td>9 to 10</td>
            <td>1,432</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                     N inefficiency   work
      0.25 times    18    73 to 493  1,520
      at the mean   23     50 to 60  1,204
      0.5 times     37     22 to 92  1,265
      1 times       74     12 to 16    993
      2 times      148      9 to 10  1,432
