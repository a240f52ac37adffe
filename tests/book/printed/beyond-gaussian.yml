- []
- []
- []
- - stdout: |2
        T  measured m   if Gaussian
      100  2.36 ± 0.05   2.38 ± 0.01
       10  3.30 ± 0.05  17.73 ± 0.90
- - text/plain: <Figure size 754x416 with 2 Axes>
- - stdout: |
      Gaussian:  σ = 0.67, IF =     2.7
      cut at  5: σ = 0.66, IF =     8.9
      cut at 10: σ = 0.67, IF =   100.9
      cut at 15: σ = 0.67, IF =  1210.5
      cut at 20: σ = 0.67, IF = 14725.1
- - text/plain: <Figure size 754x520 with 2 Axes>
- - text/plain: <Figure size 754x468 with 1 Axes>
- []
- - stdout: |
      The log-likelihood noise has a heavy right tail, so the
      sigma rule is unsafe here. Its standard deviation is 0.52,
      but its tail index is about 2.3 (a rough estimate), and at 2
      or less the chain's inefficiency is infinite. Rare
      overestimates will make the chain stick. Use an estimator
      with better-behaved weights, such as one whose proposal has
      heavier tails; more particles alone may not cure this.
- - stdout: |
      1.5
- []
- - stdout: |
      sigma inf, RIF at most 1.020
- - stdout: |
      sigma 0.012, IF 20,001
      chance of seeing it: 0.1%
- - stdout: |
      cut at  5: 1/a 1.8, RIF   2.2
      cut at 10: 1/a 2.0, RIF   6.1
      cut at 15: 1/a 2.0, RIF  50.8
      cut at 20: 1/a 2.0, RIF 593.8
