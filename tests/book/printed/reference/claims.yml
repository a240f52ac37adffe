- []
- []
- - stdout: |
      147
      95
      6
- - stdout: |2
                   paper  ours
      confirmed       95    17
      rounding        12     0
      inconclusive    19     8
      untested         0     0
      differs         15     2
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
