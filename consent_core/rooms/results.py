"""What phones and the projector say about a revealed round."""

from dataclasses import replace
from typing import Any

from consent_core.answers import answers, overview
from consent_core.locales import language
from consent_core.model.measures import cached
from consent_core.model.message import Message, msg, sentences, tr
from consent_core.render.figures import option_html
from consent_core.render.table import Table
from consent_core.rooms.tally import Round
from consent_core.rules import Decision
from consent_core.views.decision import decision_view
from consent_core.views.option import notes, support


def phone_results(revealed: Round) -> dict[str, Any]:
    """The verdicts with every warning, and the notes that are ticked now."""
    profile = revealed.profile
    judged = cached(profile, ("phone", language.get()), lambda: _judged(revealed.decision))
    options = [
        each | {"wishes": [note for name, note in profile.source.wishes if name == each["name"]]}
        for each in judged["options"]
    ]
    return judged | {"notes": list(map(str, profile.source.notes)), "options": options}


def _judged(decision: Decision) -> dict[str, Any]:
    profile, whole = decision.profile, overview(decision)
    return {
        "finding": str(whole.finding),
        "after": list(map(str, (*whole.lead, *whole.principle))),
        "cautions": list(map(str, whole.cautions)),
        "options": [
            {
                "name": view.option,
                "consent": view.consent,
                "verdict": tr("common-verdict", consent=view.consent),
                "support": str(support(verdict.approvals, verdict.turnout)),
                "reason": sentences([*view.reason, view.change or ""]),
                "warnings": list(map(str, view.notes)),
                "html": option_html(replace(view, notes=(), wishes=()), profile.options, level=0),
            }
            for verdict, view in zip(
                decision.verdicts, answers(decision, range(len(decision))), strict=True
            )
        ],
    }


def warnings(decision: Decision) -> list[Message]:
    """The cautions, and what is doubtful about any block, for a screen that shows no reasons."""
    doubts = [
        msg("results-note-on", name=verdict.name, note=note)
        for verdict in decision.verdicts
        if not verdict.consent
        for note in notes(decision, verdict)
    ]
    return [*decision_view(decision, most=1).cautions, *doubts]


def what_changed(before: Round, now: Round) -> Table:
    """Each option in two rounds. An amended one keeps its row."""

    def cells(each: Round) -> dict[str, str]:
        n = each.profile.voters
        return {
            v.name: tr("results-round-cell", consent=v.consent, accept=v.approvals, voters=n)
            for v in each.decision.verdicts
        }

    old, new, earlier = cells(before), cells(now), dict(now.amended)
    rows = [
        (
            tr("results-amended", name=name, was=earlier[name]) if name in earlier else name,
            old.get(earlier.get(name, name), tr("results-not-listed")),
            cell,
        )
        for name, cell in new.items()
    ]
    staying = {*new, *earlier.values()}
    rows += [
        (name, cell, tr("results-taken-off")) for name, cell in old.items() if name not in staying
    ]
    head = [tr("chart-option"), *(tr("results-round", number=r.number) for r in (before, now))]
    return Table(tr("results-what-changed"), head, rows)
