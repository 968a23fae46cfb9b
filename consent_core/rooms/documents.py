"""The files that a room produces: minutes, printed slips, the shareable result page, and the host's export."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from markupsafe import Markup

from consent_core import locales
from consent_core.engine.certificate import certificate_text
from consent_core.engine.model.cache import cached
from consent_core.engine.model.exact import plain_text, typed_text
from consent_core.engine.model.message import Text, msg, sentences, tr
from consent_core.engine.model.profile import clean_name
from consent_core.engine.rules import Decision, Rule
from consent_core.explanation.choice import choice_view
from consent_core.explanation.decision import finding
from consent_core.explanation.option import OptionView
from consent_core.explanation.terms import size
from consent_core.explanation.warnings import ballot_warnings
from consent_core.export import render
from consent_core.export.published import published_decision
from consent_core.formats import writers
from consent_core.formats.writers import write_file
from consent_core.rooms.dates import day_text
from consent_core.rooms.model import Room, rule_sentence
from consent_core.rooms.paper import both_sides
from consent_core.rooms.roll import Seat
from consent_core.rooms.tally import Published, Round
from consent_core.rooms.voting.public_url import member_url, qr_svg
from consent_core.ui.style import isolated, verdict_text
from consent_core.ui.table import Table

_MOST_IN_FULL, _TO_FILL_IN = 20, "_" * 30


@dataclass(frozen=True)
class _Vote:
    """One vote's part of the page."""

    finding: Text
    verdicts: Sequence[tuple[str, bool, Text]]
    """Each option with its verdict and its reason, unless that is secret."""
    choice: Sequence[Text]
    """The sentences on the chosen option. The first names it."""
    footnotes: Sequence[Text]
    heading: Text = ""
    about: Sequence[Text] = ()

    @property
    def result(self) -> str:
        return sentences([msg("report-sentence", text=self.finding), *self.choice[:1]])


def minutes(rounds: Sequence[Round]) -> str:
    """Write a room's minutes. The last round has its reasons in full, and the others in one line each."""
    last, room = rounds[-1], rounds[-1].room
    votes, stem = [_round(each, last) for each in rounds], f"round-{last.number}"
    unfinished = msg("minutes-unfinished", round=room.round) if room.round > last.number else ""
    secrecy = room.procedure.secrecy if room.procedure.members else "quick"
    came = "" if last.withheld else msg("minutes-came", sources=last.turnout.by_source)
    shortlisted = sum(consent for _, consent in last.outcome.verdicts)
    facts = {
        "date": last.day,
        "result": votes[-1].result,
        "chosen": _TO_FILL_IN if shortlisted > 1 and not votes[-1].choice else "",
        "next": "" if shortlisted else sentences(last.what_next),
        "turnout": sentences(last.turnout.so_far),
        "rule": rule_sentence(room.rule),
        "ballot": sentences([msg(f"minutes-ballot-{secrecy}"), came]),
        "rounds": sentences([str(len(rounds)), unfinished]),
    }
    warnings = [sentences(last.warnings)] if last.warnings else []
    files = "" if last.withheld else f"{stem}-certificate.json {stem}.json"
    return _minutes(last.question, room, warnings=warnings, facts=facts, votes=votes, files=files)


def decision_minutes(decision: Decision, question: str, files: str, zone: str = "UTC") -> str:
    """Write the minutes of ballots from a file. ``files`` names the certificate and the ballots."""
    profile, warnings = decision.profile, ballot_warnings(decision)
    vote = _vote(decision, in_full=len(decision) <= _MOST_IN_FULL)
    facts = {
        "written": day_text(int(time.time()), zone),
        "result": vote.result,
        "turnout": size(profile),
        "ballot": sentences(profile.source.notes),
        "rule": rule_sentence(decision.spec),
    }
    asked = clean_name(question) or profile.source.title or msg("report-untitled")
    return _minutes(asked, None, warnings=warnings, facts=facts, votes=[vote], files=files)


def _minutes(question: Text, room: Room | None, **parts: object) -> str:
    return render("minutes.html", title=msg("minutes-title", question=question), room=room, **parts)


