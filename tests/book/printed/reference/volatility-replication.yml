- []
- []
- []
- - text/plain: <Figure size 754x390 with 1 Axes>
- []
- []
- []
- - stdout: |
      ours / pmlib's: 1.03 ± 0.05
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
            <th>N</th>
            <th>700</th>
            <th>4000</th>
            <th>24000</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>σ</th>
            <td>10.9 ± 1.1</td>
            <td>6.5 ± 0.7</td>
            <td>2.6 ± 0.3</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N       700        4000       24000
      σ  10.9 ± 1.1  6.5 ± 0.7  2.6 ± 0.3
- - stdout: |
      160,000
      2,000
      80
      30
- - text/plain: <Figure size 754x338 with 1 Axes>
- - stdout: |
      3.5
- - text/plain: <Figure size 884x832 with 9 Axes>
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
            <th>T = 40</th>
            <th>T = 300</th>
            <th>T = 2700</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>filter</th>
            <td>bootstrap</td>
            <td>bootstrap</td>
            <td>guided</td>
          </tr>
          <tr>
            <th>N</th>
            <td>4</td>
            <td>280</td>
            <td>1952</td>
          </tr>
          <tr>
            <th>the paper's N</th>
            <td>4</td>
            <td>80</td>
            <td>700</td>
          </tr>
          <tr>
            <th>σ at the centre</th>
            <td>0.93 ± 0.01</td>
            <td>0.99 ± 0.01</td>
            <td>0.99 ± 0.02</td>
          </tr>
          <tr>
            <th>skewness there</th>
            <td>-0.20 ± 0.03</td>
            <td>-0.02 ± 0.03</td>
            <td>0.40 ± 0.09</td>
          </tr>
          <tr>
            <th>σ over the posterior</th>
            <td>1.46 to 43.52</td>
            <td>0.66 to 4.03</td>
            <td>0.80 to 1.26</td>
          </tr>
          <tr>
            <th>σ over the proposal</th>
            <td>1.62 to 111.57</td>
            <td>0.70 to 15.77</td>
            <td>0.87 to 1.36</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                    T = 40        T = 300      T = 2700
      filter                     bootstrap      bootstrap        guided
      N                                  4            280          1952
      the paper's N                      4             80           700
      σ at the centre          0.93 ± 0.01    0.99 ± 0.01   0.99 ± 0.02
      skewness there          -0.20 ± 0.03   -0.02 ± 0.03   0.40 ± 0.09
      σ over the posterior   1.46 to 43.52   0.66 to 4.03  0.80 to 1.26
      σ over the proposal   1.62 to 111.57  0.70 to 15.77  0.87 to 1.36
- - stdout: |
      0.99
      1.60
      32%
- - text/plain: <Figure size 858x910 with 8 Axes>
- - stdout: |
      0.56
      0.10
- - text/plain: <Figure size 884x364 with 3 Axes>
- - stdout: |
      1,000
      30
      30
      0.23
      0.37
      0.30
      1.61 (1.43 to 2.13)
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
            <th>N</th>
            <th>2 steps</th>
            <th>20 steps</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>72</th>
            <td>2.01 ± 0.02</td>
            <td>1.78 ± 0.02</td>
          </tr>
          <tr>
            <th>96</th>
            <td>1.72 ± 0.02</td>
            <td>1.53 ± 0.02</td>
          </tr>
          <tr>
            <th>136</th>
            <td>1.43 ± 0.02</td>
            <td>1.27 ± 0.01</td>
          </tr>
          <tr>
            <th>192</th>
            <td>1.20 ± 0.01</td>
            <td>1.06 ± 0.01</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N        2 steps     20 steps
      72   2.01 ± 0.02  1.78 ± 0.02
      96   1.72 ± 0.02  1.53 ± 0.02
      136  1.43 ± 0.02  1.27 ± 0.01
      192  1.20 ± 0.01  1.06 ± 0.01
