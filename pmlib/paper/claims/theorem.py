"""Sections 3.3 and 3.4: the bounding chain, Theorem 1 and its corollaries."""

from collections.abc import Callable

import numpy as np

from pmlib.paper.claims.band import (
    FLOATING,
    NOT_NEGATIVE,
    ZERO,
    about,
    above,
    at_least,
    at_most,
    below,
)
from pmlib.paper.claims.claim import Erratum, Topic
from pmlib.paper.claims.examples import Example, examples, imbalance, noise_chain, perfect
from pmlib.theory import DiscreteNoise, FiniteChain, GaussianNoise, bounds

BOUNDING = Topic("The bounding chain", "noise-chain")
THEOREM = Topic("Theorem 1", "theorem")
COROLLARIES = Topic("Corollaries 1 and 2", "corollaries")
AT_MOST_ONE, AT_LEAST_ONE = at_most(1, *FLOATING), at_least(1, *FLOATING)


@BOUNDING.claim("lemma-2-reversible", "Lemma 2", ZERO)
def flow_imbalance() -> float:
    """The bounding chain Q* is reversible, with the same stationary law as the pseudo-marginal
    chain Q.

    The largest imbalance of flow in either, over 200 random finite chains.
    """
    pairs = [(e.chain.bounding_chain, e.chain.pseudo_marginal_chain, e.noise) for e in examples()]
    return max(imbalance(make(noise)) for *makers, noise in pairs for make in makers)


@BOUNDING.claim("lemma-2-order", "Lemma 2", AT_MOST_ONE)
def q_over_bounding() -> float:
    """The pseudo-marginal chain Q is no less efficient than the bounding chain Q*.

    The largest ratio, over 200 random finite chains.
    """
    return max(e.pseudo_marginal / e.bounding for e in examples())


@BOUNDING.claim("lemma-3-product", "Lemma 3", ZERO)
def product_kernel_error() -> float:
    """The jump chain of Q* is the product of those of the exact chain and the noise chain.

    The largest error in a transition probability, over 200 random finite chains.
    """

    def gap(e: Example) -> float:
        product = np.kron(e.chain.jump_chain().matrix, noise_chain(e.noise).jump_chain().matrix)
        return np.abs(e.chain.bounding_chain(e.noise).jump_chain().matrix - product).max()

    return max(map(gap, examples()))


@BOUNDING.claim("lemma-3-positive", "Lemma 3", NOT_NEGATIVE)
def noise_jump_eigenvalue() -> float:
    """The noise's jump chain is positive.

    Its least eigenvalue, over 200 random noise laws.
    """
    return min(noise_chain(e.noise).jump_chain().eigenvalues()[0] for e in examples())


@BOUNDING.claim("lemma-3-identity", "Lemma 3", ZERO)
def two_waits_identity_error() -> float:
    """1 + IF(h, Q*) factors into two costs of waiting and 1 + its jump inefficiency.

    The largest relative gap between the two sides, over 200 random finite chains.
    """

    def gap(e: Example) -> float:
        pi, h = e.chain.stationary, e.centred
        jump = e.chain.bounding_chain(e.noise).jump_inefficiency(np.repeat(h, e.noise.values.size))
        waiting = pi @ (h**2 / e.chain.acceptance) * e.noise.mean_holding_time
        return abs(waiting * (1 + jump) / (pi @ h**2 * (1 + e.bounding)) - 1)

    return max(map(gap, examples()))


def theorem_1(e: Example, f: np.ndarray) -> float:
    """The theorem's right side, with `f` for h / rho_ex. The sum over lags is done spectrally."""
    jump, noise = e.chain.jump_chain(), noise_chain(e.noise)
    values, shares = jump.spectral_measure(f)
    noise_values, noise_shares = noise.jump_chain().spectral_measure(1 / noise.acceptance)
    overlap = shares @ (1 / (1 - np.outer(values, noise_values))) @ noise_shares
    wait = 1 / e.noise.acceptance
    spread = e.noise.mean_holding_time - wait
    return (1 + e.exact) * (wait + 2 * spread * overlap / (1 + jump.inefficiency(f))) - 1


