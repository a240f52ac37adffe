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
            <th></th>
            <th>as printed</th>
            <th>wide</th>
            <th>the paper's</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>accepted, ρ = 0</th>
            <td>0.694 ± 0.002</td>
            <td>0.7572 ± 0.0002</td>
            <td>0.768</td>
          </tr>
          <tr>
            <th>average IF, ρ = 0</th>
            <td>4.4 ± 0.3</td>
            <td>2.27 ± 0.04</td>
            <td>2.5</td>
          </tr>
          <tr>
            <th>accepted, ρ = 0.9</th>
            <td>0.833 ± 0.002</td>
            <td>0.8603 ± 0.0002</td>
            <td>0.877</td>
          </tr>
          <tr>
            <th>average IF, ρ = 0.9</th>
            <td>31.5 ± 1.1</td>
            <td>19.8 ± 0.2</td>
            <td>24.1</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                              as printed             wide the paper's
      accepted, ρ = 0      0.694 ± 0.002  0.7572 ± 0.0002       0.768
      average IF, ρ = 0        4.4 ± 0.3      2.27 ± 0.04         2.5
      accepted, ρ = 0.9    0.833 ± 0.002  0.8603 ± 0.0002       0.877
      average IF, ρ = 0.9     31.5 ± 1.1       19.8 ± 0.2        24.1
- - stdout: |
      10,000
      100,000
      3,000
      16
      6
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
            <th>banks</th>
            <th>real chains</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>exact, typical, ρ = 0</th>
            <td>2.17 ± 0.01</td>
            <td>2.17 ± 0.03</td>
          </tr>
          <tr>
            <th>exact, typical, ρ = 0.9</th>
            <td>20.63 ± 0.14</td>
            <td>19.87 ± 0.22</td>
          </tr>
          <tr>
            <th>N = 116, true, ρ = 0</th>
            <td>4.70 ± 0.02</td>
            <td>4.87 ± 0.30</td>
          </tr>
          <tr>
            <th>N = 116, true, ρ = 0.9</th>
            <td>29.77 ± 0.15</td>
            <td>29.42 ± 0.53</td>
          </tr>
          <tr>
            <th>N = 31, typical, ρ = 0</th>
            <td>19.80 ± 0.90</td>
            <td>23.35 ± 2.93</td>
          </tr>
          <tr>
            <th>N = 31, typical, ρ = 0.9</th>
            <td>67.11 ± 1.08</td>
            <td>63.91 ± 7.90</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                       banks   real chains
      exact, typical, ρ = 0      2.17 ± 0.01   2.17 ± 0.03
      exact, typical, ρ = 0.9   20.63 ± 0.14  19.87 ± 0.22
      N = 116, true, ρ = 0       4.70 ± 0.02   4.87 ± 0.30
      N = 116, true, ρ = 0.9    29.77 ± 0.15  29.42 ± 0.53
      N = 31, typical, ρ = 0    19.80 ± 0.90  23.35 ± 2.93
      N = 31, typical, ρ = 0.9  67.11 ± 1.08  63.91 ± 7.90
- - text/plain: <Figure size 884x832 with 6 Axes>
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
            <th>N</th>
            <td>4</td>
            <td>50</td>
            <td>500</td>
          </tr>
          <tr>
            <th>σ at the centre</th>
            <td>0.43 ± 0.00</td>
            <td>1.07 ± 0.01</td>
            <td>0.99 ± 0.01</td>
          </tr>
          <tr>
            <th>skewness there</th>
            <td>-0.16 ± 0.04</td>
            <td>-0.05 ± 0.04</td>
            <td>0.01 ± 0.03</td>
          </tr>
          <tr>
            <th>σ over the posterior</th>
            <td>0.00 to 2.82</td>
            <td>0.87 to 1.26</td>
            <td>0.89 to 1.06</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |2-
                                  T = 40       T = 300      T = 2700
      N                                4            50           500
      σ at the centre        0.43 ± 0.00   1.07 ± 0.01   0.99 ± 0.01
      skewness there        -0.16 ± 0.04  -0.05 ± 0.04   0.01 ± 0.03
      σ over the posterior  0.00 to 2.82  0.87 to 1.26  0.89 to 1.06
- - text/plain: <Figure size 858x910 with 8 Axes>
- - stdout: |
      12.2% ± 0.3%
      3%
- - text/plain: <Figure size 858x416 with 2 Axes>
- - stdout: |
      100,000
      0.98
      0.2%
