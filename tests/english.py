"""Finds English that stands in the source and not in a catalogue.

python -m tests.english PATH ...
"""

import ast
import re
import sys
from pathlib import Path

_PROSE = re.compile(r"[A-Za-z']{2,},? [a-z']{2,}\b|^[A-Z][a-z]{2,}[.?:…]?$")
_CODE = re.compile(r"[<{]\w|=\"|\\[a-z(]|\(\?|^(PRAGMA|SELECT|BEGIN|default-src) |\|\w")
_NOT_FOR_USERS = {
    *("TypeError", "ValueError", "LookupError", "AssertionError", "AttributeError", "TypeVar"),
    *("compile", "error", "startswith", "endswith", "removeprefix", "removesuffix"),
}
_KEYWORDS = re.compile(
    r"(top|middle|bottom) (left|center|right)"  # Plotly's text positions
    r"|public, max-age=.*"  # an HTTP header
    r"|\w+arrow"  # TeX commands
    r"|consent \w+ |python3 run.py"  # commands to type
    r"|Point|Polygon|Feature"  # GeoJSON
    r"|(Score|Rank|Approval) of|Resistance to|(Blanks|Ties): \w+"  # the tables that we write
    r"|Ballots|Group|Notes?|Option|Ticked"
)
"""Words that programs read, which stay English in every language."""


def phrases(path):
    """Each line and text of a string that reads like English."""
    tree, skipped = ast.parse(Path(path).read_text(encoding="utf-8")), set()
    if "formats" in Path(path).parts:  # A reader's constants are the words that it looks for.
        constants = (node for node in tree.body if isinstance(node, ast.Assign | ast.AnnAssign))
        skipped.update(node for constant in constants for node in ast.walk(constant))
    for node in ast.walk(tree):
        called = isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2]
        documents = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        unseen = isinstance(node, ast.Compare) or getattr(node, "name", "") == "__repr__"
        typed = isinstance(node, ast.AnnAssign) and "TypeAlias" in ast.unparse(node.annotation)
        if documents or unseen or typed or called in _NOT_FOR_USERS:
            skipped.update(ast.walk(node))
        for field in ("annotation", "returns"):
            if hint := getattr(node, field, None):
                skipped.update(ast.walk(hint))
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in ("__all__", "_MODULES"):
            skipped.update(ast.walk(node))
    for node in ast.walk(tree):
        is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
        if (
            is_text
            and node not in skipped
            and _PROSE.search(node.value)
            and not _CODE.search(node.value)
            and not _KEYWORDS.fullmatch(node.value)
        ):
            yield node.lineno, node.value


def files(*roots):
    return [
        file
        for root in map(Path, roots)
        for file in ([root] if root.is_file() else sorted(root.rglob("*.py")))
    ]


if __name__ == "__main__":
    for file in files(*sys.argv[1:]):
        for line, text in sorted(phrases(file)):
            print(f"{file}:{line}: {text[:90]!r}")
