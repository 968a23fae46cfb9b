"""Minutes: one page that a meeting can approve, of a room or of any decision."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

from consent_core.engine.model.message import Text, msg, sentences, tr
from consent_core.engine.model.profile import clean_name
from consent_core.engine.rules import Decision
from consent_core.explanation.choice import choice_view
from consent_core.explanation.decision import finding
from consent_core.explanation.groups import size
from consent_core.explanation.option import OptionView
from consent_core.explanation.warnings import ballot_warnings
from consent_core.export import render
from consent_core.rooms.model.dates import day_text
from consent_core.rooms.model.tally import Round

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


def minutes(rounds: Sequence[Round]) -> str:
    """Write a room's minutes. The last round has its reasons in full, and the others in one line each."""
    last, room = rounds[-1], rounds[-1].room
    votes = [_round(each, last) for each in rounds]
    unfinished = msg("minutes-unfinished", round=room.round) if room.round > last.number else ""
    secrecy = room.procedure.secrecy if room.procedure.members else "quick"
    came = "" if last.withheld else msg("minutes-came", sources=last.sources)
    shortlisted = sum(consent for _, consent in last.outcome.verdicts)
    facts = {
        "date": _day(last),
        "result": _result(votes[-1]),
        "chosen": _TO_FILL_IN if shortlisted > 1 and not votes[-1].choice else "",
        "next": "" if shortlisted else sentences(last.what_next),
        "turnout": sentences(last.turnout.so_far),
        "rule": msg("room-rule", title=room.rule.title, summary=room.rule.summary),
        "ballot": sentences([msg(f"minutes-ballot-{secrecy}"), came]),
        "rounds": sentences([str(len(rounds)), unfinished]),
    }
    stem, kept = f"round-{last.number}", day_text(room.expires, room.procedure.zone)
    return render(
        "minutes.html",
        title=msg("minutes-title", question=last.question),
        warnings=[sentences(last.warnings)] if last.warnings else [],
        facts=facts,
        votes=votes,
        verify=msg("minutes-verify"),
        files="" if last.withheld else f"{stem}-certificate.json {stem}.json",
        kept=msg("minutes-kept", room=room.shown_code, day=kept),
    )


def decision_minutes(decision: Decision, question: str, files: str, zone: str = "UTC") -> str:
    """Write the minutes of ballots from a file. ``files`` names the certificate and the ballots."""
    profile, rule = decision.profile, decision.spec
    vote = _vote(decision, in_full=len(decision) <= _MOST_IN_FULL)
    facts = {
        "written": day_text(int(time.time()), zone),
        "result": _result(vote),
        "turnout": size(profile),
        "ballot": sentences(profile.source.notes),
        "rule": msg("room-rule", title=rule.title, summary=rule.summary),
    }
    asked = clean_name(question) or profile.source.title or msg("report-untitled")
    return render(
        "minutes.html",
        title=msg("minutes-title", question=asked),
        warnings=ballot_warnings(decision),
        facts=facts,
        votes=[vote],
        verify=msg("minutes-verify-files"),
        files=files,
        kept="",
    )


def _result(vote: _Vote) -> str:
    return sentences([msg("report-sentence", text=vote.finding), *vote.choice[:1]])


def _day(revealed: Round) -> str:
    return day_text(revealed.date, revealed.room.procedure.zone) if revealed.date else ""


def _round(revealed: Round, last: Round) -> _Vote:
    outcome, is_last = revealed.outcome, revealed is last
    if revealed.withheld:
        verdicts = [(name, consent, "") for name, consent in outcome.verdicts]
        vote = _Vote(outcome.finding, verdicts, outcome.choice, [revealed.withheld])
    else:
        vote = _vote(revealed.decision, in_full=is_last)
    listed = [
        msg("note-amends", name=name, was=was, round=revealed.number - 1)
        for name, was in revealed.amended
    ]
    for name, details in revealed.details.items() if is_last else ():
        listed.append(msg("results-note-on", name=name, note=sentences(details)))
    if (choosing := revealed.choosing) and not revealed.withheld:
        listed.append(msg("meeting-way", way=choosing.title, seed=str(choosing.seed)))
    question = revealed.question if revealed.question != last.question else ""
    about: list[Text] = [question, _day(revealed), revealed.turnout.sentence]
    about.append(sentences(revealed.warnings))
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
    return _Vote(
        finding(decision),
        verdicts,
        (choice.headline, choice.reason, choice.ours) if choice else (),
        [msg("minutes-hash", digest=decision.profile.digest)],
    )
