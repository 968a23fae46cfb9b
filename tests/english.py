"""Finds English that stands in the source and not in a catalogue.

python -m tests.english PATH ...
"""

import ast
import re
import sys
from pathlib import Path

_PROSE = re.compile(r"[A-Za-z']{2,},? [a-z']{2,}\b|^[A-Z][a-z]{2,}[.?:…]?$")
_CODE = re.compile(r"[<{]\w|=\"|\\[a-z(]|\(\?|^(PRAGMA|SELECT|BEGIN|default-src) |\|\w")
_NOT_FOR_USERS = {"TypeError", "ValueError", "LookupError", "AssertionError", "compile", "error"}
EXEMPT = "# not shown"
"""Marks a line whose words are data that we read or write, such as a file format's keywords."""


def phrases(path):
    """Each line and text of a string that reads like English."""
    source = Path(path).read_text(encoding="utf-8")
    tree, lines, skipped = ast.parse(source), source.split("\n"), set()
    for node in ast.walk(tree):
        called = isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2]
        documents = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        marked = isinstance(node, ast.stmt | ast.expr) and EXEMPT in lines[node.lineno - 1]
        typed = isinstance(node, ast.AnnAssign) and "TypeAlias" in ast.unparse(node.annotation)
        if documents or marked or typed or called in _NOT_FOR_USERS:
            skipped.update(ast.walk(node))
        for field in ("annotation", "returns"):
            if hint := getattr(node, field, None):
                skipped.update(ast.walk(hint))
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            skipped.update(ast.walk(node))
    for node in ast.walk(tree):
        is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
        if (
            is_text
            and node not in skipped
            and _PROSE.search(node.value)
            and not _CODE.search(node.value)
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
