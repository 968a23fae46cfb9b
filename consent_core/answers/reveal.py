"""A room on the projector: who has a veto, the ballots as they arrive, and the reveal."""

from dataclasses import replace

from markupsafe import Markup

from consent_core.answers import answer, overview
from consent_core.answers.screen import Frames, Screen, appearance, digest
from consent_core.render.figures import finding_html, option_html
from consent_core.render.table import Table
from consent_core.render.templates import fill
from consent_core.rules import DEFAULT_RULE, Decision, Rule
from consent_core.rules.power import first_sizes
from consent_core.views.people import unit_for

_TYPICAL_VOTERS, _TYPICAL_OPTIONS = 20, 5


def veto_size_html(rule: Rule, options: int) -> Markup:
    """What a rule would mean in a typical room, before two options or more have been typed too."""
    m, shown = (
        options if options > 1 else _TYPICAL_OPTIONS,
        rule if rule.has_power else DEFAULT_RULE,
    )
    takes = min(first_sizes(shown, _TYPICAL_VOTERS, m), default=0)
    return fill("parts/veto-size.html", rule=shown, options=m, takes=takes, voters=_TYPICAL_VOTERS)


def arrivals_html(ballots: int) -> Markup:
    """The ballots so far as people, who show nothing of what they voted."""
    return fill("parts/arrivals.html", ballots=ballots, unit=unit_for(ballots))


def reveal_screen(decision: Decision, slide: int, changes: Table | None = None) -> Screen:
    """An option's slide, by its column. Any later slide is the shortlist, or its ``changes``."""
    last = len(decision)

    def html(number: int) -> Markup:
        if number < last:
            view = answer(decision, number)
            # From the back of a room, the finding and the size of a figure are enough of a caption.
            short = tuple(each for each in view.caption[1:] if each.id == "reason-unit")
            view = replace(view, warnings=(), choice=(), caption=(view.caption[0], *short))
            body = option_html(view, decision.profile.options, level=2)
        else:
            body = finding_html(overview(decision), changes)
        return fill("parts/slide.html", body=body, number=number, last=last)

    def frames() -> Frames:
        return {f"slide:{number}": html(number) for number in range(last + 1)}

    state = digest(decision.profile.fingerprint, decision.spec, changes, *appearance(decision))
    return Screen(html(min(slide, last)), state, ahead=[frames])
