"""Sections 2 and 3.2: exactness, inefficiency, jump chains and positivity."""

from functools import cache

import numpy as np
from scipy import stats

from pmlib.paper import toy
from pmlib.paper.claims import second
from pmlib.paper.claims.band import (
    NOT_NEGATIVE,
    ZERO,
    Estimate,
    about,
    above,
    at_least,
)
from pmlib.paper.claims.claim import Erratum, Topic
from pmlib.paper.claims.examples import Example, examples, imbalance, on_grid
from pmlib.paper.claims.measures import batch_mean, mean_of, together
from pmlib.paper.grid import bell_chain
from pmlib.theory import FiniteChain, GaussianNoise, bounds

EXACTNESS = Topic("The pseudo-marginal chain", "noisy-likelihood")
INEFFICIENCY = Topic("Inefficiency and jump chains", "inefficiency")
REMAINS = Topic("The bounds for the Student-t autoregression", "reference/proofs", ours=True)
POINTS = np.linspace(-5, 5, 121)
RHOS = (0.4, 0.6, 0.9)
RUNS = 6000
NORMAL_LIMIT = about([1, 0.95], [0.1, 0.02], "10% of the variance, and two points of probability")


@EXACTNESS.claim("exact-marginal", "Section 2", ZERO)
def marginal_error() -> float:
    """For any unbiased noise, the pseudo-marginal chain's θ has the posterior as its stationary
    law.

    The largest error in the marginal of the stationary vector of Q, over 200 random finite chains.
    """
    gaps = []
    for e in examples():
        matrix = e.chain.pseudo_marginal_chain(e.noise).matrix
        law = np.linalg.solve(np.eye(len(matrix)) - matrix.T + 1, np.ones(len(matrix)))
        gaps.append(np.abs(law.reshape(e.h.size, -1).sum(axis=1) - e.chain.stationary).max())
    return max(gaps)


@EXACTNESS.claim(
    "exact-sampler",
    "Section 2",
    about([0, 1, 0.72, 1.44], [0.1, 0.1, 0.12, 0.144], "a tenth of the spread, or of the variance"),
)
def stationary_moments() -> Estimate:
    """The pseudo-marginal sampler's stationary law is π(θ) exp(z) g(z).

    The mean and variance of θ and of z in 1.5 million iterations of the library's sampler, for
    a standard normal target and Gaussian noise with σ = 1.2. Errors come from 50 batches.
    """
    run = toy.simulate(1_500_000, step=2.4, noise=GaussianNoise(1.2), seed=1)
    theta, z = run.theta[:, 0], run.z
    return together(*map(batch_mean, [theta, theta**2, z, (z - z.mean()) ** 2]))


@INEFFICIENCY.claim("proposition-1-spectral", "Proposition 1(i)", ZERO)
def spectral_sums_error() -> float:
    """A reversible chain's autocorrelations and inefficiency are integrals against one spectral
    measure.

    The largest relative gap between the spectral sums and direct linear algebra, over 200 random
    finite chains.
    """
    gaps = []
    for e in examples():
        values, shares = e.chain.spectral_measure(e.h)
        gaps.append(shares @ ((1 + values) / (1 - values)) / e.exact - 1)
        gaps.extend(values ** np.arange(6)[:, None] @ shares - e.chain.autocorrelations(e.h, 5))
    return float(np.abs(gaps).max())


@cache
def walks(stationary: bool) -> np.ndarray:
    """The states of independent runs of the book's small chain, one run to a column."""
    chain, rng = bell_chain(1.5)[1], np.random.default_rng(1)
    ladder = chain.matrix.cumsum(axis=1)[:, :-1]
    states = [rng.choice(21, RUNS, p=chain.stationary if stationary else None)]
    for _ in range(1999):
        states.append((ladder[states[-1]] < rng.random((RUNS, 1))).sum(axis=1))
    return np.array(states, np.int8)


