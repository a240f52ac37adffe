- []
- []
- []
- - text/plain: <Figure size 858x390 with 1 Axes>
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
- - text/plain: <Figure size 858x338 with 1 Axes>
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
- - stdout: |
      N = 2000: σ 0.326 ± 0.005
      N =  319: σ 0.301 ± 0.005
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
            <th>IF</th>
            <th>error</th>
            <th>RCT</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>reference</th>
            <td>0.301 ± 0.005</td>
            <td>46 ± 3</td>
            <td>6%</td>
            <td></td>
            <td>0.283 ± 0.004</td>
          </tr>
          <tr>
            <th>853</th>
            <td>0.497 ± 0.008</td>
            <td>70 ± 7</td>
            <td>10%</td>
            <td>6.20 ± 0.72</td>
            <td>0.232 ± 0.002</td>
          </tr>
          <tr>
            <th>499</th>
            <td>0.653 ± 0.010</td>
            <td>68 ± 3</td>
            <td>4%</td>
            <td>3.51 ± 0.26</td>
            <td>0.207 ± 0.004</td>
          </tr>
          <tr>
            <th>307</th>
            <td>0.824 ± 0.013</td>
            <td>91 ± 8</td>
            <td>9%</td>
            <td>2.92 ± 0.33</td>
            <td>0.176 ± 0.007</td>
          </tr>
          <tr>
            <th>243</th>
            <td>0.937 ± 0.015</td>
            <td>89 ± 3</td>
            <td>4%</td>
            <td>2.22 ± 0.16</td>
            <td>0.163 ± 0.003</td>
          </tr>
          <tr>
            <th>161</th>
            <td>1.163 ± 0.018</td>
            <td>477 ± 191</td>
            <td>40%</td>
            <td>7.75 ± 3.13</td>
            <td>0.109 ± 0.005</td>
          </tr>
          <tr>
            <th>105</th>
            <td>1.444 ± 0.023</td>
            <td>416 ± 88</td>
            <td>21%</td>
            <td>4.37 ± 0.96</td>
            <td>0.089 ± 0.003</td>
          </tr>
          <tr>
            <th>79</th>
            <td>1.684 ± 0.026</td>
            <td>4173 ± 1867</td>
            <td>45%</td>
            <td>32.27 ± 14.59</td>
            <td>0.059 ± 0.004</td>
          </tr>
          <tr>
            <th>60</th>
            <td>1.919 ± 0.031</td>
            <td>682 ± 156</td>
            <td>23%</td>
            <td>4.07 ± 0.97</td>
            <td>0.060 ± 0.001</td>
          </tr>
          <tr>
            <th>46</th>
            <td>2.252 ± 0.036</td>
            <td>1951 ± 1267</td>
            <td>65%</td>
            <td>8.44 ± 5.51</td>
            <td>0.043 ± 0.004</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N                      σ           IF error            RCT       accepted
      reference  0.301 ± 0.005       46 ± 3    6%                 0.283 ± 0.004
      853        0.497 ± 0.008       70 ± 7   10%    6.20 ± 0.72  0.232 ± 0.002
      499        0.653 ± 0.010       68 ± 3    4%    3.51 ± 0.26  0.207 ± 0.004
      307        0.824 ± 0.013       91 ± 8    9%    2.92 ± 0.33  0.176 ± 0.007
      243        0.937 ± 0.015       89 ± 3    4%    2.22 ± 0.16  0.163 ± 0.003
      161        1.163 ± 0.018    477 ± 191   40%    7.75 ± 3.13  0.109 ± 0.005
      105        1.444 ± 0.023     416 ± 88   21%    4.37 ± 0.96  0.089 ± 0.003
      79         1.684 ± 0.026  4173 ± 1867   45%  32.27 ± 14.59  0.059 ± 0.004
      60         1.919 ± 0.031    682 ± 156   23%    4.07 ± 0.97  0.060 ± 0.001
      46         2.252 ± 0.036  1951 ± 1267   65%    8.44 ± 5.51  0.043 ± 0.004
