"""The record of a decision."""

from consent_core.answers import answers, overview
from consent_core.model.errors import as_flags, shell_word
from consent_core.model.exact import exact_text
from consent_core.model.message import msg
from consent_core.model.profile import clean_name
from consent_core.render.figures import decision_html, option_html
from consent_core.report import render
from consent_core.rules import Decision
from consent_core.views.changes import omega_text
from consent_core.views.groups import first_ballots, size

_PICTURED = 40


def report(
    decision: Decision, ballots: str = "ballots.json", flags: bool = False, question: str = ""
) -> str:
    """One HTML file. ``ballots`` names their file; with ``flags``, it must be read as it was."""
    profile, whole = decision.profile, overview(decision)
    views = answers(decision, [row.column for row in whole.rows])
    options = [
        (
            option_html(view, profile.options, level=2, pictured=place < _PICTURED),
            omega_text(decision.verdicts[view.column]),
        )
        for place, view in enumerate(views)
    ]
    return render(
        "report.html",
        title=clean_name(question) or profile.source.title or msg("report-untitled"),
        rule=decision.title,
        size=size(profile),
        warnings=whole.warnings,
        results=decision_html(whole, level=2),
        options=options,
        unpictured=max(0, len(options) - _PICTURED),
        reading=[*profile.source.notes, *first_ballots(profile, 2)],
        digest=profile.digest,
        ballots=shell_word(ballots),
        flags=decide_flags(decision, flags),
    )


def decide_flags(decision: Decision, reading: bool = False) -> str:
    """The flags with which ``consent decide`` repeats a decision, and if asked, its reading."""
    settings = {"rule": decision.rule}
    settings |= {key: exact_text(value) for key, value in decision.parameters.items()}
    if choosing := decision.choosing:
        settings |= {"choose": choosing.way, "seed": str(choosing.seed)}
    return as_flags({**settings, **(decision.profile.source.settings if reading else {})})
