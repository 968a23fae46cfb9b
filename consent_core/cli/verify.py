"""``consent verify``, which checks a certificate against its ballots."""

import sys
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer
from charset_normalizer import from_bytes

from consent_core.cli.options import File, reads_ballots
from consent_core.engine import check
from consent_core.engine.certificate import how_counted
from consent_core.engine.model.errors import ConsentError, Question, as_flags
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import relabelled
from consent_core.engine.rules import read_rule
from consent_core.engine.rules.choice import Choosing
from consent_core.formats import load, read_bytes, reading_from
from consent_core.formats.reading import FILES, ReadOptions, file_errors
from consent_core.formats.schema import read_json
from consent_core.formats.tables import workbook
from consent_core.formats.text import CODE_PAGES, decode

_MAX_CERTIFICATE = 2 * 2**30
"""The size limit for a certificate. It exceeds what ``decide`` writes for any ballots within the limits."""


@reads_ballots
def verify_command(
    decision: Annotated[Path, typer.Argument(metavar="DECISION.json")],
    file: File,
    *,
    reading: dict[str, Any],
) -> None:
    """Check a certificate against its ballots, using its recorded reading flags unless others are given."""
    with file_errors("read-cannot-open", decision):
        if decision.stat().st_size > _MAX_CERTIFICATE:
            raise ConsentError(msg("verify-too-large"))
        certificate = read_json(decode(decision.read_bytes()))
    try:
        recorded = ReadOptions.from_record(certificate.get("reading")).changed(reading)
    except ConsentError as fault:
        _fail(msg("verify-wrong-reading", fault=fault.message))
    flags = {key: getattr(recorded, key) for key in recorded.settings}
    for key in (key for key in FILES if key in flags and key not in reading):
        # A certificate records only a second file's name, so look beside the ballots. Saved JSON needs none.
        flags[key] = None if file.suffix == ".json" else file.parent / Path(flags[key]).name
    redrawn = certificate.pop("bootstrap", None)
    profile, inferred = _certified_ballots(file, reading_from(flags), certificate)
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


def _certified_ballots(file: Path, reading: ReadOptions, certificate: Any) -> tuple[Profile, bool]:
    """Return a certificate's ballots, and whether reading them took flags that it does not record."""
    data, name = load(file)
    try:
        profile = read_bytes(data, name, reading)
    except ConsentError:
        if earlier := find_reading(data, name, reading, certificate):
            return earlier, True
        raise
    changed = not _is_certified(profile, certificate)
    if changed and (earlier := find_reading(data, name, reading, certificate)):
        return earlier, True
    return profile, profile.source.settings.get("encoding") != reading.encoding


def _fail(finding: Message, *more: Message) -> NoReturn:
    print(msg("verify-fails", finding=finding), *more, sep="\n", file=sys.stderr)
    raise typer.Exit(1)


def _findings(certificate: Any, profile: Profile) -> Iterator[Text]:
    """Yield the lines that say that the certificate holds, and on which assumptions."""
    rule = read_rule(certificate["rule"])
    if rule.parameter:
        rule = rule.at(Fraction(certificate[rule.parameter.key]))
    consented, m = len(certificate["consented"]), len(profile.options)
    yield msg("verify-holds", rule=rule.title, consented=consented, options=m)
    if certificate.get("chosen") is not None:
        choosing = Choosing(certificate["choice"]["way"], certificate["choice"]["seed"])
        name, seed = certificate["chosen"], str(choosing.seed)
        yield msg("choice-verified", name=name, way=choosing.title, seed=seed)
    yield from profile.source.warnings
    flags = as_flags(_beyond_defaults(profile.source.settings))
    yield msg("verify-read-with", flags=flags) if flags else msg("verify-read-plainly")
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
    """Run the independent checker on a certificate and a profile. Raise ``check.Invalid`` if it fails.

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
    """Return the hypothetical changes that a certificate must list. Any wording of a ``Message`` is accepted."""
    if not isinstance(stated, list) or len(stated) != len(marks):
        return list(map(str, marks))
    pairs = zip(stated, marks, strict=True)
    return [str(words if words and isinstance(mark, Message) else mark) for words, mark in pairs]


_MOST_READINGS = 100


def _is_certified(profile: Profile, certificate: Mapping[str, Any]) -> bool:
    """Tell whether a certificate's hashes match a profile."""
    fingerprint = certificate.get("thresholds_sha256", profile.fingerprint)
    return (certificate.get("ballots_sha256"), fingerprint) == (profile.digest, profile.fingerprint)


def find_reading(
    data: bytes, name: str, recorded: ReadOptions, certificate: Mapping[str, Any]
) -> Profile | None:
    """Return the ballots that match a certificate's hashes, or None. Try legacy mode, code pages and answers.

    Earlier releases guessed code pages, trusted headers over cells and asked fewer questions, so the
    flags that one of their certificates records may no longer give its ballots.
    """
    old = replace(recorded, legacy=True)
    waiting = deque([old, *(replace(old, encoding=page) for page in _code_pages(data, old))])
    for _ in range(_MOST_READINGS):
        if not waiting:
            break
        reading = waiting.popleft()
        try:
            if _is_certified(profile := read_bytes(data, name, reading), certificate):
                notes = (*profile.source.notes, msg("note-earlier-reading"))
                return relabelled(profile, source=replace(profile.source, notes=notes))
        except Question as question:
            waiting += (reading.answered(choice.settings) for choice in question.choices)
        except ConsentError:
            continue
    return None


def _code_pages(data: bytes, recorded: ReadOptions) -> Iterator[str]:
    """Yield the code pages that earlier releases could have detected in a file."""
    if recorded.encoding or workbook.recognises(data):
        return
    try:
        data.decode()
    except UnicodeError:
        if best := from_bytes(data[: data.rfind(b"\n", 0, 65536) + 1 or 65536]).best():
            yield best.encoding
        yield from CODE_PAGES
