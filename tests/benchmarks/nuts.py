"""NumPyro's NUTS on the volatility model's latent shocks, in an environment of its own.

It reads the returns and the lengths as JSON, and prints its CPU time and its draws likewise.
"""

import json
import math
import sys
import time

import jax
import jax.numpy as jnp
import numpyro
from numpyro import distributions
from numpyro.infer import MCMC, NUTS, init_to_median

KNOT, SUBSTEPS = math.log(1.5), 2


def volatility(level):
    above = jnp.maximum(level, KNOT)
    return jnp.exp(jnp.clip(level, -100, KNOT)) * jnp.sqrt(1 - KNOT + above**2 / KNOT)


def model(y, priors):
    """`priors` has, for each parameter, its range and a normal prior on the real line."""
    theta, delta = {}, 1 / SUBSTEPS
    for name, (low, high, centre, scale) in priors.items():
        z = centre + scale * numpyro.sample(f"{name} on the line", distributions.Normal())
        if high < math.inf:
            z = low + (high - low) * jax.nn.sigmoid(z)
        elif low > -math.inf:
            z = low + jnp.exp(z)
        theta[name] = numpyro.deterministic(name, z)
    k1, mu1, sigma1, k2, beta12, beta2, mu_y, phi1, phi2 = map(theta.get, priors)
    normals = distributions.Normal().expand([1 + SUBSTEPS * len(y), 2]).to_event(2)
    first, u = jnp.split(numpyro.sample("shocks", normals), [1])
    both, steps = phi1 * phi2, math.sqrt(delta) * u
    shocks = both * steps[:, 0] + jnp.sqrt(1 - both**2) * steps[:, 1]

    def euler(x, shock):
        slow = x[0] - k1 * delta * (x[0] - mu1) + sigma1 * shock[0]
        return (slow, x[1] * (1 - k2 * delta) + (1 + beta12 * x[1]) * shock[1]), x

    start = mu1 + sigma1 / jnp.sqrt(2 * k1) * first[0, 0], first[0, 1] / jnp.sqrt(2 * k2)
    slow, fast = jax.lax.scan(euler, start, (steps[:, 0], shocks))[1]
    vol, free = volatility((slow + beta2 * fast) / 2), (1 - phi1**2) / (1 - both**2)
    along = phi1 * steps[:, 0] + phi2 * free * jnp.sqrt(1 - both**2) * steps[:, 1]
    mean = mu_y + (vol * along).reshape(-1, SUBSTEPS).sum(axis=1)
    variance = free * (1 - phi2**2) * delta * (vol**2).reshape(-1, SUBSTEPS).sum(axis=1)
    numpyro.sample("y", distributions.Normal(mean, jnp.sqrt(variance)), obs=y)


if __name__ == "__main__":
    numpyro.enable_x64()
    job, began = json.load(sys.stdin), time.process_time()
    kernel = NUTS(model, init_strategy=init_to_median, target_accept_prob=job["acceptance"])
    lengths = dict(num_warmup=job["warmup"], num_samples=job["draws"], num_chains=job["chains"])
    mcmc = MCMC(kernel, **lengths, chain_method="sequential", progress_bar=False)
    mcmc.run(jax.random.PRNGKey(0), jnp.array(job["y"]), job["priors"])
    draws = mcmc.get_samples(group_by_chain=True)
    found = {
        "draws": {name: draws[name].tolist() for name in job["priors"]},
        "divergences": int(mcmc.get_extra_fields()["diverging"].sum()),
        "seconds": time.process_time() - began,
        "version": numpyro.__version__,
    }
    print(json.dumps(found))
