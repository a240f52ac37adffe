"""Models as a reader would write them."""

import math
from math import exp

import numpy as np
import pytest
from scipy import integrate, special, stats

import pmlib
from pmlib.compiler import kernel
from pmlib.filters import compiled
from pmlib.filters.likelihood import make_likelihood

PRIORS = {"a": stats.uniform(0, 1)}


def initial(theta, u):
    return u[0]


def step(theta, x, u):
    return theta.a * x + u[0]


def log_density(theta, x, y):
    return -0.5 * (y - x) ** 2


def model(**changes):
    parts = {"priors": PRIORS, "initial": initial, "step": step, "log_density": log_density}
    return pmlib.Model(**parts | changes)


def assert_unbiased(model, y, truth, particles=37):
    logs = pmlib.log_likelihood(model, {"a": 0.6}, y, particles=particles, replicates=10_000)
    ratios = np.exp(logs - truth)
    assert ratios.std() < 2 and abs(ratios.mean() - 1) < 4 * ratios.std() / 100


def test_vector_states_and_observations_with_covariates_and_gaps():
    def move(theta, x, u, now):
        return theta.a * x[0] + now.covariates[1] + u[0], 0.5 * x[0] + u[1]

    def weigh(theta, x, y):
        total = 0.0
        for k in range(2):
            if not math.isnan(y[k]):
                total -= 0.5 * (math.log(2 * math.pi) + (y[k] - x[k]) ** 2)
        return total

    y = np.array([[1, 0.2], [np.nan, 1], [np.nan, np.nan], [0.5, -0.3]])
    covariates = np.array([[9, 0.5], [9, -1], [9, 0], [9, 0.3]])
    mean, variance, truth = np.zeros(2), np.eye(2), 0.0
    matrix = np.array([[0.6, 0], [0.5, 0]])
    for row, (_, push) in zip(y, covariates, strict=True):
        mean, variance = matrix @ mean + [push, 0], matrix @ variance @ matrix.T + np.eye(2)
        for k in np.flatnonzero(~np.isnan(row)):
            truth += stats.norm(mean[k], (variance[k, k] + 1) ** 0.5).logpdf(row[k])
            gain = variance[k] / (variance[k, k] + 1)
            mean, variance = (
                mean + gain * (row[k] - mean[k]),
                variance - np.outer(gain, variance[k]),
            )
    parts = {"initial": lambda theta, u: u, "step": move, "log_density": weigh}
    vector = model(**parts, normals=2, covariates=covariates)
    assert_unbiased(vector, y, truth)
    run = pmlib.pmmh(vector, y, particles=16, correlation=0.9, iterations=200, chains=2, warmup=100)
    assert run.acceptance > 0.1


def rate(theta, x):
    return exp(theta.a + 0.5 * x)


def poisson(theta, x, y):
    return y * np.log(rate(theta, x)) - rate(theta, x) - special.gammaln(y + 1)


COUNTS = model(step=lambda theta, x, u: u[0], log_density=poisson)


def test_counts_against_quadrature():
    def chance(count):
        return integrate.quad(
            lambda x: stats.norm.pdf(x) * stats.poisson(exp(0.6 + x / 2)).pmf(count), -9, 9
        )[0]

    assert_unbiased(COUNTS, [0, 3, 5], sum(math.log(chance(count)) for count in (0, 3, 5)))


def test_a_readers_model_is_vectorised_however_it_spells_exp_and_log(capfd, monkeypatch):
    entries, make = [], kernel._entry_point
    monkeypatch.setattr(kernel, "_entry_point", lambda *a: entries.append(make(*a)) or entries[-1])
    monkeypatch.setattr(compiled, "_made", {})
    make_likelihood(COUNTS, [1, 2]).filter(8)
    code = entries[-1].inspect_llvm(entries[-1].signatures[0])  # the loop that weighs
    assert "fdiv contract <8 x double>" in code
    assert not any(call in code for call in ("@llvm.exp.", "@exp(", "lgamma(", "@llvm.log.v"))
    assert capfd.readouterr().err == ""


def test_a_function_with_no_vector_version_still_works_and_quietly(capfd):
    probit = model(log_density=lambda theta, x, y: math.log(0.5 * math.erfc(-x)))
    assert_unbiased(probit, [1], math.log(0.5))
    assert capfd.readouterr().err == ""


