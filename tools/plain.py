"""Turn a page's MyST prose into the Markdown that any Jupyter shows."""

import ast
import re
import textwrap
from collections.abc import Callable

from tools import reading
from tools.contents import source
from tools.targets import Book, Target, address_of, authors, in_full

# Marks that are left in the Markdown, for the notebook to make cells of.
WORK, SOLUTION, END = "\0work\0", "\0solution\0", "\0end\0"
NUMBER = re.compile(r"\0(\d+)\0")

# One pass from left to right, so that nothing is changed inside code or maths.
SYNTAX = re.compile(
    r"^(?P<fence>[`:]{3,})\{(?P<directive>[\w:-]+)\}(?P<argument>[^\n]*)\n(?P<body>.*?)^(?P=fence)$"
    r"|^ *(?P<listing>`{3,})\w*\n.*?^ *(?P=listing)$"
    r"|\{(?P<role>[\w:]+)\}(?P<ticks>`+)(?P<content>.+?)(?P=ticks)"
    r"|(?P<code>`+).+?(?P=code)"
    r"|\$\$(?P<displayed>.+?)\$\$(?: *\((?P<equation>[\w-]+)\))?"
    r"|(?P<maths>(?<!\\)\$.+?\$)"
    r"|\[(?P<words>(?:[^\[\]]|\[[^\]]*\])*)\]\((?!\w+://)(?P<address>[^)\s]+)\)"
    r"|(?P<label>^\([\w-]+\)=\n)",
    re.DOTALL | re.MULTILINE,
)
DEFINITION = re.compile(r"^(\S.*)\n: ", re.MULTILINE)
BOXES = {"admonition", "important", "note", "seealso", "tip", "warning"}
NAMES_IN_CODE = {"attr", "class", "data", "func", "meth", "mod", "obj"}


class Converter:
    """Converts one page's prose, in order. It notes the expressions and the sources cited."""

    def __init__(self, book: Book, page: str, address: Callable[[Target], str]) -> None:
        self.book, self.page, self.address = book, page, address
        self.expressions: list[str] = []
        self.cited: set[str] = set()

    def convert(self, text: str) -> str:
        return SYNTAX.sub(self._replace, DEFINITION.sub("- **\\1**  \n  ", text))

    def link(self, target: Target, words: str = "") -> str:
        return f"[{words or target.name}]({self.address(target)})"

    def references(self, keys: set[str]) -> str:
        return "\n".join(sorted(f"- {in_full(self.book.sources[key])}" for key in keys))

    def _replace(self, match: re.Match[str]) -> str:
        if match["directive"]:
            return self._directive(match["directive"], match["argument"].strip(), match["body"])
        if match["role"]:
            return self._role(match["role"], match["content"].replace("\n", " "))
        if match["address"]:
            target = self.book.find(match["address"], self.page)
            return self.link(target, self.convert(match["words"]))
        # Maths goes on one line, or else the marks of a quotation would land inside it.
        if match["displayed"]:
            name = self.book.labelled(match["equation"]).name if match["equation"] else ""
            tag = rf" \tag{{{name[1:-1]}}}" if name else ""
            return f"$${' '.join(match['displayed'].split())}{tag}$$"
        if match["maths"]:
            return " ".join(match["maths"].split())
        return "" if match["label"] else match[0]

    def _role(self, role: str, content: str) -> str:
        if role == "eval":
            self.expressions.append(content)
            return f"\0{len(self.expressions) - 1}\0"
        if role == "minutes":
            return str(sum(reading.minutes(source(p, self.book.root)) for p in content.split()))
        if role in ("cite", "cite:p", "cite:t"):
            return self._cite([key.strip() for key in content.split(",")], role == "cite:t")
        explicit = re.fullmatch(r"(.+?) *<(.+)>", content)
        words, name = explicit.groups() if explicit else ("", content)
        if role in NAMES_IN_CODE:
            short = name.rpartition(".")[2] if name.startswith("~") else name
            return self.link(self.book.find("reference/api", ""), f"`{words or short}`")
        if role == "doc":
            return self.link(self.book.find(name, self.page), words)
        if role in ("eq", "numref", "prf:ref", "ref"):
            return self.link(self.book.labelled(name), words)
        raise ValueError(f"a notebook cannot show the role {{{role}}}: add it to tools/plain.py")

    def _cite(self, keys: list[str], textual: bool) -> str:
        self.cited.update(keys)
        links = []
        for entry in (self.book.sources[key] for key in keys):
            year = f" ({entry.fields['year']})" if textual else f", {entry.fields['year']}"
            links.append(f"[{authors(entry)}{year}]({address_of(entry) or '#References'})")
        return ", ".join(links) if textual else f"({'; '.join(links)})"

    def _directive(self, name: str, argument: str, body: str) -> str:
        head = re.match(r"(?::[\w-]+:.*\n)*", body)
        options = dict(re.findall(r":([\w-]+): *(.*)", head[0] if head else ""))
        body = body[head.end() if head else 0 :]
        if name == "solution-start":
            return f"{SOLUTION}#### Solution to {self.book.labelled(argument).name}\n"
        if name == "solution-end":
            return END
        if name == "bibliography":
            return self.references(set(self.book.sources))
        if name == "literalinclude":
            return f"```python\n{self._included(argument, options)}\n```"
        if name == "eval-rst":
            names = re.findall(r"^\.\. auto\w+:: ([\w.]+)", body, re.MULTILINE)
            return "\n".join(f"- `help({name})`" for name in names)
        title, body = self.convert(argument), self.convert(body).strip()
        if name == "dropdown":
            return f"<details><summary>{title}</summary>\n\n{body}\n\n</details>"
        if name in BOXES:
            heading = f"**{title or name.capitalize()}**"
        elif name == "exercise" or name.startswith("prf:"):
            kind = name.removeprefix("prf:").capitalize()
            kind = self.book.labelled(options["label"]).name if "label" in options else kind
            if name == "exercise":
                return f"### {kind}{': ' * bool(title)}{title}\n\n{body}{WORK}"
            heading = f"**{kind}**" + f" ({title})" * bool(title)
        else:
            raise ValueError(f"a notebook cannot show {{{name}}}: add it to tools/plain.py")
        return textwrap.indent(f"{heading}\n\n{body}", "> ", lambda line: True)

    def _included(self, path: str, options: dict[str, str]) -> str:
        """A file, or the one function or class in it that `pyobject` names."""
        if unknown := set(options) - {"caption", "language", "pyobject"}:
            raise ValueError(f"a notebook cannot show a listing with :{unknown.pop()}:")
        code = (source(self.page, self.book.root).parent / path).read_text(encoding="utf-8")
        if "pyobject" not in options:
            return code.strip()
        node = ast.parse(code)
        for name in options["pyobject"].split("."):
            (node,) = [part for part in node.body if getattr(part, "name", "") == name]  # type: ignore[assignment]
        return textwrap.dedent(ast.get_source_segment(code, node, padded=True) or "")
