"""Plant faults in a scratch copy, one at a time, and show that a claim or a test catches each."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from tools.contents import ROOT

Result = subprocess.CompletedProcess[str]


class Fault(NamedTuple):
    """`right` is replaced by `wrong` in `path`, which should make `test` fail."""

    path: str
    right: str
    wrong: str
    test: str


def claim(id: str) -> str:
    return f"tests/paper/test_claims.py::test_claim[{id}]"


FAULTS = {
    "sign-in-a-bound": Fault(
        "pmlib/theory/bounds.py",
        "inverse * (limit - 1 + 2 * (1 - phi) * spread)",
        "inverse * (limit - 1 - 2 * (1 - phi) * spread)",
        claim("urif3"),
    ),
    "valid-but-loose-bound": Fault(
        "pmlib/theory/bounds.py",
        "(limit - 1 + (1 + noise.jump_inefficiency)",
        "(limit + (1 + noise.jump_inefficiency)",
        claim("sandwich-time-100"),
    ),
    "cost-in-sigma": Fault(
        "pmlib/theory/bounds.py", "return 1 / sigma**2", "return 1 / sigma", claim("perfect-sigma")
    ),
    "biased-noise": Fault(
        "pmlib/theory/noise.py",
        "if stationary else -(self.sigma**2) / 2",
        "if stationary else 0.0",
        claim("corollary-3"),
    ),
    "uncentred-h": Fault(
        "pmlib/theory/finite.py",
        "(self._function(h) - self.stationary @ self._function(h)) / self.acceptance",
        "self._function(h) / self.acceptance",
        claim("theorem-1"),
    ),
    "re-estimated-likelihood": Fault(
        "pmlib/mcmc/metropolis.py",
        "        values, density = log_prior(position)\n",
        "        again = estimator(log_prior(current.position)[0], keys[i] ^ 1)\n"
        "        current = current._replace(log_likelihood=again)\n"
        "        values, density = log_prior(position)\n",
        "tests/mcmc/test_sampler.py::test_the_posterior_matches_quadrature[adapted]",
    ),
    "missing-hastings-ratio": Fault(
        "pmlib/mcmc/metropolis.py",
        " - current.log_prior + log_hastings",
        " - current.log_prior",
        "tests/mcmc/test_sampler.py::test_the_posterior_matches_quadrature[independent]",
    ),
    "wrong-power-in-hastings-ratio": Fault(
        "pmlib/mcmc/proposals.py",
        "(df + size) / 2 * math.log",
        "(df + 1) / 2 * math.log",
        "tests/mcmc/test_priors_and_proposals.py::test_the_autoregressive_hastings_ratio_is_scipys",
    ),
    "dropped-jacobian": Fault(
        "pmlib/mcmc/priors.py",
        "logpdf(value) + log_jacobian",
        "logpdf(value)",
        "tests/mcmc/test_priors_and_proposals.py"
        "::test_the_prior_on_the_real_line_is_the_users_prior[truncnorm]",
    ),
    "one-sided-autocorrelations": Fault(
        "pmlib/inference/results/diagnostics.py",
        "2 * np.minimum.accumulate(pairs[:kept]).sum() - 1",
        "np.minimum.accumulate(pairs[:kept]).sum()",
        "tests/inference/test_diagnostics.py::test_inefficiency_of_an_autoregression",
    ),
    "resampling-without-chance": Fault(
        "pmlib/filters/resampling.py",
        "offset = min(offset, JUST_UNDER_ONE)",
        "offset = 0.5",
        "tests/filters/test_resampling.py::test_children_are_unbiased[systematic]",
    ),
    "one-uniform-for-all-resampling": Fault(
        "pmlib/filters/particle.py",
        "random_bits(key, -1 - t)",
        "random_bits(key, -1)",
        claim("live-resampling"),
    ),
    "normals-kept-only-uphill": Fault(
        "pmlib/mcmc/metropolis.py",
        "if correlated:",
        "if correlated and log_ratio > 0:",
        claim("live-normals"),
    ),
    "no-variance-between-chains": Fault(
        "pmlib/paper/experiments/efficiency.py",
        'pooled["covariances"] + between[:, None]',
        'pooled["covariances"]',
        "tests/paper/test_efficiency.py::test_short_chains_still_give_the_targets_spread",
    ),
    "independent-volatility-shocks": Fault(
        "pmlib/models/volatility.py",
        "theta.phi2 * free * math.sqrt(1 - (theta.phi1 * theta.phi2) ** 2)",
        "theta.phi2 * free",
        claim("sv-leverage"),
    ),
    "kept-path-without-its-child": Fault(
        "pmlib/paper/conditional.py",
        "max(child + 1 - tooth, 0.0), cloud.parents",
        "u, cloud.parents",
        "tests/paper/test_conditional_comb.py"
        "::test_the_kept_particle_is_its_childs_parent_and_the_offset_is_uniform",
    ),
    "path-without-its-ancestors": Fault(
        "pmlib/paper/conditional.py",
        "places.append(parents[t, places[-1]])",
        "places.append(places[-1])",
        "tests/paper/test_conditional.py::test_volatility_with_paths_from_a_chain",
    ),
    "stale-stored-results": Fault(
        "pmlib/paper/experiments/noise.py",
        "AR1PlusNoise(noise_variance=0.5)",
        "AR1PlusNoise(noise_variance=0.25)",
        "tests/paper/test_stored_results.py::test_ar1_noise",
    ),
}


# Any edit to pmlib makes it compile its filters again, which is most of a short test's time.
# A fault in these folders cannot reach that code, so it may use what the clean run compiled.
NEVER_COMPILED = ("pmlib/theory/", "pmlib/mcmc/", "pmlib/inference/", "pmlib/paper/experiments/")
SHARE_COMPILED_CODE = Fault("pmlib/compiler/cache.py", "= source_digest()", '= "shared"', "")


def planted(fault: Fault) -> str:
    """The source of the fault's file, with the fault in it."""
    source = (ROOT / fault.path).read_text(encoding="utf-8")
    if source.count(fault.right) != 1:
        raise ValueError(f"{fault.path} must hold {fault.right!r} exactly once: update FAULTS")
    return source.replace(fault.right, fault.wrong)