- - stdout: |
      27
      5
      8
      45%
- - text/plain: <Figure size 858x507 with 2 Axes>
- - stdout: |
      0.92 (0.81 to 2.25)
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
            <th>IF</th>
            <th>error</th>
            <th>RCT</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>reference</th>
            <td>0.338 ± 0.008</td>
            <td>47 ± 2</td>
            <td>4%</td>
            <td></td>
            <td>0.289 ± 0.003</td>
          </tr>
          <tr>
            <th>2047</th>
            <td>0.659 ± 0.014</td>
            <td>52 ± 3</td>
            <td>6%</td>
            <td>2.53 ± 0.21</td>
            <td>0.259 ± 0.002</td>
          </tr>
          <tr>
            <th>1111</th>
            <td>0.918 ± 0.017</td>
            <td>62 ± 3</td>
            <td>4%</td>
            <td>1.55 ± 0.11</td>
            <td>0.211 ± 0.005</td>
          </tr>
          <tr>
            <th>697</th>
            <td>1.162 ± 0.025</td>
            <td>71 ± 3</td>
            <td>4%</td>
            <td>1.10 ± 0.08</td>
            <td>0.184 ± 0.003</td>
          </tr>
          <tr>
            <th>477</th>
            <td>1.418 ± 0.025</td>
            <td>116 ± 13</td>
            <td>11%</td>
            <td>1.22 ± 0.15</td>
            <td>0.149 ± 0.005</td>
          </tr>
          <tr>
            <th>347</th>
            <td>1.645 ± 0.032</td>
            <td>135 ± 7</td>
            <td>5%</td>
            <td>1.05 ± 0.08</td>
            <td>0.120 ± 0.002</td>
          </tr>
          <tr>
            <th>264</th>
            <td>1.954 ± 0.040</td>
            <td>199 ± 21</td>
            <td>11%</td>
            <td>1.10 ± 0.13</td>
            <td>0.094 ± 0.005</td>
          </tr>
          <tr>
            <th>207</th>
            <td>2.258 ± 0.042</td>
            <td>263 ± 20</td>
            <td>8%</td>
            <td>1.09 ± 0.11</td>
            <td>0.074 ± 0.003</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N                      σ        IF error          RCT       accepted
      reference  0.338 ± 0.008    47 ± 2    4%               0.289 ± 0.003
      2047       0.659 ± 0.014    52 ± 3    6%  2.53 ± 0.21  0.259 ± 0.002
      1111       0.918 ± 0.017    62 ± 3    4%  1.55 ± 0.11  0.211 ± 0.005
      697        1.162 ± 0.025    71 ± 3    4%  1.10 ± 0.08  0.184 ± 0.003
      477        1.418 ± 0.025  116 ± 13   11%  1.22 ± 0.15  0.149 ± 0.005
      347        1.645 ± 0.032   135 ± 7    5%  1.05 ± 0.08  0.120 ± 0.002
      264        1.954 ± 0.040  199 ± 21   11%  1.10 ± 0.13  0.094 ± 0.005
      207        2.258 ± 0.042  263 ± 20    8%  1.09 ± 0.11  0.074 ± 0.003
