"""Conditional runs must have the law of plain runs, reweighted by their estimates."""

import numpy as np
import pytest
from scipy import special, stats

from pmlib.filters.likelihood import ModelLikelihood
from pmlib.models import AR1PlusNoise, TwoFactorSV
from pmlib.paper.conditional import ConditionalFilter, retrace
from pmlib.paper.smoother import smooth
from pmlib.support.seeds import draw_keys

AR1 = dict(phi=0.8, mu=0.5, sigma_x=1.0)
SV = dict(k1=0.05, mu1=0, sigma1=0.3, k2=1, beta12=0, beta2=0.6, mu_y=0, phi1=-0.6, phi2=-0.4)


def assert_reweighted(held, plain):
    """Compare the distribution functions at three points, to four standard errors."""
    weights = special.softmax(plain)
    for share in (0.2, 0.5, 0.8):
        below = plain < np.quantile(held, share)
        variance = weights**2 @ (below - share) ** 2 + share * (1 - share) / len(held)
        assert abs(weights @ below - share) < 4 * np.sqrt(variance) < 0.05
    assert np.mean(plain < np.median(held)) > 0.6, "the two laws must be far apart"


def test_the_smoother_has_the_joint_normal_law():
    y, count = np.array([1.0, -0.5, 2.0, 0.3]), 40_000
    prior = 1.5**2 * 0.8 ** np.abs(np.subtract.outer(range(5), range(5)))
    observed = prior[1:, 1:] + 0.5 * np.eye(4)
    gain = prior[:, 1:] @ np.linalg.inv(observed)
    logs, paths = smooth(np.tile([0.8, 0.5, 1.5], (count, 1)), y, 0.5, np.random.default_rng(1))
    assert logs == pytest.approx(stats.multivariate_normal([0.5] * 4, observed).logpdf(y))
    assert paths.mean(axis=0) == pytest.approx(0.5 + gain @ (y - 0.5), abs=0.02)
    assert np.cov(paths.T) == pytest.approx(prior - gain @ prior[1:], abs=0.03)


@pytest.mark.parametrize(("method", "particles"), [("adapted", 3), ("bootstrap", 19)])
def test_ar1(method, particles):
    model, rng = AR1PlusNoise(0.5), np.random.default_rng(1)
    likelihood = ModelLikelihood(model, model.simulate(AR1, 20, seed=1), method)
    values, run = likelihood.values(AR1), ConditionalFilter(likelihood, particles)
    exact, paths = smooth(np.tile(values, (20_000, 1)), likelihood.y, 0.5, rng)
    paths = (paths[:, :-1] if method == "adapted" else paths[:, 1:])[..., None]
    held = np.array(
        [run(values, *each) for each in zip(paths, draw_keys(rng, 20_000), strict=True)]
    )
    assert_reweighted(held, likelihood.replicate(values, particles, draw_keys(rng, 100_000), 1))
    inverse = np.exp(exact - held)
    assert abs(inverse.mean() - 1) < 4 * stats.sem(inverse)


def test_volatility_with_paths_from_a_chain():
    model, rng = TwoFactorSV(2), np.random.default_rng(1)
    likelihood = ModelLikelihood(model, model.simulate(SV, 12, seed=1))
    values, run = likelihood.values(SV), ConditionalFilter(likelihood, 10)
    keys = draw_keys(rng, 20_000)
    quiet = likelihood.replicate(values, 100, keys, 1)
    held = []
    for k in rng.choice(len(keys), 3000, p=special.softmax(quiet)):
        estimate, path = retrace(likelihood, values, 100, keys[k], rng)
        assert estimate == pytest.approx(quiet[k])
        held.append(run(values, path, draw_keys(rng, 1)[0]))
    assert_reweighted(held, likelihood.replicate(values, 10, draw_keys(rng, 100_000), 1))


def test_what_it_cannot_do_is_refused():
    model = AR1PlusNoise()
    likelihood = ModelLikelihood(model, [0.0, 1.0], "adapted")
    with pytest.raises(ValueError, match="no missing data"):
        ConditionalFilter(ModelLikelihood(model, [0.0, np.nan]), 5)
    with pytest.raises(ValueError, match=r"shape \(2, 1\)"):
        ConditionalFilter(likelihood, 5)(likelihood.values(AR1), np.zeros(2), 0)
    with pytest.raises(ValueError, match="weighs first"):
        retrace(likelihood, likelihood.values(AR1), 5, 0, np.random.default_rng(0))
