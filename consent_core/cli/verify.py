"""``consent verify``."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from consent_core.cli.options import File, reads_ballots
from consent_core.engine import check
from consent_core.engine.certificate import how_counted
from consent_core.engine.model.errors import ConsentError, as_flags, quoted
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import read_rule
from consent_core.engine.rules.choice import Choosing
from consent_core.formats import load, read_bytes, reading_from
from consent_core.formats.earlier_readings import find_reading, is_certified
from consent_core.formats.reading import FILES, ReadOptions
from consent_core.formats.schema import read_json
from consent_core.formats.text import decode

_MAX_CERTIFICATE = 2 * 2**30
"""More than ``decide`` writes for any ballots within the limits."""


@reads_ballots
def verify_command(
    decision: Annotated[Path, typer.Argument(metavar="DECISION.json")],
    file: File,
    *,
    reading: dict[str, Any],
) -> None:
    """Check a decision against its ballots, read as the decision says unless flags differ."""
    try:
        if decision.stat().st_size > _MAX_CERTIFICATE:
            raise ConsentError(msg("verify-too-large"))
        certificate = read_json(decode(decision.read_bytes()))
    except OSError as error:
        raise ConsentError(
            msg("read-cannot-open", path=quoted(decision, 200), cause=str(error.strerror))
        ) from None
    try:
        recorded = ReadOptions.from_record(certificate.get("reading")).changed(reading)
    except ConsentError as fault:
        _fail(msg("verify-wrong-reading", fault=fault.message))
    flags = {
        key: value for key, value in recorded.settings.items() if getattr(recorded, key) is not None
    }
    for key in (key for key in FILES if key in flags and key not in reading):
        # A certificate holds a second file's name alone. Saved ballots need no second file.
        flags[key] = None if file.suffix == ".json" else file.parent / Path(flags[key]).name
    redrawn = certificate.pop("bootstrap", None)
    profile, inferred = _ballots(file, reading_from(flags), certificate)
    try:
        verify(certificate, profile, own_flags=inferred or bool(reading))
    except check.Invalid as fault:
        finding = msg(fault.finding, **fault.details)
        if certificate.get("ballots_sha256") != profile.digest:
            _fail(finding, msg("verify-other-ballots"))
        _fail(finding)
    print(*_findings(certificate, profile), sep="\n")
    if redrawn is not None:
        print(msg("sample-not-checked"))


def _ballots(file: Path, reading: ReadOptions, certificate: Any) -> tuple[Profile, bool]:
    """Read a certificate's ballots, and say whether that took flags that it does not record."""
    data, name = load(file)
    try:
        profile = read_bytes(data, name, reading)
    except ConsentError:
        if earlier := find_reading(data, name, reading, certificate):
            return earlier, True
        raise
    changed = not is_certified(profile, certificate)
    if changed and (earlier := find_reading(data, name, reading, certificate)):
        return earlier, True
    return profile, profile.source.settings.get("encoding") != reading.encoding


def _fail(finding: Message, *more: Message) -> NoReturn:
    print(msg("verify-fails", finding=finding), *more, sep="\n", file=sys.stderr)
    raise typer.Exit(1)


def _findings(certificate: Any, profile: Profile) -> Iterator[Text]:
    """Say that the certificate holds, with all that a reader must know to judge what that is worth."""
    rule = read_rule(certificate["rule"])
    if rule.parameter:
        rule = rule.at(Fraction(certificate[rule.parameter.key]))
    consented, m = len(certificate["consented"]), len(profile.options)
    yield msg("verify-holds", rule=rule.title, consented=consented, options=m)
    if certificate.get("chosen") is not None:
        choosing = Choosing(certificate["choice"]["way"], certificate["choice"]["seed"])
        yield msg(
            "choice-verified",
            name=certificate["chosen"],
            way=choosing.title,
            seed=str(choosing.seed),
        )
    yield from profile.source.warnings
    flags = as_flags(_beyond_defaults(profile.source.settings))
    if flags:
        yield msg("verify-read-with", flags=flags)
    else:
        yield msg("verify-read-plainly")
    yield from profile.source.notes
    for change in profile.source.hypothetical:
        yield msg("common-hypothetical", changes=change)
    if check.is_of_release_1(certificate) and profile.is_scored and rule.reads_scores:
        yield msg("verify-old-scaling")
    yield msg("minutes-hash", digest=profile.digest)


def _beyond_defaults(settings: Mapping[str, Any]) -> dict[str, Any]:
    flags = {key: tuple(v) if isinstance(v, list) else v for key, v in settings.items()}
    return {key: value for key, value in flags.items() if (key, value) != ("conflicts", "lift")}


def verify(certificate: Any, profile: Profile, own_flags: bool = False) -> None:
    """Hand the checker a profile as plain lists.

    With ``own_flags`` the user has said how to read the ballots, so the recorded reading may differ.
    """
    source, nothing = profile.source, [None] * len(profile.counts)
    columns = (
        profile.counts.tolist(),
        profile.ranks.tolist(),
        profile.accepts.tolist(),
        nothing if profile.scores is None else profile.scores.tolist(),
        nothing if profile.thresholds is None else profile.thresholds.tolist(),
        profile.answers.tolist(),
    )
    ballots = dict(zip(profile.numbers.tolist(), map(check.Row, *columns), strict=True))
    stated = certificate.get("reading")
    read_so = isinstance(stated, dict) and (
        own_flags or _beyond_defaults(stated) == _beyond_defaults(source.settings)
    )
    facts = {
        "ballots_sha256": profile.digest,
        "thresholds_sha256": profile.fingerprint,
        "reading": stated if read_so else dict(source.settings),
        "conflicts": {"inverted": source.inverted, "tied": source.tied},
        "hypothetical": _marks(certificate.get("hypothetical"), source.hypothetical),
        **how_counted(profile),
    }
    unit = profile.score_scale if profile.is_scored else None
    check.check(certificate, check.Record(list(profile.options), ballots, unit, facts))


def _marks(stated: Any, marks: Sequence[Text]) -> list[str]:
    """Return the marks that a certificate must hold.

    Those that the ballots hold by id may be in any words.
    """
    if not isinstance(stated, list) or len(stated) != len(marks):
        return list(map(str, marks))
    pairs = zip(stated, marks, strict=True)
    return [str(words if words and isinstance(mark, Message) else mark) for words, mark in pairs]
