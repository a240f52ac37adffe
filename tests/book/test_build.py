"""The build itself, on a one-page book with the real configuration."""

import os
import shutil
import subprocess
import sys

import pytest
from sphinx.errors import ConfigError

from tools.contents import ROOT
from tools.extension import repository_url

PAGE = """\
---
jupytext: {text_representation: {extension: .md, format_name: myst}}
kernelspec: {display_name: Python 3, language: python, name: python3}
---

# Sample

```{code-cell} ipython3
import warnings
answer = 1.2
```

The answer is {eval}`f"{answer}"`, as [this page](index.md) says in {minutes}`index` min.
"""
BUILD = "import sys, pathlib, tools.build as b; r = pathlib.Path(sys.argv[1]); "
BUILD += "sys.exit(not b.build(r / '_build', root=r))"
REPOSITORY = "https://github.com/OWNER/NAME"


def build(root, page, repository=""):
    (root / "chapters" / "reference").mkdir(parents=True)
    for name in ("_config.yml", "chapters/reference/references.bib"):
        shutil.copyfile(ROOT / name, root / name)
    (root / "_toc.yml").write_text("format: jb-book\nroot: chapters/index\n")
    (root / "chapters" / "index.md").write_text(page)
    environment = {**os.environ, "PMLIB_REPOSITORY": repository}
    command = [sys.executable, "-c", BUILD, str(root)]
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize("repository", ["", REPOSITORY])
def test_a_sound_page_builds_and_has_a_binder_button_if_it_has_an_address(tmp_path, repository):
    result = build(tmp_path, PAGE, repository)
    assert result.returncode == 0, result.stderr
    html = (tmp_path / "_build/html/chapters/index.html").read_text(encoding="utf-8")
    assert ">1.2</span>" in html
    assert "_sources/chapters/index.ipynb" in html
    assert "says in 1 min." in html
    download = (tmp_path / "_build/html/_sources/chapters/index.ipynb").read_text(encoding="utf-8")
    assert "The answer is 1.2, as [this page](" in download
    if repository:
        assert f"git+{REPOSITORY}" in download
        assert "https://owner.github.io/NAME/chapters/index.html" in download
        assert (
            "mybinder.org/v2/gh/OWNER/NAME/main?urlpath=lab/tree/notebooks/00-index.ipynb" in html
        )
    else:
        assert "mybinder.org" not in html


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        pytest.param("= 1.2", "= 1 / 0", "ZeroDivisionError", id="exception"),
        pytest.param("= 1.2", "= 1.2; warnings.warn('doubt')", "stderr was found", id="warning"),
        pytest.param("(index.md)", "(nowhere.md)", "nowhere.md", id="link"),
        pytest.param("{answer}", "{typo}", "NameError", id="number in prose"),
    ],
)
def test_a_fault_fails_the_build(tmp_path, old, new, message):
    result = build(tmp_path, PAGE.replace(old, new))
    assert result.returncode != 0
    assert message in result.stderr


@pytest.mark.skipif(not shutil.which("git"), reason="git is missing")
@pytest.mark.parametrize(
    ("remote", "expected"),
    [
        ("git@github.com:OWNER/NAME.git", REPOSITORY),
        ("ssh://git@github.com/OWNER/NAME", REPOSITORY),
        ("https://USER:PASSWORD@github.com/OWNER/NAME.git", REPOSITORY),
        ("https://example.org/github.com/OWNER/NAME", None),
        ("../NAME", None),
    ],
)
def test_the_address_comes_from_a_github_remote(tmp_path, monkeypatch, remote, expected):
    monkeypatch.delenv("PMLIB_REPOSITORY", raising=False)
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    subprocess.run(["git", "remote", "add", "origin", remote], cwd=tmp_path, check=True)
    assert repository_url(tmp_path) == expected


def test_a_malformed_address_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv("PMLIB_REPOSITORY", "OWNER/NAME")
    with pytest.raises(ConfigError, match="PMLIB_REPOSITORY"):
        repository_url(tmp_path)
