import json
import shutil
import subprocess
import sys

import numpy as np
import pytest

import pmlib
from pmlib.cli import main
from pmlib.cli import manual as recipe
from pmlib.cli.output import OUTPUTS
from pmlib.locations import DATA
from pmlib.mcmc import chain
from pmlib.paper.experiments import EXPERIMENTS
from pmlib.support.storage import atomic_write

NAMES = list(pmlib.models.TwoFactorSV().parameters)


def run(capsys, *arguments):
    try:
        status = main([str(argument) for argument in arguments])
    except SystemExit as stop:
        status = stop.code
    return status, *capsys.readouterr()


@pytest.fixture
def prices(tmp_path):
    """The first 61 closes as a German spreadsheet saves them, newest first."""
    rows = [line.split(",") for line in (DATA / "sp500.csv").read_text().splitlines()[61:0:-1]]
    lines = [f"{'.'.join(day.split('-')[::-1])};{close.replace('.', ',')}" for day, close in rows]
    (path := tmp_path / "kurse.csv").write_text("\n".join(["Datum;Schluss", *lines]), "utf-8-sig")
    return path


def test_fit_tunes_and_reports_on_the_sp500(capsys):
    status, out, _ = run(capsys, "fit", "--iterations", 1500, "--json", "--seed", 1)
    result = json.loads(out)
    assert status == 0 and list(result["posterior"]) == NAMES
    assert (result["first_date"], result["count"], result["method"]) == (
        "2003-01-02",
        300,
        "guided",
    )
    assert result["sigma"] == pytest.approx(1.2, rel=0.15)
    assert 0.02 < result["acceptance"] < 0.4 and result["converged"] is False


def test_fit_samples_to_a_size_and_resumes_from_its_checkpoint(capsys, tmp_path):
    options = ("fit", "--count", 30, "--json")
    automatic = (
        *options,
        "--chains",
        8,
        "--effective-size",
        500,
        "--checkpoint",
        tmp_path / "saved.npz",
    )
    result = json.loads(run(capsys, *automatic, "--out", tmp_path)[1])
    saved = pmlib.Run.load(tmp_path / "run.npz")
    assert result["converged"] and saved.summary()["ess_bulk"].min() >= 500
    assert (result["iterations"], result["particles"]) == (
        saved.draws["k1"][0].size,
        saved.particles,
    )
    assert (result["chains"], result["log_evidence"]) == (8, saved.log_evidence)
    assert result == json.loads(run(capsys, *automatic)[1])
    assert "other seed" in run(capsys, *automatic, "--seed", 1)[2]
    manual = json.loads(run(capsys, *options, "--iterations", 20, "--particles", 16)[1])
    assert list(manual) == list(result)


def test_a_users_file_fits_as_the_clean_one_does(capsys, prices):
    options = ("--iterations", 100, "--particles", 32, "--json")
    theirs = json.loads(run(capsys, "fit", prices, *options)[1])
    clean = json.loads(
        run(capsys, "fit", "--start", "1999-01-05", "--count", 60, *options, "--workers", 1)[1]
    )
    assert theirs["posterior"] == clean["posterior"]
    assert (theirs["column"], theirs["particles"]) == ("Schluss", 32)


def test_fit_prints_plainly_writes_its_results_and_keeps_them(capsys, prices, tmp_path):
    arguments = (
        "fit",
        prices,
        "--count",
        40,
        "--iterations",
        200,
        "--out",
        out := tmp_path / "a/b",
    )
    status, text, _ = run(capsys, *arguments)
    assert status == 0 and sorted(path.name for path in out.iterdir()) == sorted(OUTPUTS)
    for phrase in [
        "'Schluss': 40 returns, 1999-01-05 to 1999-03-03",
        "N = ",
        "sigma = ",
        "acceptance",
        "NOT converged",
        *NAMES,
    ]:
        assert phrase in text
    assert pmlib.Run.load(out / "run.npz").draws["k1"].shape == (4, 200)
    before = (out / "run.npz").read_bytes()
    status, _, error = run(capsys, *arguments)
    assert status == 2 and "already holds" in error and (out / "run.npz").read_bytes() == before


@pytest.mark.parametrize(
    ("plain", "correlated", "sigma", "chosen"),
    [(100, 10, None, 100), (1000, 200, None, 200), (1000, 700, None, 1000), (1000, 200, 1.0, 1000)],
)
def test_correlation_is_used_only_where_it_pays(monkeypatch, plain, correlated, sigma, chosen):
    def tune(*_, **options):
        return pmlib.Tuning(correlated if options.get("correlated") else plain, 1.2, (1.1, 1.3))

    monkeypatch.setattr(recipe, "tune", tune)
    steps = recipe.Recipe(100, None, sigma, "guided", None, 0)
    assert steps.choose_sampler(None, {}, [0.0]).particles == chosen


