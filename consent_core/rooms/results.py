"""What phones and the projector say about a revealed round."""

from typing import Any

from consent_core.model.measures import cached
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.rooms.tally import Round
from consent_core.rules import Decision
from consent_core.views import reason
from consent_core.views.groups import support
from consent_core.views.overview import (
    COINS,
    SHORTLIST,
    cautions,
    finding,
    nothing_passes,
    wishes,
)


def phone_results(revealed: Round) -> dict[str, Any]:
    """The verdicts with every warning, and the notes that are ticked now."""
    profile = revealed.profile
    judged = cached(profile, "phone results", lambda: _judged(revealed.decision))
    return judged | {
        "notes": [*judged["notes"], *map(str, profile.source.notes)],
        "options": [each | {"wishes": wishes(profile, each["name"])} for each in judged["options"]],
    }


def _judged(decision: Decision) -> dict[str, Any]:
    return {
        "finding": finding(decision),
        "after": nothing_passes(decision) or [SHORTLIST],
        "cautions": cautions(decision),
        "notes": [COINS] if decision.spec.price else [],
        "options": [
            {
                "name": verdict.name,
                "consent": verdict.consent,
                "support": support(verdict.approvals, decision.profile.voters),
                "reason": " ".join(told.sentences),
                "warnings": told.notes,
            }
            for verdict in decision.verdicts
            for told in [reason(decision, verdict)]
        ],
    }


def warnings(decision: Decision) -> list[str]:
    """The cautions, and what is doubtful about any block, for a screen that shows no reasons."""
    doubts = [
        f"{verdict.name}: {note}"
        for verdict in decision.verdicts
        if not verdict.consent
        for note in reason(decision, verdict).notes
    ]
    return [*cautions(decision), *doubts]


def what_changed(before: Round, now: Round) -> Table:
    """Each option in two rounds. An amended one keeps its row."""

    def cells(each: Round) -> dict[str, str]:
        n = each.profile.voters
        return {
            v.name: f"{verdict_text(v.consent)}, accepted by {v.approvals:,} of {n:,}"
            for v in each.decision.verdicts
        }

    old, new, earlier = cells(before), cells(now), dict(now.amended)
    rows = [
        (
            f"{name} (amended from “{earlier[name]}”)" if name in earlier else name,
            old.get(earlier.get(name, name), "not on the list"),
            cell,
        )
        for name, cell in new.items()
    ]
    staying = {*new, *earlier.values()}
    rows += [
        (name, cell, "taken off the list") for name, cell in old.items() if name not in staying
    ]
    return Table("What changed", ("Option", f"Round {before.number}", f"Round {now.number}"), rows)
