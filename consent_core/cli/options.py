"""The flags that several commands share, and how the commands read and write files."""

import inspect
from collections.abc import Callable, Mapping
from functools import wraps
from pathlib import Path
from types import GenericAlias
from typing import Annotated, Any

import typer

from consent_core import locales
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.formats.reading import FLAGS, file_errors

File = Annotated[Path, typer.Argument(metavar="FILE")]
Folder = Annotated[Path, typer.Option("-o", "--out", metavar="FOLDER")]


def _speak(code: str) -> str:
    """Validate ``--lang``, and switch the rest of the command's output to that language."""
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


def save(path: Path, content: bytes, *sources: Path | None) -> None:
    """Write a command's output file. Refuse to overwrite any of the ``sources`` that it was made from."""
    with file_errors("command-cannot-write", path):
        if path.exists() and any(source and path.samefile(source) for source in sources):
            raise ConsentError(msg("command-would-overwrite", path=quoted(path, 200)))
        path.write_bytes(content)


def write_into(folder: Path, files: Mapping[Path, str], *sources: Path | None) -> None:
    """Write texts under a folder, which is made if need be, and never over their ``sources``."""
    for name, text in files.items():
        with file_errors("command-cannot-write", parent := (folder / name).parent):
            parent.mkdir(parents=True, exist_ok=True)
        save(folder / name, text.encode(), *sources)
