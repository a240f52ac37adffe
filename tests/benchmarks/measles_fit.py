"""Make the measles page's stored fit again. After a kill, the same command goes on.

python tests/benchmarks/measles_fit.py [WORKERS]
"""

import sys

from harness import ROOT, cpu_timed
from measles_page import page

from pmlib.locations import DATA

CHECKPOINT = ROOT / "_build" / "measles-checkpoint.npz"

if __name__ == "__main__":
    CHECKPOINT.parent.mkdir(exist_ok=True)
    options = dict(checkpoint=CHECKPOINT, workers=int(sys.argv[1]) if sys.argv[1:] else None)
    seconds, run = cpu_timed(lambda: page().fit(progress=True, **options))
    run.save(DATA / "measles_fit.npz", overwrite=True)
    CHECKPOINT.unlink()
    print(run, f"{seconds / 60:.1f} core-minutes since this start", sep="\n")
