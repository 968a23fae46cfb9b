"""``consent verify``."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core import check
from consent_core.cli.options import File, reads_ballots
from consent_core.errors import ConsentError, quoted
from consent_core.formats import read_profile
from consent_core.formats.reading import Reading
from consent_core.formats.stored import read_json
from consent_core.formats.text import decode
from consent_core.profile import Profile

_MAX_CERTIFICATE = 500 * 2**20


@reads_ballots
def verify_command(
    decision: Annotated[Path, typer.Argument(metavar="DECISION.json", help="From decide --json.")],
    file: File,
    *,
    reading: dict[str, Any],
) -> None:
    """Check a decision against its ballots, read as the decision says unless flags differ."""
    try:
        if decision.stat().st_size > _MAX_CERTIFICATE:
            raise ConsentError("The decision is larger than the limit of 500 MB. Check the path.")
        certificate = read_json(decode(decision.read_bytes()))
    except OSError as error:
        raise ConsentError(
            f"Cannot open {quoted(decision, 200)}: {error.strerror}. Check the path."
        ) from None
    recorded = Reading.from_record(certificate.get("reading")).changed(reading)
    flags = recorded.settings
    if recorded.approvals and "approvals" not in reading:
        # A certificate holds the second table's name alone. Saved ballots need no second table.
        flags["approvals"] = (
            None if file.suffix == ".json" else file.parent / Path(recorded.approvals).name
        )
    profile = read_profile(file, **flags)
    try:
        verify(certificate, profile)
    except check.Invalid as fault:
        print(f"The certificate fails: {fault}.", file=sys.stderr)
        if certificate.get("ballots_sha256") != profile.digest:
            print(
                "It was made from other ballots, or from these read another way.", file=sys.stderr
            )
        raise typer.Exit(1) from None
    kept = len(certificate["consented"])
    print(
        f"The certificate holds: {certificate['rule']} consents to {kept} of {len(profile.options)}."
    )


def verify(certificate: Any, profile: Profile) -> None:
    """Hand the checker a profile as plain lists."""
    scores = [None] * len(profile.counts) if profile.scores is None else profile.scores.tolist()
    columns = (profile.counts.tolist(), profile.ranks.tolist(), profile.accepts.tolist(), scores)
    ballots = dict(zip(profile.numbers.tolist(), map(check.Ballot, *columns), strict=True))
    check.check(certificate, list(profile.options), ballots, profile.digest)
