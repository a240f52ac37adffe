"""The numbers by which a checkpoint tells that a model's functions have changed."""

import math
from types import ModuleType

import numba
import numpy as np
import pytest
from scipy import stats

import pmlib
from pmlib import draw, logpdf
from pmlib.filters.likelihood import make_likelihood

cfg = ModuleType("cfg")
cfg.sub = ModuleType("cfg.sub")
vars(cfg.sub).update(START=9, SHIFT=0.0, LATE=0.0, SEEN=0.5)


@numba.njit
def shift():
    return cfg.sub.SHIFT


def step(theta, x, u, now):
    mean = math.sqrt(u[1] + 1) + shift() + (cfg.sub.LATE if now.t == 40 else 0)  # often fails
    return draw.poisson(u[0], 9 * mean), x[1] + draw.gamma(u[1], theta.a, 1.0)


def probe():
    model = pmlib.Model(
        {"a": stats.expon()},
        lambda theta, u: cfg.sub.START,
        step,
        lambda theta, x, y: logpdf.binomial(y, x[0], cfg.sub.SEEN),
        normals=2,
        substeps=7,
        accumulators=1,
    )
    return make_likelihood(model, np.full(50, 1000)).probe(np.array([0.5]))


@pytest.mark.parametrize("name", ["START", "SHIFT", "LATE", "SEEN"])
def test_it_sees_a_change_in_each_function(name, monkeypatch):
    before = probe()
    np.testing.assert_array_equal(probe(), before)
    monkeypatch.setattr(cfg.sub, name, getattr(cfg.sub, name) + 0.25)
    after = probe()
    assert after.shape != before.shape or not np.allclose(after, before, equal_nan=True)


def test_its_numbers_stay_as_checkpoints_have_them():
    numbers = probe()
    assert (len(numbers), np.isfinite(numbers).sum()) == (484, 410)
    assert numbers[np.isfinite(numbers)].sum() == pytest.approx(1521.4009545963156, rel=1e-9)


def test_a_built_in_model_is_known_by_its_name():
    assert make_likelihood(pmlib.models.AR1PlusNoise(), [1.0]).probe(np.ones(3)).size == 0
