"""The flags that several commands share."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.model.errors import ConsentError, quoted
from consent_core.rules import RULES

File = Annotated[Path, typer.Argument(metavar="FILE", help="The ballots.")]
RuleId = Annotated[str, typer.Option("--rule", metavar="R", help=f"One of: {' '.join(RULES)}.")]
Omega = Annotated[str | None, typer.Option(metavar="W", help="For omega-dvc; 2 if not given.")]
Alpha = Annotated[
    str | None, typer.Option(metavar="A", help="For threshold (1/2) and alpha-awvc (2/3).")
]
Names = Annotated[bool, typer.Option("--names", help="Show people's names from the file.")]

_READING: dict[str, tuple[Any, str, str]] = {
    "line": (str, "NAME", "Accepted means ranked above this entry, which is no option itself."),
    "approve_top": (int, "K", "Accepted means among the first K places or categories."),
    "approve_from": (str, "X", "Accepted means a score or word of X or better."),
    "approve": (str, "ranked", "Accepted means ranked at all; or listed, or unlisted, in a form."),
    "approvals": (Path, "FILE", "A second table, of 0 and 1."),
    "values": (str, "scores|ranks", "Whether higher or lower numbers are better."),
    "conflicts": (str, "lift|keep|drop", "For ballots whose order and line disagree."),
    "order": (str, "WORDS", 'The answers from best to worst, like "yes > maybe > no".'),
    "skip": (list[str], "COLUMN", "Leave a column out."),
    "use": (list[str], "COLUMN", "Read a column as an option."),
    "group": (str, "COLUMN", "The column that labels the groups."),
    "sheet": (str, "NAME", "The workbook's sheet."),
    "decimal": (str, "point|comma", "The decimal mark, if the file leaves it open."),
    "header": (str, "yes|no", "Whether a first row of numbers names the options."),
}


def reads_ballots(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the reading flags. Those that are set arrive in its ``reading`` argument."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        flags = {key: value for key in _READING if (value := arguments.pop(key)) is not None}
        command(**arguments, reading=flags)

    own = [p for p in inspect.signature(command).parameters.values() if p.name != "reading"]
    added = [
        inspect.Parameter(
            key,
            inspect.Parameter.KEYWORD_ONLY,
            default=typer.Option(None, f"--{key.replace('_', '-')}", metavar=shape, help=text),
            annotation=kind | None,
        )
        for key, (kind, shape, text) in _READING.items()
    ]
    run.__dict__["__signature__"] = inspect.Signature(own + added)
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in own + added}
    return run


def save(path: Path, content: bytes, *sources: Path | None) -> None:
    """Write a command's result, but never over what it was made from."""
    try:
        if path.exists() and any(source and path.samefile(source) for source in sources):
            raise ConsentError(
                f"{quoted(path, 200)} holds the ballots, and would be lost. Choose another name."
            )
        path.write_bytes(content)
    except OSError as error:
        raise ConsentError(
            f"Cannot write {quoted(path, 200)}: {error.strerror}. Choose another place."
        ) from None
