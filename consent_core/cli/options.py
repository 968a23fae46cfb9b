"""The flags that several commands share."""

import inspect
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from types import GenericAlias
from typing import Annotated, Any

import typer

from consent_core import locales
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.formats import load, read_bytes, reading_from
from consent_core.formats.findings import Findings
from consent_core.formats.reading import FLAGS
from consent_core.screens.ballots.what_we_read import in_a_few_lines

File = Annotated[Path, typer.Argument(metavar="FILE")]
RuleId = Annotated[str | None, typer.Option("--rule", metavar="R")]
Omega = Annotated[str | None, typer.Option(metavar="W")]
Alpha = Annotated[str | None, typer.Option(metavar="A")]
Choose = Annotated[str | None, typer.Option(metavar="HOW")]
Seed = Annotated[int | None, typer.Option(metavar="N")]
Names = Annotated[bool, typer.Option("--names")]


def _speak(code: str) -> str:
    """Write the rest of the command's output in a language."""
    if code == locales.ENGLISH:
        return code
    if code not in locales.available():
        known = " ".join(locales.available())
        raise ConsentError(msg("command-no-language", code=quoted(code), known=known))
    locales.language.set(code)
    return code


Lang = Annotated[str, typer.Option("--lang", metavar="en|de|es|fr", callback=_speak, is_eager=True)]


def reads_ballots(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the reading flags. Those that are set arrive in its ``reading`` argument."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        flags = {key: value for key in FLAGS if (value := arguments.pop(key)) is not None}
        command(**arguments, reading=flags)

    own = [p for p in inspect.signature(command).parameters.values() if p.name != "reading"]
    added = [
        inspect.Parameter(
            key,
            inspect.Parameter.KEYWORD_ONLY,
            default=typer.Option(None, f"--{key.replace('_', '-')}", metavar=flag.metavar),
            annotation=(GenericAlias(list, flag.kind) if flag.repeated else flag.kind) | None,
        )
        for key, flag in FLAGS.items()
    ]
    run.__dict__["__signature__"] = inspect.Signature(own + added)
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in own + added}
    return run


def read_and_tell(file: Path, flags: dict[str, Any], data: bytes | None = None) -> Profile:
    """Read ballots, and say on stderr what was read. ``data`` is the file's, if it has been loaded."""
    findings, reading = Findings(), reading_from(flags)
    profile = read_bytes(load(file)[0] if data is None else data, file.name, reading, findings)
    print(*in_a_few_lines(profile, findings), sep="\n", file=sys.stderr, flush=True)
    return profile


def save(path: Path, content: bytes, *sources: Path | None) -> None:
    """Write a command's result, but never over what it was made from."""
    try:
        if path.exists() and any(source and path.samefile(source) for source in sources):
            raise ConsentError(msg("command-would-overwrite", path=quoted(path, 200)))
        path.write_bytes(content)
    except OSError as error:
        raise ConsentError(
            msg("command-cannot-write", path=quoted(path, 200), cause=str(error.strerror))
        ) from None