- - text/plain: <Figure size 754x793 with 4 Axes>
- - stdout: |
      1.08
      1.23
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
            <th>IF(φ)</th>
            <th>IF(μ)</th>
            <th>IF(σₓ)</th>
            <th>CT(φ)</th>
            <th>CT(μ)</th>
            <th>CT(σₓ)</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>exact</th>
            <td></td>
            <td>2.19 ± 0.01</td>
            <td>1.82 ± 0.01</td>
            <td>2.51 ± 0.02</td>
            <td></td>
            <td></td>
            <td></td>
            <td>0.758</td>
          </tr>
          <tr>
            <th>11</th>
            <td>2.31</td>
            <td>174.9 ± 15.7</td>
            <td>170.7 ± 10.7</td>
            <td>195.9 ± 16.9</td>
            <td>1923</td>
            <td>1878</td>
            <td>2155</td>
            <td>0.095</td>
          </tr>
          <tr>
            <th>16</th>
            <td>1.91</td>
            <td>65.0 ± 4.1</td>
            <td>62.5 ± 1.5</td>
            <td>70.4 ± 4.8</td>
            <td>1039</td>
            <td>1000</td>
            <td>1127</td>
            <td>0.159</td>
          </tr>
          <tr>
            <th>22</th>
            <td>1.61</td>
            <td>34.2 ± 1.5</td>
            <td>30.7 ± 1.2</td>
            <td>36.3 ± 1.8</td>
            <td>753</td>
            <td>675</td>
            <td>798</td>
            <td>0.221</td>
          </tr>
          <tr>
            <th>31</th>
            <td>1.37</td>
            <td>19.5 ± 0.8</td>
            <td>16.9 ± 0.5</td>
            <td>22.0 ± 0.8</td>
            <td>606</td>
            <td>523</td>
            <td>683</td>
            <td>0.293</td>
          </tr>
          <tr>
            <th>43</th>
            <td>1.15</td>
            <td>11.6 ± 0.2</td>
            <td>10.5 ± 0.1</td>
            <td>12.5 ± 0.5</td>
            <td>498</td>
            <td>449</td>
            <td>538</td>
            <td>0.359</td>
          </tr>
          <tr>
            <th>60</th>
            <td>0.98</td>
            <td>7.9 ± 0.1</td>
            <td>6.9 ± 0.1</td>
            <td>8.7 ± 0.2</td>
            <td>476</td>
            <td>415</td>
            <td>522</td>
            <td>0.426</td>
          </tr>
          <tr>
            <th>83</th>
            <td>0.83</td>
            <td>5.9 ± 0.1</td>
            <td>5.1 ± 0.1</td>
            <td>6.5 ± 0.1</td>
            <td>492</td>
            <td>421</td>
            <td>538</td>
            <td>0.476</td>
          </tr>
          <tr>
            <th>116</th>
            <td>0.71</td>
            <td>4.65 ± 0.05</td>
            <td>3.93 ± 0.03</td>
            <td>5.1 ± 0.1</td>
            <td>540</td>
            <td>455</td>
            <td>597</td>
            <td>0.528</td>
          </tr>
          <tr>
            <th>161</th>
            <td>0.59</td>
            <td>3.83 ± 0.03</td>
            <td>3.24 ± 0.02</td>
            <td>4.3 ± 0.1</td>
            <td>617</td>
            <td>522</td>
            <td>690</td>
            <td>0.572</td>
          </tr>
          <tr>
            <th>224</th>
            <td>0.50</td>
            <td>3.32 ± 0.02</td>
            <td>2.82 ± 0.02</td>
            <td>3.72 ± 0.04</td>
            <td>745</td>
            <td>631</td>
            <td>834</td>
            <td>0.609</td>
          </tr>
          <tr>
            <th>312</th>
            <td>0.43</td>
            <td>2.97 ± 0.02</td>
            <td>2.55 ± 0.01</td>
            <td>3.33 ± 0.03</td>
            <td>927</td>
            <td>795</td>
            <td>1038</td>
            <td>0.641</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "N         σ         IF(φ)         IF(μ)        IF(σₓ) CT(φ) CT(μ) CT(σₓ)  \\\nexact \
      \        2.19 ± 0.01   1.82 ± 0.01   2.51 ± 0.02                      \n11     2.31  174.9 ± 15.7\
      \  170.7 ± 10.7  195.9 ± 16.9  1923  1878   2155   \n16     1.91    65.0 ± 4.1    62.5 ± 1.5   \
      \ 70.4 ± 4.8  1039  1000   1127   \n22     1.61    34.2 ± 1.5    30.7 ± 1.2    36.3 ± 1.8   753\
      \   675    798   \n31     1.37    19.5 ± 0.8    16.9 ± 0.5    22.0 ± 0.8   606   523    683   \n\
      43     1.15    11.6 ± 0.2    10.5 ± 0.1    12.5 ± 0.5   498   449    538   \n60     0.98     7.9\
      \ ± 0.1     6.9 ± 0.1     8.7 ± 0.2   476   415    522   \n83     0.83     5.9 ± 0.1     5.1 ± 0.1\
      \     6.5 ± 0.1   492   421    538   \n116    0.71   4.65 ± 0.05   3.93 ± 0.03     5.1 ± 0.1   540\
      \   455    597   \n161    0.59   3.83 ± 0.03   3.24 ± 0.02     4.3 ± 0.1   617   522    690   \n\
      224    0.50   3.32 ± 0.02   2.82 ± 0.02   3.72 ± 0.04   745   631    834   \n312    0.43   2.97\
      \ ± 0.02   2.55 ± 0.01   3.33 ± 0.03   927   795   1038   \n\nN     accepted  \nexact    0.758 \
      \ \n11       0.095  \n16       0.159  \n22       0.221  \n31       0.293  \n43       0.359  \n60\
      \       0.426  \n83       0.476  \n116      0.528  \n161      0.572  \n224      0.609  \n312   \
      \   0.641  "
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
            <th>IF(φ)</th>
            <th>IF(μ)</th>
            <th>IF(σₓ)</th>
            <th>CT(φ)</th>
            <th>CT(μ)</th>
            <th>CT(σₓ)</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>exact</th>
            <td></td>
            <td>2.6</td>
            <td>2.5</td>
            <td>2.4</td>
            <td></td>
            <td></td>
            <td></td>
            <td>0.768</td>
          </tr>
          <tr>
            <th>11</th>
            <td>2.29</td>
            <td>136.3</td>
            <td>132.4</td>
            <td>128.7</td>
            <td>1500</td>
            <td>1457</td>
            <td>1415</td>
            <td>0.114</td>
          </tr>
          <tr>
            <th>16</th>
            <td>1.87</td>
            <td>61.4</td>
            <td>63.8</td>
            <td>66.6</td>
            <td>982</td>
            <td>1020</td>
            <td>1066</td>
            <td>0.190</td>
          </tr>
          <tr>
            <th>22</th>
            <td>1.61</td>
            <td>37.3</td>
            <td>40.5</td>
            <td>37.4</td>
            <td>820</td>
            <td>891</td>
            <td>822</td>
            <td>0.255</td>
          </tr>
          <tr>
            <th>31</th>
            <td>1.34</td>
            <td>15.9</td>
            <td>18.1</td>
            <td>19.1</td>
            <td>492</td>
            <td>561</td>
            <td>593</td>
            <td>0.326</td>
          </tr>
          <tr>
            <th>43</th>
            <td>1.11</td>
            <td>11.3</td>
            <td>9.7</td>
            <td>10.7</td>
            <td>487</td>
            <td>419</td>
            <td>461</td>
            <td>0.393</td>
          </tr>
          <tr>
            <th>60</th>
            <td>0.92</td>
            <td>7.5</td>
            <td>8.0</td>
            <td>7.6</td>
            <td>450</td>
            <td>483</td>
            <td>457</td>
            <td>0.459</td>
          </tr>
          <tr>
            <th>83</th>
            <td>0.81</td>
            <td>5.7</td>
            <td>5.6</td>
            <td>5.9</td>
            <td>475</td>
            <td>463</td>
            <td>493</td>
            <td>0.509</td>
          </tr>
          <tr>
            <th>116</th>
            <td>0.68</td>
            <td>4.4</td>
            <td>4.7</td>
            <td>4.2</td>
            <td>508</td>
            <td>546</td>
            <td>484</td>
            <td>0.566</td>
          </tr>
          <tr>
            <th>161</th>
            <td>0.58</td>
            <td>3.8</td>
            <td>4.2</td>
            <td>3.6</td>
            <td>614</td>
            <td>682</td>
            <td>586</td>
            <td>0.602</td>
          </tr>
          <tr>
            <th>224</th>
            <td>0.48</td>
            <td>3.3</td>
            <td>3.2</td>
            <td>3.3</td>
            <td>733</td>
            <td>708</td>
            <td>742</td>
            <td>0.636</td>
          </tr>
          <tr>
            <th>312</th>
            <td>0.41</td>
            <td>3.1</td>
            <td>3.5</td>
            <td>2.8</td>
            <td>960</td>
            <td>1085</td>
            <td>885</td>
            <td>0.658</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N         σ  IF(φ)  IF(μ) IF(σₓ) CT(φ) CT(μ) CT(σₓ) accepted
      exact          2.6    2.5    2.4                       0.768
      11     2.29  136.3  132.4  128.7  1500  1457   1415    0.114
      16     1.87   61.4   63.8   66.6   982  1020   1066    0.190
      22     1.61   37.3   40.5   37.4   820   891    822    0.255
      31     1.34   15.9   18.1   19.1   492   561    593    0.326
      43     1.11   11.3    9.7   10.7   487   419    461    0.393
      60     0.92    7.5    8.0    7.6   450   483    457    0.459
      83     0.81    5.7    5.6    5.9   475   463    493    0.509
      116    0.68    4.4    4.7    4.2   508   546    484    0.566
      161    0.58    3.8    4.2    3.6   614   682    586    0.602
      224    0.48    3.3    3.2    3.3   733   708    742    0.636
      312    0.41    3.1    3.5    2.8   960  1085    885    0.658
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
            <th>IF(φ)</th>
            <th>IF(μ)</th>
            <th>IF(σₓ)</th>
            <th>CT(φ)</th>
            <th>CT(μ)</th>
            <th>CT(σₓ)</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>exact</th>
            <td></td>
            <td>21.5 ± 0.2</td>
            <td>16.7 ± 0.1</td>
            <td>23.5 ± 0.3</td>
            <td></td>
            <td></td>
            <td></td>
            <td>0.858</td>
          </tr>
          <tr>
            <th>11</th>
            <td>2.31</td>
            <td>346.2 ± 19.2</td>
            <td>312.0 ± 10.1</td>
            <td>389.6 ± 11.7</td>
            <td>3808</td>
            <td>3431</td>
            <td>4285</td>
            <td>0.104</td>
          </tr>
          <tr>
            <th>16</th>
            <td>1.91</td>
            <td>170.7 ± 6.3</td>
            <td>142.9 ± 2.5</td>
            <td>195.8 ± 7.1</td>
            <td>2731</td>
            <td>2286</td>
            <td>3133</td>
            <td>0.172</td>
          </tr>
          <tr>
            <th>22</th>
            <td>1.61</td>
            <td>101.5 ± 2.4</td>
            <td>87.3 ± 2.0</td>
            <td>113.8 ± 3.0</td>
            <td>2233</td>
            <td>1922</td>
            <td>2504</td>
            <td>0.239</td>
          </tr>
          <tr>
            <th>31</th>
            <td>1.37</td>
            <td>68.0 ± 1.8</td>
            <td>55.7 ± 1.3</td>
            <td>76.2 ± 1.8</td>
            <td>2107</td>
            <td>1727</td>
            <td>2363</td>
            <td>0.316</td>
          </tr>
          <tr>
            <th>43</th>
            <td>1.15</td>
            <td>50.6 ± 0.7</td>
            <td>40.1 ± 0.6</td>
            <td>55.2 ± 0.9</td>
            <td>2178</td>
            <td>1726</td>
            <td>2376</td>
            <td>0.388</td>
          </tr>
          <tr>
            <th>60</th>
            <td>0.98</td>
            <td>40.9 ± 0.4</td>
            <td>31.6 ± 0.3</td>
            <td>44.6 ± 1.0</td>
            <td>2451</td>
            <td>1897</td>
            <td>2673</td>
            <td>0.461</td>
          </tr>
          <tr>
            <th>83</th>
            <td>0.83</td>
            <td>36.6 ± 0.4</td>
            <td>28.5 ± 0.3</td>
            <td>39.8 ± 0.6</td>
            <td>3036</td>
            <td>2369</td>
            <td>3307</td>
            <td>0.518</td>
          </tr>
          <tr>
            <th>116</th>
            <td>0.71</td>
            <td>31.6 ± 0.4</td>
            <td>24.9 ± 0.1</td>
            <td>34.1 ± 0.4</td>
            <td>3670</td>
            <td>2885</td>
            <td>3961</td>
            <td>0.576</td>
          </tr>
          <tr>
            <th>161</th>
            <td>0.59</td>
            <td>29.0 ± 0.3</td>
            <td>22.5 ± 0.3</td>
            <td>32.3 ± 0.4</td>
            <td>4677</td>
            <td>3618</td>
            <td>5193</td>
            <td>0.625</td>
          </tr>
          <tr>
            <th>224</th>
            <td>0.50</td>
            <td>26.9 ± 0.3</td>
            <td>21.0 ± 0.2</td>
            <td>29.9 ± 0.4</td>
            <td>6022</td>
            <td>4694</td>
            <td>6697</td>
            <td>0.669</td>
          </tr>
          <tr>
            <th>312</th>
            <td>0.43</td>
            <td>25.8 ± 0.2</td>
            <td>19.9 ± 0.3</td>
            <td>28.8 ± 0.6</td>
            <td>8035</td>
            <td>6211</td>
            <td>8996</td>
            <td>0.704</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "N         σ         IF(φ)         IF(μ)        IF(σₓ) CT(φ) CT(μ) CT(σₓ)  \\\nexact \
      \         21.5 ± 0.2    16.7 ± 0.1    23.5 ± 0.3                      \n11     2.31  346.2 ± 19.2\
      \  312.0 ± 10.1  389.6 ± 11.7  3808  3431   4285   \n16     1.91   170.7 ± 6.3   142.9 ± 2.5   195.8\
      \ ± 7.1  2731  2286   3133   \n22     1.61   101.5 ± 2.4    87.3 ± 2.0   113.8 ± 3.0  2233  1922\
      \   2504   \n31     1.37    68.0 ± 1.8    55.7 ± 1.3    76.2 ± 1.8  2107  1727   2363   \n43   \
      \  1.15    50.6 ± 0.7    40.1 ± 0.6    55.2 ± 0.9  2178  1726   2376   \n60     0.98    40.9 ± 0.4\
      \    31.6 ± 0.3    44.6 ± 1.0  2451  1897   2673   \n83     0.83    36.6 ± 0.4    28.5 ± 0.3   \
      \ 39.8 ± 0.6  3036  2369   3307   \n116    0.71    31.6 ± 0.4    24.9 ± 0.1    34.1 ± 0.4  3670\
      \  2885   3961   \n161    0.59    29.0 ± 0.3    22.5 ± 0.3    32.3 ± 0.4  4677  3618   5193   \n\
      224    0.50    26.9 ± 0.3    21.0 ± 0.2    29.9 ± 0.4  6022  4694   6697   \n312    0.43    25.8\
      \ ± 0.2    19.9 ± 0.3    28.8 ± 0.6  8035  6211   8996   \n\nN     accepted  \nexact    0.858  \n\
      11       0.104  \n16       0.172  \n22       0.239  \n31       0.316  \n43       0.388  \n60   \
      \    0.461  \n83       0.518  \n116      0.576  \n161      0.625  \n224      0.669  \n312      0.704\
      \  "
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
            <th>IF(φ)</th>
            <th>IF(μ)</th>
            <th>IF(σₓ)</th>
            <th>CT(φ)</th>
            <th>CT(μ)</th>
            <th>CT(σₓ)</th>
            <th>accepted</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>exact</th>
            <td></td>
            <td>25.6</td>
            <td>22.2</td>
            <td>24.4</td>
            <td></td>
            <td></td>
            <td></td>
            <td>0.877</td>
          </tr>
          <tr>
            <th>11</th>
            <td>2.29</td>
            <td>594.6</td>
            <td>488.3</td>
            <td>639.0</td>
            <td>6541</td>
            <td>5371</td>
            <td>7029</td>
            <td>0.126</td>
          </tr>
          <tr>
            <th>16</th>
            <td>1.87</td>
            <td>157.5</td>
            <td>183.8</td>
            <td>182.1</td>
            <td>2520</td>
            <td>2940</td>
            <td>2913</td>
            <td>0.204</td>
          </tr>
          <tr>
            <th>22</th>
            <td>1.61</td>
            <td>126.9</td>
            <td>115.8</td>
            <td>125.4</td>
            <td>2791</td>
            <td>2548</td>
            <td>2758</td>
            <td>0.273</td>
          </tr>
          <tr>
            <th>31</th>
            <td>1.34</td>
            <td>69.5</td>
            <td>67.4</td>
            <td>72.0</td>
            <td>2156</td>
            <td>2090</td>
            <td>2231</td>
            <td>0.354</td>
          </tr>
          <tr>
            <th>43</th>
            <td>1.11</td>
            <td>53.1</td>
            <td>62.3</td>
            <td>58.0</td>
            <td>2281</td>
            <td>2681</td>
            <td>2494</td>
            <td>0.426</td>
          </tr>
          <tr>
            <th>60</th>
            <td>0.92</td>
            <td>49.4</td>
            <td>47.5</td>
            <td>45.2</td>
            <td>2961</td>
            <td>2849</td>
            <td>2712</td>
            <td>0.496</td>
          </tr>
          <tr>
            <th>83</th>
            <td>0.81</td>
            <td>37.7</td>
            <td>29.6</td>
            <td>38.3</td>
            <td>3130</td>
            <td>2453</td>
            <td>3176</td>
            <td>0.558</td>
          </tr>
          <tr>
            <th>116</th>
            <td>0.68</td>
            <td>29.4</td>
            <td>36.9</td>
            <td>34.9</td>
            <td>3406</td>
            <td>4285</td>
            <td>4047</td>
            <td>0.612</td>
          </tr>
          <tr>
            <th>161</th>
            <td>0.58</td>
            <td>28.3</td>
            <td>27.9</td>
            <td>29.9</td>
            <td>4553</td>
            <td>4489</td>
            <td>4808</td>
            <td>0.657</td>
          </tr>
          <tr>
            <th>224</th>
            <td>0.48</td>
            <td>27.8</td>
            <td>29.5</td>
            <td>30.5</td>
            <td>6220</td>
            <td>6602</td>
            <td>6839</td>
            <td>0.697</td>
          </tr>
          <tr>
            <th>312</th>
            <td>0.41</td>
            <td>29.2</td>
            <td>25.5</td>
            <td>30.0</td>
            <td>9120</td>
            <td>7971</td>
            <td>9350</td>
            <td>0.731</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N         σ  IF(φ)  IF(μ) IF(σₓ) CT(φ) CT(μ) CT(σₓ) accepted
      exact         25.6   22.2   24.4                       0.877
      11     2.29  594.6  488.3  639.0  6541  5371   7029    0.126
      16     1.87  157.5  183.8  182.1  2520  2940   2913    0.204
      22     1.61  126.9  115.8  125.4  2791  2548   2758    0.273
      31     1.34   69.5   67.4   72.0  2156  2090   2231    0.354
      43     1.11   53.1   62.3   58.0  2281  2681   2494    0.426
      60     0.92   49.4   47.5   45.2  2961  2849   2712    0.496
      83     0.81   37.7   29.6   38.3  3130  2453   3176    0.558
      116    0.68   29.4   36.9   34.9  3406  4285   4047    0.612
      161    0.58   28.3   27.9   29.9  4553  4489   4808    0.657
      224    0.48   27.8   29.5   30.5  6220  6602   6839    0.697
      312    0.41   29.2   25.5   30.0  9120  7971   9350    0.731
