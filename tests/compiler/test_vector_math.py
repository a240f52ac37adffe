"""The vector functions and normals, against NumPy, SciPy and mpmath."""

import math

import mpmath
import numpy as np
import pytest
from scipy import special, stats

from pmlib.compiler import trigonometry, vector_math
from pmlib.compiler.jit import compiled, inlined
from pmlib.compiler.power import power
from pmlib.compiler.random import fill_normals, random_bits
from pmlib.compiler.simd import for_each, read

SPECIAL = [0.0, -0.0, 1.0, -1.0, -2.0, math.inf, -math.inf, math.nan, 5e-324, 1e-310, 1.79e308]
RNG = np.random.default_rng(1)


def apply(function, x):
    """Through the vector loop, as in a filter. With two rows, the function takes a pair."""
    values, like = np.array(x, dtype=float), 0.0 if np.ndim(x) == 1 else (0.0, 0.0)
    count = values.shape[-1]

    @inlined
    def one(i, flat):
        flat[i] = function(read(like, flat, i, count))

    compiled(lambda flat: for_each(one, count, (flat,)))(values.ravel())
    return values.ravel()[:count]


def test_exp_matches_numpy_from_underflow_to_overflow():
    edges = [709.78, 709.79, 710, 1e300, -708, -708.39, -709, -745, -746, -1e300]
    x = np.concatenate([RNG.uniform(-720, 720, 100_000), RNG.normal(size=100_000), SPECIAL, edges])
    with np.errstate(over="ignore"):
        expected = np.exp(x)
    np.testing.assert_allclose(apply(vector_math.exp, x), expected, rtol=1e-15, atol=3.2e-308)


def test_exp_of_minus_infinity_is_exactly_zero():
    assert apply(vector_math.exp, [-math.inf, -800.0] * 8).tolist() == [0.0] * 16


@pytest.mark.parametrize(
    ("ours", "theirs"), [(vector_math.log, np.log), (vector_math.log1p, np.log1p)]
)
def test_logs_match_numpy_with_subnormals_and_special_values(ours, theirs):
    tiny = RNG.normal(size=10_000) * 1e-9
    x = np.concatenate([np.exp(RNG.uniform(-744, 709, 50_000)), RNG.uniform(-1, 3, 50_000)])
    x = np.concatenate([x, tiny, 1 + tiny, SPECIAL])
    with np.errstate(all="ignore"):
        expected = theirs(x)
    np.testing.assert_allclose(apply(ours, x), expected, rtol=3e-15)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (vector_math.expm1, np.expm1),
        (vector_math.tanh, np.tanh),
        (vector_math.erf, special.erf),
        (trigonometry.sin, np.sin),
        (trigonometry.cos, np.cos),
        (trigonometry.tan, np.tan),
    ],
)
def test_these_keep_their_digits_at_every_size(ours, theirs):
    sizes = np.exp([*RNG.uniform(-40, 25, 20_000), *RNG.uniform(-700, 700, 1000)])
    quarter_turns = np.pi / 2 * np.arange(-500, 500)
    x = np.concatenate([sizes, -sizes, RNG.normal(size=20_000), quarter_turns, SPECIAL])
    with np.errstate(all="ignore"):
        expected = theirs(x)
    found = apply(ours, x)
    np.testing.assert_allclose(found, expected, rtol=3e-15, atol=1e-320)
    whole = np.isin(expected, (0, 1, -1)) & np.isin(x, [*quarter_turns, *SPECIAL])
    np.testing.assert_array_equal(found[whole], expected[whole])


def test_power_matches_numpy_and_is_exact_where_the_answer_is_a_float():
    x = np.exp(RNG.normal(size=60_000) * RNG.choice([1e-3, 1, 5, 150], 60_000))
    y = RNG.normal(size=60_000) * RNG.choice([1e-3, 1, 5], 60_000)
    edges = [*SPECIAL, 0.5, -0.5, 2.0, 3.0, -3.0, 1075.0, -1074.0, 1024.0, -1e300]
    counts = np.unique(np.geomspace(2, 2**26, 3000).astype(int)).tolist()
    exact = [(-n, k, (-n) ** k) for n in range(2, 300) for k in range(54) if n**k < 2**53]
    exact += [(n**k, 1 / k, n) for n in counts for k in (1, 2, 4) if n**k < 2**53]
    exact += [(2, k, 2.0**k) for k in range(-1074, 1024)]
    bases, exponents, answers = np.array(exact, float).T
    x = np.concatenate([x, np.repeat(edges, len(edges)), bases])
    y = np.concatenate([y, np.tile(edges, len(edges)), exponents])
    with np.errstate(all="ignore"):
        expected = x**y
    found = apply(inlined(lambda pair: power(*pair)), [x, y])
    np.testing.assert_allclose(found, expected, rtol=5e-16, atol=1e-323)
    assert (np.signbit(found) == np.signbit(expected))[~np.isnan(expected)].all()
    np.testing.assert_array_equal(found[-len(answers) :], answers)