@INEFFICIENCY.claim(
    "proposition-1-limit", "Proposition 1(ii)", NORMAL_LIMIT, start="from its target"
)
@INEFFICIENCY.claim("any-start", "Supplement, Lemma 8", NORMAL_LIMIT, start="anywhere")
def standardised_sums(start: str) -> Estimate:
    """Started {start}, a chain's average is asymptotically normal, with IF times the variance of
    independent draws.

    The variance of the standardised sum, and the coverage of its 95% interval, in 6,000 runs of
    a chain on 21 states. Proposition 1 starts them from the target, and Lemma 8 uniformly.
    """
    (theta, chain), states = bell_chain(1.5), walks(stationary=start != "anywhere")
    variance = len(states) * (chain.stationary @ theta**2) * chain.inefficiency(theta)
    sums = theta[states].sum(axis=0) / np.sqrt(variance)
    return mean_of(np.stack([sums**2, np.abs(sums) < 1.96], axis=1))


@INEFFICIENCY.claim("lemma-1", "Lemma 1", ZERO)
def jump_chain_error() -> float:
    """A chain's accepted states form a jump chain that is reversible for μρ/μ(ρ), with geometric
    waits.

    The law of the next accepted state, and the mean wait for it, solved from the proposal and the
    Hastings ratio alone. The largest gap from the library's jump chain, from that stationary law
    or from 1/ρ, or imbalance of flow, over 200 random finite chains.
    """
    gaps = []
    for e in examples():
        mu, q, rho = e.chain.stationary, e.chain.proposal, e.chain.acceptance
        accepted = q * np.minimum(1, (mu[:, None] * q).T / (mu[:, None] * q))
        visits = np.linalg.inv(np.eye(mu.size) - np.diag((q - accepted).sum(axis=1)))
        kernel, jump = visits @ accepted, e.chain.jump_chain()
        law = np.linalg.solve(np.eye(mu.size) - kernel.T + 1, np.ones(mu.size))
        errors = kernel - jump.matrix, law - mu * rho / (mu @ rho), visits.sum(axis=1) * rho - 1
        gaps += [imbalance(jump), *(np.abs(error).max() for error in errors)]
    return max(gaps)


@INEFFICIENCY.claim("proposition-2-identity", "Proposition 2", ZERO)
def waiting_identity_error() -> float:
    """A chain's 1 + IF factors into a cost of waiting and 1 + its jump chain's inefficiency.

    The largest relative gap between the two sides, over 200 random finite chains.
    """

    def gap(e: Example) -> float:
        pi, rho = e.chain.stationary, e.chain.acceptance
        waiting = (pi @ rho) * (e.chain.jump_chain().stationary @ (e.centred / rho) ** 2)
        return abs(waiting * (1 + e.jump) / (pi @ e.centred**2 * (1 + e.exact)) - 1)

    return max(map(gap, examples()))


@INEFFICIENCY.claim("proposition-2-order", "Proposition 2", NOT_NEGATIVE)
def least_cost_of_waiting() -> float:
    """A jump chain's inefficiency is no larger than that of its chain.

    The least difference, over 200 random finite chains.
    """
    return min(e.exact - e.jump for e in examples())


def least_eigenvalue(chain: FiniteChain) -> float:
    return float(min(chain.eigenvalues()[0], chain.jump_chain().eigenvalues()[0]))


