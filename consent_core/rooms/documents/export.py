"""The published ballots, the page to send round, the host's export, and the codes for a mail merge."""

from collections.abc import Sequence
from fractions import Fraction

from consent_core import locales
from consent_core.engine.certificate import certificate_text
from consent_core.engine.model.cache import cached
from consent_core.engine.model.exact import plain_text, typed_text
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import Rule
from consent_core.export import render
from consent_core.export.published import published_decision
from consent_core.formats import writers
from consent_core.formats.registry import write_file
from consent_core.rooms.membership.register import Seat
from consent_core.rooms.model.room import Room
from consent_core.rooms.model.tally import Published, Round
from consent_core.rooms.voting.public_url import member_url
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table


def published_table(revealed: Round) -> Table:
    """Return every ballot under its mark, in the order of the marks."""
    key = ("published", locales.language.get())
    return cached(revealed.profile, key, lambda: _published_table(revealed))


def _published_table(revealed: Round) -> Table:
    options, procedure = revealed.profile.options, revealed.room.procedure

    def side(ballot: Published, accepted: bool) -> str:
        levels = sorted({p for p in ballot.places if p and (p <= ballot.line) == accepted})
        named = list(zip(options, ballot.places, strict=True))
        return " > ".join(" = ".join(name for name, p in named if p == each) for each in levels)

    head = [tr(f"meeting-column-{key}") for key in ("mark", "accepts", "objects", "shares")]
    rows = [
        [
            each.mark,
            side(each, True),
            side(each, False),
            plain_text(each.shares * Fraction(procedure.unit)),
        ]
        for each in revealed.published
    ]
    width = len(head) - (not procedure.shares)
    title = tr("meeting-published", round=revealed.number)
    return Table(title, head[:width], [row[:width] for row in rows])


def page_to_send_round(revealed: Round, settings: Sequence[Rule] = ()) -> str:
    """Write a round as one web page. That of a secret ballot has the verdicts, the choice and the turnout."""
    if revealed.withheld:
        return render("secret-result.html", title=revealed.question, revealed=revealed)
    facts = [revealed.turnout.sentence]
    facts += [
        msg("note-amends", name=name, was=was, round=revealed.number - 1)
        for name, was in revealed.amended
    ]
    return published_decision(
        revealed.decision,
        revealed.question,
        settings=settings,
        facts=facts,
        what_next=revealed.what_next,
    )


def export(revealed: Sequence[Round]) -> bytes:
    """Return each round's ballots, certificate and notes; or if those are secret, its verdicts."""
    files: dict[str, str | bytes] = {}
    for each in revealed:
        stem = f"round-{each.number}"
        if each.withheld:
            said = (*each.turnout.so_far, *each.warnings, each.outcome.finding)
            verdicts = (f"{verdict_text(kept)}: {name}" for name, kept in each.outcome.verdicts)
            lines = (each.question, *said, *verdicts, *each.outcome.choice, each.withheld)
            files[f"{stem}-result.txt"] = "".join(f"{line}\n" for line in lines)
            continue
        for name in (f"{stem}.json", f"{stem}.csv"):
            files[name] = write_file(each.profile, name).data
        files[f"{stem}-certificate.json"] = certificate_text(each.decision)
        files[f"{stem}-published.csv"] = published_table(each).csv()
        rows = [(*note, "yes" if k in each.ticked else "no") for k, note in enumerate(each.notes)]
        notes = Table("Notes", ("Option", "Note", "Ticked"), rows)
        files[f"{stem}-notes.csv"] = notes.csv()
    return writers.zipped(files)


def mail_merge(room: Room, seats: Sequence[Seat], secret: str, base: str) -> str:
    """Write a CSV with a row for each member. Its headers are field names, and are not translated."""
    unit = Fraction(room.procedure.unit)
    rows = [
        (
            seat.member.name,
            seat.member.email,
            typed_text(seat.member.shares * unit) if room.procedure.shares else "1",
            room.shown_code,
            seat.code(secret),
            member_url(base, room, seat.code(secret)),
        )
        for seat in seats
    ]
    return Table("", ("name", "email", "shares", "room", "code", "link"), rows).csv()
