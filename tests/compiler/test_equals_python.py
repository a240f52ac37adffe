"""A compiled model means what its Python means, or is refused."""

import math
import random

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special, stats

import pmlib
from pmlib.compiler import replacements
from pmlib.compiler.jit import inlined
from pmlib.filters import compiled
from pmlib.models.functions import Now

SEASON, LEVELS, PEOPLE = np.array([0.1, 0.2, 0.3]), [0.5, 2, -1.5], 60_000_000


def initial(theta, u):
    return 0.75


def still(theta, x, u):
    return x


def total(log_density, y=(0.0, 2.0, -3.5), step=still, **theta):
    """With a state that does not move, the estimate is the sum of the log densities."""
    theta = theta or {"a": 0.5}
    model = pmlib.Model(dict.fromkeys(theta, stats.norm()), initial, step, log_density)
    return pmlib.log_likelihood(model, theta, y, particles=3)[0]


def in_python(log_density, y=(0.0, 2.0, -3.5)):
    theta = type("Theta", (), {"a": 0.5})
    return sum(log_density(theta, 0.75, v, Now(t, 0, v, ())) for t, v in enumerate(y))


def written(expression):
    return eval(f"lambda theta, x, y, now: {expression}")


@pytest.mark.parametrize(
    "expression",
    [
        "-2 ** (-now.t)",
        "-PEOPLE**3 / 1e23",
        "PEOPLE * PEOPLE * PEOPLE / 1e23 + pow(10, -now.t) + (-1) ** now.t",
        "(math.floor(1e20 * x) + int(1e30 * y) / 1e10 + round(y) + math.ceil(y)) / 1e20",
        "((now.t + 2**30) * 1103515245 + 12345) % 7 + (-now.t) // 2 + (1 << now.t)",
        "SEASON[2 * now.t - 2] + SEASON[int(x)] + SEASON[-1] + (1.0, 2.0)[now.t % 2]",
        "LEVELS[now.t] + sum(LEVELS) + len(LEVELS)",
        "np.where(y > 0, x, -y) + np.clip(y, -1, 1) + np.clip(y, None, 0) + np.clip(y, 1, None)",
        "special.expit(y) + special.logit(x) + special.xlogy(y * y, abs(y)) + special.erf(y)",
        "math.comb(30, now.t + 7) + math.comb(2, 5) + math.log(x, 10) + math.log(8, 2)",
        "x**y + pow(y, now.t) + np.power(2, y) + math.pow(3, now.t) + (SEASON**y).sum()",
        "SEASON[int(10.0 ** (now.t + x / x) / 1000)] + (1, 2, 3, 4)[2 ** (now.t % 2)]",
        "np.sin(y) + math.cos(now.t) + np.tan(x) + math.sin(1e22 * y) + np.cos(SEASON)[1]",
        "math.gamma(now.t + 4) + math.asinh(y) + np.arccosh(2 + x) + math.atanh(x) + np.expm1(y)",
        "math.lgamma(y - x) + np.exp(SEASON).sum() + np.log(SEASON)[now.t]",
    ],
)
def test_these_mean_what_they_do_in_python(expression):
    function = written(expression)
    assert total(function) == pytest.approx(in_python(function), rel=1e-12)


def seasonal(theta, x, y, now):
    return SEASON[now.t]


def season(t):
    return SEASON[-t]


@numba.njit
def compiled_season(t):
    return SEASON[t]


@pytest.mark.parametrize(
    ("functions", "message"),
    [
        ({"log_density": seasonal}, r"log_density \(seasonal\), line \d+, at y\[3\] = 0: an index"),
        ({"step": lambda theta, x, u, now: season(now.t)}, r"\d in season, at y\[4\].*t = 4"),
        ({"step": lambda theta, x, u, now: compiled_season(now.t)}, r"step, line.* y\[3\]"),
        ({"step": lambda theta, x, u, now: u[now.t]}, r"y\[1\] = 0: u\[1\] is asked for"),
        ({"log_density": written("PEOPLE**3 % 7")}, r"log_density, at y\[0\].*a whole number"),
        ({"log_density": written("SEASON[now.t % 3] * 2**-now.t")}, r"y\[1\].*as in 2\.0 \*\* n"),
    ],
)
def test_a_fault_in_a_run_names_the_function(functions, message):
    with pytest.raises(ValueError, match=message):
        total(**{"log_density": written("0.0")} | functions, y=np.zeros(8))


@pytest.mark.parametrize("expression", ["1 // now.t", "SEASON[int(math.sqrt(y) / 9)]"])
def test_a_whole_number_that_has_no_value_gives_nan(expression):
    with pytest.warns(UserWarning, match="are NaN.*log_density, line 1, at y"):
        assert total(written(expression)) == -math.inf


RNG, normal = np.random.default_rng(0), np.random.normal  # noqa: NPY002


