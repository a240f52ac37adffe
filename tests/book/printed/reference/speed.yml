- []
- []
- - stdout: |
      2
      AMD EPYC without AVX-512
      3.11.7
      0.68.1
      0.10.2
      0.4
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
            <th>effective draws</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>2003-01-02</th>
            <td>21.0</td>
            <td>977.7</td>
          </tr>
          <tr>
            <th>2007-01-03</th>
            <td>30.1</td>
            <td>713.9</td>
          </tr>
          <tr>
            <th>2008-07-18</th>
            <td>26.3</td>
            <td>1037.5</td>
          </tr>
          <tr>
            <th>2011-01-03</th>
            <td>29.0</td>
            <td>473.5</td>
          </tr>
          <tr>
            <th>2017-06-01</th>
            <td>114.8</td>
            <td>923.4</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                  seconds  effective draws
      2003-01-02     21.0            977.7
      2007-01-03     30.1            713.9
      2008-07-18     26.3           1037.5
      2011-01-03     29.0            473.5
      2017-06-01    114.8            923.4
- - stdout: |
      2700
      converged
      19
      1264
      216
      0.990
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
            <th>speed-up</th>
            <th>draws a second</th>
            <th>best N</th>
            <th>filter</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>particles, bootstrap</th>
            <td></td>
            <td>0.19 ± 0.04</td>
            <td>1717</td>
            <td>bootstrap</td>
          </tr>
          <tr>
            <th>pmmh, bootstrap</th>
            <td>26 ± 9</td>
            <td>4.96 ± 1.19</td>
            <td>380</td>
            <td>bootstrap</td>
          </tr>
          <tr>
            <th>pmmh, any filter</th>
            <td>211 ± 55</td>
            <td>39.45 ± 5.46</td>
            <td>16</td>
            <td>guided, correlated</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                            speed-up draws a second  best N              filter
      particles, bootstrap              0.19 ± 0.04    1717           bootstrap
      pmmh, bootstrap         26 ± 9    4.96 ± 1.19     380           bootstrap
      pmmh, any filter      211 ± 55   39.45 ± 5.46      16  guided, correlated
- - stdout: |
      206
      1717
      17%
      19%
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
            <th>speed-up</th>
            <th>pmlib</th>
            <th>numba</th>
            <th>jax</th>
            <th>particles</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>N = 60, M = 20</th>
            <td>4.7</td>
            <td>5.7</td>
            <td>26.6</td>
            <td>68.1</td>
            <td>619.3</td>
          </tr>
          <tr>
            <th>N = 2000, M = 20</th>
            <td>5.9</td>
            <td>5.5</td>
            <td>32.3</td>
            <td>53.6</td>
            <td>65.3</td>
          </tr>
          <tr>
            <th>N = 80, M = 2</th>
            <td>4.5</td>
            <td>8.5</td>
            <td>38.2</td>
            <td>119.3</td>
            <td>1030.1</td>
          </tr>
          <tr>
            <th>N = 700, M = 2</th>
            <td>4.4</td>
            <td>8.7</td>
            <td>38.1</td>
            <td>76.3</td>
            <td>195.0</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                        speed-up  pmlib  numba   jax  particles
      N = 60, M = 20         4.7    5.7   26.6  68.1      619.3
      N = 2000, M = 20       5.9    5.5   32.3  53.6       65.3
      N = 80, M = 2          4.5    8.5   38.2 119.3     1030.1
      N = 700, M = 2         4.4    8.7   38.1  76.3      195.0
- - stdout: |
      4.8
      4.7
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
            <th>gain</th>
            <th>E(W²)</th>
            <th>least W</th>
            <th>most W</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th rowspan="3" valign="top">N = 100</th>
            <th>bootstrap</th>
            <td>1.0</td>
            <td>190.8</td>
            <td>1e-06</td>
            <td>484.7</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>8.3</td>
            <td>2.2</td>
            <td>0.07</td>
            <td>19.6</td>
          </tr>
          <tr>
            <th>defensive</th>
            <td>9.6</td>
            <td>1.6</td>
            <td>0.06</td>
            <td>7.0</td>
          </tr>
          <tr>
            <th rowspan="3" valign="top">N = 500</th>
            <th>bootstrap</th>
            <td>1.0</td>
            <td>2.9</td>
            <td>0.009</td>
            <td>27.2</td>
          </tr>
          <tr>
            <th>guided</th>
            <td>8.0</td>
            <td>1.1</td>
            <td>0.4</td>
            <td>3.3</td>
          </tr>
          <tr>
            <th>defensive</th>
            <td>8.2</td>
            <td>1.1</td>
            <td>0.3</td>
            <td>2.5</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                         gain  E(W²) least W  most W
      N = 100 bootstrap   1.0  190.8   1e-06   484.7
              guided      8.3    2.2    0.07    19.6
              defensive   9.6    1.6    0.06     7.0
      N = 500 bootstrap   1.0    2.9   0.009    27.2
              guided      8.0    1.1     0.4     3.3
              defensive   8.2    1.1     0.3     2.5