def test_an_exception_in_any_lane_reaches_the_caller():
    @inlined
    def checked(x):
        if x < 0:
            raise ValueError("negative")
        return trigonometry.sin(x)

    with pytest.raises(ValueError, match="negative"):
        apply(checked, [1.0] * 20 + [-1.0] + [1.0] * 3)


def test_lgamma_matches_scipy_and_mpmath():
    x = np.concatenate([np.arange(200.0), np.exp(RNG.uniform(-30, 30, 10_000)), [math.inf]])
    np.testing.assert_allclose(apply(vector_math.lgamma, x), special.gammaln(x), 1e-14, 5e-14)
    assert apply(vector_math.lgamma, [0.37])[0] == pytest.approx(
        float(mpmath.loggamma(0.37)), 1e-13
    )


def test_lgamma_of_negative_numbers_and_at_its_poles():
    x = np.concatenate([-np.exp(RNG.uniform(-30, 20, 10_000)), -np.arange(20.0)])
    np.testing.assert_allclose(apply(vector_math.lgamma, x), special.gammaln(x), 1e-13, 1e-13)


@compiled
def fill(out, key, counter):
    fill_normals(out, len(out), key, counter)


def normals(count, key, counter=0):
    out = np.empty(count)
    fill(out, key, counter)
    return out


def test_bits_are_splitmix64():
    state, ours = 12345, compiled(lambda key, counter: random_bits(key, counter))
    for counter in range(1, 20):
        z = state = (state + 0x9E3779B97F4A7C15) % 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        assert ours(12345, counter) == z ^ z >> 31


def test_normals_have_the_right_law_out_to_five_standard_deviations():
    edges = np.concatenate([[-9], np.arange(-5, 5.01, 0.25), [9]])
    batch, batches = 2_000_000, 20
    counts = sum(np.histogram(normals(batch, 7, k * batch), edges)[0] for k in range(batches))
    expected = np.diff(stats.norm.cdf(edges)) * batch * batches
    assert counts.sum() == batch * batches
    assert stats.chisquare(counts, expected).pvalue > 1e-4
    assert stats.kstest(normals(200_000, 8), "norm").pvalue > 1e-4


def test_the_two_normals_of_a_pair_are_independent_in_the_tail_too():
    first, second = normals(4_000_000, 3).reshape(2, -1)
    angles, radii = np.arctan2(first, second), np.hypot(first, second)
    for chosen in (radii > 0, radii > 3.5, radii < 0.1):
        assert stats.kstest(angles[chosen], stats.uniform(-np.pi, 2 * np.pi).cdf).pvalue > 1e-4
    for a, b in [(first, second), (first**2, second**2), (first[1:] ** 2, first[:-1] ** 2)]:
        assert abs(np.corrcoef(a, b)[0, 1]) < 4 / math.sqrt(len(a))


def test_normals_do_not_depend_on_how_many_are_made_at_once():
    together = normals(64, 5).reshape(2, 32)
    alone = np.array([normals(2, 5, counter) for counter in range(32)]).T
    np.testing.assert_allclose(together, alone, rtol=1e-14)


def test_erfc_keeps_its_digits_far_into_the_tail():
    x = np.concatenate([RNG.uniform(-7, 26, 2000), RNG.normal(size=2000)])
    with mpmath.workdps(30):
        expected = [float(mpmath.erfc(value)) for value in x]
    np.testing.assert_allclose(apply(vector_math.erfc, x), expected, rtol=2e-13)
    edges = [0, math.inf, -math.inf, math.nan, 1e300, -1e300]
    np.testing.assert_allclose(apply(vector_math.erfc, edges), special.erfc(edges), rtol=1e-14)
