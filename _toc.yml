format: jb-book
root: chapters/index
parts:
  - caption: Start
    numbered: 1
    chapters:
      - file: chapters/choosing-n
  - caption: The method
    numbered: 1
    chapters:
      - file: chapters/noisy-likelihood
      - file: chapters/particle-filters
      - file: chapters/why-this-noise
  - caption: The theory
    numbered: 1
    chapters:
      - file: chapters/inefficiency
      - file: chapters/noise-chain
      - file: chapters/theorem
      - file: chapters/corollaries
      - file: chapters/gaussian-optimum
      - file: chapters/many-parameters
      - file: chapters/beyond-gaussian
  - caption: Applications
    numbered: 1
    chapters:
      - file: chapters/ar1
      - file: chapters/volatility
  - caption: Practice
    numbered: 1
    chapters:
      - file: chapters/your-model
      - file: chapters/random-effects
      - file: chapters/fewer-particles
      - file: chapters/correlated
      - file: chapters/decisions
  - caption: Reference
    chapters:
      - file: chapters/reference/teaching
      - file: chapters/reference/notation
      - file: chapters/reference/proofs
      - file: chapters/reference/claims
      - file: chapters/reference/ar1-replication
      - file: chapters/reference/volatility-replication
      - file: chapters/reference/guided-and-correlated
      - file: chapters/reference/api
      - file: chapters/reference/sample
      - file: chapters/reference/recipes
      - file: chapters/reference/measles
      - file: chapters/reference/own-data
      - file: chapters/reference/price-files
      - file: chapters/reference/experiments
      - file: chapters/reference/speed
      - file: chapters/reference/contributing
      - file: chapters/reference/bibliography
