"""Our values where an experiment departs from the paper, with their standard errors.

They never stand in for a result. A value computed from the results must stay near them, so that a
claim which is marked as differing can still fail. An error here is that of a whole rerun: it
includes the effect of finding the posterior mean afresh, where that matters.
"""

RECORDED: dict[str, tuple[float | list[float], float | list[float]]] = {
    "ar1-sigma-40": (0.431, 0.013),
    "ar1-variation-300": (0.1218, 0.0027),
    "ar1-as-printed": ([0.6944, 0.8326], [0.0018, 0.002]),
    "ar1-exact-if-0": ([2.188, 1.82, 2.513], [0.019, 0.012, 0.069]),
    "ar1-exact-if-0.9": ([20.82, 16.24, 22.22], [0.37, 0.16, 0.39]),
    # A median's error is itself uncertain, so these are at least 2%.
    "ar1-if-0": (
        [178.0, 62.7, 33.6, 18.4, 10.6, 6.98, 5.57, 4.44, 3.74, 3.2, 2.89],
        [11.0, 3.2, 2.1, 0.75, 0.21, 0.14, 0.11, 0.089, 0.075, 0.064, 0.058],
    ),
    "ar1-if-0.9": (
        [347.0, 160.0, 100.0, 64.4, 46.8, 37.6, 34.0, 29.8, 28.0, 25.6, 25.0],
        [11.0, 5.1, 2.0, 1.3, 0.94, 0.75, 0.68, 0.6, 0.56, 0.51, 0.5],
    ),
    "ar1-rif-0": (
        [82.3, 28.9, 15.5, 8.5, 4.88, 3.22, 2.57, 2.05, 1.72, 1.48, 1.33],
        [5.0, 1.5, 0.98, 0.35, 0.099, 0.064, 0.051, 0.041, 0.034, 0.03, 0.027],
    ),
    "ar1-rif-0.9": (
        [16.8, 7.74, 4.85, 3.12, 2.27, 1.82, 1.65, 1.44, 1.36, 1.24, 1.21],
        [0.53, 0.25, 0.097, 0.062, 0.045, 0.036, 0.033, 0.029, 0.027, 0.025, 0.024],
    ),
    "ar1-acceptance-0": (
        [0.0977, 0.167, 0.223, 0.301, 0.374, 0.446, 0.487, 0.538, 0.576, 0.618, 0.648],
        [0.0013, 0.0014, 0.002, 0.002, 0.0019, 0.0016, 0.002, 0.0017, 0.0018, 0.0014, 0.0025],
    ),
    "ar1-acceptance-0.9": (
        [0.107, 0.181, 0.241, 0.325, 0.405, 0.484, 0.53, 0.587, 0.63, 0.679, 0.712],
        [0.0014, 0.0017, 0.0023, 0.0021, 0.0021, 0.002, 0.002, 0.0018, 0.0019, 0.0017, 0.0031],
    ),
    "ar1-urif2": ([1.111, 0.8768, 0.7387, 0.5573], [0.013, 0.01, 0.0084, 0.0076]),
    # The error of the posterior mean moves σ by about 3%, and so N by about 6%.
    "sv-particles-40": (3.44, 0.22),
    "sv-particles-300": (274, 17),
    "sv-particles-2700": (10.9, 1.1),
    "sv-particles": ([99.7, 152.4], [6.5, 10]),
    "sv-posterior-300": ([0.270, 0.259], [0.015, 0.015]),
    "sv-proposal-300": ([0.367, 0.351], [0.018, 0.019]),
    "sv-gaussian-2700": (0.852, 0.031),
    "sv-posterior-2700": (0.683, 0.046),
    "sv-proposal-2700": (0.593, 0.063),
    "sv-variation-2700": (0.424, 0.05),
    "sv-variation-300": (0.562, 0.042),
    "sv-budget-optimum": (0.86, 0.1),
    "sv-control-urct4": ([0.684, 0.656, 0.699, 0.636, 0.53, 0.552, 0.352], 0.05),
    "sv-level-urct4": ([0.683, 0.631, 0.571, 0.467, 0.404], 0.033),
    "sv-level-near-floor": ([0.23, 0.261, 0.228, 0.21, 0.189, 0.153, 0.143, 0.113], 0.012),
    "sv-simulated-variation": (0.234, 0.04),
    "sv-urct4": (
        [0.799, 0.848, 1.10, 1.52, 1.22, 1.36, 1.03],
        [0.08, 0.085, 0.17, 0.26, 0.12, 0.14, 0.11],
    ),
}