- - stdout: |
      11%
      1.03 ± 0.10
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
            <th>N</th>
            <th>σ</th>
            <th>chains</th>
            <th>IF</th>
            <th>RCT</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>reference</th>
            <td></td>
            <td>10</td>
            <td>48 ± 1</td>
            <td></td>
            <td>0.286 ± 0.001</td>
          </tr>
          <tr>
            <th>1152</th>
            <td>0.49</td>
            <td>3</td>
            <td>55 ± 3</td>
            <td>4.76 ± 0.31</td>
            <td>0.240 ± 0.001</td>
          </tr>
          <tr>
            <th>576</th>
            <td>0.71</td>
            <td>5</td>
            <td>71 ± 3</td>
            <td>2.96 ± 0.16</td>
            <td>0.198 ± 0.002</td>
          </tr>
          <tr>
            <th>384</th>
            <td>0.85</td>
            <td>7</td>
            <td>107 ± 16</td>
            <td>3.09 ± 0.48</td>
            <td>0.165 ± 0.005</td>
          </tr>
          <tr>
            <th>280</th>
            <td>1.02</td>
            <td>11</td>
            <td>180 ± 30</td>
            <td>3.61 ± 0.61</td>
            <td>0.132 ± 0.005</td>
          </tr>
          <tr>
            <th>192</th>
            <td>1.20</td>
            <td>18</td>
            <td>185 ± 12</td>
            <td>2.67 ± 0.20</td>
            <td>0.114 ± 0.002</td>
          </tr>
          <tr>
            <th>136</th>
            <td>1.43</td>
            <td>26</td>
            <td>294 ± 27</td>
            <td>3.02 ± 0.29</td>
            <td>0.083 ± 0.003</td>
          </tr>
          <tr>
            <th>96</th>
            <td>1.72</td>
            <td>30</td>
            <td>412 ± 38</td>
            <td>2.89 ± 0.28</td>
            <td>0.066 ± 0.003</td>
          </tr>
          <tr>
            <th>72</th>
            <td>2.01</td>
            <td>26</td>
            <td>516 ± 56</td>
            <td>2.67 ± 0.31</td>
            <td>0.055 ± 0.002</td>
          </tr>
          <tr>
            <th>56</th>
            <td>2.30</td>
            <td>22</td>
            <td>673 ± 73</td>
            <td>2.66 ± 0.30</td>
            <td>0.042 ± 0.003</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N             σ  chains        IF          RCT       accepted
      reference            10    48 ± 1               0.286 ± 0.001
      1152       0.49       3    55 ± 3  4.76 ± 0.31  0.240 ± 0.001
      576        0.71       5    71 ± 3  2.96 ± 0.16  0.198 ± 0.002
      384        0.85       7  107 ± 16  3.09 ± 0.48  0.165 ± 0.005
      280        1.02      11  180 ± 30  3.61 ± 0.61  0.132 ± 0.005
      192        1.20      18  185 ± 12  2.67 ± 0.20  0.114 ± 0.002
      136        1.43      26  294 ± 27  3.02 ± 0.29  0.083 ± 0.003
      96         1.72      30  412 ± 38  2.89 ± 0.28  0.066 ± 0.003
      72         2.01      26  516 ± 56  2.67 ± 0.31  0.055 ± 0.002
      56         2.30      22  673 ± 73  2.66 ± 0.30  0.042 ± 0.003
