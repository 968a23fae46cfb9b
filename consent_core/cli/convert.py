"""``consent convert``."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.options import File, Names, read_and_tell, reads_ballots, save
from consent_core.engine.model.labels import with_names, without_names
from consent_core.engine.model.message import msg
from consent_core.explanation.groups import size
from consent_core.formats.reading import FILES
from consent_core.formats.registry import write_file


@reads_ballots
def convert_command(
    file: File,
    out: Annotated[Path, typer.Argument(metavar="OUT")],
    names: Names = False,
    *,
    reading: dict[str, Any],
) -> None:
    """Write ballots in another format."""
    profile = read_and_tell(file, reading)
    hidden = out.suffix.lower() == ".json" and not names and not profile.source.public_names
    shown = with_names(profile) if names else without_names(profile) if hidden else profile
    written = write_file(shown, out.name)
    save(out, written.data, file, *map(reading.get, FILES))
    print(msg("command-wrote", size=size(profile), path=str(out)), *profile.source.notes, sep="\n")
    if hidden and any(profile.names):
        print(
            msg("command-names-lost"),
            file=sys.stderr,
        )
    for warning in written.warnings:
        print(msg("command-warning", warning=warning), file=sys.stderr)
