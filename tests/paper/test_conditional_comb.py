"""The conditional filter's comb. A wrong one shifts the errors too little for a run to show."""

from types import SimpleNamespace

import numpy as np
from scipy import stats

from pmlib.paper import conditional


def test_the_kept_particle_is_its_childs_parent_and_the_offset_is_uniform(monkeypatch):
    offsets = []

    def comb(sums, n, offset, parents):
        offsets.append(offset)
        parents[:n] = np.searchsorted(n * sums / sums[-1], np.arange(n) + 1 - offset)

    monkeypatch.setattr(conditional, "systematic", comb)
    rng, weights = np.random.default_rng(1), np.array([0.1, 0.55, 0.05, 0.3])
    cloud = SimpleNamespace(particles=4, size=4, entries=0, parents=np.zeros(4, int))
    cloud.weights = weights.cumsum()
    for kept in rng.choice(4, 2000, p=weights):
        child = conditional._resample.py_func(cloud, kept, rng.random())
        assert cloud.parents[child] == kept
    # Averaged over the kept particle, it is the plain filter's comb.
    assert stats.kstest(offsets, "uniform").pvalue > 0.001
