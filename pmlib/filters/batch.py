"""Many estimates at once, in threads."""

import math
import threading
from collections.abc import Callable, Sequence

import numpy as np

from pmlib.filters.estimators import Estimator
from pmlib.support.arrays import Floats
from pmlib.support.parallel import share_out


class Batch:
    """An estimate for each entry of `values` and its key, filled in as they are made.

    `make(copies)` gives a new estimator, of which there will be that many at once.
    """

    def __init__(
        self, make: Callable[[int], Estimator], values: Floats, keys: Sequence[int]
    ) -> None:
        self.make, self.values, self.keys = make, values, keys
        self.estimates, self.done = np.full(len(keys), math.nan), np.zeros(len(keys), bool)

    def fill(self, workers: int, watch: Callable[[], None] = lambda: None) -> Floats:
        left = np.flatnonzero(~self.done).tolist()

        def set_up(_: threading.Event) -> Callable[[int], None]:
            estimator = self.make(min(workers, len(left)))

            def estimate(k: int) -> None:
                self.estimates[k], self.done[k] = estimator(self.values[k], self.keys[k]), True

            return estimate

        share_out(left, set_up, workers, watch)
        return self.estimates
