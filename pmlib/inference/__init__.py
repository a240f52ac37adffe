"""From a user's call to a checked result: `pmmh`, `tune` and `sample`, built on `pmlib.mcmc`."""