- - stdout: |
      142 to 297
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
            <th>ρ = 0</th>
            <th>ρ = 0.4</th>
            <th>ρ = 0.6</th>
            <th>ρ = 0.9</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>exact</th>
            <td></td>
            <td>2.11 ± 0.00</td>
            <td>3.59 ± 0.01</td>
            <td>5.52 ± 0.01</td>
            <td>20.0 ± 0.1</td>
          </tr>
          <tr>
            <th>11</th>
            <td>2.31</td>
            <td>1797.6 ± 52.1</td>
            <td>1672.5 ± 46.4</td>
            <td>1593.2 ± 41.9</td>
            <td>1544.8 ± 47.6</td>
          </tr>
          <tr>
            <th>16</th>
            <td>1.91</td>
            <td>234.7 ± 2.5</td>
            <td>228.5 ± 2.7</td>
            <td>228.1 ± 2.7</td>
            <td>279.3 ± 2.9</td>
          </tr>
          <tr>
            <th>22</th>
            <td>1.61</td>
            <td>70.5 ± 0.5</td>
            <td>72.6 ± 0.5</td>
            <td>76.8 ± 0.5</td>
            <td>123.0 ± 0.6</td>
          </tr>
          <tr>
            <th>31</th>
            <td>1.37</td>
            <td>26.8 ± 0.2</td>
            <td>29.7 ± 0.2</td>
            <td>34.0 ± 0.3</td>
            <td>70.8 ± 0.5</td>
          </tr>
          <tr>
            <th>43</th>
            <td>1.15</td>
            <td>14.0 ± 0.1</td>
            <td>16.7 ± 0.1</td>
            <td>20.3 ± 0.1</td>
            <td>50.5 ± 0.5</td>
          </tr>
          <tr>
            <th>60</th>
            <td>0.98</td>
            <td>8.62 ± 0.04</td>
            <td>11.0 ± 0.1</td>
            <td>14.2 ± 0.1</td>
            <td>39.4 ± 0.2</td>
          </tr>
          <tr>
            <th>83</th>
            <td>0.83</td>
            <td>6.19 ± 0.04</td>
            <td>8.42 ± 0.05</td>
            <td>11.3 ± 0.1</td>
            <td>34.2 ± 0.2</td>
          </tr>
          <tr>
            <th>116</th>
            <td>0.71</td>
            <td>4.70 ± 0.02</td>
            <td>6.70 ± 0.03</td>
            <td>9.31 ± 0.05</td>
            <td>29.8 ± 0.2</td>
          </tr>
          <tr>
            <th>161</th>
            <td>0.59</td>
            <td>3.84 ± 0.02</td>
            <td>5.72 ± 0.02</td>
            <td>8.16 ± 0.03</td>
            <td>27.1 ± 0.1</td>
          </tr>
          <tr>
            <th>224</th>
            <td>0.50</td>
            <td>3.28 ± 0.01</td>
            <td>5.07 ± 0.02</td>
            <td>7.38 ± 0.03</td>
            <td>25.2 ± 0.1</td>
          </tr>
          <tr>
            <th>312</th>
            <td>0.43</td>
            <td>2.95 ± 0.01</td>
            <td>4.67 ± 0.02</td>
            <td>6.89 ± 0.03</td>
            <td>23.9 ± 0.1</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      N         σ          ρ = 0        ρ = 0.4        ρ = 0.6        ρ = 0.9
      exact          2.11 ± 0.00    3.59 ± 0.01    5.52 ± 0.01     20.0 ± 0.1
      11     2.31  1797.6 ± 52.1  1672.5 ± 46.4  1593.2 ± 41.9  1544.8 ± 47.6
      16     1.91    234.7 ± 2.5    228.5 ± 2.7    228.1 ± 2.7    279.3 ± 2.9
      22     1.61     70.5 ± 0.5     72.6 ± 0.5     76.8 ± 0.5    123.0 ± 0.6
      31     1.37     26.8 ± 0.2     29.7 ± 0.2     34.0 ± 0.3     70.8 ± 0.5
      43     1.15     14.0 ± 0.1     16.7 ± 0.1     20.3 ± 0.1     50.5 ± 0.5
      60     0.98    8.62 ± 0.04     11.0 ± 0.1     14.2 ± 0.1     39.4 ± 0.2
      83     0.83    6.19 ± 0.04    8.42 ± 0.05     11.3 ± 0.1     34.2 ± 0.2
      116    0.71    4.70 ± 0.02    6.70 ± 0.03    9.31 ± 0.05     29.8 ± 0.2
      161    0.59    3.84 ± 0.02    5.72 ± 0.02    8.16 ± 0.03     27.1 ± 0.1
      224    0.50    3.28 ± 0.01    5.07 ± 0.02    7.38 ± 0.03     25.2 ± 0.1
      312    0.43    2.95 ± 0.01    4.67 ± 0.02    6.89 ± 0.03     23.9 ± 0.1
