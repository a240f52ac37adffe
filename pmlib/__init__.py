"""Fast pseudo-marginal MCMC, and the theory of how many particles it needs.

The names below and those of the modules among them are the public interface. The rest may change.
"""

import sys as _sys
from importlib import import_module as _import_module

from pmlib import models
from pmlib.filters.by_time import noise_by_time
from pmlib.filters.likelihood import log_likelihood
from pmlib.filters.states import filter_states, forecast, sample_paths
from pmlib.inference.automatic.sample import sample
from pmlib.inference.pmmh import pmmh
from pmlib.inference.results.diagnostics import inefficiency
from pmlib.inference.results.run import Run
from pmlib.inference.tuning.tune import Tuning, tune
from pmlib.mcmc.proposals import Autoregressive, RandomWalk
from pmlib.models import draw, logpdf
from pmlib.models.model import Method, Model
from pmlib.prices.returns import read_returns, sp500_returns
from pmlib.theory import DiscreteNoise, FiniteChain, GaussianNoise, bounds

# So that `from pmlib.bounds import urif1` works.
_sys.modules.update({"pmlib.bounds": bounds, "pmlib.draw": draw, "pmlib.logpdf": logpdf})

__version__ = "0.1.0"
__all__ = [
    "Autoregressive",
    "DiscreteNoise",
    "FiniteChain",
    "GaussianNoise",
    "Method",
    "Model",
    "RandomWalk",
    "Run",
    "Tuning",
    "bounds",
    "draw",
    "filter_states",
    "forecast",
    "inefficiency",
    "log_likelihood",
    "logpdf",
    "models",
    "noise_by_time",
    "plots",
    "pmmh",
    "read_returns",
    "sample",
    "sample_paths",
    "sp500_returns",
    "tune",
]


def __getattr__(name: str) -> object:
    if name == "plots":  # only on request, since Matplotlib is slow to import
        return _import_module("pmlib.plots")
    raise AttributeError(f"module 'pmlib' has no attribute {name!r}")