- - text/plain: <Figure size 858x507 with 2 Axes>
- - stdout: |
      5
      6
      11%
      0.13
      0.66
      0.9
      1.2
      1.64 (1.40 to 2.26)
      1.57 (1.34 to 2.26)
      1.66
      138 ± 24
      26%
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
            <th>level σ</th>
            <th>leverages held</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>average IF</th>
            <td>0.92 (0.81 to 2.25)</td>
            <td>1.64 (1.40 to 2.26)</td>
            <td>1.44 (1.31 to 1.57)</td>
          </tr>
          <tr>
            <th>k1</th>
            <td>2.25 (0.77 to 2.25)</td>
            <td>1.70 (1.32 to 2.26)</td>
            <td>1.50 (1.27 to 2.25)</td>
          </tr>
          <tr>
            <th>mu1</th>
            <td>2.25 (0.75 to 2.25)</td>
            <td>2.26 (1.14 to 2.26)</td>
            <td>1.57 (1.43 to 1.80)</td>
          </tr>
          <tr>
            <th>sigma1</th>
            <td>2.25 (0.79 to 2.25)</td>
            <td>1.79 (1.35 to 2.26)</td>
            <td>1.41 (1.23 to 1.57)</td>
          </tr>
          <tr>
            <th>k2</th>
            <td>0.85 (0.50 to 2.25)</td>
            <td>1.43 (1.15 to 2.26)</td>
            <td>1.32 (1.12 to 1.54)</td>
          </tr>
          <tr>
            <th>beta12</th>
            <td>0.88 (0.76 to 2.25)</td>
            <td>1.60 (1.34 to 2.26)</td>
            <td>1.42 (1.21 to 2.25)</td>
          </tr>
          <tr>
            <th>beta2</th>
            <td>0.85 (0.75 to 2.25)</td>
            <td>2.26 (1.31 to 2.26)</td>
            <td>1.58 (1.32 to 2.25)</td>
          </tr>
          <tr>
            <th>mu_y</th>
            <td>0.89 (0.73 to 2.25)</td>
            <td>1.86 (1.42 to 2.26)</td>
            <td>1.42 (1.28 to 1.55)</td>
          </tr>
          <tr>
            <th>phi1</th>
            <td>0.87 (0.72 to 2.25)</td>
            <td>1.86 (1.58 to 2.26)</td>
            <td></td>
          </tr>
          <tr>
            <th>phi2</th>
            <td>0.82 (0.69 to 2.25)</td>
            <td>2.26 (1.21 to 2.26)</td>
            <td></td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "best σ               constant N              level σ       leverages held\naverage IF\
      \  0.92 (0.81 to 2.25)  1.64 (1.40 to 2.26)  1.44 (1.31 to 1.57)\nk1          2.25 (0.77 to 2.25)\
      \  1.70 (1.32 to 2.26)  1.50 (1.27 to 2.25)\nmu1         2.25 (0.75 to 2.25)  2.26 (1.14 to 2.26)\
      \  1.57 (1.43 to 1.80)\nsigma1      2.25 (0.79 to 2.25)  1.79 (1.35 to 2.26)  1.41 (1.23 to 1.57)\n\
      k2          0.85 (0.50 to 2.25)  1.43 (1.15 to 2.26)  1.32 (1.12 to 1.54)\nbeta12      0.88 (0.76\
      \ to 2.25)  1.60 (1.34 to 2.26)  1.42 (1.21 to 2.25)\nbeta2       0.85 (0.75 to 2.25)  2.26 (1.31\
      \ to 2.26)  1.58 (1.32 to 2.25)\nmu_y        0.89 (0.73 to 2.25)  1.86 (1.42 to 2.26)  1.42 (1.28\
      \ to 1.55)\nphi1        0.87 (0.72 to 2.25)  1.86 (1.58 to 2.26)                     \nphi2    \
      \    0.82 (0.69 to 2.25)  2.26 (1.21 to 2.26)                     "
- - text/plain: <Figure size 728x442 with 1 Axes>
- - stdout: |
      0.89
      1.38
- - text/plain: <Figure size 884x780 with 9 Axes>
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
      Confirmed
      Inconclusive
      Differs
      Differs
      Inconclusive
      0.92 (0.81 to 2.25)
      Inconclusive
      Inconclusive
      0.89
      1.38
      Differs
      Confirmed
      Inconclusive
      Inconclusive
      confirmed
      Confirmed
      Differs
      1.4
      2.3
      Inconclusive
      Differs
