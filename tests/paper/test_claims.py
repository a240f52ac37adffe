"""The paper's claims as test cases, and the command and the page that report them."""

import json
import math
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
from bs4 import BeautifulSoup
from scipy import stats

from pmlib.cli import main
from pmlib.locations import RESULTS
from pmlib.paper import validation
from pmlib.paper.claims import measures
from pmlib.paper.claims.band import Estimate
from pmlib.paper.claims.claim import VERDICTS, Difference
from pmlib.paper.claims.recorded import RECORDED
from pmlib.paper.validation import CLAIMS
from pmlib.paper.validation import stored_outcome as outcome
from pmlib.support.storage import read_arrays, write_arrays
from tools import contents

RELEASED_KEYS = {"id", "place", "chapter", "statement", "method", "paper", "computed", "verdict"}
RELEASED_KEYS |= {"standard_error", "tolerance", "tolerance_reason", "reason"}


@pytest.mark.parametrize("id", CLAIMS)
def test_claim(id):
    verdict = outcome(id).verdict
    assert verdict != "fails", validation.as_text([outcome(id)])
    # A misspelt array would pass for a missing one, and a reason may outlive its difference.
    assert "run pmlib reproduce" not in outcome(id).missing and not outcome(id).earlier
    assert not (CLAIMS[id].departure and verdict in ("confirmed", "untested"))


def test_claims_are_declared_once_and_in_full():
    assert len(CLAIMS) == sum(len(topic.claims) for topic in validation.TOPICS) >= 60
    for claim in CLAIMS.values():
        assert claim.statement.endswith(".") and claim.method.endswith("."), claim.id
        assert contents.source(claim.chapter).is_file()
        assert claim.band.reason or not np.any(claim.band.tolerance), claim.id
    assert set(RECORDED) == {
        id for id, claim in CLAIMS.items() if isinstance(claim.departure, Difference)
    }


def test_each_claims_function_has_a_name_of_its_own():
    for function in {claim.compute.func for claim in CLAIMS.values()}:
        assert not function.__name__.startswith("_"), function.__doc__
        assert getattr(sys.modules[function.__module__], function.__name__) is function


def test_no_interval_for_a_sigma_starts_below_zero():
    ids = [id for id in CLAIMS if ("optimum" in id or "sigma" in id) and "rises" not in id]
    assert len(ids) > 10
    for id in ids:
        assert (outcome(id).found.interval()[0] >= 0).all(), id


def test_measures_recover_known_answers():
    rng = np.random.default_rng(1)
    z = rng.normal(-0.5, 1, (1, 10_000))
    assert measures.bootstrap(np.mean, z).error == pytest.approx(0.01, rel=0.1)
    assert measures.gaussian_gap(z, 1) < 0.02 and measures.gaussian_gap(z, 1, held=True) < 0.03
    assert measures.gaussian_gap(z + 0.5, 1) == pytest.approx(0.1974, abs=0.02)  # 2 Φ(1/4) - 1
    rows = rng.normal(size=(2000, 40)) * np.exp(rng.normal(0, 0.1, (2000, 1)))
    assert measures.variation(rows) == pytest.approx(0.1, abs=0.02)
    ratio = measures.propagate(np.divide, Estimate(2, 0.06), Estimate(1, 0.04))
    assert ratio == pytest.approx((2, 0.1), rel=1e-3)
    slope = measures.log_slope(np.array([1, math.e]), Estimate([4, 4 / math.e], [0.4, 0]))
    assert slope == pytest.approx((-1, 0.1), rel=1e-3)


@pytest.mark.parametrize("size", [1, 31, 33, 5000])
def test_the_gap_is_the_kolmogorov_distance(size):
    rng = np.random.default_rng(size)
    for shift in (-1, 0, 0.05, 1):
        z = rng.normal(shift - 0.5, 1, size)
        assert measures.gaussian_gap(z, 1) == pytest.approx(stats.kstest(z + 0.5, "norm")[0])
        # Errors whose weights exp(z) are whole numbers can be repeated instead.
        counts = rng.integers(1, 9, size)
        held = stats.kstest(np.log(counts).repeat(counts) - 0.5, "norm")[0]
        assert measures.gaussian_gap(np.log(counts), 1, held=True) == pytest.approx(held)


@pytest.fixture
def folder(tmp_path):
    for name in validation.EXPERIMENTS:
        shutil.copy(RESULTS / f"{name}.npz", tmp_path)
    return tmp_path


@pytest.fixture
def few_claims(monkeypatch):
    ids = ["perfect-sigma", "urct1-sharp", "ar1-gaussian-300", "ar1-as-printed"]
    ids += ["sv-reference"]
    monkeypatch.setattr(validation, "CLAIMS", {id: CLAIMS[id] for id in ids})


def rewrite(path, change=lambda arrays: None, **about):
    stored, arrays = read_arrays(path, "experiment")
    change(arrays)
    write_arrays(path, "experiment", stored | about, arrays)