- - stdout: |
      2,000
      1.1.0
      AMD EPYC with AVX-512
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
            <th>numba / pmlib</th>
            <th>pypomp / pmlib</th>
            <th>pmlib</th>
            <th>numba</th>
            <th>pypomp</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>London, 3,391,624</th>
            <td>9.2</td>
            <td>4.3</td>
            <td>0.64</td>
            <td>5.92</td>
            <td>2.75</td>
          </tr>
          <tr>
            <th>Bedwellty, 28,854</th>
            <td>4.4</td>
            <td>4.5</td>
            <td>0.51</td>
            <td>2.25</td>
            <td>2.28</td>
          </tr>
          <tr>
            <th>Halesworth, 2,153</th>
            <td>3.2</td>
            <td>6.4</td>
            <td>0.37</td>
            <td>1.19</td>
            <td>2.36</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                         numba / pmlib  pypomp / pmlib pmlib numba pypomp
      London, 3,391,624            9.2             4.3  0.64  5.92   2.75
      Bedwellty, 28,854            4.4             4.5  0.51  2.25   2.28
      Halesworth, 2,153            3.2             6.4  0.37  1.19   2.36
- - stdout: |
      AMD EPYC with AVX-512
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
            <th>speed-up</th>
            <th>pmlib</th>
            <th>np.random</th>
            <th>Generator</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>school</th>
            <td>8.2</td>
            <td>14.4</td>
            <td>117.5</td>
            <td>130.7</td>
          </tr>
          <tr>
            <th>town</th>
            <td>12.0</td>
            <td>12.2</td>
            <td>147.4</td>
            <td>152.1</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
              speed-up  pmlib  np.random  Generator
      school       8.2   14.4      117.5      130.7
      town        12.0   12.2      147.4      152.1