def copy_project(scratch: Path) -> None:
    for name in ("pmlib", "tests", "tools", "data"):
        skipped = shutil.ignore_patterns("__pycache__", "*.partial")
        shutil.copytree(ROOT / name, scratch / name, ignore=skipped)
    shutil.copy(ROOT / "pyproject.toml", scratch)


def run_tests(scratch: Path, tests: list[str], fault: Fault | None = None) -> Result:
    changes = [fault] if fault else []
    if not fault or fault.path.startswith(NEVER_COMPILED):
        changes.append(SHARE_COMPILED_CODE)
    for change in changes:
        (scratch / change.path).write_text(planted(change), encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "-qx", "--tb=short", *tests]
    environment = os.environ | {"PYTHONPATH": str(scratch), "PMLIB_CACHE": str(scratch / "code")}
    result = subprocess.run(command, cwd=scratch, env=environment, capture_output=True, text=True)
    for change in changes:
        shutil.copy2(ROOT / change.path, scratch / change.path)
    return result


def is_caught(result: Result) -> bool:
    """Only a failed assertion counts. A crash would show that the fault was badly planted."""
    signs = ("E   assert ", "E   AssertionError")
    return result.returncode == 1 and any(sign in result.stdout for sign in signs)


def try_fault(scratch: Path, name: str) -> bool:
    """Run only the test that is meant to catch this fault, and say whether it did."""
    fault, start = FAULTS[name], time.monotonic()
    result = run_tests(scratch, [fault.test], fault)
    verdict = "caught by" if is_caught(result) else "MISSED by"
    seconds = time.monotonic() - start
    print(f"{name:30} {seconds:3.0f} s  {verdict} {fault.test.partition('::')[2]}", flush=True)
    if result.returncode and not is_caught(result):
        print(result.stdout, result.stderr)
    return is_caught(result)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.faults", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"default: all of {', '.join(FAULTS)}")
    names = parser.parse_args().names or list(FAULTS)
    if unknown := set(names) - set(FAULTS):
        parser.error(f"no such fault: {', '.join(sorted(unknown))}")

    with tempfile.TemporaryDirectory() as folder:
        copy_project(scratch := Path(folder))
        clean = run_tests(scratch, [FAULTS[name].test for name in names])
        if clean.returncode:
            raise SystemExit(f"{clean.stdout}{clean.stderr}These tests fail with no fault planted.")
        print("With no fault planted, the tests pass.", flush=True)
        caught = sum(try_fault(scratch, name) for name in names)
    print(f"{caught} of {len(names)} faults were caught.")
    raise SystemExit(caught < len(names))


if __name__ == "__main__":
    main()
