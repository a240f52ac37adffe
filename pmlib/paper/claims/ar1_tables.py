"""The supplement's two tables for AR(1) plus noise.

Their inefficiencies are what chains reported, so they are held against what ours typically report.
"""

from collections.abc import Callable

import numpy as np

from pmlib.paper.claims import measures, tables
from pmlib.paper.claims.band import (
    Estimate,
    about,
    above,
)
from pmlib.paper.claims.claim import Declared, Difference, Topic, Untested
from pmlib.paper.claims.measures import propagate, stored
from pmlib.paper.claims.readings import (
    TABLE_GAPS,
    same_acceptance,
    same_inefficiency,
    same_sigma,
)
from pmlib.paper.experiments.ar1_bank import UNCUT
from pmlib.paper.runner import Arrays

PRINTED = Topic("AR(1): the tables' own arithmetic", "ar1")
EXACT = Topic("AR(1): the tables' exact chain", "ar1", ("ar1-sampler",))
TABLES = Topic("AR(1): the tables", "ar1", ("ar1-bank",))
PLACE = "Supplement, AR(1) tables"
ROW = {0.0: 0, 0.9: -1}  # of each rho in the stored arrays


@PRINTED.claim("ar1-ct-0", PLACE, about(1, 1e-4, "the paper's rounding"), rho=0.0)
@PRINTED.claim("ar1-ct-0.9", PLACE, about(1, 1e-4, "the paper's rounding"), rho=0.9)
def printed_times(rho: float) -> list[float]:
    """In the AR(1) table for ρ = {rho:g}, the computing times are N × IF.

    The least and the largest ratio of the printed CT to N times the printed IF.
    """
    ratios = np.divide(tables.AR1_CT[rho], tables.AR1_IF[rho]).T / tables.AR1_PARTICLES
    return [ratios.min(), ratios.max()]


@PRINTED.claim("ar1-printed-floor", PLACE, above(0))
def printed_floor() -> float:
    """Every acceptance rate in the AR(1) tables is above 2Φ(−σ/√2) times the exact chain's.

    The least gap, with the printed σ, as a share of the exact chain's rate.
    """
    return float(np.min(TABLE_GAPS))


SIGMAS = np.array(tables.AR1_SIGMAS)
EXACT_IF = {rho: np.array(row) for rho, row in tables.AR1_EXACT_IF.items()}
MEAN_IF = {rho: np.mean(rows, axis=1) for rho, rows in tables.AR1_IF.items()}
OTHER_CHAIN = Difference(
    "The paper gives neither its series nor its transform of the parameters. With ours, the chains "
    "accept a little less often, and the exact one mixes a little faster."
)
ONE_RUN = Difference(
    "With the fewest particles, one chain's report can be half or twice the typical one, and the "
    "paper gives neither the length of its chains nor its series."
)
NARROW = Difference(
    "The tables are much nearer to a proposal whose scale matrix is Σ, without the printed factor "
    "(ν − 2)/ν. That the authors used it is our inference, and our other runs use it."
)
BANDS = {
    rho: {
        "exact-if": same_inefficiency(EXACT_IF[rho]),
        "exact-acceptance": same_acceptance(tables.AR1_EXACT_ACCEPTANCE[rho]),
        "if": same_inefficiency(MEAN_IF[rho]),
        "rif": same_inefficiency(MEAN_IF[rho] / EXACT_IF[rho].mean()),
        "acceptance": same_acceptance(tables.AR1_ACCEPTANCE[rho]),
    }
    for rho in ROW
}


def table_claim(name: str, rho: float) -> Callable[[Declared], Declared]:
    departure = {"exact-acceptance": None, "if": ONE_RUN, "rif": ONE_RUN}.get(name, OTHER_CHAIN)
    topic = EXACT if name.startswith("exact") else TABLES
    return topic.claim(f"ar1-{name}-{rho:g}", PLACE, BANDS[rho][name], departure, rho=rho)


def wide(study: Arrays) -> Arrays:
    """The study, if it has the wide proposal. An older one may have only the printed one."""
    if "width" not in study:
        raise Untested("These results have only the printed proposal, which the tables do not fit.")
    return study


