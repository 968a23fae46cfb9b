"""The first screen of Results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from markupsafe import Markup

from consent_core.answers import is_at_hand, overview
from consent_core.answers.screen import (
    MOST_OPTIONS_AHEAD,
    Frames,
    Screen,
    appearance,
    digest,
    stops,
    switchable,
    tried_stops,
    turned_by_dial,
)
from consent_core.model.message import Text
from consent_core.render.controls import Dial, bar, rule_dial
from consent_core.render.figures import decision_html
from consent_core.rules import Decision, Rule, judge
from consent_core.views.decision import SHORT_LIST, DecisionView, closest, decision_view
from consent_core.views.long_list import Query
from consent_core.views.option import option_view


def results_screen(
    decision: Decision,
    rules: Sequence[Rule],
    *,
    most: int | None = SHORT_LIST,
    query: Query | None = None,
    notation: bool = False,
    mistake: tuple[str, Text] | None = None,
) -> Screen:
    """The rules, the shortlist, and the first ``most`` options."""
    view, turned = overview(decision, most, False, query), turned_by_dial(decision.spec)
    dial = _dial(decision, turned, view).refusing(mistake) if turned else None

    def html(rule: Rule, view: DecisionView, dial: Dial | None) -> Markup:
        return bar(rule, rules) + decision_html(view, True, dial, notation=notation)

    def searched() -> Frames:
        return {"now": html(decision.spec, overview(decision, most, query=query), dial)}

    def strengths() -> Iterator[tuple[str, str]]:
        for rule, held in tried_stops(decision.spec, dial):
            tried = judge(decision.profile, rule, decision.choosing)
            nearest = None if tried.consented else option_view(tried, closest(tried).column)
            seen = replace(decision_view(tried, nearest, most, query), scale=view.scale)
            yield held.now.action, html(rule, seen, held)

    def frames() -> Frames:
        others = (
            judge(decision.profile, rule, decision.choosing) for rule in switchable(decision, rules)
        )
        return dict(strengths()) | {
            f"rule:{other.rule}": results_screen(
                other, rules, most=most, query=query, notation=notation
            ).html
            for other in others
        }

    at_hand = decision.consented or is_at_hand(decision, closest(decision).column)
    shown = html(decision.spec, view, dial)
    state = digest(shown, decision.profile.fingerprint, rules, most, query, *appearance(decision))
    ahead = [frames] if len(decision) <= MOST_OPTIONS_AHEAD else []
    return Screen(
        shown, state, dial.now.action if dial else "", ahead, search=None if at_hand else searched
    )


def _dial(decision: Decision, turned: Rule, view: DecisionView) -> Dial:
    """For ω the handle stands under the line, which is at 1/ω."""
    verb = "try" if len(decision) <= MOST_OPTIONS_AHEAD else "use"
    if turned.weighing != "scaled":
        return rule_dial(turned, stops(turned), verb)

    def at(omega: Fraction) -> float:
        return float(1 / max(omega * view.scale, Fraction(1)))

    short = decision.verdicts if len(decision) <= SHORT_LIST else ()
    values = {Fraction(5), Fraction(10)} | stops(turned, [v.critical_endowment for v in short])
    dial = rule_dial(turned, (each for each in values if at(each) < 1), verb, at)
    return dial if decision.spec.parameter else replace(dial, exact="")