- - text/plain: <Figure size 754x468 with 1 Axes>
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
            <th>N</th>
            <th>σ²</th>
            <th>b &gt; 0.3</th>
            <th>b &gt; 0.1</th>
            <th>b &gt; 0.03</th>
            <th>b &gt; 0.01</th>
            <th>b &gt; 0.003</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>96</th>
            <td>3.0</td>
            <td>5.2</td>
            <td>12.0</td>
            <td>19.1</td>
            <td>32.6</td>
            <td>52.5</td>
          </tr>
          <tr>
            <th>192</th>
            <td>1.6</td>
            <td>2.6</td>
            <td>5.4</td>
            <td>10.5</td>
            <td>12.9</td>
            <td>21.7</td>
          </tr>
          <tr>
            <th>280</th>
            <td>1.0</td>
            <td>1.8</td>
            <td>4.1</td>
            <td>9.5</td>
            <td>9.7</td>
            <td>12.0</td>
          </tr>
          <tr>
            <th>384</th>
            <td>0.7</td>
            <td>1.3</td>
            <td>2.4</td>
            <td>6.5</td>
            <td>6.7</td>
            <td>10.1</td>
          </tr>
          <tr>
            <th>576</th>
            <td>0.5</td>
            <td>1.0</td>
            <td>1.6</td>
            <td>2.4</td>
            <td>2.9</td>
            <td>3.3</td>
          </tr>
          <tr>
            <th>1152</th>
            <td>0.2</td>
            <td>0.4</td>
            <td>0.8</td>
            <td>1.0</td>
            <td>1.4</td>
            <td>1.4</td>
          </tr>
          <tr>
            <th>2304</th>
            <td>0.1</td>
            <td>0.2</td>
            <td>0.4</td>
            <td>0.4</td>
            <td>0.5</td>
            <td>0.5</td>
          </tr>
          <tr>
            <th>4608</th>
            <td>0.1</td>
            <td>0.1</td>
            <td>0.2</td>
            <td>0.2</td>
            <td>0.2</td>
            <td>0.2</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N      σ²  b > 0.3  b > 0.1  b > 0.03  b > 0.01  b > 0.003
      96    3.0      5.2     12.0      19.1      32.6       52.5
      192   1.6      2.6      5.4      10.5      12.9       21.7
      280   1.0      1.8      4.1       9.5       9.7       12.0
      384   0.7      1.3      2.4       6.5       6.7       10.1
      576   0.5      1.0      1.6       2.4       2.9        3.3
      1152  0.2      0.4      0.8       1.0       1.4        1.4
      2304  0.1      0.2      0.4       0.4       0.5        0.5
      4608  0.1      0.1      0.2       0.2       0.2        0.2
