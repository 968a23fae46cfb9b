"""``consent convert``."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.options import File, Names, reads_ballots, save
from consent_core.formats import read_profile, writers
from consent_core.reasons.overview import size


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
    written = writers.write(profile.with_names() if names else profile, out.name)
    save(out, written.data, file, reading.get("approvals"))
    print(f"Wrote {size(profile)} to {out}.", *profile.source.notes, sep="\n")
    for warning in written.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
