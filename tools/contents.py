"""The book's pages, as _toc.yml lists them."""

import itertools
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parent.parent
CHAPTERS = ROOT / "chapters"
SITE = ROOT / "_build" / "html"


def chapter_numbers(root: Path = ROOT) -> dict[str, int | None]:
    """Every page in reading order, with its number if it is a chapter."""
    toc = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8"))
    files: dict[str, int | None] = {toc["root"]: None}
    numbers = itertools.count(1)
    for part in toc.get("parts", []):
        for entry in part["chapters"]:
            files[entry["file"]] = next(numbers) if part.get("numbered") else None
    return {file.removeprefix("chapters/"): number for file, number in files.items()}


def pages() -> list[str]:
    """Every page in reading order, by names such as "theorem" and "reference/api"."""
    return list(chapter_numbers())


def source(page: str, root: Path = ROOT) -> Path:
    return root / "chapters" / f"{page}.md"


def notebooks() -> list[str]:
    """The pages that have code to run. A page with no file is left for the build to report."""
    return [page for page in pages() if source(page).exists() and _names_a_kernel(page)]


def _names_a_kernel(page: str) -> bool:
    text = source(page).read_text(encoding="utf-8")
    return text.startswith("---") and "kernelspec:" in text.split("\n---", 1)[0]


def page_name(argument: str) -> str:
    """The page that a command-line argument means: its name, or the path of its file."""
    page = argument.removeprefix("chapters/").removesuffix(".md")
    if page not in pages() or not source(page).exists():
        raise SystemExit(f"{argument}: not a file in chapters/ that _toc.yml lists")
    return page
