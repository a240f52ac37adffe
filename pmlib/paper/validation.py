"""Check the paper's claims, and report the verdicts as text, JSON or HTML."""

import json
import re
import textwrap
import warnings
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from html import escape
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from pmlib.locations import RESULTS
from pmlib.paper import experiments
from pmlib.paper.claims import (
    ar1_noise,
    ar1_sampler,
    ar1_tables,
    chains,
    gaussian,
    limits,
    live,
    long_series,
    sv_level,
    sv_model,
    sv_noise,
    sv_sampler,
    theorem,
)
from pmlib.paper.claims.band import Estimate
from pmlib.paper.claims.claim import VERDICTS, Claim, Untested
from pmlib.paper.outcome import NOTHING, Outcome
from pmlib.paper.runner import load_manifest, results_path
from pmlib.support.storage import read_arrays

THEORY = (chains, theorem, gaussian, limits)
APPLICATIONS = (ar1_noise, ar1_tables, ar1_sampler, sv_model, sv_noise, sv_sampler, sv_level)
TOPICS = sorted(
    (topic for module in (live, *THEORY, *APPLICATIONS, long_series) for topic in module.TOPICS),
    key=lambda topic: topic.ours,  # the paper's come first
)
CLAIMS = {claim.id: claim for topic in TOPICS for claim in topic.claims}
EXPERIMENTS = sorted({name for topic in TOPICS for name in topic.needs})
REQUIRED = ("ar1-noise", "ar1-sampler", "sv-noise", "sv-sampler")  # every release makes these
INDENT = " " * 15
OUR_OWN = "Our own checks. "


class Results(dict[str, Any]):
    """An experiment's arrays, and how they were made. One that is absent leaves claims untested."""

    def __init__(self, experiment: str, folder: Path = RESULTS) -> None:
        self.experiment, self.quick, self.earlier, self.seconds = experiment, False, False, 0.0
        path = results_path(experiment, folder)
        if not path.exists():
            if experiment in REQUIRED:
                raise ValueError(
                    f"{folder} has no results of {experiment}: run pmlib reproduce {experiment}"
                )
            return
        about, arrays = read_arrays(path, "experiment")
        self.update(arrays)
        self.quick = bool(about.get("quick"))
        today = experiments.EXPERIMENTS[experiment].settings(self.quick)
        self.earlier = about.get("settings") != today
        with suppress(OSError, KeyError, TypeError, ValueError):  # only a price rests on this
            self.seconds = float(load_manifest(experiment, folder)["seconds"])

    def __missing__(self, name: str) -> NoReturn:
        lack = f"no array {name} in" if self else "no results of"
        where = " into a new folder" if self and not self.earlier else ""  # or it would be skipped
        remedy = f"run pmlib reproduce {self.experiment}{where}"
        raise Untested(f"This folder has {lack} {self.experiment}: {remedy}.")


def read_results(folder: Path) -> dict[str, Results]:
    """Every experiment that a claim reads."""
    if not Path(folder).is_dir():
        raise ValueError(f"{folder} is not a folder of results: pmlib reproduce makes one")
    return {name: Results(name, folder) for name in EXPERIMENTS}


def check(claim: Claim, results: Mapping[str, Results]) -> Outcome:
    studies = [results[name] for name in claim.needs]
    earlier = [study.experiment for study in studies if study.earlier]
    try:
        with np.errstate(all="ignore"):  # a NaN in the results fails its claims
            found = claim.compute(*studies)
        found = found if isinstance(found, Estimate) else Estimate(found)
        verdict = claim.verdict(found, bool(earlier))
    except Untested as missing:
        return Outcome(claim, NOTHING, "untested", str(missing))
    except (LookupError, TypeError, ValueError) as error:
        if not studies:
            raise
        if earlier:
            reason = "This folder's results are of another design: run pmlib reproduce"
            return Outcome(claim, NOTHING, "untested", f"{reason} {' '.join(earlier)}.")
        raise ValueError(
            f"the results of {' and '.join(claim.needs)} are damaged: "
            f"{claim.id} cannot be computed ({type(error).__name__}: {error})"
        ) from None
    return Outcome(claim, found, verdict, "", sum(s.seconds for s in studies), bool(earlier))


def check_all(folder: Path = RESULTS) -> list[Outcome]:
    results = read_results(folder)
    return [check(claim, results) for claim in CLAIMS.values()]