@THEOREM.claim("theorem-1", "Theorem 1", ZERO)
def theorem_error() -> float:
    """The bounding chain's inefficiency separates into terms of the exact chain and terms of the
    noise.

    The largest relative gap between the formula, for a centred h, and the solution of the
    Poisson equation of Q*, over 200 random finite chains.
    """
    return max(abs(theorem_1(e, e.chain.jump_function(e.h)) / e.bounding - 1) for e in examples())


def uncentred_example() -> Example:
    chain = FiniteChain([0.2, 0.3, 0.5], [[0, 0.5, 0.5], [0.5, 0, 0.5], [0.5, 0.5, 0]])
    return Example(chain, DiscreteNoise(np.log([0.5, 3]), [0.8, 0.2]), np.array([1.0, 2, 1]))


def uncentred_by_lags() -> float:
    """The same ratio from plain sums of autocorrelations, with no equation solved."""
    e = uncentred_example()
    exact = 2 * e.chain.autocorrelations(e.h, 300).sum()
    bounding = 2 * e.chain.bounding_chain(e.noise).autocorrelations(np.repeat(e.h, 2), 300).sum()
    lags = e.chain.jump_chain().autocorrelations(e.h / e.chain.acceptance, 100)
    overlap = lags @ [e.noise.jump_autocorrelation(lag) for lag in range(101)]
    wait = 1 / e.noise.acceptance
    formula = exact * (wait + (e.noise.mean_holding_time - wait) * overlap / lags.sum())
    return (formula - 1) / (bounding - 1)


@THEOREM.claim(
    "theorem-1-uncentred",
    "Theorem 1, Corollaries 1 and 2",
    about(1, *FLOATING),
    Erratum(
        "h must be centred before it is divided by ρ_ex, as it is in the proof.",
        about(0.97931, 5e-6, "our rounding"),
        uncentred_by_lags,
    ),
)
def uncentred_formula_over_truth() -> float:
    """The formula for IF(h, Q*) holds for any h of finite variance, whatever its mean.

    The formula over the true IF(h, Q*), for a chain on three states and an h whose mean is not 0.
    The second route sums autocorrelations lag by lag.
    """
    e = uncentred_example()
    return theorem_1(e, e.h / e.chain.acceptance) / e.bounding


@THEOREM.claim("noise-never-helps", "Appendix 1", AT_LEAST_ONE)
def q_over_exact() -> float:
    """Noise never helps: the pseudo-marginal chain's inefficiency is no smaller than the exact
    chain's.

    The least ratio, over 200 random finite chains.
    """
    return min(e.pseudo_marginal / e.exact for e in examples())


@THEOREM.claim("remark-2", "Remark 2", ZERO)
def perfect_formula_error() -> float:
    """With the perfect proposal, IF(h, Q*) = 2π_z(1/ρ_z) − 1.

    The largest relative gap, over 200 random targets and noise laws.
    """
    cases = map(perfect, examples())
    return max(abs(e.bounding / (2 * e.noise.mean_holding_time - 1) - 1) for e in cases)


@THEOREM.claim("proposition-4", "Proposition 4", above(0))
def ring_spectral_gap() -> float:
    """A proposal that reaches all near neighbours makes Q_ex, Q* and their jump chains ergodic.

    A finite analogue: the least gap between the eigenvalue 1 and the next, over 200 random
    targets on a ring, with steps to the two neighbours.
    """
    gaps = []
    for e in examples():
        turn = np.roll(np.eye(e.h.size), 1, axis=0)
        exact = FiniteChain(e.chain.stationary, (turn + turn.T + np.eye(e.h.size)) / 3)
        for chain in (exact, exact.bounding_chain(e.noise)):
            gaps += [1 - chain.eigenvalues()[-2], 1 - chain.jump_chain().eigenvalues()[-2]]
    return min(gaps)


RIF_BOUNDS: dict[str, Callable[[Example], float]] = {
    "uRIF₁": lambda e: bounds.urif1(e.noise, e.exact),
    "uRIF₂": lambda e: bounds.urif2(e.noise, e.exact),
    "uRIF₃": lambda e: bounds.urif3(e.noise, e.jump),
    "uRIF₄": lambda e: bounds.urif4(e.noise, e.jump),
    "lRIF₁": lambda e: bounds.lrif1(e.noise, e.jump),
    "lRIF₂": lambda e: bounds.lrif2(e.noise),
}
CONDITIONS: dict[str, Callable[[Example], bool]] = {
    "uRIF₂": lambda e: e.jump >= 1,
    "lRIF₁": lambda e: e.is_positive,
}