@pytest.mark.parametrize(
    "shock",
    [
        lambda: np.random.normal(),  # noqa: NPY002
        lambda: random.gauss(0, 1),
        lambda: normal(),
        lambda: RNG.normal(),
        numba.njit(lambda: np.random.normal()),  # noqa: NPY002
    ],
)
def test_a_helper_may_not_have_random_numbers_of_its_own(shock):
    with pytest.raises(TypeError, match="step must take its randomness from u"):
        total(written("0.0"), step=lambda theta, x, u: x + shock())


def beta(theta, t):
    return theta.beta * math.cos(t) + np.sqrt(theta.random)


def test_a_function_may_have_arguments_with_defaults():
    assert total(lambda theta, x, y, scale=2.0, shift=1: scale * y + shift) == 0


def test_names_of_parameters_are_not_mistaken_for_functions():
    result = total(lambda theta, x, y, now: beta(theta, now.t), y=[0, 0], beta=2.0, random=4.0)
    assert result == pytest.approx(6 + 2 * math.cos(1))


@pytest.mark.parametrize("called_first", [False, True])
def test_a_jitted_helper_may_make_an_array_or_call_itself(called_first):
    @numba.njit
    def powers(x):
        return np.cumprod(np.full(3, x))

    if called_first:
        powers(0.5)
    assert total(lambda theta, x, y: powers(y).sum(), y=[2.0]) == 14
    assert total(lambda theta, x, y: factorial(y), y=[4.0]) == 24


@numba.njit
def factorial(n):
    return 1.0 if n < 2 else n * factorial(n - 1)


def unsupported(theta, x, y):
    level = 2 * x
    return special.gammainc(level, y)


def test_a_refusal_names_the_users_own_line():
    line = unsupported.__code__.co_firstlineno + 2
    with pytest.raises(TypeError, match=rf"log_density \(unsupported\) .*math.* \(line {line}\)$"):
        total(unsupported)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("1 / (1 + math.exp(900 * y))", 1.5),  # Python overflows
        ("max(math.log(abs(y)), -5.0)", math.log(7) - 5),  # Python has a domain error
        ("max(math.log(math.exp(-720 - y)), -math.inf)", -math.inf),  # only ours underflows
    ],
)
def test_models_are_not_refused_for_pythons_errors_or_for_rounding(expression, expected):
    assert total(written(expression)) == pytest.approx(expected)


def test_a_jump_that_magnifies_rounding_is_no_disagreement(monkeypatch):
    monkeypatch.setitem(replacements.REPLACEMENTS, math.fabs, inlined(lambda x: x - 1e-15))
    assert total(written("math.floor(math.fabs(4 * x))"), y=[0.0]) == 2  # Python gives 3


def test_the_net_catches_what_the_rules_do_not():
    with pytest.raises(ValueError, match="log_density gives -2 in Python but 0 once compiled"):
        total(written("~(now.t < 9) + 0.0"))


@pytest.mark.parametrize("role", ["step", "log_density"])
def test_the_net_looks_at_late_times(monkeypatch, role):
    wrong = inlined(lambda x: math.sin(x) + (1e-3 if x > 90 else 0.0))
    monkeypatch.setitem(replacements.REPLACEMENTS, math.sin, wrong)
    monkeypatch.setattr(compiled, "_made", {})
    functions = {"log_density": written("0.0"), role: written("math.sin(now.t)")}
    assert math.isfinite(total(**functions, y=np.zeros(50)))
    with pytest.raises(ValueError, match=f"{role} gives .* in Python but .* at time 99"):
        total(**functions, y=np.zeros(100))


LEAVES = [
    "x",
    "y",
    "theta.a",
    "now.t",
    "PEOPLE",
    "2",
    "-3",
    "0.5",
    "LEVELS[now.t]",
    "SEASON[-now.t]",
]
FORMS = [
    *(f"({{}} {operator} {{}})" for operator in ["+", "-", "*", "/", "//", "%", "<", ">=", "=="]),
    *(
        f"math.{name}({{}})"
        for name in ["exp", "log", "log1p", "sqrt", "lgamma", "floor", "ceil", "tanh", "erfc"]
    ),
    *(f"{name}({{}})" for name in ["abs", "int", "round", "float", "-", "special.expit", "np.exp"]),
    *["min({}, {})", "max({}, {})", "({} if {} > 0 else {})", "np.clip({}, -1, 2)"],
    *["({}) ** 2", "({}) ** 3", "({}) ** -now.t", "abs({}) ** theta.a", "math.log({}, 10)"],
]
expressions = st.recursive(
    st.sampled_from(LEAVES),
    lambda parts: st.builds(str.format, st.sampled_from(FORMS), parts, parts, parts),
    max_leaves=12,
)


@settings(max_examples=30)
@given(expressions, expressions)
@pytest.mark.filterwarnings("ignore")
def test_generated_functions_equal_python_or_are_refused(first, second):
    function = written(f"math.atan({first}) + math.atan({second})")
    try:
        expected = in_python(function)
    except (ArithmeticError, ValueError):
        return
    try:
        result = total(function)
    except ValueError as error:
        assert "a whole number has a negative power, or passes" in str(error)
    else:
        expected = -math.inf if math.isnan(expected) else expected
        assert result == pytest.approx(expected, rel=1e-9, abs=1e-9)
