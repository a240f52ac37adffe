"""The `pmlib` command: fit, validate and reproduce."""

import argparse
import io
import json
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor
from pathlib import Path
from typing import Any, NoReturn

from pmlib import __version__
from pmlib.cli.fit import EFFECTIVE_SIZE, Fit, FitSettings, fit
from pmlib.locations import RESULTS

READER_OPTIONS = ("column", "start", "count", "kind", "dates", "decimal", "encoding")


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"pmlib: error: {message} (see {self.prog} --help)\n")


def make_parser() -> Parser:
    parser = Parser(
        prog="pmlib", description="Pseudo-marginal MCMC with the right number of particles."
    )
    parser.add_argument("--version", action="version", version=f"pmlib {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(
        name: str, action: Callable[[argparse.Namespace], int], text: str
    ) -> Callable[..., object]:
        subparser = commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        subparser.set_defaults(action=action)
        return subparser.add_argument

    add = command("fit", run_fit, "Fit the two-factor volatility model to daily returns.")
    add(
        "file",
        nargs="?",
        metavar="FILE",
        help="daily prices (default: the S&P 500, 300 returns from 2003-01-02)",
    )
    add("--column", help="the column to read (default: the adjusted close, or the close)")
    add("--start", metavar="DATE", help="the day of the first return")
    add("--count", type=int, help="how many returns (default for a file: all)")
    add(
        "--kind",
        choices=["prices", "returns"],
        help="what the column holds; returns are in percent",
    )
    add("--dates", choices=["day-first", "month-first", "year-first"], help="how to read 01/02/03")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--encoding", help="the file's encoding, such as cp1251")
    add(
        "--effective-size",
        type=int,
        metavar="SIZE",
        help=f"run until the draws are worth this many (default {EFFECTIVE_SIZE})",
    )
    add("--chains", type=int, help=f"one for each worker (default {FitSettings.chains})")
    add("--checkpoint", type=Path, metavar="FILE", help="save here while running, and resume")
    add("--iterations", type=int, help="manual route: the draws kept from each chain")
    add("--particles", type=int, help="manual route: this N, instead of tuning it")
    add("--sigma", type=float, help="manual route: the noise to tune N for, at the pilot's mean")
    add("--substeps", type=int, help=f"Euler steps a day (default {FitSettings.substeps})")
    add(
        "--method",
        choices=["defensive", "guided", "bootstrap"],
        help="the particle filter (default: the quietest, or guided on the manual route)",
    )
    add("--workers", type=int, help="threads (default: all cores)")
    add("--scheduler", metavar="ADDRESS", help="run the chains on the Dask cluster at this address")
    add("--seed", type=int, help="the same seed gives the same result (default 0)")
    add("--json", action="store_true", help="print the result as JSON")
    add("--out", type=Path, metavar="DIR", help="save the run, its summary and three plots here")

    add = command("validate", run_validate, "Check the paper's claims; exit with 1 if any fails.")
    add(
        "--results",
        type=Path,
        default=RESULTS,
        metavar="DIR",
        help="experiments to read, instead of the stored ones",
    )
    add("--json", action="store_true", help="print the verdicts as JSON")

    add = command("reproduce", run_reproduce, "Run the paper's experiments; go on after a kill.")
    add("names", nargs="*", metavar="NAME", help="experiments to run (default: all)")
    add("--list", action="store_true", help="list the experiments, and run none")
    add("--quick", action="store_true", help="the same code at a small size")
    add(
        "--out",
        type=Path,
        metavar="DIR",
        help="the folder for results (default results/full or results/quick)",
    )
    add("--scheduler", metavar="ADDRESS", help="run on the Dask cluster at this address")
    add("--workers", type=int, help="local processes (default: all cores)")
    return parser


def _given(arguments: argparse.Namespace, names: Sequence[str]) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(arguments, name)) is not None}


def run_fit(arguments: argparse.Namespace) -> int:
    settings = FitSettings(**_given(arguments, list(FitSettings.__dataclass_fields__)))

    def show(result: Fit) -> None:
        print(json.dumps(result.as_json(), indent=2) if arguments.json else result, flush=True)

    fit(arguments.file, _given(arguments, READER_OPTIONS), settings, arguments.out, show)
    return 0


def run_validate(arguments: argparse.Namespace) -> int:
    from pmlib.paper.validation import validate

    return validate(arguments.results, as_json=arguments.json)


def run_reproduce(arguments: argparse.Namespace) -> int:
    from pmlib.paper.experiments import EXPERIMENTS, reproduce

    if arguments.list:
        width = max(map(len, EXPERIMENTS)) + 2
        for name, experiment in EXPERIMENTS.items():
            print(f"{name:{width}}{experiment.description}")
        return 0
    folder = arguments.out or Path("results", "quick" if arguments.quick else "full")
    reproduce(arguments.names, folder, arguments.quick, arguments.scheduler, arguments.workers)
    return 0


def _say(level: str, message: object) -> None:
    print(f"pmlib: {level}: {' '.join(str(message).split())}", file=sys.stderr)


def _prepare_streams() -> None:
    """A stream may be missing, or in an encoding that has no σ, as when redirected on Windows."""
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w" if number else "r"))  # noqa: SIM115
        elif number and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. A user's mistake gets one line, and the exit status 2."""
    _prepare_streams()
    arguments = make_parser().parse_args(argv)
    with warnings.catch_warnings():
        warnings.simplefilter("default", UserWarning)
        warnings.showwarning = lambda message, *_, **__: _say("warning", message)
        try:
            return int(arguments.action(arguments))
        except BrokenPipeError:  # the reader, such as head, has seen enough
            sys.stdout = None
            return 1
        except (ValueError, OSError, ImportError, MemoryError, BrokenExecutor) as error:
            _say("error", str(error) or "out of memory")
            return 2
        except KeyboardInterrupt:
            _say("stopped", "interrupted")
            return 130