def test_returns_in_fractions_get_one_warning(capsys, tmp_path):
    np.savetxt(
        path := tmp_path / "r.csv", pmlib.sp500_returns(count=30) / 100, header="r", comments=""
    )
    status, _, error = run(
        capsys, "fit", path, "--kind", "returns", "--iterations", 20, "--particles", 50
    )
    assert status == 0 and error.count("pmlib: warning: the returns look like fractions") == 1


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("", "COMMAND"),
        ("fit --iterations 0", "--iterations"),
        ("fit --iterations many", "--iterations"),
        ("fit --iterations 1000000000000", "fewer iterations"),
        ("fit --particles 1000000000000", "--particles"),
        ("fit --sigma -1", "--sigma"),
        ("fit --sigma nan", "--sigma"),
        ("fit --sigma 1 --particles 9", "not both"),
        ("fit --effective-size 0", "--effective-size"),
        ("fit --effective-size 500 --iterations 9", "cannot be given with"),
        ("fit --checkpoint no-such-folder/saved.npz", "no-such-folder"),
        ("fit --chains 0", "--chains"),
        ("fit --substeps 0", "--substeps"),
        ("fit --substeps 99999999", "substeps"),
        ("fit --seed -1", "--seed"),
        ("fit --count 99999", "--count"),
        ("fit --start tomorrow", "--start"),
        ("fit --column open", "open"),
        ("fit no-such-file.csv", "no-such-file.csv"),
        ("reproduce nonsense", "nonsense"),
        ("reproduce --workers 0", "workers"),
    ],
)
def test_a_mistake_gets_one_line(capsys, arguments, named):
    status, out, error = run(capsys, *arguments.split())
    assert status == 2 and out == ""
    assert error.startswith("pmlib: error: ") and error.count("\n") == 1 and named in error


def test_the_module_runs_as_a_command():
    command = [sys.executable, "-m", "pmlib", "reproduce", "--list"]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    assert [line.split()[0] for line in lines] == list(EXPERIMENTS)


QUICK = ("fit", "--count", 20, "--substeps", 1, "--iterations", 40, "--particles", 32, "--json")


def meanwhile(monkeypatch, action):
    """Do something to the folder while the chains run."""
    follow = recipe.Recipe.follow
    monkeypatch.setattr(recipe.Recipe, "follow", lambda *a: (follow(*a), action())[0])


def test_a_folder_that_is_filled_meanwhile_is_left_alone(capsys, monkeypatch, tmp_path):
    meanwhile(monkeypatch, lambda: (tmp_path / "run.npz").write_text("theirs"))
    status, out, error = run(capsys, *QUICK, "--out", tmp_path)
    assert status == 0 and json.loads(out)["count"] == 20 and "fit-2" in error
    assert (tmp_path / "run.npz").read_text() == "theirs"
    assert sorted(path.name for path in (tmp_path / "fit-2").iterdir()) == sorted(OUTPUTS)


def test_a_result_that_cannot_be_written_is_still_printed(capsys, monkeypatch, tmp_path):
    folder = tmp_path / "o"
    meanwhile(monkeypatch, lambda: (folder.rmdir(), folder.write_text("a file now")))
    status, out, error = run(capsys, *QUICK, "--out", folder)
    assert status == 2 and json.loads(out)["count"] == 20 and str(folder) in error


def test_after_ctrl_c_among_the_plots_the_same_command_finishes(capsys, monkeypatch, tmp_path):
    def interrupt(*_):
        raise KeyboardInterrupt

    folder = tmp_path / "new"
    command = (*QUICK, "--out", folder, "--checkpoint", folder / "c.npz")
    with monkeypatch.context() as patch:
        meanwhile(patch, lambda: shutil.rmtree(folder))
        patch.setattr(pmlib.plots, "marginals", interrupt)
        status, first, _ = run(capsys, *command)
    assert status == 130 and "already holds" in run(capsys, *command, "--seed", 1)[2]
    monkeypatch.setattr(recipe.Recipe, "follow", interrupt)  # so it must not sample again
    assert run(capsys, *command)[:2] == (0, first)
    assert sorted(path.name for path in folder.iterdir()) == sorted(OUTPUTS)


def test_a_checkpoint_among_the_outputs_is_refused_first(capsys, tmp_path):
    status, _, error = run(capsys, *QUICK, "--out", tmp_path, "--checkpoint", tmp_path / "run.npz")
    assert status == 2 and "another --checkpoint" in error and not list(tmp_path.iterdir())


def test_the_pilot_is_saved_too(capsys, monkeypatch, tmp_path):
    command = (*QUICK, "--chains", 3, "--checkpoint", path := tmp_path / "c")
    first = run(capsys, *command)[1]
    monkeypatch.setattr(chain, "metropolis_hastings", None)
    assert run(capsys, *command)[1] == first and json.loads(first)["chains"] == 3
    path.write_text("damaged")
    status, _, error = run(capsys, *command)
    assert status == 2 and "damaged" in error and "Pilot" not in error


def test_a_write_that_fails_names_the_users_path(tmp_path):
    with (
        pytest.raises(OSError, match="no-folder/run.npz'$"),
        atomic_write(tmp_path / "no-folder/run.npz"),
    ):
        pass
