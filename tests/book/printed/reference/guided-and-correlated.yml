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

          .dataframe thead th {
              text-align: right;
          }
      </style>
      <table border="1" class="dataframe">
        <thead>
          <tr style="text-align: right;">
            <th>T = 2700</th>
            <th>N</th>
            <th>ρ</th>
            <th>σ</th>
            <th>accepts</th>
            <th>IF</th>
            <th>ms a draw</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>adapted</th>
            <td>307*</td>
            <td>0</td>
            <td>1.31</td>
            <td>22%</td>
            <td>23 ± 3</td>
            <td>54.2 ± 5.9</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>1327</td>
            <td>0</td>
            <td>1.62</td>
            <td>15%</td>
            <td>53 ± 14</td>
            <td>562.0 ± 146.4</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>2493*</td>
            <td>0</td>
            <td>1.18</td>
            <td>23%</td>
            <td>25 ± 5</td>
            <td>282.0 ± 53.8</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>16</td>
            <td>0.9996</td>
            <td>1.49</td>
            <td>19%</td>
            <td>2922 ± 1210</td>
            <td>1369.8 ± 567.4</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>32</td>
            <td>0.9964</td>
            <td>1.36</td>
            <td>24%</td>
            <td>137 ± 42</td>
            <td>89.0 ± 26.9</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>64</td>
            <td>0.9887</td>
            <td>1.56</td>
            <td>24%</td>
            <td>38 ± 10</td>
            <td>46.0 ± 12.1</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>120*</td>
            <td>0.9796</td>
            <td>1.41</td>
            <td>26%</td>
            <td>28 ± 3</td>
            <td>75.4 ± 7.6</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      T = 2700       N       ρ     σ accepts           IF       ms a draw
      adapted     307*       0  1.31     22%       23 ± 3      54.2 ± 5.9
      bootstrap   1327       0  1.62     15%      53 ± 14   562.0 ± 146.4
      bootstrap  2493*       0  1.18     23%       25 ± 5    282.0 ± 53.8
      bootstrap     16  0.9996  1.49     19%  2922 ± 1210  1369.8 ± 567.4
      bootstrap     32  0.9964  1.36     24%     137 ± 42     89.0 ± 26.9
      bootstrap     64  0.9887  1.56     24%      38 ± 10     46.0 ± 12.1
      bootstrap   120*  0.9796  1.41     26%       28 ± 3      75.4 ± 7.6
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
            <th>ρ</th>
            <th>σ</th>
            <th>accepts</th>
            <th>IF</th>
            <th>ms a draw</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>bootstrap</th>
            <td>206</td>
            <td>0</td>
            <td>1.18</td>
            <td>12%</td>
            <td>242 ± 35</td>
            <td>214.5 ± 31.0</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>380</td>
            <td>0</td>
            <td>0.86</td>
            <td>16%</td>
            <td>170 ± 41</td>
            <td>201.5 ± 48.3</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>782</td>
            <td>0</td>
            <td>0.61</td>
            <td>21%</td>
            <td>122 ± 11</td>
            <td>267.2 ± 23.0</td>
          </tr>
          <tr>
            <th>bootstrap</th>
            <td>1717</td>
            <td>0</td>
            <td>0.39</td>
            <td>26%</td>
            <td>67 ± 15</td>
            <td>363.4 ± 81.5</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>25</td>
            <td>0</td>
            <td>1.22</td>
            <td>14%</td>
            <td>157 ± 20</td>
            <td>26.5 ± 3.4</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>48</td>
            <td>0</td>
            <td>0.83</td>
            <td>19%</td>
            <td>102 ± 18</td>
            <td>28.0 ± 5.0</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>92</td>
            <td>0</td>
            <td>0.58</td>
            <td>23%</td>
            <td>4182 ± 3736</td>
            <td>2094.5 ± 1871.3</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>16</td>
            <td>0.6541</td>
            <td>1.35</td>
            <td>15%</td>
            <td>158 ± 22</td>
            <td>25.3 ± 3.5</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                    N       ρ     σ accepts           IF        ms a draw
      bootstrap   206       0  1.18     12%     242 ± 35     214.5 ± 31.0
      bootstrap   380       0  0.86     16%     170 ± 41     201.5 ± 48.3
      bootstrap   782       0  0.61     21%     122 ± 11     267.2 ± 23.0
      bootstrap  1717       0  0.39     26%      67 ± 15     363.4 ± 81.5
      guided       25       0  1.22     14%     157 ± 20       26.5 ± 3.4
      guided       48       0  0.83     19%     102 ± 18       28.0 ± 5.0
      guided       92       0  0.58     23%  4182 ± 3736  2094.5 ± 1871.3
      guided       16  0.6541  1.35     15%     158 ± 22       25.3 ± 3.5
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
            <th>ρ</th>
            <th>σ</th>
            <th>accepts</th>
            <th>IF</th>
            <th>ms a draw</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>guided</th>
            <td>1186</td>
            <td>0</td>
            <td>1.25</td>
            <td>14%</td>
            <td>782 ± 654</td>
            <td>19955.9 ± 16681.9</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>352</td>
            <td>0.993</td>
            <td>1.87</td>
            <td>21%</td>
            <td>130 ± 84</td>
            <td>2348.9 ± 1514.4</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                 N      ρ     σ accepts         IF          ms a draw
      guided  1186      0  1.25     14%  782 ± 654  19955.9 ± 16681.9
      guided   352  0.993  1.87     21%   130 ± 84    2348.9 ± 1514.4