def _round(revealed: Round, last: Round) -> _Vote:
    outcome, is_last = revealed.outcome, revealed is last
    if revealed.withheld:
        verdicts = [(name, consent, "") for name, consent in outcome.verdicts]
        vote = _Vote(outcome.finding, verdicts, outcome.choice, [revealed.withheld])
    else:
        vote = _vote(revealed.decision, in_full=is_last)
    listed = revealed.amendments
    for name, details in revealed.details.items() if is_last else ():
        listed.append(msg("results-note-on", name=name, note=sentences(details)))
    if (choosing := revealed.choosing) and not revealed.withheld:
        listed.append(msg("meeting-way", way=choosing.title, seed=str(choosing.seed)))
    question = revealed.question if revealed.question != last.question else ""
    about = [question, revealed.day, str(revealed.turnout.sentence), sentences(revealed.warnings)]
    return replace(
        vote,
        heading=msg("minutes-round", number=revealed.number, finding=vote.finding),
        about=() if is_last else tuple(filter(None, about)),
        footnotes=[*listed, *vote.footnotes],
    )


def _vote(decision: Decision, in_full: bool) -> _Vote:
    verdicts = []
    for verdict in decision.verdicts:
        view = OptionView(decision, verdict.column)
        reason = view.reason.sentences if in_full else (view.line,)
        doubts = () if verdict.consent else view.notes
        notes = [msg("minutes-note", note=note) for note in view.wishes]
        told = sentences([*reason, *doubts, *notes])
        said = tr("minutes-reason", support=view.support, reason=told)
        verdicts.append((verdict.name, verdict.consent, said))
    choice = choice_view(decision)
    chosen = (choice.headline, choice.reason, choice.ours) if choice else ()
    digest = msg("minutes-hash", digest=decision.profile.digest)
    return _Vote(finding(decision), verdicts, chosen, [digest])


def paper_ballots(room: Room) -> str:
    """Return a page of paper ballots to print and cut. The host can type them in by the options' letters."""
    options = list(zip(ascii_uppercase, room.options, strict=False))
    earlier = {name: isolated(was) for name, was in room.amended}
    return render("slips.html", title=tr("slip-title"), room=room, options=options, earlier=earlier)


def code_slips(room: Room, seats: Sequence[tuple[Seat, str]], base: str) -> str:
    """Return a slip for each seat with its code, to print and cut."""
    slips, mask = [], None if len(seats) <= 100 else 0
    for seat, code in seats:
        shares = plain_text(room.procedure.amount(seat.member.shares))
        qr = Markup(qr_svg(member_url(base, room, code), mask))
        slips.append((seat.member.name, shares if room.procedure.shares else "", code, qr))
    address = base.partition("://")[2]
    return render("codes.html", title=tr("slip-codes"), room=room, slips=slips, address=address)


def published_table(revealed: Round) -> Table:
    """Return a table of every ballot with its public id (``mark``), sorted by that id."""
    procedure, width = revealed.room.procedure, 4 if revealed.room.procedure.shares else 3

    def row(ballot: Published) -> list[str]:
        sides = both_sides(revealed.options, ballot.places, ballot.line)
        return [ballot.mark, *sides, plain_text(procedure.amount(ballot.shares))][:width]

    def table() -> Table:
        head = [tr(f"meeting-column-{key}") for key in ("mark", "accepts", "objects", "shares")]
        title = tr("meeting-published", round=revealed.number)
        return Table(title, head[:width], list(map(row, revealed.published)))

    return cached(revealed.profile, ("published", locales.language.get()), table)


def page_to_send_round(revealed: Round, settings: Sequence[Rule] = ()) -> str:
    """Write a round as one web page. For a secret ballot it has only the verdicts, the choice and the turnout."""
    if revealed.withheld:
        return render("secret-result.html", title=revealed.question, revealed=revealed)
    facts, what_next = [revealed.turnout.sentence, *revealed.amendments], revealed.what_next
    decision, question = revealed.decision, revealed.question
    return published_decision(decision, question, False, settings, facts, what_next)


def export(revealed: Sequence[Round]) -> bytes:
    """Return a zip file with each round's ballots, certificate and notes, or if those are secret, its verdicts."""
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
        files[f"{stem}-notes.csv"] = Table("Notes", ("Option", "Note", "Ticked"), rows).csv()
    return writers.zipped(files)


def mail_merge(room: Room, seats: Sequence[Seat], secret: str, base: str) -> str:
    """Write a CSV with a row for each member. Its headers are field names, and are not translated."""
    rows, procedure = [], room.procedure
    for seat in seats:
        member, code = seat.member, seat.code(secret)
        shares = typed_text(procedure.amount(member.shares)) if procedure.shares else "1"
        link = member_url(base, room, code)
        rows.append((member.name, member.email, shares, room.shown_code, code, link))
    return Table("", ("name", "email", "shares", "room", "code", "link"), rows).csv()