@EXACT.claim(
    "ar1-as-printed", PLACE, same_acceptance([*tables.AR1_EXACT_ACCEPTANCE.values()]), NARROW
)
def printed_proposal(study: Arrays) -> Estimate:
    """For AR(1) plus noise, the proposal as it is printed gives the exact chain's acceptance rates
    in the tables, 0.77 and 0.88.

    Pooled chains with the Kalman filter's likelihood, for ρ = 0 and 0.9.
    """
    return stored(study, "printed_acceptance", [*ROW.values()])


@TABLES.claim("ar1-sigmas", PLACE, same_sigma(SIGMAS))
def sigmas(study: Arrays) -> Estimate:
    """For AR(1) plus noise, σ falls from 2.29 at N = 11 to 0.92 at N = 60, and 0.41 at N = 312.

    The standard deviation of the fully adapted filter's estimates, at the posterior mean.
    """
    return stored(study, "sigma")


@table_claim("exact-if", 0.0)
@table_claim("exact-if", 0.9)
def exact_inefficiencies(study: Arrays, rho: float) -> Estimate:
    """For AR(1) plus noise with ρ = {rho:g}, the exact chain's inefficiencies for φ, μ and σ_x are
    those of the table.

    The median report of chains of 100,000 iterations, with the Kalman filter's likelihood.
    """
    return stored(study, "exact_typical", ROW[rho])


@table_claim("exact-acceptance", 0.0)
@table_claim("exact-acceptance", 0.9)
def exact_acceptance(study: Arrays, rho: float) -> Estimate:
    """For AR(1) plus noise with ρ = {rho:g}, the exact chain accepts as often as in the table.

    Pooled chains with the Kalman filter's likelihood.
    """
    return stored(wide(study), "exact_acceptance", ROW[rho])


def at_the_papers_sigmas(study: Arrays, ours: Estimate, divisor: Estimate) -> Estimate:
    return propagate(
        lambda sigmas, values, unit: measures.at_sigmas(SIGMAS, sigmas, values) / unit,
        *(stored(study, "sigma"), ours, divisor),
    )


@table_claim("if", 0.0)
@table_claim("if", 0.9)
def inefficiencies(study: Arrays, rho: float) -> Estimate:
    """For AR(1) plus noise with ρ = {rho:g}, PMMH's inefficiencies are those of the table, for
    eleven σ from 2.29 down to 0.41.

    The median report of chains of 100,000 iterations on banks of conditional runs, for the average
    over the three parameters. Ours are interpolated to the paper's σ.
    """
    typical = stored(study, "average_typical", (slice(None), ROW[rho]))
    return at_the_papers_sigmas(study, typical, Estimate(1.0))


@table_claim("rif", 0.0)
@table_claim("rif", 0.9)
def relative_inefficiencies(study: Arrays, rho: float) -> Estimate:
    """For AR(1) plus noise with ρ = {rho:g}, PMMH's inefficiencies relative to the exact chain's
    are those of the table, for eleven σ from 2.29 down to 0.41.

    The median report of chains of 100,000 iterations on banks of conditional runs, over that of
    the exact chain on banks. Both are for the average over the three parameters.
    """
    typical = stored(study, "average_typical", (slice(None), ROW[rho]))
    return at_the_papers_sigmas(study, typical, stored(study, "exact_average_typical", ROW[rho]))


@table_claim("acceptance", 0.0)
@table_claim("acceptance", 0.9)
def acceptance_rates(study: Arrays, rho: float) -> Estimate:
    """For AR(1) plus noise with ρ = {rho:g}, PMMH accepts as often as in the table, for eleven σ
    from 2.29 down to 0.41.

    From banks of conditional runs, and interpolated to the paper's σ.
    """
    rates = stored(study, "acceptance", (slice(None), ROW[rho], UNCUT))
    return at_the_papers_sigmas(study, rates, Estimate(1.0))


TOPICS = (PRINTED, EXACT, TABLES)
