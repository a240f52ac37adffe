- []
- []
- - stdout: |
      82
      64
      12
      6
      0.87 (0.83 to 0.90)
      1.23 (1.20 to 1.25)
      0.86 (0.80 to 0.94)
      1.64 (1.43 or more)
- - stdout: |2
                   paper  ours
      confirmed       99    20
      rounding        12     0
      inconclusive    10     6
      untested         0     0
      differs         20     5
      erratum          6     0
      fails            0     0
- []
- []
- []
- []
- []
- []
- - stdout: |
      With the perfect proposal, the best σ is 0.92.
      Place: Section 3.5; Proposition 5(i)
      Paper: 0.92
      Tolerance: 0.005 (the paper's rounding)
      Ours: 0.91998
      Method: Numerical minimisation of (2π_z(1/ρ_z) − 1)/σ².
      Verdict: confirmed
