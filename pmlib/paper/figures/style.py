"""The book's colours. A figure asks for one by what it shows, so a quantity keeps its colour."""

from pmlib.plots.style import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, use_style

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
BOOTSTRAP, GUIDED, DEFENSIVE, CORRELATED = BLUE, GREEN, ORANGE, PURPLE  # filters
PAPER = ORANGE  # a value that the paper prints
FAULTY = RED  # a method or a model that the text shows to fail
MOVING, WAITING = PURPLE, GREEN  # the two costs of a chain
PRICE = GREEN  # of an iteration
DIFFUSION = GREEN  # a random walk in very many dimensions
CONSTANT, LEVEL = NOISY, GREEN  # the two ways to set N
CALM, HARD = BLUE, ORANGE  # the two windows of returns
AID = GREY  # a line or a band that only helps the eye
CASES = SKY, PURPLE, GREEN  # cases that one figure compares, and no other shows
