"""Every papermill parameter of a release is still a parameter of its notebook, and still in use."""

import ast

import numpy as np
import pandas as pd
import pytest

from pmlib.locations import DATA
from tools import contents, notebooks

RELEASED = {  # by 40cb8ab or 6abcc50
    "ar1": "rho iterations seed",
    "beyond-gaussian": "tail_index iterations seed",
    "choosing-n": "sigma iterations seed",
    "corollaries": "sigma trials seed",
    "decisions": "cores seed",
    "fewer-particles": "leverage correlation replicates seed",
    "gaussian-optimum": "choice iterations seed",
    "index": "sigma",
    "inefficiency": "step iterations seed",
    "many-parameters": "iterations dimensions seed",
    "noise-chain": "sigma iterations seed",
    "noisy-likelihood": "N iterations seed",
    "particle-filters": "T N seed",
    "random-effects": "nodes seed",
    "reference/ar1-replication": "lags",
    "reference/claims": "example",
    "reference/experiments": "shown",
    "reference/own-data": "price_file column days seed",
    "reference/recipes": "spread",
    "reference/sample": "level",
    "reference/speed": "digits",
    "reference/volatility-replication": "digits",
    "theorem": "step sigma",
    "volatility": "counts iterations leverages seed",
    "why-this-noise": "choice seed",
    "your-model": "price_file column days iterations known_days seed",
}


def names(cells, context):
    nodes = (node for cell in cells for node in ast.walk(ast.parse(cell.source)))
    return {
        node.id
        for node in nodes
        if isinstance(getattr(node, "ctx", None), context) and hasattr(node, "id")
    }


@pytest.mark.parametrize("page", RELEASED)
def test_a_released_parameter_is_set_and_read(page):
    first, *rest = notebooks.code_cells(notebooks.read_chapter(contents.source(page)))
    missing = set(RELEASED[page].split()) - (names([first], ast.Store) & names(rest, ast.Load))
    assert not missing


def test_your_model_fits_the_price_file(tmp_path):
    table = pd.read_csv(DATA / "sp500.csv", index_col=0)
    table.iloc[1000:1100, -1].rename("Mine").to_frame().assign(Close=1.0).to_csv(tmp_path / "a.csv")
    notebook = notebooks.read_chapter(contents.source("your-model"))
    starts = "## An epidemic without chance", "{exercise} Your own prices"
    epidemic, prices = (
        next(k for k, cell in enumerate(notebook.cells) if text in cell.source) for text in starts
    )
    del notebook.cells[epidemic:prices]
    given = dict(price_file=str(tmp_path / "a.csv"), column="Mine", days=60, iterations=150)
    printed = str([cell.outputs for cell in notebooks.code_cells(notebooks.run(notebook, given))])
    returns = 100 * np.diff(np.log(table.iloc[1000:1100, -1]))[-60:]
    assert f"60 returns, from {returns.min():.1f}% to {returns.max():.1f}%" in printed
    assert "2 chains of 150 draws" in printed and "image/png" in printed