- - stdout: |
      1.004 ± 0.010
      96%
      0.12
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
            <th>N</th>
            <th>σ</th>
            <th>chains</th>
            <th>IF</th>
            <th>RCT</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>reference</th>
            <td></td>
            <td>5</td>
            <td>45 ± 2</td>
            <td></td>
            <td>0.287 ± 0.002</td>
          </tr>
          <tr>
            <th>1320</th>
            <td>0.73</td>
            <td>3</td>
            <td>56 ± 2</td>
            <td>2.28 ± 0.12</td>
            <td>0.239 ± 0.002</td>
          </tr>
          <tr>
            <th>767</th>
            <td>1.00</td>
            <td>5</td>
            <td>69 ± 1</td>
            <td>1.53 ± 0.07</td>
            <td>0.212 ± 0.002</td>
          </tr>
          <tr>
            <th>500</th>
            <td>1.22</td>
            <td>8</td>
            <td>85 ± 4</td>
            <td>1.25 ± 0.07</td>
            <td>0.177 ± 0.002</td>
          </tr>
          <tr>
            <th>376</th>
            <td>1.43</td>
            <td>12</td>
            <td>98 ± 5</td>
            <td>1.06 ± 0.07</td>
            <td>0.149 ± 0.002</td>
          </tr>
          <tr>
            <th>292</th>
            <td>1.66</td>
            <td>16</td>
            <td>135 ± 7</td>
            <td>1.08 ± 0.07</td>
            <td>0.123 ± 0.002</td>
          </tr>
          <tr>
            <th>234</th>
            <td>1.81</td>
            <td>21</td>
            <td>188 ± 8</td>
            <td>1.26 ± 0.07</td>
            <td>0.101 ± 0.001</td>
          </tr>
          <tr>
            <th>183</th>
            <td>2.13</td>
            <td>27</td>
            <td>244 ± 18</td>
            <td>1.19 ± 0.10</td>
            <td>0.079 ± 0.001</td>
          </tr>
          <tr>
            <th>135</th>
            <td>2.55</td>
            <td>22</td>
            <td>389 ± 27</td>
            <td>1.32 ± 0.11</td>
            <td>0.053 ± 0.002</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N             σ  chains        IF          RCT       accepted
      reference             5    45 ± 2               0.287 ± 0.002
      1320       0.73       3    56 ± 2  2.28 ± 0.12  0.239 ± 0.002
      767        1.00       5    69 ± 1  1.53 ± 0.07  0.212 ± 0.002
      500        1.22       8    85 ± 4  1.25 ± 0.07  0.177 ± 0.002
      376        1.43      12    98 ± 5  1.06 ± 0.07  0.149 ± 0.002
      292        1.66      16   135 ± 7  1.08 ± 0.07  0.123 ± 0.002
      234        1.81      21   188 ± 8  1.26 ± 0.07  0.101 ± 0.001
      183        2.13      27  244 ± 18  1.19 ± 0.10  0.079 ± 0.001
      135        2.55      22  389 ± 27  1.32 ± 0.11  0.053 ± 0.002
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
            <th>aim</th>
            <th>σ</th>
            <th>real, pooled</th>
            <th>real, reported</th>
            <th>surrogate, true</th>
            <th>surrogate, design</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>0.80</th>
            <td>0.73</td>
            <td>56 ± 2</td>
            <td>55 ± 2</td>
            <td>54 ± 0</td>
            <td>54 ± 0</td>
          </tr>
          <tr>
            <th>1.05</th>
            <td>1.00</td>
            <td>69 ± 1</td>
            <td>68 ± 1</td>
            <td>67 ± 0</td>
            <td>66 ± 1</td>
          </tr>
          <tr>
            <th>1.30</th>
            <td>1.22</td>
            <td>85 ± 4</td>
            <td>82 ± 3</td>
            <td>85 ± 1</td>
            <td>85 ± 1</td>
          </tr>
          <tr>
            <th>1.50</th>
            <td>1.43</td>
            <td>98 ± 5</td>
            <td>96 ± 3</td>
            <td>110 ± 1</td>
            <td>110 ± 1</td>
          </tr>
          <tr>
            <th>1.70</th>
            <td>1.66</td>
            <td>135 ± 7</td>
            <td>128 ± 5</td>
            <td>154 ± 3</td>
            <td>154 ± 2</td>
          </tr>
          <tr>
            <th>1.90</th>
            <td>1.81</td>
            <td>188 ± 8</td>
            <td>171 ± 6</td>
            <td>237 ± 17</td>
            <td>231 ± 10</td>
          </tr>
          <tr>
            <th>2.15</th>
            <td>2.13</td>
            <td>244 ± 18</td>
            <td>224 ± 10</td>
            <td>384 ± 21</td>
            <td>398 ± 41</td>
          </tr>
          <tr>
            <th>2.50</th>
            <td>2.55</td>
            <td>389 ± 27</td>
            <td>360 ± 21</td>
            <td>2176 ± 1058</td>
            <td>1154 ± 136</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      aim      σ real, pooled real, reported surrogate, true surrogate, design
      0.80  0.73       56 ± 2         55 ± 2          54 ± 0            54 ± 0
      1.05  1.00       69 ± 1         68 ± 1          67 ± 0            66 ± 1
      1.30  1.22       85 ± 4         82 ± 3          85 ± 1            85 ± 1
      1.50  1.43       98 ± 5         96 ± 3         110 ± 1           110 ± 1
      1.70  1.66      135 ± 7        128 ± 5         154 ± 3           154 ± 2
      1.90  1.81      188 ± 8        171 ± 6        237 ± 17          231 ± 10
      2.15  2.13     244 ± 18       224 ± 10        384 ± 21          398 ± 41
      2.50  2.55     389 ± 27       360 ± 21     2176 ± 1058        1154 ± 136
