"""Commands that write a folder."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

import typer

from consent_core.cli.options import save
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg

Folder = Annotated[Path, typer.Option("-o", "--out", metavar="FOLDER")]


def write_into(folder: Path, files: Mapping[Path, str], *sources: Path | None) -> None:
    """Write texts under a folder, which is made if need be, and never over their ``sources``."""
    for name, text in files.items():
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            path, cause = quoted((folder / name).parent, 200), str(error.strerror)
            raise ConsentError(msg("command-cannot-write", path=path, cause=cause)) from None
        save(folder / name, text.encode(), *sources)
