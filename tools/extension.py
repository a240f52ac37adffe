"""What this book adds to Sphinx: its address, its notebooks, aids to reading, and previews."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import myst_nb.core.execute
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.errors import ConfigError
from sphinx_proof.domain import ProofDomain

from tools import aids, downloads
from tools.checks import fold_checks
from tools.record import RecordingClient
from tools.targets import Book

GITHUB = re.compile(
    r"(?:https://(?:[^@/]+@)?|ssh://git@|git@)github\.com[:/]([\w.-]+/[\w.-]+?)(?:\.git)?/?"
)


def repository_url(root: Path) -> str | None:
    """The book's GitHub address, from PMLIB_REPOSITORY or else the remote called origin."""
    given = os.environ.get("PMLIB_REPOSITORY")
    match = GITHUB.fullmatch(given or _origin(root))
    if given and not match:
        raise ConfigError("PMLIB_REPOSITORY must look like https://github.com/OWNER/NAME")
    return f"https://github.com/{match[1]}" if match else None


def _origin(root: Path) -> str:
    if not shutil.which("git"):
        return ""
    command = ["git", "-C", str(root), "remote", "get-url", "origin"]
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


def set_address(app: Sphinx, config: Config) -> None:
    url = repository_url(Path(app.srcdir))
    if url:
        config.html_theme_options.update(repository_url=url, use_repository_button=True)
    else:
        config.html_theme_options["launch_buttons"] = {}


def offer_notebook(app: Sphinx, page: str, template: str, context: dict, doctree: object) -> None:
    """Put the page's notebook in the download menu. The theme does so only beside Binder."""
    if page.startswith("chapters/"):
        context["ipynb_source"] = f"{page}.ipynb"


def mend_buttons(app: Sphinx, page: str, template: str, context: dict, doctree: object) -> None:
    """Offer all the notebooks at once, and send Binder to the page's notebook, not its source."""
    for group in context.get("header_buttons", []):
        if group.get("label") == "download-buttons":
            url = context["pathto"](downloads.ARCHIVE, 1)
            archive = {"url": url, "text": ".zip", "tooltip": "Download every notebook"}
            group["buttons"].insert(1, {"type": "link", "icon": "fas fa-file-zipper", **archive})
        for button in group.get("buttons", []):
            if button.get("text") == "Binder":
                name = downloads.listed_names(Path(app.srcdir))[page.removeprefix("chapters/")]
                button["url"] = button["url"].replace(f"{page}.md", f"{downloads.FOLDER}/{name}")


def write_notebooks(app: Sphinx, exception: Exception | None) -> None:
    if exception or app.statuscode:
        return
    root = Path(app.srcdir)
    only = [page.removeprefix("chapters/") for page in app.config.preview_pages]
    downloads.write_for_site(Book(root), Path(app.outdir), repository_url(root), only)


def blank_other_pages(app: Sphinx, page: str, text: list[str]) -> None:
    """In a preview, keep only the titles of the pages that were not asked for."""
    if app.config.preview_pages and page not in app.config.preview_pages:
        title = re.search(r"^# .+", text[0], re.MULTILINE)
        text[0] = title[0] if title else f"# {page}"


def allow_parallel_reading(app: Sphinx) -> None:
    """Mend three extensions that would make Sphinx run the chapters one at a time."""
    # These two do nothing while pages are read, but do not say so.
    for name in ("sphinx_multitoc_numbering", "sphinx-mathjax-offline"):
        app.setup_extension(name)
        app.extensions[name].parallel_read_safe = True
    # This one merges its theorems elsewhere, but lacks the method that Sphinx calls.
    ProofDomain.merge_domaindata = lambda self, pages, other: None


def setup(app: Sphinx) -> dict[str, bool]:
    allow_parallel_reading(app)
    myst_nb.core.execute.NotebookClientInline = RecordingClient  # type: ignore[misc]
    app.add_role("minutes", aids.Minutes())
    app.add_config_value("preview_pages", [], "env")
    app.connect("config-inited", set_address, priority=100)
    app.connect("source-read", blank_other_pages)
    app.connect("doctree-read", fold_checks)
    app.connect("doctree-read", aids.state_reading_time)
    app.connect("doctree-read", aids.index_statements, priority=100)
    app.connect("doctree-resolved", aids.unlink_solutions)
    app.connect("html-page-context", offer_notebook, priority=400)
    app.connect("html-page-context", mend_buttons, priority=900)
    app.connect("build-finished", write_notebooks)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
