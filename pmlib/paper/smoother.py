"""Exact draws of the AR(1) model's hidden path, by forward filtering and backward sampling."""

import numpy as np

from pmlib.support.arrays import Floats


def smooth(
    thetas: Floats, y: Floats, noise_variance: float, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """For each row (φ, μ, σ_x): log p(y), and a draw of the states X_0 to X_T given y."""
    phi, mu, sigma_x = thetas.T
    innovation = (1 - phi**2) * sigma_x**2
    means, variances, log_likelihood = [np.zeros_like(mu)], [sigma_x**2], 0.0
    for observation in y:
        mean, variance = phi * means[-1], phi**2 * variances[-1] + innovation
        error, total = observation - mu - mean, variance + noise_variance
        log_likelihood -= 0.5 * (np.log(2 * np.pi * total) + error**2 / total)
        means.append(mean + variance / total * error)
        variances.append(variance * noise_variance / total)

    path = rng.standard_normal((len(y) + 1, len(thetas)))
    path[-1] = means[-1] + np.sqrt(variances[-1]) * path[-1]
    for t in reversed(range(len(y))):
        share = variances[t] / (phi**2 * variances[t] + innovation)
        mean = means[t] + share * phi * (path[t + 1] - phi * means[t])
        path[t] = mean + np.sqrt(share * innovation) * path[t]
    return np.asarray(log_likelihood), (path + mu).T
