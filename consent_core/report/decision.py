"""The record of a decision."""

from consent_core.model.errors import Choice, shell_word
from consent_core.model.exact import exact_text
from consent_core.model.profile import clean_name
from consent_core.render.evidence import evidence_pictures
from consent_core.render.results import in_order, verdict_list
from consent_core.render.strip import NARROW, WIDE
from consent_core.report import render
from consent_core.rules import Decision
from consent_core.views import overview, with_remedy
from consent_core.views.changes import omega_text
from consent_core.views.groups import first_ballots

_PICTURED = 40


def report(
    decision: Decision, ballots: str = "ballots.json", flags: bool = False, question: str = ""
) -> str:
    """One HTML file. ``ballots`` names their file; with ``flags``, it must be read as it was."""
    profile, verdicts = decision.profile, in_order(decision)
    options = [
        {
            "told": with_remedy(decision, verdict),
            "close": omega_text(verdict),
            "wishes": overview.wishes(profile, verdict.name),
            "pictures": [
                (picture.svg(WIDE), picture.svg(NARROW))
                for picture in (evidence_pictures(decision, verdict) if place < _PICTURED else ())
            ],
        }
        for place, verdict in enumerate(verdicts)
    ]
    settings = {"rule": decision.rule} | {
        key: exact_text(v) for key, v in decision.parameters.items()
    }
    settings |= profile.source.settings if flags else {}
    return render(
        "report.html",
        title=clean_name(question) or profile.source.title or "A group's decision",
        decision=decision,
        profile=profile,
        size=overview.size(profile),
        finding=overview.finding(decision),
        warnings=[
            *overview.standing(decision),
            *overview.nothing_passes(decision),
            *overview.cautions(decision),
        ],
        verdicts=verdict_list(decision, verdicts, reasons=False),
        rule=[
            overview.how_it_works(decision),
            overview.SHORTLIST,
            overview.COINS * bool(decision.spec.price),
        ],
        reading=[*profile.source.notes, *first_ballots(profile, 2)],
        options=options,
        unpictured=max(0, len(options) - _PICTURED),
        ballots=shell_word(ballots),
        flags=Choice("", settings).flags,
    )
