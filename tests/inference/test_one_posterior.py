"""A checkpoint resumes only the posterior that it was made for, however the change is hidden."""

from functools import partial
from types import ModuleType

import numpy as np
import pytest
from scipy import stats

import pmlib

SETTINGS = {"centre": 1.0}
SHORT = dict(particles=1, iterations=300, warmup=120, chains=2)


class Target:
    def __init__(self):
        self.centre, self.calls = 1.0, []

    def estimate(self, theta, y, particles, rng):
        self.calls.append(theta)
        return rng.normal(-((theta["a"] - self.centre) ** 2), 0.5)


def from_a_dictionary(theta, y, particles, rng):
    return rng.normal(-((theta["a"] - SETTINGS["centre"]) ** 2), 0.5)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "checkpoint"


def run(path, estimator, prior=None, **options):
    priors = {"a": prior or stats.norm()}
    return pmlib.pmmh(estimator, None, priors=priors, checkpoint=path, **SHORT | options)


def assert_refused(path, named, *arguments):
    before = path.read_bytes()
    with pytest.raises(ValueError, match=f"from a run with other {named}"):
        run(path, *arguments)
    assert path.read_bytes() == before


@pytest.mark.parametrize("proposal", [None, pmlib.Autoregressive([0], [[1]], 0.3)])
def test_an_unchanged_estimator_resumes_although_it_keeps_a_log(path, proposal):
    target = Target()
    first = run(path, target.estimate, proposal=proposal)
    target.calls.clear()
    assert run(path, target.estimate, proposal=proposal).mean == first.mean
    assert len(target.calls) < 100


def test_a_changed_object_behind_a_method(path):
    run(path, (target := Target()).estimate)
    target.centre = 1.001
    assert_refused(path, "model", target.estimate)


def test_a_changed_body_of_a_method(path, monkeypatch):
    run(path, Target().estimate)

    def estimate(self, theta, y, particles, rng):
        return rng.normal(-abs(theta["a"] - self.centre), 0.5)

    monkeypatch.setattr(Target, "estimate", estimate)
    assert_refused(path, "model", Target().estimate)


def test_a_changed_global_dictionary(path, monkeypatch):
    run(path, from_a_dictionary)
    monkeypatch.setitem(SETTINGS, "centre", 2.0)
    assert_refused(path, "model", from_a_dictionary)


def test_a_changed_object_behind_a_models_exact_likelihood(path):
    target = Target()
    parts = lambda theta, u: 0.0, lambda theta, x, u: x, lambda theta, x, y: 0.0
    model = pmlib.Model(
        {"a": stats.norm()}, *parts, exact=lambda theta, y: -((theta.a - target.centre) ** 2)
    )
    pmlib.pmmh(model, [0.0], method="exact", checkpoint=path, **SHORT)
    target.centre = 3.0
    with pytest.raises(ValueError, match="other model"):
        pmlib.pmmh(model, [0.0], method="exact", checkpoint=path, **SHORT)


def test_a_change_within_rounding_is_no_change(path):
    first = run(path, (target := Target()).estimate)
    target.centre += 1e-13
    assert run(path, target.estimate).mean == first.mean


def test_an_estimator_that_ignores_its_rng_resumes_with_a_warning(path):
    own, target = np.random.default_rng(1), Target()

    def estimate(theta, y, particles, rng):
        return target.estimate(theta, y, particles, own)

    first = run(path, estimate)
    with pytest.warns(UserWarning, match="cannot tell whether it has changed"):
        assert run(path, estimate).mean == first.mean


def histogram(*counts):
    return stats.rv_histogram((counts, [-9.0, -5, 0, 5, 9]), density=True)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (histogram(1, 2, 3, 1)(), histogram(1, 3, 2, 1)()),
        (histogram(1, 2, 2, 3), histogram(3, 2, 2, 1)),  # the same wherever the chains have been
        (stats.Normal(mu=0, sigma=1), stats.Normal(mu=0, sigma=1.001)),
    ],
)
def test_a_changed_prior(path, before, after):
    assert run(path, from_a_dictionary, before).mean == run(path, from_a_dictionary, before).mean
    assert_refused(path, "priors", from_a_dictionary, after)


def test_a_changed_attribute_that_a_model_reads_through_a_package(path):
    cfg = ModuleType("cfg")
    cfg.sub = ModuleType("cfg.sub")
    cfg.sub.SHIFT = 0.0

    def log_density(theta, x, y):
        return -0.5 * (y - x - cfg.sub.SHIFT) ** 2

    parts = lambda theta, u: theta.a, lambda theta, x, u: x + u[0], log_density
    call = partial(pmlib.pmmh, pmlib.Model({"a": stats.norm()}, *parts), [0.0, 1.0])
    options = SHORT | {"particles": 30, "checkpoint": path}
    assert call(**options).mean == call(**options).mean
    cfg.sub.SHIFT = 5.0
    with pytest.raises(ValueError, match="other model"):
        call(**options)


def test_a_changed_estimator_is_noticed_in_the_middle_of_the_search(path):
    class Mortal(Target):
        def estimate(self, *arguments):
            if len(self.calls) == 500:
                raise KeyboardInterrupt
            return super().estimate(*arguments)

    call = partial(pmlib.sample, (target := Mortal()).estimate, None, priors={"a": stats.norm()})
    with pytest.raises(KeyboardInterrupt):
        call(checkpoint=path)
    target.centre, target.calls = 2.0, []
    with pytest.raises(ValueError, match="other model"):
        call(checkpoint=path)
