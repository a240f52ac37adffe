"""Section 3.5, Appendix 2 and Proposition 5: the best σ under Gaussian noise."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import integrate, stats

from pmlib.paper.claims import second
from pmlib.paper.claims.band import (
    Band,
    about,
    above,
    at_least,
    below,
    printed,
)
from pmlib.paper.claims.claim import Erratum, Rounding, Topic
from pmlib.paper.claims.tables import SANDWICH
from pmlib.paper.grid import RandomWalkGrid
from pmlib.theory import GaussianNoise, bounds

OPTIMUM = Topic("The Gaussian optimum", "gaussian-optimum")
TABLE = Topic("The table of Appendix 2", "gaussian-optimum")
UPPER = (bounds.urif1, bounds.urif2, bounds.urif3, bounds.urif4)
FIGURE_1 = (1, 4, 20, 80)  # the inefficiencies drawn there
SIGMAS = np.linspace(0.4, 2.4, 11)
minimise, sandwich = cache(bounds.minimise), cache(bounds.sandwich)


def right(value: ArrayLike) -> Band:
    return about(value, 2e-4, "our rounding, and the second route's grid")


def cut_off(value: float, route: Callable[[], float]) -> Rounding:
    return Rounding("The last digit is cut off, not rounded.", right(value), route)


@OPTIMUM.claim("corollary-3", "Corollary 3", about(0, 1e-6, "the error of quadrature"))
def closed_forms_error() -> float:
    """Gaussian noise gives closed forms for π_z, ρ_z and π_z(ρ_z), and an integral for π_z(1/ρ_z).

    The largest relative gap between the library and quadrature, for σ = 0.5, 1.2 and 2.
    """
    gaps, u, normal = [], np.linspace(-12, 12, 401), stats.norm
    for s in (0.5, 1.2, 2):
        noise, z, weights = GaussianNoise(s), s**2 / 2 + s * u, normal.pdf(u) * (u[1] - u[0])
        under, over = np.linspace(-15 * s, 1, 4001), np.linspace(1, 15 * s, 4001)
        rho_at_one = integrate.simpson(noise.density(under) * np.exp(under - 1), x=under)
        rho_at_one += integrate.simpson(noise.density(over), x=over)
        rho = normal.sf(u + s) + np.exp(-u * s - s**2 / 2) * normal.cdf(u)
        gaps += [
            *(noise.density(z, stationary=True) / (np.exp(z) * noise.density(z))),
            noise.acceptance_at(1) / rho_at_one,
            noise.acceptance / (weights @ noise.acceptance_at(z)),
            noise.mean_holding_time / (weights @ (1 / rho)),
        ]
    return float(np.abs(np.array(gaps) - 1).max())


@OPTIMUM.claim("perfect-sigma", "Section 3.5; Proposition 5(i)", printed(0.92, 2))
def perfect_sigma() -> float:
    """With the perfect proposal, the best σ is 0.92.

    Numerical minimisation of (2π_z(1/ρ_z) − 1)/σ².
    """
    return minimise(bounds.urif2, 1).sigma


@OPTIMUM.claim("slow-sigma", "Section 3.5", printed(1.68, 2))
def slow_sigma() -> float:
    """With a very slow proposal, the best σ is 1.68.

    Numerical minimisation of lRCT₂.
    """
    return minimise(bounds.lrif2).sigma


@OPTIMUM.claim(
    "perfect-time-0.92",
    "Section 3.5",
    printed(5.36, 2),
    cut_off(5.3673, lambda: second.perfect_time().min()),
    sigma=0.92,
)
@OPTIMUM.claim(
    "perfect-time-1.2",
    "Section 3.5",
    printed(6.10, 2),
    cut_off(6.1067, lambda: np.interp(1.2, second.SIGMAS, second.perfect_time())),
    sigma=1.2,
)
@OPTIMUM.claim("perfect-time-1.68", "Section 3.5", printed(12.73, 2), sigma=1.68)
def perfect_time(sigma: float) -> float:
    """With the perfect proposal, the relative computing time at σ = {sigma} is {paper:.2f}.

    (2π_z(1/ρ_z) − 1)/σ², on an extrapolated grid.
    """
    return float(bounds.computing_time(bounds.urif2, sigma, 1))


@OPTIMUM.claim("slow-time-0.92", "Section 3.5", printed(2.29, 2), sigma=0.92)
@OPTIMUM.claim("slow-time-1.2", "Section 3.5", printed(1.75, 2), sigma=1.2)
@OPTIMUM.claim("slow-time-1.68", "Section 3.5", printed(1.51, 2), sigma=1.68)
@OPTIMUM.claim("slow-time-2", "Supplement, asymptotic bound", printed(1.59, 2), sigma=2)
def slow_time(sigma: float) -> float:
    """With a very slow proposal, the relative computing time at σ = {sigma} is {paper:.2f}.

    The closed form.
    """
    return float(bounds.computing_time(bounds.lrif2, sigma))


@OPTIMUM.claim("guidelines", "Section 1", about([1.0, 1.7], 0.1, 'one decimal, and "around"'))
def extreme_sigmas() -> list[float]:
    """σ should be around 1.0 if the exact chain is efficient, and around 1.7 if it is not.

    The minimisers of uRCT₂ at an inefficiency of 1, and of uRCT₄ at an infinite one.
    """
    return [minimise(bounds.urif2, 1).sigma, minimise(bounds.urif4, math.inf).sigma]


@OPTIMUM.claim("compromise", "Sections 1 and 3.5", printed(1.2, 1))
def minimax_sigma() -> float:
    """If the exact chain's efficiency is unknown, σ should be around 1.2.

    The σ whose worse loss over the two extreme proposals is least.
    """
    return bounds.minimax().sigma


@OPTIMUM.claim("optimum-rises", "Section 3.5, first property; Proposition 5(ii)", above(0))
def least_rise_of_optimum() -> float:
    """The σ that minimises each upper bound on the computing time rises with the inefficiency.

    The least rise between neighbouring curves of Figure 1.
    """
    return np.diff([[minimise(bound, x).sigma for x in FIGURE_1] for bound in UPPER]).min()


def figure_1() -> np.ndarray:
    """The upper bounds on RCT, of shape (bound, inefficiency, sigma)."""
    return np.array([[bounds.computing_time(b, SIGMAS, x) for x in FIGURE_1] for b in UPPER])


@OPTIMUM.claim("bounds-flatten", "Section 3.5, first property", below(1))
def largest_ratio_of_bends() -> float:
    """The upper bounds on the computing time grow flatter in σ as the inefficiency rises.

    The largest ratio of second differences in σ, between neighbouring curves of Figure 1.
    """
    bends = np.diff(figure_1(), 2)
    return (bends[:, 1:] / bends[:, :-1]).max()


@OPTIMUM.claim("bounds-fall", "Section 3.5, second property; Proposition 5(iii)", below(0))
def largest_rise_of_bounds() -> float:
    """At each σ, every upper bound on the relative computing time falls as the inefficiency rises.

    The largest change between neighbouring curves of Figure 1, for σ from 0.4 to 2.4.
    """
    return np.diff(figure_1(), axis=1).max()


@OPTIMUM.claim("urct4-sharp", "Section 3.5, fourth property", printed([1.51, 1.51], 2))
def slow_minima() -> list[float]:
    """For a very slow proposal, the upper bound uRCT₄ meets the lower bounds, at 1.51.

    The minima of uRCT₄ and lRCT₁ at a jump inefficiency of a million, against that of lRCT₂.
    """
    return [minimise(bound, 1e6).value for bound in (bounds.urif4, bounds.lrif1)]


@OPTIMUM.claim(
    "urct1-sharp",
    "Section 3.5, fourth property",
    printed(1.51, 2),
    Erratum(
        "It is lRCT₁ that does. The least uRCT₁ tends to 4.10, not to 1.51.",
        right(4.0979),
        second.least_urct1,
    ),
)
def slow_minimum_of_urct1() -> float:
    """For a very slow proposal, the upper bound uRCT₁ becomes sharp.

    The minimum of uRCT₁ at an infinite inefficiency, against that of lRCT₂.
    """
    return minimise(bounds.urif1, math.inf).value


@OPTIMUM.claim("small-steps", "Sections 3.5 and 3.6", about(1, 0.01, "a remainder of order step²"))
def small_step_q_over_bounding() -> float:
    """As a random walk's steps shrink, Q becomes no faster than Q*.

    IF(h, Q) over IF(h, Q*) on a grid, for a standard normal target and σ = 1.2. The gap is of the
    order of the step, so the ratio is extrapolated to zero from steps of 0.1 and 0.05.
    """
    grids = RandomWalkGrid(0.1), RandomWalkGrid(0.05)
    large, small = (grid.inefficiency(1.2) / grid.bounding_inefficiency(1.2) for grid in grids)
    return 2 * small - large


@OPTIMUM.claim("perfect-inefficiency", "Proposition 5(i)", printed(4.54, 2))
def perfect_inefficiency() -> float:
    """At its best σ, the perfect proposal's inefficiency is 4.54.

    2π_z(1/ρ_z) − 1 at the minimiser.
    """
    return bounds.urif2(GaussianNoise(minimise(bounds.urif2, 1).sigma), 1)


@OPTIMUM.claim(
    "perfect-acceptance",
    "Proposition 5(i)",
    printed(0.51, 2),
    cut_off(0.5154, second.best_acceptance),
)
def perfect_acceptance() -> float:
    """At its best σ, the perfect proposal's acceptance rate is 0.51.

    2Φ(−σ/√2) at the minimiser.
    """
    return GaussianNoise(minimise(bounds.urif2, 1).sigma).acceptance


@OPTIMUM.claim("urct2-limit", "Proposition 5(ii)", printed(1.02, 2))
def limiting_minimiser_of_urct2() -> float:
    """As the exact chain's inefficiency grows, the σ that minimises uRCT₂ tends to 1.02.

    Numerical minimisation of π_z(1/ρ_z)/σ².
    """
    return minimise(bounds.urif2, math.inf).sigma


@OPTIMUM.claim("urct2-convex", "Proof of Proposition 5", above(0))
def least_bend_of_urct2() -> float:
    """The bound uRCT₂ is convex in σ.

    The least second difference of its curves in Figure 1, for σ from 0.4 to 2.4.
    """
    return np.diff(figure_1()[1], 2).min()


def sandwich_end(jump: int, row: int, what: str) -> tuple[float, float]:
    """At a jump inefficiency of {jump}, {what} lies between {paper[0]:.3f} and {paper[1]:.3f}.

    From the minima of uRCT₃, uRCT₄ and lRCT₁. The second route uses dense matrices on a grid.
    """
    return sandwich(jump)[row]


def table_erratum(jump: int, row: int, value: tuple[float, float]) -> Erratum:
    checks = right(value), lambda: second.sandwich(jump)[row]
    if (jump, row) == (1, 0):
        reason = (
            "The ends are {:.3f} and {:.3f}. The upper one is the perfect proposal's least RCT."
        )
        return Erratum(reason.format(*value), *checks)
    return Rounding("The third decimal is off, by at most 0.006.", *checks)


CORRECTED = {
    1: ((3.2114, 5.3673), (0.5447, 1.5766)),
    10: ((2.0211, 2.2593), (1.0172, 1.6012)),
    25: ((1.7756, 1.8795), (1.2003, 1.6634)),
    100: ((1.5948, 1.6256), (1.4187, 1.7324)),
    1000: ((1.5185, 1.5221), (1.6057, 1.7319)),
}
for _jump, _cells in reversed(SANDWICH.items()):
    for _row, _name, _what in [(1, "sigma", "the best σ"), (0, "time", "the least RCT of Q*")]:
        TABLE.claim(
            f"sandwich-{_name}-{_jump}",
            "Appendix 2",
            printed(_cells[_row], 3),
            table_erratum(_jump, _row, CORRECTED[_jump][_row]),
            jump=_jump,
            row=_row,
            what=_what,
        )(sandwich_end)


@TABLE.claim("sandwich-tightens", "Appendix 2", below(0))
def largest_wrong_step() -> float:
    """As the jump inefficiency grows, the intervals for the best σ and its computing time tighten,
    the times fall and the lowest σ rises.

    The largest step in the wrong direction, between neighbouring columns.
    """
    times, sigmas = np.array([sandwich(jump) for jump in SANDWICH]).transpose(1, 2, 0)
    return np.diff([*times, times[1] - times[0], sigmas[1] - sigmas[0], -sigmas[0]]).max()


@TABLE.claim("sandwich-holds", "Appendix 2", at_least(0))
def least_margin_inside() -> float:
    """The intervals made from the bounds hold the least RCT of Q*, and its best σ.

    The least distance inside an end, for a standard normal target and a random walk with steps
    of 0.7. The optimum comes from a grid, without Theorem 1.
    """
    grid, sigmas = RandomWalkGrid(0.7), np.linspace(0.9, 1.7, 5)
    times = [grid.bounding_inefficiency(s) / grid.exact_inefficiency / s**2 for s in sigmas]
    near, curve = np.polynomial.Polynomial.fit(sigmas, times, 4).linspace(801)
    trap = sandwich(grid.jump_inefficiency)
    pairs = [(curve.min(), trap.computing_time), (near[curve.argmin()], trap.sigma)]
    return min(min(value - low, high - value) for value, (low, high) in pairs)


TOPICS = (OPTIMUM, TABLE)
