"""Section 4.1: the volatility model's leverage."""

from types import SimpleNamespace
from typing import cast

import numpy as np

from pmlib.models import volatility
from pmlib.models.functions import Theta
from pmlib.paper.claims.band import ZERO
from pmlib.paper.claims.claim import Topic

MODEL = Topic("Volatility: the model", "volatility")


@MODEL.claim("sv-leverage", "Section 4.1", ZERO)
def leverages_are_as_stated() -> float:
    """In the volatility model, a₁, a₂ and b give the price shock unit variance, and the leverages
    φ₁ and φ₂.

    The largest error in these three and in the library's own loadings, over 100 random pairs.
    W₁ and W₂ must have the correlation φ₁φ₂, which the paper does not state.
    """
    gaps = []
    for phi in np.random.default_rng(1).uniform(-1, 1, (100, 2)):
        r = phi.prod()
        a, b = phi * (1 - phi[::-1] ** 2) / (1 - r**2), np.prod(1 - phi**2) / (1 - r**2)
        root = np.linalg.cholesky([[1, r], [r, 1]])
        ours = volatility.leverage(cast(Theta, SimpleNamespace(phi1=phi[0], phi2=phi[1])))
        loadings = np.append(a @ root, b)
        gaps += [np.sum((a @ root) ** 2) + b - 1, *(a @ root @ root.T - phi), *(loadings - ours)]
    return float(np.abs(gaps).max())


TOPICS = (MODEL,)
