"""Pseudo-marginal Metropolis-Hastings, as the book teaches it. Start at `metropolis.py`."""
