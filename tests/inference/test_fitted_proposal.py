"""The mixture and the proposal made from it, against SciPy's densities and known posteriors."""

import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib.inference.tuning.fitted import CYCLE, FittedProposal
from pmlib.inference.tuning.mixture import DF, Mixture, expect_and_maximise

WEIGHTS, MEANS = np.array([0.3, 0.7]), np.array([[-6.0, 0], [6, 1]])
SCALES = np.array([[[1, 0.5], [0.5, 2]], [[0.2, 0], [0, 3]]])
MIXTURE = Mixture(WEIGHTS, MEANS, SCALES)


def density(point):
    laws = [stats.multivariate_t(*part, df=DF) for part in zip(MEANS, SCALES, strict=True)]
    return WEIGHTS @ [law.pdf(point) for law in laws]


def test_the_hastings_ratio_is_scipys():
    rng = np.random.default_rng(0)
    move, here = FittedProposal(MIXTURE, np.eye(2), 1.0, 3).moves(rng, 20), np.array([0.3, -1])
    for i in range(20):
        there, ratio = move(i, here)
        expected = np.log(density(here) / density(there)) if i % CYCLE < 3 else 0
        assert ratio == pytest.approx(expected, abs=1e-10)
        here = there if i % 2 else here


def test_draws_follow_the_density():
    first = MIXTURE.draw(np.random.default_rng(1), 20_000)[:, 0]
    parts = stats.t(DF, MEANS[:, 0], np.sqrt(SCALES[:, 0, 0]))
    assert stats.kstest(first, lambda x: parts.cdf(x[:, None]) @ WEIGHTS).pvalue > 1e-3


def test_em_recovers_a_mixture():
    rng = np.random.default_rng(2)
    found = expect_and_maximise(MIXTURE.draw(rng, 8000), np.ones(8000), 2, rng)
    order = np.argsort(found.means[:, 0])
    assert found.weights[order] == pytest.approx(WEIGHTS, abs=0.03)
    assert found.means[order] == pytest.approx(MEANS, abs=0.15)
    assert found.scales[order] == pytest.approx(SCALES, abs=0.3)


def gaussian(theta, y, particles, rng):
    return -0.5 * sum(value**2 for value in theta.values()) + 0.5 * rng.normal() - 0.125


def run(size, **options):
    priors = {f"x{k}": stats.norm(0, 10) for k in range(size)}
    return pmlib.pmmh(gaussian, None, particles=1, priors=priors, **options)


def test_it_beats_the_walk_in_a_few_dimensions():
    fitted, walk = (run(5, iterations=3000, proposal=kind) for kind in ("fitted", None))
    assert "fitted mixture" in fitted.choices
    assert fitted.summary()["ess_bulk"].min() > 2 * walk.summary()["ess_bulk"].min()


def test_it_falls_back_on_the_walk_in_many():
    fitted = run(50, iterations=1000, warmup=3000, proposal="fitted")
    assert "a random walk, as" in fitted.choices and fitted.acceptance > 0.05


def test_a_checkpoint_gives_the_same_draws_and_only_to_the_same_proposal(tmp_path):
    options = dict(iterations=300, warmup=400, checkpoint=tmp_path / "saved.npz")
    first, again = (run(2, proposal="fitted", **options) for _ in range(2))
    np.testing.assert_equal(first.draws, again.draws)
    with pytest.raises(ValueError, match="other proposal"):
        run(2, **options)


@pytest.mark.parametrize("options", [{"warmup": 10}, {"proposal": "mixture"}])
def test_bad_arguments_are_named(options):
    with pytest.raises((TypeError, ValueError), match=next(iter(options))):
        run(2, **({"proposal": "fitted"} | options))
