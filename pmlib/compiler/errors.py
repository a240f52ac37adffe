"""One line from numba's long messages, in the model writer's terms where we can."""

import re
from pathlib import Path

import numba

OURS = Path(numba.__file__).parent, Path(__file__).parent.parent
CAUSES = {
    r"Unknown attribute '(\w+)' of type Theta": "theta has no {0}; add it to priors or constants",
    r"getitem\(Theta": "write theta.name, not theta['name']",
    r"index out of range": "an index is too large for u or x; normals= sets the length of u",
    r"getitem\(float64|failed to unpack float64": "it treats a single number as a tuple",
    r">>> getitem\([^\n]*, float64\)": "an index must be a whole number; write int(...)",
    r"name '(\w+)' is not defined": "the name {0} is not defined",
    r"Can't unify return type": "its branches return different shapes",
    r"Unknown attribute '(\w+)' of type Module\(<module 'scipy.stats'|scipy\.stats\.": (
        "compiled code has no scipy.stats; use pmlib.logpdf or pmlib.draw, or a formula with math"
    ),
    r"Untyped global name '(\w+)'": "it uses {0}, which is no number, array or plain function",
    r"built-in function \w+>\) found for signature:\s+>>> \w+\([^\n]*Tuple": (
        "it does arithmetic on a whole tuple; index it, as in u[0]"
    ),
    r"Unknown attribute '(\w+)' of type Module": (
        "compiled code has no {0}; write the formula with math, as the manual lists it"
    ),
    r"Cannot determine Numba type": "it calls a library; write the formula with math",
}


def likely_cause(error: Exception) -> str:
    text = re.sub(r"\x1b\[[0-9;]*m", "", str(error))
    places = re.findall(r'File "([^\n]*)", line (\d+)', text)
    theirs = [n for file, n in places if not any(map(Path(file).resolve().is_relative_to, OURS))]
    line = f" (line {theirs[0]})" if theirs else ""
    for pattern, cause in CAUSES.items():
        if match := re.search(pattern, text):
            return cause.format(*match.groups()) + line
    first = next((s for s in text.splitlines() if s.strip() and "mode pipeline" not in s), "")
    return f"only arithmetic, if, tuples and math are sure to work; {first.strip()[:200]}{line}"
