"""``consent convert``."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.options import File, Names, reads_ballots, save
from consent_core.formats import read_profile, writers
from consent_core.model.labels import with_names, without_names
from consent_core.views.overview import size


@reads_ballots
def convert_command(
    file: File,
    out: Annotated[
        Path, typer.Argument(metavar="OUT", help=f"Ends in one of: {' '.join(writers.WRITERS)}")
    ],
    names: Names = False,
    *,
    reading: dict[str, Any],
) -> None:
    """Write ballots in another format."""
    profile = read_profile(file, **reading)
    hidden = out.suffix.lower() == ".json" and not names and not profile.source.public_names
    kept = with_names(profile) if names else without_names(profile) if hidden else profile
    written = writers.write(kept, out.name)
    save(out, written.data, file, reading.get("approvals"))
    print(f"Wrote {size(profile)} to {out}.", *profile.source.notes, sep="\n")
    if hidden and any(profile.names):
        print(
            "Warning: People's names are not kept. Add --names to keep them as labels.",
            file=sys.stderr,
        )
    for warning in written.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
