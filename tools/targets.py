"""All that a chapter can refer to, numbered as on the website, and found without running it."""

import codecs
import posixpath
import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path

import jupytext
import latexcodec  # noqa: F401  (adds the codec that reads BibTeX's accents)
from nbformat import NotebookNode
from pybtex.database import Entry, parse_file

from tools.contents import ROOT, chapter_numbers, source

MARK = re.compile(
    r"^[`:]{3,}\{(?P<kind>exercise|prf:\w+)\}(?P<options>.*(?:\n:.*)*)"
    r"|^(?:\((?P<label>[\w-]+)\)=\n+)?#{1,6} (?P<heading>.+)"
    r"|\$\$ *\((?P<equation>[\w-]+)\)",
    re.MULTILINE,
)
LISTING = re.compile(r"^```\w+\n.*?^```$", re.DOTALL | re.MULTILINE)


@dataclass(frozen=True)
class Target:
    page: str
    name: str  # what a link to it says, such as "Exercise 2.1" or "(7.2)"
    heading: str = ""  # the one that it stands under, since a notebook has no other anchors


class Book:
    """The pages' cells, with their headings, labels, figures and sources."""

    def __init__(self, root: Path = ROOT) -> None:
        self.root = root
        self.numbers = {p: n for p, n in chapter_numbers(root).items() if source(p, root).exists()}
        self.cells: dict[str, list[NotebookNode]] = {}
        self.titles: dict[str, str] = {}
        self.labels: dict[str, Target] = {}
        self.headings: dict[tuple[str, str], Target] = {}
        self.figures: dict[str, list[str]] = defaultdict(list)
        self.sources = parse_file(root / "chapters" / "reference" / "references.bib").entries
        self._counts: Counter[tuple[str, int | None]] = Counter()
        for page in self.numbers:
            self._read(page)

    def find(self, address: str, here: str) -> Target:
        """What a Markdown link on the page `here` means: a page, a heading or a label."""
        path, _, anchor = address.partition("#")
        page = posixpath.normpath(posixpath.join(posixpath.dirname(here), path)) if path else here
        page = page.removesuffix(".md")
        if not anchor and page in self.titles:
            return Target(page, self.titles[page])
        return self.headings.get((page, anchor)) or self.labelled(anchor or path)

    def labelled(self, label: str) -> Target:
        if label not in self.labels:
            raise ValueError(f"nothing in the book is called {label}")
        return self.labels[label]

    def _next(self, kind: str, page: str) -> str:
        """Chapters count for themselves, and the other pages share one count."""
        chapter = self.numbers[page]
        self._counts[kind, chapter] += 1
        return f"{chapter}." * bool(chapter) + str(self._counts[kind, chapter])

    def _read(self, page: str) -> None:
        self.cells[page] = jupytext.read(source(page, self.root), fmt="md:myst").cells
        heading = ""
        for cell in self.cells[page]:
            if figure := cell.metadata.get("mystnb", {}).get("figure"):
                self.figures[page].append(name := f"Fig. {self._next('figure', page)}")
                if "name" in figure:
                    self.labels[figure["name"]] = Target(page, name, heading)
            prose = LISTING.sub("", cell.source) if cell.cell_type == "markdown" else ""
            for mark in MARK.finditer(prose):
                if mark["heading"]:
                    heading = name = mark["heading"]
                    self.titles.setdefault(page, heading)
                    slug = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
                    self.headings.setdefault((page, slug), Target(page, name, heading))
                    label = mark["label"]
                elif mark["equation"]:
                    label, name = mark["equation"], f"({self._next('equation', page)})"
                else:
                    name = mark["kind"].removeprefix("prf:").capitalize()
                    if ":nonumber:" not in mark["options"]:
                        name += f" {self._next(mark['kind'], page)}"
                    label = "".join(re.findall(r":label: *(\S+)", mark["options"]))
                if label:
                    self.labels[label] = Target(page, name, heading)


def _unicode(latex: object) -> str:
    return re.sub(r"[{}]", "", codecs.decode(str(latex), "ulatex"))  # type: ignore[call-overload]


def _surnames(entry: Entry) -> list[str]:
    people = entry.persons.get("author") or entry.persons["editor"]
    return [_unicode(" ".join(person.prelast_names + person.last_names)) for person in people]


def authors(entry: Entry) -> str:
    names = _surnames(entry)
    return f"{names[0]} et al." if len(names) > 2 else " and ".join(names)


def address_of(entry: Entry) -> str | None:
    if "doi" in entry.fields:
        return f"https://doi.org/{entry.fields['doi']}".replace("(", "%28").replace(")", "%29")
    if "eprint" in entry.fields:
        return f"https://arxiv.org/abs/{entry.fields['eprint']}"
    return entry.fields.get("url")


def in_full(entry: Entry) -> str:
    """A source as a line of Markdown, for a list of references."""
    field = {key: _unicode(value) for key, value in entry.fields.items() if key != "url"}
    title, address = field["title"], address_of(entry)
    places = [f"*{field[key]}*" for key in ("journal", "booktitle") if key in field]
    places += [field[key] for key in ("publisher", "volume", "pages") if key in field]
    parts = [f"[{title}]({address})" if address else title, ", ".join(places)]
    return f"{', '.join(_surnames(entry))} ({field['year']}). {'. '.join(filter(None, parts))}."
