"""When a model fails, the message names the function, the line, the time and the bad value."""

import inspect
import math

import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib import draw, logpdf
from pmlib.filters.by_time import dead_end
from pmlib.filters.likelihood import make_likelihood
from pmlib.models.faults import find_fault
from pmlib.models.functions import Now

PRIORS, THETA = {"a": stats.uniform(0, 1)}, {"a": 0.5}


def initial(theta, u):
    return 20.0


def recover(theta, x, u):
    return x - draw.binomial(u[0], x, 0.1 * theta.a)  # fails


def near(theta, x, y):
    return logpdf.normal(y, x, 10.0)


def place(function, role):
    lines, first = inspect.getsourcelines(function)
    line = first + [text.endswith("# fails\n") for text in lines].index(True)
    return rf"{role} \({function.__name__}\), line {line}"


def assert_named(model, y, cause):
    """In a warning of one estimate, and in the error of a sampler."""
    with pytest.warns(UserWarning, match=cause) as caught:
        pmlib.log_likelihood(model, THETA, y, particles=100)
    print(caught[0].message)
    with pytest.raises(ValueError, match=cause):
        pmlib.pmmh(model, y, particles=20, iterations=10, chains=1)


def test_an_n_that_is_not_whole():
    model = pmlib.Model(PRIORS, lambda theta, u: 0.07 * 733, recover, near)
    cause = r", at y\[0\] = 50: draw.binomial needs a whole n, not 51.31$"
    assert_named(model, [50, 48], place(recover, "step") + cause)
    with pytest.raises(ValueError, match="needs a whole n"):
        pmlib.filter_states(model, THETA, [50, 48])


def leave_twice(theta, x, u):
    recovered = draw.binomial(u[0], x, 0.3)  # fails
    return x - recovered - draw.binomial(u[1], x, 0.3)


def test_two_draws_from_one_compartment():
    model = pmlib.Model(PRIORS, initial, leave_twice, near, normals=2, substeps=3)
    cause = place(leave_twice, "step") + r", at y\[0\].* at least 0, not -\d.*Competing risks"
    with pytest.warns(UserWarning, match=cause):
        assert np.isfinite(pmlib.log_likelihood(model, THETA, [2, 1], particles=2000))


def root_errors(theta, x, y):
    return logpdf.normal(y, x, math.sqrt(x))  # fails


def test_a_standard_deviation_of_zero():
    model = pmlib.Model(PRIORS, initial, lambda theta, x, u: x - 10, root_errors)
    cause = r", at y\[1\] = 1: logpdf.normal needs a positive, finite standard deviation, not 0$"
    assert_named(model, [9, 1], place(root_errors, "log_density") + cause)


def reported(theta, x, y):
    return logpdf.binomial(y, x, 0.6)  # fails


@pytest.mark.filterwarnings("error")
def test_a_count_that_is_not_whole_or_is_out_of_reach():
    model = pmlib.Model(PRIORS, initial, recover, reported)
    cause = r", at y\[1\] = 12.5: logpdf.binomial needs a whole count y, not 12.5$"
    assert_named(model, [12, 12.5], place(reported, "log_density") + cause)
    assert pmlib.log_likelihood(model, THETA, [12, 30], particles=9) == [-math.inf]  # no mistake
    text = dead_end(make_likelihood(model, [12, 30]), [np.array([0.5])], 9)
    assert "no further than y[1] = 30" in text and "logpdf.binomial(y=30, n=" in text


def two_series(theta, x, y):
    return logpdf.normal(y[0], x, 9.0) + logpdf.normal(y[1], x, 9.0)  # fails


def test_a_row_that_is_partly_missing():
    model = pmlib.Model(PRIORS, initial, recover, two_series)
    cause = r", at y\[1\]: the row \(18, nan\) is partly missing.*if not math.isnan\(y\[1\]\):"
    assert_named(model, [[19, 20], [18, np.nan]], place(two_series, "log_density") + cause)


def unpacking(theta, x, u):
    ill, cases = x
    return ill, cases + 1


@pytest.mark.parametrize("step", [unpacking, lambda theta, x, u: (x[0], x[1] + 1)])
def test_an_initial_that_returns_the_accumulators(step):
    model = pmlib.Model(PRIORS, lambda theta, u: (20, 0), step, near, accumulators=1)
    with pytest.raises(TypeError, match="initial must leave the accumulators out"):
        pmlib.log_likelihood(model, THETA, [1], particles=2)


