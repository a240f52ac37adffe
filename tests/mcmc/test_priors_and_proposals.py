import math

import numpy as np
import pytest
from scipy import integrate, stats

import pmlib
from pmlib.mcmc.priors import Prior

LAWS = [
    stats.norm(3, 1e-3),
    stats.cauchy(),
    stats.laplace(0.3),
    stats.gamma(0.5, loc=2),
    stats.weibull_max(2, loc=1),
    stats.beta(2, 5, loc=-3, scale=4),
    stats.triang(0.3),
    stats.truncnorm(-1, 2),
]


@pytest.mark.parametrize("law", LAWS, ids=lambda law: law.dist.name)
def test_the_prior_on_the_real_line_is_the_users_prior(law):
    """Its mass between two points must be the law's mass between their images."""
    prior = Prior(["held", "a"], {"a": law}, {"held": 7.0})
    ends = prior.unconstrain({"a": law.ppf([0.002, 0.7])})
    assert prior(ends[1])[0] == pytest.approx([7.0, law.ppf(0.7)])
    mass = integrate.quad(lambda x: math.exp(prior(np.array([x]))[1]), *ends.ravel(), limit=200)[0]
    assert mass == pytest.approx(0.698, abs=1e-7)


@pytest.mark.parametrize(
    "law", [*LAWS, stats.gamma(1e-3, scale=1e3)], ids=lambda law: law.dist.name
)
def test_the_table_agrees_with_scipy_at_kinks_and_beyond_its_ends(law):
    prior = Prior(["a"], {"a": law}, {})
    points = prior.centre + prior.scale * np.linspace(-17, 17, 401)
    ours = np.array([prior(np.array([x]))[1] for x in points])
    theirs = prior.marginals[0].log_density(points)
    usable = np.isfinite(ours)
    assert usable.mean() > 0.5
    np.testing.assert_allclose(ours[usable], theirs[usable], atol=1e-9, rtol=0)


def test_a_value_that_rounds_onto_the_edge_has_no_density():
    prior = Prior(["a"], {"a": stats.beta(0.01, 0.01)}, {})
    assert prior(np.array([40.0]))[1] == prior(np.array([-800.0]))[1] == -math.inf


@pytest.mark.parametrize("rho", [0, 0.4, 0.9])
def test_the_autoregressive_hastings_ratio_is_scipys(rho):
    mean, covariance = np.array([1.0, -2]), np.array([[2, 0.5], [0.5, 1]])
    move = pmlib.Autoregressive(mean, covariance, rho).moves(np.random.default_rng(1), 20)

    def log_q(start, end):
        shape = (1 - rho**2) * 3 / 5 * covariance
        return stats.multivariate_t(mean + rho * (start - mean), shape, df=5).logpdf(end)

    for i, start in enumerate(np.random.default_rng(2).normal(size=(20, 2))):
        end, log_ratio = move(i, start)
        assert log_ratio == pytest.approx(log_q(end, start) - log_q(start, end), abs=1e-10)


def test_random_walk_steps_are_student_t_with_the_given_variance():
    move = pmlib.RandomWalk(4.0, df=5).moves(np.random.default_rng(3), 20_000)
    steps = [move(i, np.zeros(1))[0][0] for i in range(20_000)]
    assert stats.kstest(steps, stats.t(5, scale=2 * 0.6**0.5).cdf).pvalue > 1e-4


@pytest.mark.parametrize("covariance", [[[1, 2], [2, 1]], [1, 2], [[1, 0], [0.5, 1]], math.nan])
def test_a_bad_covariance_is_refused(covariance):
    with pytest.raises(ValueError, match="positive definite"):
        pmlib.RandomWalk(covariance)


def test_scipys_newer_distributions_are_priors_like_the_older_ones():
    def run(*laws):
        priors = dict(zip("abc", laws, strict=True))
        return pmlib.pmmh(lambda *_: 0.0, None, priors=priors, particles=1, iterations=200).draws

    newer = stats.Normal(mu=1, sigma=2), stats.Uniform(a=0, b=3), stats.exp(stats.Normal())
    older = run(stats.norm(1, 2), stats.uniform(0, 3), stats.lognorm(1))
    for name, draws in run(*newer).items():
        np.testing.assert_allclose(draws, older[name], rtol=1e-5)
    with pytest.raises(TypeError, match="prior of a must be .*continuous"):
        run(stats.Binomial(n=3, p=0.5), *newer[1:])


@pytest.mark.parametrize(
    ("law", "smallest"),
    [
        (stats.invgamma(0.01, scale=0.01), 1e-6),
        (stats.invgamma(0.001, scale=0.001), 1e-6),
        (stats.gamma(0.01, scale=100), 1e-9),
        (stats.gamma(0.001, scale=1000), 1e-9),
        (stats.halfcauchy(scale=25), 1e-9),
        (stats.loguniform(1e-10, 1e10), 1e-3),
        (stats.uniform(0, 1e9), 1e-3),
        (stats.norm(0, 1e6), 1e-9),
        (stats.cauchy(0, 10), 1e-9),
    ],
    ids=lambda value: getattr(getattr(value, "dist", None), "name", None),
)
def test_a_vague_prior_needs_no_call_to_scipy(law, smallest, monkeypatch):
    prior = Prior(["a"], {"a": law}, {})
    points = prior.unconstrain({"a": np.geomspace(smallest, 1e5, 500)})
    expected = prior.marginals[0].log_density(points[:, 0])
    monkeypatch.setattr(prior.marginals[0], "log_density", lambda x: pytest.fail(f"asked at {x}"))
    np.testing.assert_allclose([prior(x)[1] for x in points], expected, atol=1e-9, rtol=0)


class Spiked(stats.rv_continuous):
    """A user's own law, under the name of one of SciPy's."""

    def _pdf(self, x):
        return 0.1 * stats.norm.pdf(x, 0, 1e-3) + 0.9 * stats.norm.pdf(x, 5, 10)

    def _ppf(self, q):
        return stats.norm.ppf(q, 5, 10)


SPIKE = stats.Normal(mu=0, sigma=1e-3), stats.Normal(mu=5, sigma=10)


@pytest.mark.parametrize("law", [stats.Mixture(SPIKE, weights=[0.1, 0.9]), Spiked(name="norm")()])
def test_a_spike_in_a_prior_is_not_missed(law):
    prior = Prior(["a", "b"], {"a": law, "b": stats.norm()}, {})
    assert prior(np.zeros(2))[1] - stats.norm.logpdf(0) == pytest.approx(3.687, abs=1e-3)


def test_a_law_that_overflows_in_its_tails():
    law = stats.ncf(3, 10, 2)
    prior = Prior(["a"], {"a": law}, {})
    assert prior(np.array([0.5]))[1] == pytest.approx(law.logpdf(math.exp(0.5)) + 0.5)
    assert prior(np.array([300.0]))[1] < -500