def test_a_model_typed_into_a_session_sees_a_changed_global():
    cell = {"math": math, "LEVEL": 1.0}
    exec("def weigh(theta, x, y): return -math.exp(LEVEL)", cell)
    typed = model(log_density=cell["weigh"])
    assert pmlib.log_likelihood(typed, {"a": 0.5}, [0], particles=3) == pytest.approx(-math.e)
    cell["LEVEL"] = 0.0
    assert pmlib.log_likelihood(typed, {"a": 0.5}, [0], particles=3) == pytest.approx(-1)


def cliff(theta, x, y):
    if theta.a > 0.9:
        return math.nan
    return 0.0 if theta.a < 0.5 else -math.inf


def test_zero_weights_give_minus_infinity_and_nan_gives_a_warning():
    steep = model(log_density=cliff)
    assert pmlib.log_likelihood(steep, {"a": 0.7}, [0, 0], particles=5) == [-math.inf]
    with pytest.warns(UserWarning, match=r"100% of the .*\(cliff\), line \d+, .*is NaN"):
        assert pmlib.log_likelihood(steep, {"a": 0.95}, [0], particles=5) == [-math.inf]
    with pytest.warns(UserWarning, match=r"NaN or overflowed for \d+ proposals"):
        run = pmlib.pmmh(steep, [0, 0], particles=5, iterations=3000, chains=2)
    assert run.failures > 0 and run.draws["a"].max() < 0.5
    assert abs(run.mean["a"] - 0.25) < 4 * run.summary().loc["a", "mcse"]


def test_simulate_uses_time_covariates_and_substeps():
    counter = model(
        initial=lambda theta, u: 0.0,
        step=lambda theta, x, u, now: (x[0] + now.covariates, x[1] + now.substep + now.t),
        observe=lambda theta, x, rng: x,
        substeps=3,
        accumulators=1,
        covariates=[1, 10],
    )
    assert counter.simulate({"a": 0.5}, 2).tolist() == [[3, 3], [33, 6]]
    with pytest.raises(ValueError, match="covariates has 2 rows, for 3 times"):
        counter.simulate({"a": 0.5}, 3)


def two_shapes(theta, x, u):
    if x > 0:
        return x, x
    return x


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"step": lambda theta, x, u: theta.b * x}, "step does not compile: theta has no b"),
        ({"step": lambda theta, x, u: theta["a"] * x}, r"step .*write theta\.name"),
        ({"step": lambda theta, x, u: x + u[1]}, "step .*normals= sets the length of u"),
        ({"step": lambda theta, x, u: x + u}, r"step .*as in u\[0\]"),
        ({"step": lambda theta, x, u: x[0]}, "step .*single number as a tuple"),
        ({"step": lambda theta, x, u: missing}, "step .*name missing is not defined"),  # noqa: F821
        (
            {"step": lambda theta, x, u: (x, x)},
            "step returns a tuple of 2, but initial's state is one",
        ),
        ({"step": lambda theta, x, u: None}, "step must always return a number"),
        ({"step": lambda theta, x, u: [x]}, "step .*tuple"),
        ({"step": lambda theta, x, u: np.array([x])}, "step .*tuple"),
        ({"step": two_shapes}, r"step \(two_shapes\) .*different shapes"),
        ({"step": lambda theta, x, u: np.random.normal()}, "step must take its randomness from u"),  # noqa: NPY002
        ({"step": lambda x: x}, r"step must take \(theta, x, u\)"),
        ({"initial": 0.0}, "initial must be a plain function"),
        ({"log_density": lambda theta, x, y: (x, y)}, "log_density must return one number"),
        (
            {"log_density": lambda theta, x, y: stats.norm.logpdf(y, x)},
            "log_density .*pmlib.logpdf",
        ),
        ({"priors": {"a": stats.norm}}, "prior of a must be a frozen continuous"),
        ({"priors": {"a": stats.poisson(2)}}, "prior of a must be a frozen continuous"),
        ({"priors": {"a": stats.norm(0, -1)}}, "prior of a has invalid arguments"),
        ({"priors": {"lambda": stats.norm()}}, "'lambda' cannot follow"),
    ],
)
def test_a_faulty_model_gets_one_short_line(change, message):
    with pytest.raises((TypeError, ValueError), match=message) as caught:
        pmlib.log_likelihood(model(**change), {"a": 0.5}, [0.0], particles=2)
    assert len(str(caught.value)) < 300 and "\n" not in str(caught.value)