- - stdout: |
      1.46 (1.43 to 1.49)
      0.00 ± 0.01
      0.05
      12
      12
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
            <th>N</th>
            <th>σ</th>
            <th>chains</th>
            <th>IF</th>
            <th>RCT</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>reference</th>
            <td></td>
            <td>6</td>
            <td>34 ± 1</td>
            <td></td>
            <td>0.299 ± 0.002</td>
          </tr>
          <tr>
            <th>1152</th>
            <td>0.49</td>
            <td>3</td>
            <td>34 ± 2</td>
            <td>4.13 ± 0.32</td>
            <td>0.289 ± 0.001</td>
          </tr>
          <tr>
            <th>576</th>
            <td>0.71</td>
            <td>3</td>
            <td>40 ± 1</td>
            <td>2.35 ± 0.12</td>
            <td>0.256 ± 0.005</td>
          </tr>
          <tr>
            <th>384</th>
            <td>0.85</td>
            <td>4</td>
            <td>50 ± 2</td>
            <td>2.03 ± 0.13</td>
            <td>0.224 ± 0.003</td>
          </tr>
          <tr>
            <th>280</th>
            <td>1.02</td>
            <td>5</td>
            <td>57 ± 3</td>
            <td>1.59 ± 0.10</td>
            <td>0.201 ± 0.002</td>
          </tr>
          <tr>
            <th>192</th>
            <td>1.20</td>
            <td>7</td>
            <td>62 ± 2</td>
            <td>1.25 ± 0.07</td>
            <td>0.164 ± 0.004</td>
          </tr>
          <tr>
            <th>136</th>
            <td>1.43</td>
            <td>10</td>
            <td>95 ± 9</td>
            <td>1.36 ± 0.14</td>
            <td>0.129 ± 0.003</td>
          </tr>
          <tr>
            <th>96</th>
            <td>1.72</td>
            <td>14</td>
            <td>118 ± 5</td>
            <td>1.16 ± 0.07</td>
            <td>0.098 ± 0.002</td>
          </tr>
          <tr>
            <th>72</th>
            <td>2.01</td>
            <td>10</td>
            <td>231 ± 25</td>
            <td>1.67 ± 0.19</td>
            <td>0.064 ± 0.003</td>
          </tr>
          <tr>
            <th>56</th>
            <td>2.30</td>
            <td>8</td>
            <td>277 ± 20</td>
            <td>1.53 ± 0.12</td>
            <td>0.046 ± 0.004</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N             σ  chains        IF          RCT       accepted
      reference             6    34 ± 1               0.299 ± 0.002
      1152       0.49       3    34 ± 2  4.13 ± 0.32  0.289 ± 0.001
      576        0.71       3    40 ± 1  2.35 ± 0.12  0.256 ± 0.005
      384        0.85       4    50 ± 2  2.03 ± 0.13  0.224 ± 0.003
      280        1.02       5    57 ± 3  1.59 ± 0.10  0.201 ± 0.002
      192        1.20       7    62 ± 2  1.25 ± 0.07  0.164 ± 0.004
      136        1.43      10    95 ± 9  1.36 ± 0.14  0.129 ± 0.003
      96         1.72      14   118 ± 5  1.16 ± 0.07  0.098 ± 0.002
      72         2.01      10  231 ± 25  1.67 ± 0.19  0.064 ± 0.003
      56         2.30       8  277 ± 20  1.53 ± 0.12  0.046 ± 0.004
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
            <th>best σ</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>the paper: constant N, reported</th>
            <td>1.2 to 1.5</td>
          </tr>
          <tr>
            <th>constant N, reported</th>
            <td>2.30 (0.96 to 2.30)</td>
          </tr>
          <tr>
            <th>constant N, typical real error</th>
            <td>0.86 (0.80 to 0.94)</td>
          </tr>
          <tr>
            <th>constant N, mean real error</th>
            <td>0.85 (0.73 to 1.04)</td>
          </tr>
          <tr>
            <th>leverages held, reported</th>
            <td>1.60 (1.47 to 1.75)</td>
          </tr>
          <tr>
            <th>level σ, true</th>
            <td>1.64 (1.43 to 2.55)</td>
          </tr>
          <tr>
            <th>level σ, true, cost N × IF</th>
            <td>1.61 (1.42 to 1.81)</td>
          </tr>
          <tr>
            <th>level σ, reported</th>
            <td>1.73 (1.55 to 2.55)</td>
          </tr>
          <tr>
            <th>surrogate, true</th>
            <td>1.46 (1.43 to 1.49)</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                                    best σ
      the paper: constant N, reported           1.2 to 1.5
      constant N, reported             2.30 (0.96 to 2.30)
      constant N, typical real error   0.86 (0.80 to 0.94)
      constant N, mean real error      0.85 (0.73 to 1.04)
      leverages held, reported         1.60 (1.47 to 1.75)
      level σ, true                    1.64 (1.43 to 2.55)
      level σ, true, cost N × IF       1.61 (1.42 to 1.81)
      level σ, reported                1.73 (1.55 to 2.55)
      surrogate, true                  1.46 (1.43 to 1.49)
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
            <th>best σ</th>
            <th>constant N</th>
            <th>leverages held</th>
            <th>level σ</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>k1</th>
            <td>2.30 (1.01 to 2.30)</td>
            <td>1.61 (1.50 to 1.73)</td>
            <td>1.71 (1.37 to 2.55)</td>
          </tr>
          <tr>
            <th>mu1</th>
            <td>2.30 (1.78 to 2.30)</td>
            <td>1.69 (1.45 to 2.30)</td>
            <td>1.68 (1.35 to 2.55)</td>
          </tr>
          <tr>
            <th>sigma1</th>
            <td>2.30 (0.99 to 2.30)</td>
            <td>1.68 (1.53 to 2.30)</td>
            <td>1.63 (1.38 to 2.02)</td>
          </tr>
          <tr>
            <th>k2</th>
            <td>2.30 (0.96 to 2.30)</td>
            <td>1.55 (1.45 to 1.69)</td>
            <td>1.66 (1.29 to 2.55)</td>
          </tr>
          <tr>
            <th>beta12</th>
            <td>2.30 (1.18 to 2.30)</td>
            <td>1.52 (1.38 to 2.30)</td>
            <td>1.81 (1.60 to 1.98)</td>
          </tr>
          <tr>
            <th>beta2</th>
            <td>2.30 (0.97 to 2.30)</td>
            <td>1.54 (1.29 to 2.30)</td>
            <td>1.66 (1.42 to 2.55)</td>
          </tr>
          <tr>
            <th>mu_y</th>
            <td>2.30 (1.06 to 2.30)</td>
            <td>1.60 (1.45 to 2.30)</td>
            <td>1.67 (1.29 to 2.55)</td>
          </tr>
          <tr>
            <th>phi1</th>
            <td>2.30 (0.92 to 2.30)</td>
            <td></td>
            <td>1.93 (1.65 to 2.55)</td>
          </tr>
          <tr>
            <th>phi2</th>
            <td>1.85 (1.25 to 2.30)</td>
            <td></td>
            <td>1.38 (1.26 to 2.55)</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      best σ           constant N       leverages held              level σ
      k1      2.30 (1.01 to 2.30)  1.61 (1.50 to 1.73)  1.71 (1.37 to 2.55)
      mu1     2.30 (1.78 to 2.30)  1.69 (1.45 to 2.30)  1.68 (1.35 to 2.55)
      sigma1  2.30 (0.99 to 2.30)  1.68 (1.53 to 2.30)  1.63 (1.38 to 2.02)
      k2      2.30 (0.96 to 2.30)  1.55 (1.45 to 1.69)  1.66 (1.29 to 2.55)
      beta12  2.30 (1.18 to 2.30)  1.52 (1.38 to 2.30)  1.81 (1.60 to 1.98)
      beta2   2.30 (0.97 to 2.30)  1.54 (1.29 to 2.30)  1.66 (1.42 to 2.55)
      mu_y    2.30 (1.06 to 2.30)  1.60 (1.45 to 2.30)  1.67 (1.29 to 2.55)
      phi1    2.30 (0.92 to 2.30)                       1.93 (1.65 to 2.55)
      phi2    1.85 (1.25 to 2.30)                       1.38 (1.26 to 2.55)