def gillespie(theta, x, u):
    time, k = draw.exponential(u[0], 0.1 * x), 1
    while time < 1:
        time += draw.exponential(u[k], 0.1 * x)  # fails
        k += 1
    return x + k - 1


def test_a_loop_that_runs_out_of_normals():
    model = pmlib.Model(PRIORS, initial, gillespie, near, normals=6)
    cause = (
        place(gillespie, "step") + r".*u\[6\] is asked for, but normals=6. Raise normals, or leap"
    )
    with pytest.raises(ValueError, match=cause) as caught:
        pmlib.log_likelihood(model, THETA, [22, 24], particles=500)
    assert "%" not in str(caught.value)
    with pytest.raises(ValueError, match=cause):
        pmlib.pmmh(model, [22, 24], particles=500, correlation=0.9, iterations=10, chains=1)


def rate(x):
    return math.log(x - 30)


def overflowing(theta, x, u):
    huge = 1e308 * x
    gap = huge - huge
    return gap + 1


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        (lambda theta, x, u: rate(x), r"line \d+ in rate, at t: math.log cannot take -10$"),
        (overflowing, rf"line {overflowing.__code__.co_firstlineno + 2}, .*NaN \(here huge = inf"),
        (lambda theta, x, u: np.sqrt(-x), r"is NaN \(here x = 20\)"),
        (lambda theta, x, u: (-x) ** theta.t, r"is NaN \(here x = 20, theta.t = 0.5\)"),
        (lambda theta, x, u: 1 / (x - 20), r"division by zero \(here x = 20\)"),
        (lambda theta, x, u: draw.poisson(u[0], -x), "mean of at least 0, not -20"),
        (lambda theta, x, u: draw.binomial(u[0], x, p=1.5), "p from 0 to 1, not 1.5"),
        (lambda theta, x, u: pmlib.draw.binomial(u[0], x + 1e-9, 0.5), "not 20.000000001"),
        (lambda theta, x, u, now: x + now.y, r"missing; .*if not math.isnan\(now.y\)"),
    ],
)
def test_other_causes(step, cause):
    theta, now = Now(0.5, 0, 0, 0), Now(0, 0, math.nan, ())
    with pytest.raises(ValueError, match=cause):
        raise ValueError(find_fault(step, "step", theta, 20.0, (0.0,), now).at("t"))


def test_simulate_names_the_cause_too():
    options = dict(log_density=near, observe=lambda theta, x, rng: x)
    model = pmlib.Model(PRIORS, lambda theta, u: 2.5, recover, **options)
    with pytest.warns(UserWarning, match=place(recover, "step") + ", at time 0: .* not 2.5"):
        assert np.isnan(model.simulate(THETA, 3)).all()
    with pytest.raises(ValueError, match="every simulated path fails.* not 2.5"):
        model.simulate(THETA, 3, paths=4)
    with pytest.raises(ValueError) as caught:
        pmlib.Model(PRIORS, initial, lambda theta, x, u: rate(x), **options).simulate(THETA, 3)
    assert "math.log cannot take -10" in caught.value.__notes__[0]


@pytest.mark.parametrize(
    ("prior", "recipe"),
    [
        (stats.randint(0, 10), "A change point"),
        (stats.norm(np.zeros(3)), "A vector of parameters"),
        (stats.Normal(mu=np.zeros(3)), "A vector of parameters"),
        (stats.dirichlet([1, 1]), "A vector of parameters"),
    ],
)
def test_a_refused_prior_points_to_its_recipe(prior, recipe):
    with pytest.raises((TypeError, ValueError), match=recipe):
        pmlib.Model({"a": prior}, initial, recover, near)


def test_a_von_mises_prior_has_one_turn():
    priors = {"angle": stats.vonmises(0.1, loc=2)}
    run = pmlib.pmmh(lambda *_: 0.0, None, priors=priors, particles=1, iterations=4000, chains=2)
    mean, error, sd = run.summary().loc["angle", ["mean", "mcse", "sd"]]
    assert np.abs(run.draws["angle"] - 2).max() < math.pi and abs(mean - 2) < 4 * error < 0.4
    assert sd == pytest.approx(stats.vonmises_line(0.1).std(), rel=0.06)


def test_a_prior_whose_density_overflows_in_scipy():
    prior = stats.ncf(3, 10, 2)
    options = dict(particles=1, iterations=4000, chains=2, progress=False)
    run = pmlib.pmmh(lambda *_: 0.0, None, priors={"f": prior}, **options)
    assert np.mean(run.draws["f"] < prior.median()) == pytest.approx(0.5, abs=0.06)
