"""pypomp's own measles model, in pypomp's own environment.

Each line of input names a town, and the answer is its data and published estimate. An empty line
runs the filter for that town, and the answer is [CPU seconds, log-likelihood].
"""

import json
import sys
import time
from importlib.resources import files

import jax
import numpy as np
import pandas as pd
import pypomp
from pypomp.models.measles.uk_measles import UKMeasles

ESTIMATES = pd.read_csv(files("pypomp") / "data/uk_measles/AK_mles.csv", index_col="town")

for seed, line in enumerate(sys.stdin):
    if line.strip():
        request = json.loads(line)
        theta = ESTIMATES.drop(columns=["loglik", "loglik.sd", "delay"]).loc[request["make"]]
        parameters = pypomp.PompParameters(theta.to_dict())
        model = UKMeasles.pomp(request["make"], parameters, model="001", clean=True)
        weeks = {"cases": model.ys["cases"].tolist()}
        for name in ("pop", "birthrate"):
            weeks[name] = np.interp(model.ys.index, model.covars.index, model.covars[name]).tolist()
        answer = {"weeks": weeks, "theta": theta.to_dict()}
    else:
        began = time.process_time()
        model.pfilter(request["particles"], key=jax.random.key(seed))
        estimate = model.results_history[-1].logLiks.item()
        answer = [time.process_time() - began, estimate]
    print(json.dumps(answer), flush=True)