- - text/plain: <Figure size 754x975 with 6 Axes>
- - text/plain: <Figure size 754x728 with 9 Axes>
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
            <th>mean</th>
            <th>calm</th>
            <th>hard</th>
            <th>T = 2700</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>k1</th>
            <td>0.0079 ± 0.0002</td>
            <td>0.0195 ± 0.0002</td>
            <td>0.0107 ± 0.0001</td>
          </tr>
          <tr>
            <th>mu1</th>
            <td>-0.0314 ± 0.0194</td>
            <td>0.7229 ± 0.0309</td>
            <td>-0.1811 ± 0.0173</td>
          </tr>
          <tr>
            <th>sigma1</th>
            <td>0.0836 ± 0.0005</td>
            <td>0.2573 ± 0.0059</td>
            <td>0.1439 ± 0.0004</td>
          </tr>
          <tr>
            <th>k2</th>
            <td>1.4978 ± 0.0256</td>
            <td>1.8730 ± 0.0481</td>
            <td>0.4391 ± 0.0059</td>
          </tr>
          <tr>
            <th>beta12</th>
            <td>-0.0618 ± 0.0056</td>
            <td>-0.0819 ± 0.0153</td>
            <td>-0.5017 ± 0.0080</td>
          </tr>
          <tr>
            <th>beta2</th>
            <td>0.3527 ± 0.0032</td>
            <td>0.4540 ± 0.0154</td>
            <td>0.3951 ± 0.0018</td>
          </tr>
          <tr>
            <th>mu_y</th>
            <td>0.0348 ± 0.0009</td>
            <td>0.0407 ± 0.0019</td>
            <td>0.0065 ± 0.0009</td>
          </tr>
          <tr>
            <th>phi1</th>
            <td>-0.5654 ± 0.0044</td>
            <td>-0.8036 ± 0.0073</td>
            <td>-0.8102 ± 0.0024</td>
          </tr>
          <tr>
            <th>phi2</th>
            <td>-0.3972 ± 0.0101</td>
            <td>-0.4038 ± 0.0146</td>
            <td>-0.9123 ± 0.0046</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      mean                calm              hard          T = 2700
      k1       0.0079 ± 0.0002   0.0195 ± 0.0002   0.0107 ± 0.0001
      mu1     -0.0314 ± 0.0194   0.7229 ± 0.0309  -0.1811 ± 0.0173
      sigma1   0.0836 ± 0.0005   0.2573 ± 0.0059   0.1439 ± 0.0004
      k2       1.4978 ± 0.0256   1.8730 ± 0.0481   0.4391 ± 0.0059
      beta12  -0.0618 ± 0.0056  -0.0819 ± 0.0153  -0.5017 ± 0.0080
      beta2    0.3527 ± 0.0032   0.4540 ± 0.0154   0.3951 ± 0.0018
      mu_y     0.0348 ± 0.0009   0.0407 ± 0.0019   0.0065 ± 0.0009
      phi1    -0.5654 ± 0.0044  -0.8036 ± 0.0073  -0.8102 ± 0.0024
      phi2    -0.3972 ± 0.0101  -0.4038 ± 0.0146  -0.9123 ± 0.0046
- - stdout: |
      146 ± 67
- - text/plain: <Figure size 754x468 with 2 Axes>
- - stdout: |
      Confirmed
      Confirmed
      Differs
      Differs
      Inconclusive
      Inconclusive
      Inconclusive
      Inconclusive
      Differs
      Inconclusive
      Inconclusive
      Differs
      Confirmed
      Confirmed
      Differs
      Differs
      Inconclusive
      Differs
