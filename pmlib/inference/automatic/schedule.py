"""How the work is cut up among the chains: the more chains there are, the shorter each is."""

import math
from typing import NamedTuple

from pmlib.inference.tuning.fitted import CYCLE
from pmlib.mcmc.plan import BLOCK, WARMUP_BLOCK

CHAINS = 4  # by default; the lengths in `plan.py` suit this many
GROUPS = 4  # of many chains, for the nested R-hat; as many as the ordinary one would compare
SHORTEST_BLOCK = 25  # so that a round still shows how fast each kind of move is
SHORTEST_BURN_IN = 10  # while learning, where a little bias does no harm
BURN_IN_INEFFICIENCIES = 3  # before kept draws: what is left of a start then decays as exp(-6)


class Schedule(NamedTuple):
    chains: int

    @property
    def groups(self) -> int:
        """The chains of a group start their kept draws at one point. 0 if there are too few."""
        return GROUPS if self.chains >= 2 * GROUPS else 0

    @property
    def block(self) -> int:
        return self.shortened(BLOCK, SHORTEST_BLOCK)

    @property
    def learning_burn_in(self) -> int:
        return self.shortened(WARMUP_BLOCK, SHORTEST_BURN_IN)

    def burn_in(self, inefficiency: float) -> int:
        """Short chains cannot outgrow a bias from their starts, so they must first forget them."""
        needed = BURN_IN_INEFFICIENCIES * inefficiency if self.groups else 0
        return max(WARMUP_BLOCK, math.ceil(min(needed, 1e9)))

    def shortened(self, length: int, least: int) -> int:
        """A length that gives as many iterations in all as `length` does with the usual chains."""
        whole_cycles = CYCLE * math.ceil(length * CHAINS / self.chains / CYCLE)
        return min(length, max(whole_cycles, least))