- - stdout: |
      108
      108
      1.7%
      91%
      49%
      10%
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
            <th>φ &lt; 0.9</th>
            <th>φ &lt; 0.95</th>
            <th>φ &lt; 0.99</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>mass left out</th>
            <td>2.0e-02</td>
            <td>7.5e-04</td>
            <td>1.2e-05</td>
          </tr>
          <tr>
            <th>exact IF, ρ = 0</th>
            <td>1.894 ± 0.003</td>
            <td>2.113 ± 0.003</td>
            <td>2.245 ± 0.003</td>
          </tr>
          <tr>
            <th>IF at N = 60, ρ = 0</th>
            <td>7.4 ± 0.1</td>
            <td>8.62 ± 0.04</td>
            <td>9.6 ± 0.1</td>
          </tr>
          <tr>
            <th>IF at N = 22, ρ = 0</th>
            <td>50.3 ± 0.4</td>
            <td>70.5 ± 0.5</td>
            <td>91.6 ± 1.1</td>
          </tr>
          <tr>
            <th>best σ, ρ = 0</th>
            <td>0.90 (0.86 to 0.93)</td>
            <td>0.87 (0.83 to 0.90)</td>
            <td>0.85 (0.82 to 0.87)</td>
          </tr>
          <tr>
            <th>best σ, ρ = 0.4</th>
            <td>0.99 (0.96 to 1.02)</td>
            <td>0.96 (0.92 to 0.99)</td>
            <td>0.93 (0.90 to 0.96)</td>
          </tr>
          <tr>
            <th>best σ, ρ = 0.6</th>
            <td>1.06 (1.03 to 1.09)</td>
            <td>1.03 (0.99 to 1.06)</td>
            <td>0.98 (0.96 to 1.02)</td>
          </tr>
          <tr>
            <th>best σ, ρ = 0.9</th>
            <td>1.26 (1.22 to 1.28)</td>
            <td>1.23 (1.20 to 1.25)</td>
            <td>1.17 (1.13 to 1.20)</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "                                 φ < 0.9             φ < 0.95  \\\nmass left out    \
      \                2.0e-02              7.5e-04   \nexact IF, ρ = 0            1.894 ± 0.003     \
      \   2.113 ± 0.003   \nIF at N = 60, ρ = 0            7.4 ± 0.1          8.62 ± 0.04   \nIF at N\
      \ = 22, ρ = 0           50.3 ± 0.4           70.5 ± 0.5   \nbest σ, ρ = 0        0.90 (0.86 to 0.93)\
      \  0.87 (0.83 to 0.90)   \nbest σ, ρ = 0.4      0.99 (0.96 to 1.02)  0.96 (0.92 to 0.99)   \nbest\
      \ σ, ρ = 0.6      1.06 (1.03 to 1.09)  1.03 (0.99 to 1.06)   \nbest σ, ρ = 0.9      1.26 (1.22 to\
      \ 1.28)  1.23 (1.20 to 1.25)   \n\n                                φ < 0.99  \nmass left out   \
      \                 1.2e-05  \nexact IF, ρ = 0            2.245 ± 0.003  \nIF at N = 60, ρ = 0   \
      \         9.6 ± 0.1  \nIF at N = 22, ρ = 0           91.6 ± 1.1  \nbest σ, ρ = 0        0.85 (0.82\
      \ to 0.87)  \nbest σ, ρ = 0.4      0.93 (0.90 to 0.96)  \nbest σ, ρ = 0.6      0.98 (0.96 to 1.02)\
      \  \nbest σ, ρ = 0.9      1.17 (1.13 to 1.20)  "
