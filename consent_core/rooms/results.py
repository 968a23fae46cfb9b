"""What phones and the projector say about a revealed round."""

from dataclasses import replace
from functools import partial
from typing import Any

from markupsafe import Markup

from consent_core import workers
from consent_core.answers import answers, overview, searched
from consent_core.assets import style_text
from consent_core.locales import language
from consent_core.model.measures import cached
from consent_core.model.message import Message, msg, sentences, tr
from consent_core.render.figures import option_html
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.rooms.tally import Round
from consent_core.rules import Decision
from consent_core.views.decision import decision_view
from consent_core.views.option import notes, support
from consent_core.views.terms import terms_of


def phone_results(revealed: Round) -> dict[str, Any]:
    """The verdicts with every warning, and the notes that are ticked now."""
    turnout, outcome = revealed.turnout, revealed.outcome
    common = {
        "finding": str(outcome.finding),
        "warnings": list(map(str, turnout.warnings)),
        "turnout": sentences(turnout.so_far) if revealed.room.is_meeting else "",
        "published": not revealed.withheld,
    }
    if revealed.withheld:
        options = [
            {"name": name, "consent": consent, "verdict": verdict_text(consent)}
            for name, consent in outcome.verdicts
        ]
        said = {"choice": list(map(str, outcome.choice)), "after": [str(revealed.withheld)]}
        return common | said | {"cautions": [], "notes": [], "options": options}
    profile = revealed.profile
    work = partial(searched, profile, partial(_judged, revealed.decision), workers.SECONDS)
    judged = cached(profile, ("phone", language.get()), work)
    options = [
        each | {"wishes": [note for name, note in profile.source.wishes if name == each["name"]]}
        for each in judged["options"]
    ]
    return common | judged | {"notes": list(map(str, profile.source.notes)), "options": options}


def _judged(decision: Decision) -> dict[str, Any]:
    profile, whole = decision.profile, overview(decision)
    choice = whole.choice
    return {
        "choice": list(map(str, (choice.headline, choice.reason, choice.ours) if choice else ())),
        "after": list(map(str, (*whole.lead, *whole.principle))),
        "cautions": list(map(str, whole.cautions)),
        "styles": style_text("answer"),
        "options": [
            {
                "name": view.option,
                "consent": view.consent,
                "verdict": verdict_text(view.consent),
                "support": str(view.terms.reworded(support(verdict.approvals, verdict.turnout))),
                "reason": sentences([*view.reason, view.change or ""]),
                "warnings": list(map(str, view.notes)),
                "html": option_html(
                    replace(view, notes=(), wishes=(), warnings=()), profile.options, level=0
                ),
            }
            for verdict, view in zip(
                decision.verdicts, answers(decision, range(len(decision))), strict=True
            )
        ],
    }


def outcome_html(revealed: Round) -> Markup:
    """For the projector, a round whose ballots are secret."""
    return fill("parts/outcome.html", outcome=revealed.outcome, withheld=revealed.withheld)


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
        amount, key = terms_of(each.profile).amount, "results-round-cell"
        n, shares = amount(each.profile.voters), each.profile.is_weighted
        return {
            v.name: tr(key, consent=v.consent, accept=amount(v.approvals), voters=n, shares=shares)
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
