"""Our values where an experiment departs from the paper, with their standard errors.

They never stand in for a result. A value computed from the results must stay near them, so that a
claim which is marked as differing can still fail. An error here is that of a whole rerun: it
includes the effect of finding the posterior mean afresh, where that matters.
"""

RECORDED: dict[str, tuple[float | list[float], float | list[float]]] = {
    "ar1-sigma-40": (0.431, 0.013),
    "ar1-as-printed": ([0.695, 0.834], [0.0016, 0.0014]),
    "ar1-exact-if-0": ([2.23, 1.81, 2.73], [0.048, 0.019, 0.13]),
    "ar1-exact-if-0.9": ([21.1, 16.1, 21.8], [0.8, 0.34, 1]),
    # Rare long stays make an IF less certain than its own error says: these are at least 10%.
    "ar1-if-0": (
        [1000, 72.6, 34.6, 21.1, 11.8, 8.32, 6.05, 4.28, 3.55, 3.77, 3.52],
        [750, 8.7, 3.6, 3.1, 1.2, 0.84, 0.6, 0.43, 0.36, 0.62, 0.4],
    ),
    "ar1-if-0.9": (
        [402, 360, 100, 71.3, 48.3, 35.1, 31.6, 29.8, 31.3, 25.4, 26],
        [46, 140, 10, 7.1, 4.8, 3.5, 3.2, 3, 6.4, 2.5, 2.6],
    ),
    "ar1-rif-0": (
        [443, 32.1, 15.3, 9.32, 5.22, 3.68, 2.68, 1.9, 1.57, 1.67, 1.56],
        [330, 3.9, 1.6, 1.4, 0.52, 0.38, 0.27, 0.19, 0.16, 0.28, 0.18],
    ),
    "ar1-rif-0.9": (
        [20.5, 18.4, 5.09, 3.63, 2.46, 1.79, 1.61, 1.52, 1.6, 1.3, 1.32],
        [2.4, 7.4, 0.51, 0.37, 0.25, 0.18, 0.16, 0.15, 0.33, 0.13, 0.13],
    ),
    "ar1-acceptance-0": (
        [0.0943, 0.172, 0.23, 0.295, 0.372, 0.444, 0.489, 0.541, 0.576, 0.614, 0.637],
        [0.0046, 0.0034, 0.0033, 0.0041, 0.0035, 0.0031, 0.0033, 0.0036, 0.0049, 0.0044, 0.0065],
    ),
    "ar1-acceptance-0.9": (
        [0.114, 0.183, 0.249, 0.317, 0.402, 0.479, 0.527, 0.584, 0.63, 0.672, 0.703],
        [0.0035, 0.0048, 0.0038, 0.0044, 0.0037, 0.0029, 0.0035, 0.0035, 0.0035, 0.0024, 0.003],
    ),
    # The error of the posterior mean moves σ by about 3%, and so N by about 6%.
    "sv-particles-40": (3.44, 0.22),
    "sv-particles-300": (274, 17),
    "sv-particles-2700": (10.9, 1.1),
    "sv-particles": ([97.9, 151.3], [6.5, 10]),
    "sv-posterior-300": ([0.270, 0.259], [0.015, 0.015]),
    "sv-proposal-300": ([0.367, 0.351], [0.018, 0.019]),
    "sv-gaussian-2700": (0.852, 0.031),
    "sv-posterior-2700": (0.683, 0.046),
    "sv-proposal-2700": (0.593, 0.063),
    "sv-variation-2700": (0.424, 0.05),
    "sv-variation-300": (0.562, 0.042),
    "sv-parameters-alike": ([0.268, 0.117, 0.227, 0.161, 0.46], [0.087, 0.057, 0.079, 0.071, 0.19]),
    "sv-level-near-floor": ([0.255, 0.214, 0.225, 0.199, 0.17, 0.158, 0.146], 0.016),
    "sv-simulated-variation": (0.234, 0.04),
    "sv-urct4": (
        [1.06, 0.902, 1.00, 0.864, 3.5, 1.91, 11.7],
        [0.12, 0.070, 0.11, 0.062, 1.6, 0.47, 5.9],
    ),
}