def test_the_command_prints_every_claim_as_json(capsys, monkeypatch):
    monkeypatch.setattr(validation, "check_all", lambda _: [outcome(id) for id in CLAIMS])
    assert main(["validate", "--json"]) == 0
    rows = {row["id"]: row for row in json.loads(capsys.readouterr().out)}
    assert list(rows) == list(CLAIMS)
    assert all(set(row) >= RELEASED_KEYS for row in rows.values())
    assert {row["verdict"] for row in rows.values()} <= set(VERDICTS) - {"fails"}
    assert all(row["ours"] for id, row in rows.items() if id.startswith(("sv-control", "live")))
    assert not rows["sv-optimum"]["ours"]
    assert rows["sv-optimum"]["band"] == pytest.approx([1.1, 1.6])
    assert rows["slow-sigma"]["paper"] == 1.68
    assert rows["slow-sigma"]["computed"] == pytest.approx(1.6838, abs=1e-4)


@pytest.mark.parametrize("factor", [1.5, math.nan])
def test_changed_results_fail_and_set_the_exit_status(folder, few_claims, capsys, factor):
    assert main(["validate", "--results", str(folder)]) == 0
    assert capsys.readouterr().out.splitlines()[-2:] == [
        "1 checks of our own: 1 confirmed, 0 fails",
        "4 claims of the paper: 2 confirmed, 1 differs, 1 erratum, 0 fails",
    ]
    for name, key in [("ar1-noise", "mean_z_300"), ("ar1-sampler", "printed_acceptance")]:
        rewrite(folder / f"{name}.npz", lambda a, key=key: a.update({key: a[key] * factor}))
    assert main(["validate", "--results", str(folder)]) == 1
    assert capsys.readouterr().out.endswith("1 confirmed, 1 erratum, 2 fails\n")
    assert main(["validate", "--results", str(folder), "--json"]) == 1
    assert "NaN" not in capsys.readouterr().out


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda path: shutil.rmtree(path.parent), "is not a folder of results"),
        (lambda path: path.unlink(), "run pmlib reproduce ar1-noise"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "is damaged"),
        (lambda path: rewrite(path, lambda a: a.update(mean_z_300="text")), "are damaged"),
    ],
    ids=["no folder", "no file", "cut short", "wrong array"],
)
def test_damaged_results_get_one_line(folder, few_claims, capsys, damage, message):
    damage(folder / "ar1-noise.npz")
    assert main(["validate", "--results", str(folder)]) == 2
    out, err = capsys.readouterr()
    assert not out and message in err and err.count("\n") == 1


def test_a_missing_array_leaves_only_its_claims_untested(folder, few_claims, capsys):
    rewrite(folder / "ar1-noise.npz", lambda arrays: arrays.pop("mean_z_300"))
    assert main(["validate", "--results", str(folder), "--json"]) == 0
    (row,) = [row for row in json.loads(capsys.readouterr().out) if row["verdict"] == "untested"]
    assert row["id"] == "ar1-gaussian-300" and row["computed"] is None
    assert "no array mean_z_300" in row["reason"]


def test_results_of_an_earlier_release_are_judged(folder):
    shutil.copy(Path(__file__).parents[1] / "samples" / "ar1-noise.npz", folder)
    found = validation.check(CLAIMS["ar1-unbiased"], validation.read_results(folder)).found
    assert (np.abs(found.value - 1) < 4 * found.error).all()


def test_a_folder_without_the_later_experiments_leaves_their_claims_untested(folder, monkeypatch):
    for name in set(validation.EXPERIMENTS) - set(validation.REQUIRED):
        (folder / f"{name}.npz").unlink()
    ids = ["sv-level-optimum", "sv-simulated-gaussian"]
    monkeypatch.setattr(validation, "CLAIMS", {id: CLAIMS[id] for id in ids})
    assert [each.verdict for each in validation.check_all(folder)] == ["untested"] * 2
    assert validation.validate(folder, as_json=True) == 0


def test_a_chapters_finding_gets_the_worst_verdict_of_its_claims():
    assert validation.verdict("perfect-sigma", "slow-sigma") == "Confirmed"
    assert validation.verdict("perfect-sigma", "urct1-sharp", "perfect-time-1.2") == "Erratum"


def test_quick_results_get_a_warning(folder, few_claims):
    rewrite(folder / "ar1-noise.npz", quick=True)
    with pytest.warns(UserWarning, match="ar1-noise: quick results"):
        validation.validate(folder, as_json=True)


def test_the_page_shows_each_claim_with_a_link_to_its_chapter():
    page = BeautifulSoup(validation.as_html([outcome(id) for id in CLAIMS]), "html.parser")
    links = {entry.code.text: entry.a["href"] for entry in page.find_all("details")}
    assert links == {id: f"../{claim.chapter}.html" for id, claim in CLAIMS.items()}
    line = page.find(id="claim-urct1-sharp").summary.text
    assert all(part in line for part in ("Section 3.5", "uRCT₁ becomes sharp", "Erratum", "4.10"))