def ratios_to(name: str) -> list[float]:
    cases = filter(CONDITIONS.get(name), examples())
    return [e.bounding / e.exact / RIF_BOUNDS[name](e) for e in cases]


@COROLLARIES.claim("urif1", "Corollary 1, part 1", AT_MOST_ONE, name="uRIF₁")
@COROLLARIES.claim("urif2", "Corollary 1, part 2", AT_MOST_ONE, name="uRIF₂")
@COROLLARIES.claim("urif3", "Corollary 2, part 1", AT_MOST_ONE, name="uRIF₃")
@COROLLARIES.claim("urif4", "Corollary 2, part 2", AT_MOST_ONE, name="uRIF₄")
def largest_rif_over_bound(name: str) -> float:
    """{name} is an upper bound on the RIF of Q*, and so on that of Q.

    The largest ratio of RIF to bound, over those of 200 random chains that meet its conditions.
    """
    return max(ratios_to(name))


@COROLLARIES.claim("lrif1", "Corollary 2, part 3", AT_LEAST_ONE, name="lRIF₁")
@COROLLARIES.claim("lrif2", "Corollary 2, part 4", AT_LEAST_ONE, name="lRIF₂")
def least_rif_over_bound(name: str) -> float:
    """{name} is a lower bound on the RIF of Q*.

    The least ratio of RIF to bound, over those of 200 random chains that meet its conditions.
    """
    return min(ratios_to(name))


@COROLLARIES.claim("urif2-sharper", "Corollary 1, part 2; section 3.5", AT_MOST_ONE)
def urif2_over_urif1() -> float:
    """The bound uRIF₂ is no larger than uRIF₁.

    The largest ratio, over 200 random finite chains.
    """
    return max(RIF_BOUNDS["uRIF₂"](e) / RIF_BOUNDS["uRIF₁"](e) for e in examples())


@COROLLARIES.claim("remark-3-no-noise", "Remark 3", about(1, 1e-4, "a remainder of order σ"))
def rifs_without_noise() -> list[float]:
    """As the noise vanishes, RIF, uRIF₁ and uRIF₂ tend to 1.

    The three at σ = 0.00001, for a chain on three states.
    """
    example = uncentred_example()
    e = Example(example.chain, GaussianNoise(1e-5).discretise(40), example.h)
    return [e.pseudo_marginal / e.exact, RIF_BOUNDS["uRIF₁"](e), RIF_BOUNDS["uRIF₂"](e)]


@COROLLARIES.claim("remark-3-perfect", "Remark 3; section 3.5, third property", ZERO)
def perfect_bounds_error() -> float:
    """With the perfect proposal, uRIF₂ and uRIF₃ equal the RIF of both Q and Q*.

    The largest relative gap, over 200 random targets and noise laws.
    """
    return max(
        abs(value * e.exact / e.pseudo_marginal - 1)
        for e in map(perfect, examples())
        for value in (RIF_BOUNDS["uRIF₂"](e), RIF_BOUNDS["uRIF₃"](e), e.bounding / e.exact)
    )


@COROLLARIES.claim("slow-limit", "Corollary 2, part 4", about(1, 1e-4, "a remainder of order 1/IF"))
def slow_rifs_over_lrif2() -> list[float]:
    """As the jump inefficiency grows, the RIF of Q* and uRIF₄ tend to lRIF₂.

    Their ratios to lRIF₂, for a chain that changes state once in a million accepted moves.
    """
    example = uncentred_example()
    lazy = (1 - 1e-6) * np.eye(3) + 1e-6 * example.chain.proposal
    e = Example(FiniteChain(example.chain.stationary, lazy), example.noise, example.h)
    limit = bounds.lrif2(e.noise)
    return [e.bounding / e.exact / limit, RIF_BOUNDS["uRIF₄"](e) / limit]


@COROLLARIES.claim("lower-bounds-not-for-q", "Section 3.5", below(1))
def q_over_lrif2() -> float:
    """The lower bounds on the RIF of Q* do not hold in general for Q itself.

    The least ratio of the RIF of Q to lRIF₂, over 200 random finite chains.
    """
    return min(e.pseudo_marginal / e.exact / bounds.lrif2(e.noise) for e in examples())


TOPICS = (BOUNDING, THEOREM, COROLLARIES)
