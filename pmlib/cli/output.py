"""The folder of `fit --out`. No file of the user's is overwritten, and no finished fit is lost."""

import json
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from pmlib.inference.results.run import Run
from pmlib.support.storage import atomic_write

OUTPUTS = ("run.npz", "summary.json", "trace.png", "posterior.png", "volatility.png")
MARK = ".unfinished"  # there while the files are being written; it says whose they are


class Output:
    """`job` is a digest of all that decides the result. The checks come before any sampling."""

    def __init__(self, folder: Path, job: str, checkpoint: Path | None) -> None:
        self.folder, self._job = folder, job
        ours = [folder, *folder.resolve().parents, *(folder / name for name in (*OUTPUTS, MARK))]
        if checkpoint and checkpoint.resolve() in map(Path.resolve, ours):
            raise ValueError(f"--out {folder} needs {checkpoint}: choose another --checkpoint")
        self.unfinished = self._left_unfinished()
        if not self.unfinished and (taken := self._taken()):
            raise ValueError(f"{folder} already holds {', '.join(taken)}: choose another --out")
        try:
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
        except OSError as error:
            raise ValueError(
                f"--out {folder} is not a folder that can be written to: {error.strerror}"
            ) from None

    def write(
        self,
        run: Run,
        sigma: float,
        others: Iterator[tuple[str, bytes]],
        say: Callable[[str], None],
    ) -> None:
        """The run goes first, so that after an interruption the same command can do the rest."""
        if not self.unfinished and (taken := self._taken()):
            spare = next(p for k in count(2) if not (p := self.folder / f"fit-{k}").exists())
            say(f"{self.folder} has come to hold {', '.join(taken)}, which stay as they are")
            self.folder = spare
        self.folder.mkdir(parents=True, exist_ok=True)
        with atomic_write(self.folder / MARK) as file:
            file.write(json.dumps({"job": self._job, "sigma": sigma}).encode())
        if not (self.folder / "run.npz").exists():
            run.save(self.folder / "run.npz")
        for name, content in others:
            if not (self.folder / name).exists():
                with atomic_write(self.folder / name) as file:
                    file.write(content)
        (self.folder / MARK).unlink()
        say(f"Wrote {', '.join(OUTPUTS)} to {self.folder}")

    def _taken(self) -> list[str]:
        return [name for name in OUTPUTS if (self.folder / name).exists()]

    def _left_unfinished(self) -> tuple[Run, float] | None:
        with suppress(OSError, ValueError, LookupError, TypeError):
            mark = json.loads((self.folder / MARK).read_text())
            if mark["job"] == self._job:
                return Run.load(self.folder / "run.npz"), mark["sigma"]
        return None
