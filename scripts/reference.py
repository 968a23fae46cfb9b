"""Writes ``docs/reference.md`` from the public docstrings: ``python -m scripts.reference``."""

import inspect
import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

import consent_core

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference.md"
MEMBERS = {
    "Profile": "from_utilities from_pairwise voters digest notes fit to_frame",
    "Decision": "rule parameters consented chosen to_frame",
    "Verdict": "turnout critical_endowment coalition",
    "Bootstrap": "to_frame",
}
"""The public methods and properties. A class's own docstring names its public fields."""
_FIRST = ("read_profile", "Profile", "decide", "Decision", "Verdict", "explain", "Explanation")
_HEAD = """# Reference

Every public name of `consent_core`. These keep working in later releases; every submodule, and every
attribute that is not named here, is private. [Library](library.md) is the guide.
`python -m scripts.reference` makes this page from the docstrings.
"""


def public() -> Iterator[tuple[str, Any]]:
    """Each public name with its object, members after their class."""
    rest = sorted(
        set(consent_core.__all__) - set(_FIRST), key=lambda name: (name.casefold(), name.swapcase())
    )
    for name in (*_FIRST, *rest):
        thing = getattr(consent_core, name)
        yield name, thing
        for member in MEMBERS.get(name, "").split():
            yield f"{name}.{member}", getattr(thing, member)


def _call(name: str, thing: Any) -> str:
    """How it is called, without types. Nothing for a class or a property."""
    if not (inspect.isfunction(thing) or inspect.ismethod(thing)):
        return ""
    given = inspect.signature(thing).parameters.values()
    bare = [each.replace(annotation=each.empty) for each in given if each.name != "self"]
    return f"`{name}{inspect.Signature(bare)}`\n\n"


def _prose(text: str) -> str:
    parts = re.split(r"(`[^`]*`)", re.sub(r":\w+:`", "`", text).replace("``", "`"))
    return "".join(part if part[:1] == "`" else part.replace("*", r"\*") for part in parts)


def page() -> str:
    """The whole text."""
    sections = [_HEAD]
    for name, thing in public():
        paragraphs = (inspect.getdoc(thing) or "").split("\n\n")
        runs = groupby(paragraphs, lambda paragraph: paragraph.startswith(">>>"))
        joined = ((is_code, "\n\n".join(run)) for is_code, run in runs)
        body = "\n\n".join(f"```pycon\n{t}\n```" if is_code else _prose(t) for is_code, t in joined)
        sections.append(
            f"{'###' if '.' in name else '##'} `{name}`\n\n{_call(name, thing)}{body}\n"
        )
    return "\n".join(sections)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