def validate(results: Path, as_json: bool) -> int:
    """Print every verdict. Return the exit status: 1 if any claim fails, and otherwise 0."""
    outcomes = check_all(results)
    if quick := [name for name in EXPERIMENTS if Results(name, results).quick]:
        warnings.warn(
            f"{', '.join(quick)}: quick results are too rough to judge the paper by. Many claims "
            "will be inconclusive, and some may fail, since the errors themselves are unreliable",
            stacklevel=2,
        )
    if as_json:
        print(json.dumps([outcome.as_json() for outcome in outcomes], indent=2))
    else:
        print(as_text(outcomes))
    return int(any(outcome.verdict == "fails" for outcome in outcomes))


@cache
def stored_outcome(id: str) -> Outcome:
    """One claim, checked against the results that come with pmlib."""
    return check(CLAIMS[id], {name: Results(name) for name in CLAIMS[id].needs})


def verdict(*ids: str) -> str:
    """For a chapter: the verdict on a finding made of these claims, which is the worst of them."""
    return max((stored_outcome(id).verdict for id in ids), key=VERDICTS.index).capitalize()


def tally(outcomes: Sequence[Outcome], ours: bool) -> Counter[str]:
    """How often each verdict is given, to our own checks or to the paper's claims."""
    return Counter(outcome.verdict for outcome in outcomes if outcome.claim.ours == ours)


def summary(outcomes: Sequence[Outcome]) -> str:
    lines = []
    for ours, title in [(True, "checks of our own"), (False, "claims of the paper")]:
        counts = tally(outcomes, ours)
        parts = [f"{counts[v]} {v}" for v in VERDICTS if counts[v] or v == "fails"]
        lines.append(f"{counts.total()} {title}: {', '.join(parts)}")
    return "\n".join(lines)


def as_text(outcomes: Sequence[Outcome]) -> str:
    """A line or two for each confirmed claim, and more for the others."""
    lines = []
    for title, group in _by_topic(outcomes):
        lines.append(title)
        for outcome in group:
            details = outcome.details()
            texts = [f"  {outcome.verdict:12} {outcome.claim.id:27} {outcome.comparison()}"]
            if outcome.verdict == "fails":
                texts += [outcome.claim.statement, *(f"{k}: {v}" for k, v in details.items())]
            elif outcome.verdict in ("inconclusive", "differs"):
                texts += [f"Tolerance: {details['Tolerance']}. {details['Why']}"]
            elif outcome.verdict != "confirmed":
                texts += [details["Why"]]
            for k, text in enumerate(texts):
                first = INDENT if k else ""
                lines += textwrap.wrap(text, 100, initial_indent=first, subsequent_indent=INDENT)
        lines.append("")
    return "\n".join([*lines, summary(outcomes)])


def as_html(outcomes: Sequence[Outcome], topics: bool = True) -> str:
    """A folded entry for each claim, for a page in the book's reference part."""
    parts = []
    for title, group in _by_topic(outcomes):
        if topics:
            parts.append(f'<p class="rubric">{escape(title.removeprefix(OUR_OWN))}</p>')
        parts += map(_entry, group)
    return "\n".join(parts)


def _entry(outcome: Outcome) -> str:
    claim, finding = outcome.claim, outcome.finding()
    line = _html(claim.statement)
    if not claim.ours:
        line = f"<i>{_html(claim.place)}:</i> {line}"
    line += f" <b>{outcome.verdict.capitalize()}.</b> {_html(finding)}"
    rows = [f"<b>{k}:</b> {_html(text)}" for k, text in outcome.details().items()]
    rows.append(f'<code>{claim.id}</code> · <a href="../{claim.chapter}.html">Chapter</a>')
    return (
        f'<details id="claim-{claim.id}" style="margin-bottom: 0.5em"><summary>{line}</summary>'
        f'<p style="margin-left: 1.1em; font-size: 90%">{"<br>".join(rows)}</p></details>'
    )


def _by_topic(outcomes: Sequence[Outcome]) -> list[tuple[str, list[Outcome]]]:
    by_id = {outcome.claim.id: outcome for outcome in outcomes}
    titles = [OUR_OWN * t.ours + t.title for t in TOPICS]
    groups = [[by_id[c.id] for c in t.claims if c.id in by_id] for t in TOPICS]
    return [(title, group) for title, group in zip(titles, groups, strict=True) if group]


def _html(text: str) -> str:
    return re.sub(r"_(z|x|ex)\b", r"<sub>\1</sub>", escape(text))