@INEFFICIENCY.claim("proposition-3-i", "Proposition 3(i)", NOT_NEGATIVE, form="ν(x)q(x, y)")
@INEFFICIENCY.claim("proposition-3-ii", "Proposition 3(ii)", NOT_NEGATIVE, form="q(x, y)")
def inner_product_eigenvalue(form: str) -> float:
    """If {form} is an inner product of non-negative functions, a Metropolis–Hastings chain and its
    jump chain are positive.

    The least eigenvalue of the chain or its jump chain, over 200 random proposals of that form.
    """
    rng, least = np.random.default_rng(1), []
    for e in examples():
        size = e.h.size
        if form == "q(x, y)":
            orders = [np.eye(size)[rng.permutation(size)] for _ in range(3)]
            root = 0.99 * np.tensordot(rng.dirichlet(np.ones(3)), orders, 1) + 0.01 / size
        else:
            root = rng.exponential(size=(size, 3)) ** 2
        product = root @ root.T
        chain = FiniteChain(e.chain.stationary, product / product.sum(axis=1)[:, None])
        least.append(least_eigenvalue(chain))
    return min(least)


@INEFFICIENCY.claim("remark-1", "Remark 1", NOT_NEGATIVE)
def common_proposals_eigenvalue() -> float:
    """Independence proposals, Gaussian autoregressions and random walks give positive chains.

    The least eigenvalue of the chain or its jump chain, for a standard normal target on 121
    points. The random walks are Gaussian and Student-t.
    """
    start = POINTS[:, None]
    densities = [
        stats.t.pdf(POINTS, 5, 0 * start + 0.5),
        stats.norm.pdf(POINTS, 0.6 * start, 1.1),
        stats.norm.pdf(POINTS, start, 2.4),
        stats.t.pdf(POINTS, 5, start, 2),
    ]
    return min(least_eigenvalue(on_grid(POINTS, density)) for density in densities)


def autoregressive(rho: float) -> FiniteChain:
    """The supplement's proposal in one dimension, with five degrees of freedom."""
    scale = np.sqrt((1 - rho**2) * 3 / 5)
    return on_grid(POINTS, stats.t.pdf(POINTS, 5, rho * POINTS[:, None], scale))


@INEFFICIENCY.claim(
    "remark-1-student",
    "Remark 1",
    NOT_NEGATIVE,
    Erratum(
        "The supplement's Student-t autoregression does not meet Proposition 3: its jump chain has "
        "small negative eigenvalues. So the condition of lRIF₁ fails. That of uRIF₂ still holds.",
        about([-0.00198, -0.00367], 5e-5, "the error of the grids"),
        lambda: [second.least_autoregressive_eigenvalue(rho) for rho in (0.4, 0.6)],
    ),
)
def student_eigenvalues() -> list[float]:
    """A positively correlated autoregression with Student-t innovations gives a positive chain.

    The jump chain's least eigenvalue for ρ = 0.4 and 0.6, with a standard normal target on 121
    points. The second route is Gauss-Legendre quadrature of the kernel.
    """
    return [least_eigenvalue(autoregressive(rho)) for rho in (0.4, 0.6)]


@REMAINS.claim("autoregressive-urif2", "Remark 1 and Corollary 1", above(1))
def student_jump_inefficiencies() -> list[float]:
    """The condition of uRIF₂ holds for the Student-t autoregression.

    The jump inefficiency of h(θ) = θ for ρ = 0.4, 0.6 and 0.9, with a standard normal target on
    121 points.
    """
    return [autoregressive(rho).jump_inefficiency(np.append(POINTS, 0)) for rho in RHOS]


@REMAINS.claim("autoregressive-lrif1", "Remark 1 and Corollary 2", at_least(1))
def student_rif_over_lrif1() -> list[float]:
    """lRIF₁ holds for the Student-t autoregression, although its condition does not.

    The RIF of Q* over lRIF₁, for h(θ) = θ, σ = 1.2 and ρ = 0.4, 0.6 and 0.9, with a standard
    normal target on 121 points.
    """
    noise, h = GaussianNoise(1.2).discretise(8, 3), np.append(POINTS, 0)
    cases = [Example(autoregressive(rho), noise, h) for rho in RHOS]
    return [e.bounding / e.exact / bounds.lrif1(noise, e.jump) for e in cases]


TOPICS = (EXACTNESS, INEFFICIENCY, REMAINS)
