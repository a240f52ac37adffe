"""Versioned .npz files without pickles, written so that a kill never leaves half a file."""

import json
import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

import numpy as np

from pmlib.support.checks import MAX_BYTES

FORMAT_VERSIONS = {"run": 1, "checkpoint": 3, "experiment": 1}


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is whole."""
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".pmlib-") as folder:
            draft = Path(folder) / "draft"
            with draft.open("wb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:  # it names the draft, or no file at all
        raise OSError(error.errno, error.strerror or str(error), str(path)) from None


def write_arrays(
    path: Path, kind: str, about: Mapping[str, Any], arrays: Mapping[str, Any], pack: bool = False
) -> None:
    """Store arrays with a JSON description, which gains the format's name and version."""
    header = json.dumps({"format": f"pmlib {kind}", "version": FORMAT_VERSIONS[kind], **about})
    # np.savez can refuse pickles only from NumPy 2.2 on, so we fill the archive ourselves.
    compression = ZIP_DEFLATED if pack else ZIP_STORED
    with atomic_write(path) as file, ZipFile(file, "w", compression) as archive:
        for name, array in dict(about=header, **arrays).items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as entry:
                np.save(entry, array, allow_pickle=False)


def read_arrays(path: Path, kind: str) -> tuple[dict[str, Any], dict[str, np.ndarray]]:
    """What `write_arrays` stored. The zip format's checksums reveal any damage."""
    with path.open("rb") as file:
        try:
            with ZipFile(file) as archive:
                if sum(entry.file_size for entry in archive.infolist()) > 2 * MAX_BYTES:
                    raise ValueError("it unpacks to more than pmlib ever writes")
                if archive.testzip():
                    raise ValueError("a checksum is wrong")
            file.seek(0)
            with np.load(file, allow_pickle=False) as stored:
                arrays = dict(stored)
            about = json.loads(arrays.pop("about").item())
            found, version = about["format"], about["version"]
        except Exception as error:  # damage can surface as nearly any exception
            raise ValueError(f"{path} is damaged, or is not a pmlib {kind}: {error}") from None
    if found != f"pmlib {kind}":
        raise ValueError(f"{path} is a {found}, not a pmlib {kind}")
    if version not in range(1, FORMAT_VERSIONS[kind] + 1):
        raise ValueError(f"{path} has format version {version}: upgrade pmlib to read it")
    return about, arrays