- - stdout: |
      AMD EPYC with AVX-512
      11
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
            <th>ns</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>while_loop(v)</th>
            <td>49.0</td>
          </tr>
          <tr>
            <th>draw.gamma(u[1], 0.1 + k, v)</th>
            <td>28.2</td>
          </tr>
          <tr>
            <th>math.gamma(v)</th>
            <td>25.8</td>
          </tr>
          <tr>
            <th>math.atanh(v)</th>
            <td>20.9</td>
          </tr>
          <tr>
            <th>math.asinh(v)</th>
            <td>19.0</td>
          </tr>
          <tr>
            <th>math.acosh(1 + v)</th>
            <td>18.6</td>
          </tr>
          <tr>
            <th>math.atan2(v, k)</th>
            <td>14.8</td>
          </tr>
          <tr>
            <th>math.acos(v)</th>
            <td>13.9</td>
          </tr>
          <tr>
            <th>math.sinh(v)</th>
            <td>12.9</td>
          </tr>
          <tr>
            <th>math.asin(v)</th>
            <td>12.6</td>
          </tr>
          <tr>
            <th>math.cosh(v)</th>
            <td>11.0</td>
          </tr>
          <tr>
            <th>math.atan(v)</th>
            <td>9.4</td>
          </tr>
          <tr>
            <th>logpdf.binomial(k, k + 9, v)</th>
            <td>9.1</td>
          </tr>
          <tr>
            <th>logpdf.negative_binomial(k, v, theta.a)</th>
            <td>7.6</td>
          </tr>
          <tr>
            <th>math.comb(int(k) + 9, 3)</th>
            <td>6.9</td>
          </tr>
          <tr>
            <th>math.log10(v)</th>
            <td>6.8</td>
          </tr>
          <tr>
            <th>draw.gamma(u[1], theta.a, v)</th>
            <td>6.8</td>
          </tr>
          <tr>
            <th>draw.poisson(u[1], v)</th>
            <td>6.6</td>
          </tr>
          <tr>
            <th>math.log2(v)</th>
            <td>4.3</td>
          </tr>
          <tr>
            <th>draw.poisson(u[1], k)</th>
            <td>4.2</td>
          </tr>
          <tr>
            <th>draw.uniform(u[1])</th>
            <td>4.0</td>
          </tr>
          <tr>
            <th>draw.binomial(u[1], k, v)</th>
            <td>4.0</td>
          </tr>
          <tr>
            <th>k // 7</th>
            <td>3.7</td>
          </tr>
          <tr>
            <th>math.sin(v)</th>
            <td>3.6</td>
          </tr>
          <tr>
            <th>draw.exponential(u[1], v)</th>
            <td>2.7</td>
          </tr>
          <tr>
            <th>k % 7</th>
            <td>2.2</td>
          </tr>
          <tr>
            <th>draw.binomial(u[1], 10_000 + k, v)</th>
            <td>2.1</td>
          </tr>
          <tr>
            <th>v ** now.t</th>
            <td>1.9</td>
          </tr>
          <tr>
            <th>v ** theta.a</th>
            <td>1.8</td>
          </tr>
          <tr>
            <th>math.lgamma(v)</th>
            <td>1.8</td>
          </tr>
          <tr>
            <th>math.tanh(v)</th>
            <td>1.6</td>
          </tr>
          <tr>
            <th>logpdf.gamma(v, 1 + k, 2.0)</th>
            <td>1.6</td>
          </tr>
          <tr>
            <th>math.sqrt(v)</th>
            <td>1.4</td>
          </tr>
          <tr>
            <th>logpdf.poisson(k, v)</th>
            <td>1.3</td>
          </tr>
          <tr>
            <th>math.erf(v)</th>
            <td>1.1</td>
          </tr>
          <tr>
            <th>math.erfc(v)</th>
            <td>1.0</td>
          </tr>
          <tr>
            <th>logpdf.normal(k, 3.0, v)</th>
            <td>0.9</td>
          </tr>
          <tr>
            <th>special.expit(v) + special.logit(v)</th>
            <td>0.8</td>
          </tr>
          <tr>
            <th>special.xlogy(k, v)</th>
            <td>0.6</td>
          </tr>
          <tr>
            <th>logpdf.student_t(k, theta.a, 3.0, v)</th>
            <td>0.6</td>
          </tr>
          <tr>
            <th>draw.poisson(u[1], 1000 + k)</th>
            <td>0.5</td>
          </tr>
          <tr>
            <th>min(abs(v), max(k, 0.5))</th>
            <td>0.3</td>
          </tr>
          <tr>
            <th>TABLE[now.t % 7]</th>
            <td>0.3</td>
          </tr>
          <tr>
            <th>math.exp(v)</th>
            <td>0.2</td>
          </tr>
          <tr>
            <th>for_loop(v)</th>
            <td>0.1</td>
          </tr>
          <tr>
            <th>math.cos(v)</th>
            <td>0.1</td>
          </tr>
          <tr>
            <th>math.isnan(v) + sum(u)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>math.log(v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>math.expm1(v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>math.log1p(v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>math.floor(v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>v ** 3</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>math.tan(v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>np.where(k &gt; 3, np.clip(v, 0, 0.9), v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>round(v, 2)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>now.t % 7</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>int(k) % 7</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>round(v) + math.ceil(v)</th>
            <td>0.0</td>
          </tr>
          <tr>
            <th>TABLE[int(6 * v)]</th>
            <td>0.0</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                                ns
      while_loop(v)                           49.0
      draw.gamma(u[1], 0.1 + k, v)            28.2
      math.gamma(v)                           25.8
      math.atanh(v)                           20.9
      math.asinh(v)                           19.0
      math.acosh(1 + v)                       18.6
      math.atan2(v, k)                        14.8
      math.acos(v)                            13.9
      math.sinh(v)                            12.9
      math.asin(v)                            12.6
      math.cosh(v)                            11.0
      math.atan(v)                             9.4
      logpdf.binomial(k, k + 9, v)             9.1
      logpdf.negative_binomial(k, v, theta.a)  7.6
      math.comb(int(k) + 9, 3)                 6.9
      math.log10(v)                            6.8
      draw.gamma(u[1], theta.a, v)             6.8
      draw.poisson(u[1], v)                    6.6
      math.log2(v)                             4.3
      draw.poisson(u[1], k)                    4.2
      draw.uniform(u[1])                       4.0
      draw.binomial(u[1], k, v)                4.0
      k // 7                                   3.7
      math.sin(v)                              3.6
      draw.exponential(u[1], v)                2.7
      k % 7                                    2.2
      draw.binomial(u[1], 10_000 + k, v)       2.1
      v ** now.t                               1.9
      v ** theta.a                             1.8
      math.lgamma(v)                           1.8
      math.tanh(v)                             1.6
      logpdf.gamma(v, 1 + k, 2.0)              1.6
      math.sqrt(v)                             1.4
      logpdf.poisson(k, v)                     1.3
      math.erf(v)                              1.1
      math.erfc(v)                             1.0
      logpdf.normal(k, 3.0, v)                 0.9
      special.expit(v) + special.logit(v)      0.8
      special.xlogy(k, v)                      0.6
      logpdf.student_t(k, theta.a, 3.0, v)     0.6
      draw.poisson(u[1], 1000 + k)             0.5
      min(abs(v), max(k, 0.5))                 0.3
      TABLE[now.t % 7]                         0.3
      math.exp(v)                              0.2
      for_loop(v)                              0.1
      math.cos(v)                              0.1
      math.isnan(v) + sum(u)                   0.0
      math.log(v)                              0.0
      math.expm1(v)                            0.0
      math.log1p(v)                            0.0
      math.floor(v)                            0.0
      v ** 3                                   0.0
      math.tan(v)                              0.0
      np.where(k > 3, np.clip(v, 0, 0.9), v)   0.0
      round(v, 2)                              0.0
      now.t % 7                                0.0
      int(k) % 7                               0.0
      round(v) + math.ceil(v)                  0.0
      TABLE[int(6 * v)]                        0.0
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
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>import numba, scipy.stats</th>
            <td>1.3</td>
          </tr>
          <tr>
            <th>an estimate, first start</th>
            <td>5.8</td>
          </tr>
          <tr>
            <th>an estimate, later starts</th>
            <td>1.6</td>
          </tr>
          <tr>
            <th>then your own model</th>
            <td>0.9</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                 seconds
      import numba, scipy.stats      1.3
      an estimate, first start       5.8
      an estimate, later starts      1.6
      then your own model            0.9
- - stdout: |
      1.23
      0.9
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
            <th>replicates</th>
            <th>chains</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>N = 60, M = 20</th>
            <td>1.82</td>
            <td>1.97</td>
          </tr>
          <tr>
            <th>N = 2000, M = 20</th>
            <td>1.95</td>
            <td>1.94</td>
          </tr>
          <tr>
            <th>N = 80, M = 2</th>
            <td>1.94</td>
            <td>1.88</td>
          </tr>
          <tr>
            <th>N = 700, M = 2</th>
            <td>1.95</td>
            <td>1.85</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                       replicates chains
      N = 60, M = 20         1.82   1.97
      N = 2000, M = 20       1.95   1.94
      N = 80, M = 2          1.94   1.88
      N = 700, M = 2         1.95   1.85
- - stdout: |
      9.8
      2.0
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
            <th>ns</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>N = 100, T = 300</th>
            <td>8.5</td>
          </tr>
          <tr>
            <th>N = 1,000, T = 300</th>
            <td>8.2</td>
          </tr>
          <tr>
            <th>N = 10,000, T = 300</th>
            <td>8.6</td>
          </tr>
          <tr>
            <th>N = 100,000, T = 300</th>
            <td>8.6</td>
          </tr>
          <tr>
            <th>N = 1,000,000, T = 30</th>
            <td>9.9</td>
          </tr>
          <tr>
            <th>N = 1,000, T = 30</th>
            <td>9.4</td>
          </tr>
          <tr>
            <th>N = 1,000, T = 3000</th>
            <td>8.3</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                             ns
      N = 100, T = 300      8.5
      N = 1,000, T = 300    8.2
      N = 10,000, T = 300   8.6
      N = 100,000, T = 300  8.6
      N = 1,000,000, T = 30 9.9
      N = 1,000, T = 30     9.4
      N = 1,000, T = 3000   8.3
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
            <th>megabytes</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>N = 60, T = 300</th>
            <td>6.6</td>
            <td>269.8</td>
          </tr>
          <tr>
            <th>N = 1,000,000, T = 30</th>
            <td>6.1</td>
            <td>314.0</td>
          </tr>
          <tr>
            <th>N = 1,000,000, T = 300</th>
            <td>11.4</td>
            <td>314.2</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                              seconds  megabytes
      N = 60, T = 300             6.6      269.8
      N = 1,000,000, T = 30       6.1      314.0
      N = 1,000,000, T = 300     11.4      314.2
