"""The book's colours. A figure asks for one by what it shows, so a quantity keeps its colour."""

from pmlib.plots.style import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, use_style

__all__ = ["BLUE", "GREY", "ORANGE", "use_style"]  # readers' notebooks import these from here

DATA = GREY  # observations
TRACE = GREY  # one chain's parameter, against the iteration
PARTICLES = BLUE
EXACT = "black"  # an exact answer, a theory's curve, or the chain that knows the likelihood
NOISY, BOUNDING = BLUE, ORANGE  # the pseudo-marginal chain Q and what we measure on it; Q*
HELD, FRESH = BLUE, ORANGE  # the error that a chain holds, and a proposed one
PERFECT, SLOW = BLUE, ORANGE  # the two extreme proposals
UPPER, LOWER = PURPLE, GREEN  # bounds
POSTERIOR, PRIOR = BLUE, ORANGE
TARGET = RED  # the noise level aimed for
AT_MEAN = RED  # a value at the posterior mean
BOOTSTRAP, GUIDED, CORRELATED = BLUE, GREEN, PURPLE  # filters
PAPER = ORANGE  # a value that the paper prints