- - stdout: |
      26
      125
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
            <th>φ</th>
            <th>μ</th>
            <th>σₓ</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>0.0</th>
            <td>1.024 ± 0.001</td>
            <td>1.010 ± 0.000</td>
            <td>1.023 ± 0.000</td>
          </tr>
          <tr>
            <th>0.4</th>
            <td>2.08 ± 0.01</td>
            <td>2.00 ± 0.01</td>
            <td>2.01 ± 0.01</td>
          </tr>
          <tr>
            <th>0.6</th>
            <td>3.43 ± 0.02</td>
            <td>3.15 ± 0.02</td>
            <td>3.27 ± 0.02</td>
          </tr>
          <tr>
            <th>0.9</th>
            <td>15.64 ± 0.13</td>
            <td>12.67 ± 0.12</td>
            <td>15.84 ± 0.16</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: |-
      ρ                φ              μ             σₓ
      0.0  1.024 ± 0.001  1.010 ± 0.000  1.023 ± 0.000
      0.4    2.08 ± 0.01    2.00 ± 0.01    2.01 ± 0.01
      0.6    3.43 ± 0.02    3.15 ± 0.02    3.27 ± 0.02
      0.9   15.64 ± 0.13   12.67 ± 0.12   15.84 ± 0.16
- - text/plain: <Figure size 754x793 with 4 Axes>
- - stdout: |
      1.11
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
            <th>0.0</th>
            <th>0.4</th>
            <th>0.6</th>
            <th>0.9</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th>true, average IF</th>
            <td>0.87 (0.83 to 0.90)</td>
            <td>0.96 (0.92 to 0.99)</td>
            <td>1.03 (0.99 to 1.06)</td>
            <td>1.23 (1.20 to 1.25)</td>
          </tr>
          <tr>
            <th>true, φ</th>
            <td>0.87 (0.83 to 0.90)</td>
            <td>0.96 (0.92 to 0.99)</td>
            <td>1.03 (1.00 to 1.06)</td>
            <td>1.23 (1.20 to 1.26)</td>
          </tr>
          <tr>
            <th>true, μ</th>
            <td>0.88 (0.85 to 0.91)</td>
            <td>0.97 (0.94 to 1.00)</td>
            <td>1.04 (1.01 to 1.08)</td>
            <td>1.23 (1.20 to 1.26)</td>
          </tr>
          <tr>
            <th>true, σₓ</th>
            <td>0.86 (0.83 to 0.90)</td>
            <td>0.94 (0.91 to 0.98)</td>
            <td>1.01 (0.98 to 1.05)</td>
            <td>1.22 (1.19 to 1.25)</td>
          </tr>
          <tr>
            <th>typical reports</th>
            <td>0.96 (0.91 to 1.00)</td>
            <td>1.06 (1.02 to 1.09)</td>
            <td>1.13 (1.09 to 1.17)</td>
            <td>1.35 (1.30 to 1.39)</td>
          </tr>
          <tr>
            <th>the paper's</th>
            <td>0.92 to 1.11</td>
            <td></td>
            <td></td>
            <td>about 1.34</td>
          </tr>
        </tbody>
      </table>
      </div>
    text/plain: "ρ                                 0.0                  0.4  \\\ntrue, average IF  0.87\
      \ (0.83 to 0.90)  0.96 (0.92 to 0.99)   \ntrue, φ           0.87 (0.83 to 0.90)  0.96 (0.92 to 0.99)\
      \   \ntrue, μ           0.88 (0.85 to 0.91)  0.97 (0.94 to 1.00)   \ntrue, σₓ          0.86 (0.83\
      \ to 0.90)  0.94 (0.91 to 0.98)   \ntypical reports   0.96 (0.91 to 1.00)  1.06 (1.02 to 1.09) \
      \  \nthe paper's              0.92 to 1.11                        \n\nρ                        \
      \         0.6                  0.9  \ntrue, average IF  1.03 (0.99 to 1.06)  1.23 (1.20 to 1.25)\
      \  \ntrue, φ           1.03 (1.00 to 1.06)  1.23 (1.20 to 1.26)  \ntrue, μ           1.04 (1.01\
      \ to 1.08)  1.23 (1.20 to 1.26)  \ntrue, σₓ          1.01 (0.98 to 1.05)  1.22 (1.19 to 1.25)  \n\
      typical reports   1.13 (1.09 to 1.17)  1.35 (1.30 to 1.39)  \nthe paper's                      \
      \               about 1.34  "
- - stdout: |
      0.09 to 0.12
- - stdout: |
      lag 1: 0.87 ± 0.04
      lag 3: 0.66 ± 0.04
      lag 5: 0.50 ± 0.03
- - stdout: |
      Confirmed
      Confirmed
      Differs
      12.2%
      Confirmed
      Confirmed
      Confirmed
      Confirmed
      0.87 (0.83 to 0.90)
      Inconclusive
      1.23 (1.20 to 1.25)
      Confirmed
      Confirmed
      Differs
      Differs
      Confirmed
      Differs
      Differs
      Differs
