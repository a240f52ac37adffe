"""Aids to reading the website: reading times, a search that finds theorems, solutions to tap."""

import re
from pathlib import Path

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

from tools import reading
from tools.contents import chapter_numbers, source

PAPERS_NAME = re.compile(r"(?:Theorem|Lemma|Proposition|Corollary|Assumption) \d+")


class Minutes(SphinxRole):
    """{minutes}`theorem corollaries` is the time that those pages take to read, added up."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        paths = [source(page, Path(self.env.srcdir)) for page in self.text.split()]
        return [nodes.Text(str(sum(map(reading.minutes, paths))))], []


def state_reading_time(app: Sphinx, doctree: nodes.document) -> None:
    root, page = Path(app.srcdir), app.env.docname.removeprefix("chapters/")
    title = doctree.next_node(nodes.title)
    if title and chapter_numbers(root).get(page):
        words = reading.statement(source(page, root))
        title.parent.insert(1, nodes.paragraph(text=words, classes=["reading-time"]))


def index_statements(app: Sphinx, doctree: nodes.document) -> None:
    """Let a search for "Theorem 1" or "errata" lead to the thing itself, and not to its page."""
    for node in list(doctree.findall(nodes.Element)):
        names = PAPERS_NAME.findall(node.get("title", "")) if "proof" in node["classes"] else []
        if node["ids"][:1] == ["errata"]:
            names = ["errata"]
        if names:
            entries = [("single", name, node["ids"][0], "main", None) for name in names]
            node.parent.insert(node.parent.index(node), addnodes.index(entries=entries))


def unlink_solutions(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """A solution's bar opens it. A link there, to the exercise just above, is only in the way."""
    for title in doctree.findall(nodes.title):
        if "solution" in title.parent["classes"]:
            for link in list(title.findall(nodes.reference)):
                title.replace(link, link.children)
