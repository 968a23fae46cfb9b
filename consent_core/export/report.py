"""The record of a decision."""

from consent_core.engine.model.errors import as_flags, shell_word
from consent_core.engine.model.exact import exact_text
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import clean_name
from consent_core.engine.rules import Decision
from consent_core.explanation.answer import answers, overview
from consent_core.explanation.decision import decision_html
from consent_core.explanation.option import option_html
from consent_core.explanation.terms import ballot_in_words, size
from consent_core.export import render
from consent_core.screens.why.screen import omega_text

_PICTURED = 40


def report(
    decision: Decision, ballots: str = "ballots.json", flags: bool = False, question: str = ""
) -> str:
    """Return the report as one HTML page.

    ``ballots`` is the file name in the command that repeats the decision. ``flags`` adds the reading flags to it.
    """
    profile, whole = decision.profile, overview(decision)
    views = answers(decision, [row.column for row in whole.rows])
    options = []
    for place, view in enumerate(views):
        drawn = option_html(view, level=2, depth="slide", pictured=place < _PICTURED)
        options.append((drawn, omega_text(view.verdict)))
    firsts = [ballot_in_words(profile, row) for row in range(len(profile.counts))[:2]]
    return render(
        "report.html",
        title=clean_name(question) or profile.source.title or msg("report-untitled"),
        decision=decision,
        size=size(profile),
        warnings=whole.warnings,
        results=decision_html(whole, level=2),
        options=options,
        unpictured=max(0, len(options) - _PICTURED),
        reading=[*profile.source.notes, *firsts],
        certificate=f"{'hypothetical-' if profile.source.hypothetical else ''}decision.json",
        ballots=shell_word(ballots),
        flags=decide_flags(decision, flags),
    )


def decide_flags(decision: Decision, reading: bool = False) -> str:
    """Return the ``consent decide`` flags that repeat a decision. With ``reading``, add the reading flags."""
    settings = {"rule": decision.rule}
    settings |= {key: exact_text(value) for key, value in decision.parameters.items()}
    if choosing := decision.choosing:
        settings |= {"choose": choosing.way, "seed": str(choosing.seed)}
    return as_flags({**settings, **(decision.profile.source.settings if reading else {})})
