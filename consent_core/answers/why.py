"""The first screen of Why?, in which the picture is the control."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from consent_core.answers import answer, is_at_hand, is_quick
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
from consent_core.edits.minds import Minds
from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile
from consent_core.render.controls import Dial, bar, rule_dial
from consent_core.render.figures import Touch, option_html
from consent_core.rules import Decision, Rule, judge, veto_stage
from consent_core.rules.choice import Choosing
from consent_core.solve.coalition import lower_sets
from consent_core.views.changes import omega_text
from consent_core.views.coins import coalition_notation
from consent_core.views.money import Money
from consent_core.views.option import OptionView, option_view
from consent_core.views.people import segment_rows, unit_for
from consent_core.views.pictures import Headcount, Reach

_DEEPER = ("what-would-change-it", "check-the-sums", "every-ballot", "notation")
_TAPS_AHEAD = 3


@dataclass(frozen=True)
class Question:
    """Why does this option fare so, under this rule, now that these voters have changed their minds?"""

    minds: Minds
    rule: Rule
    shown: Callable[[Profile], Profile]
    """Gives ballots the labels that this reader may see."""
    rules: Sequence[Rule] = ()
    notation: bool = False
    choosing: Choosing | None = None

    @cached_property
    def decision(self) -> Decision:
        """The verdicts."""
        return judge(self.shown(self.minds.profile), self.rule, self.choosing)

    @property
    def token(self) -> str:
        """Names the ballots and the option, so that an action which comes late is dropped."""
        return digest(self.minds.profile.fingerprint, self.minds.option)

    def after_tap(self, segment: int) -> Minds | None:
        """One figure of a segment changes sides: among objectors, those whose objection is sharpest."""
        profile, c = self.decision.profile, self.minds.option
        picture = option_view(self.decision, c).picture
        veto = veto_stage(self.decision.verdicts[c].evidence)
        group = veto.coalition if veto and isinstance(picture, Reach) else None
        every = list(segment_rows(profile, c, group).values())
        if not 0 <= segment < len(every):
            return None
        rows = every[segment]
        rows = rows[np.argsort(lower_sets(profile, c, rows).sum(axis=1), kind="stable")]
        return self.minds.toggled(
            rows.tolist(), 1 if profile.is_weighted else unit_for(profile.turnout[c])
        )


def why_screen(question: Question, mistake: tuple[str, Text] | None = None) -> Screen:
    """The controls and the answer. ``mistake`` is what was typed for the dial, and what is wrong."""
    decision, c = question.decision, question.minds.option
    view, dial = answer(decision, c, wait=False), _dial(question, question.rule)
    dial = dial and dial.refusing(mistake)

    def searched() -> Frames:
        return {"now": _html(question, answer(decision, c), dial)}

    def frames() -> Frames:
        return {**dict(_taps(question, view)), **dict(_strengths(question, dial))}

    html, changed = _html(question, view, dial), sorted(question.minds.changed.items())
    state = digest(html, question.token, changed, question.rules, *appearance(decision))
    ahead: list[Callable[[], Frames]] = [frames]
    if switchable(decision, question.rules):
        ahead.append(partial(_switches, question))
    search = None if is_at_hand(decision, c) else searched
    return Screen(html, state, dial.now.action if dial else "", ahead, search=search)


def _switches(question: Question) -> Frames:
    """A frame for each other option and each other main rule."""
    ballots, c = question.minds.profile, question.minds.option
    others = {
        f"rule:{rule.id}": replace(question, rule=rule)
        for rule in switchable(question.decision, question.rules)
    }
    for d in set(range(len(ballots.options))) - {c}:
        others[f"option:{d}"] = replace(question, minds=Minds(ballots, d))
    return {
        action: _html(
            other, answer(other.decision, other.minds.option, wait=False), _dial(other, other.rule)
        )
        for action, other in others.items()
    }


def _dial(question: Question, rule: Rule) -> Dial | None:
    turned, decision = turned_by_dial(rule), question.decision
    if turned is None:
        return None
    values = stops(turned, [decision.verdicts[question.minds.option].critical_endowment])
    dial = rule_dial(turned, values, "try" if len(decision) <= MOST_OPTIONS_AHEAD else "use")
    return dial if rule.parameter else replace(dial, exact="")


def _html(question: Question, view: OptionView, dial: Dial | None, instead: Text = "") -> str:
    decision, rule = question.decision, question.rule
    links = [(f"view:{slug}", msg(f"why-tab-{slug}")) for slug in _DEEPER]
    links += [("page:budget-game", msg("frame-page-budget-game"))] if rule.price else []
    touch = Touch(
        f"tap:{question.token}:{rule.text}:",
        f"show:{question.token}",
        dial,
        [*links, ("share:", msg("frame-share"))],
        instead,
        searching=not view.change and not is_at_hand(decision, view.column),
    )
    exact = notation_of(decision, view.column) if question.notation else None
    return bar(rule, question.rules, decision, view.column) + option_html(
        view, decision.profile.options, touch, notation=exact or ""
    )


def notation_of(decision: Decision, column: int) -> Message | None:
    """The strongest coalition as the paper writes it, if the rule has a veto."""
    veto = veto_stage(decision.verdicts[column].evidence)
    if veto is None:
        return None
    money = Money(len(decision), veto.price, notation=True)
    return coalition_notation(decision.profile, veto.coalition, money)


def _taps(question: Question, view: OptionView) -> Iterator[tuple[str, str]]:
    """A frame for each tap within the group, and among few ballots for the next taps too."""
    for label in _in_group(view):
        now, seen = question, view
        for _ in range(_TAPS_AHEAD if is_quick(question.minds.profile) else 1):
            segment = _in_group(seen).get(label)
            minds = None if segment is None else now.after_tap(segment)
            if minds is None:
                break
            action = f"tap:{now.token}:{now.rule.text}:{segment}"
            now = replace(now, minds=minds)
            seen = answer(now.decision, minds.option, wait=False)
            yield action, _html(now, seen, _dial(now, now.rule))


def _in_group(view: OptionView) -> dict[str, int]:
    """The numbers of the group's segments, by their labels."""
    picture = view.picture
    if not isinstance(picture, Reach | Headcount):
        return {}
    return {
        each.label: number
        for number, each in enumerate(picture.crowd.segments)
        if each.in_group or (isinstance(picture, Headcount) and not each.accepts)
    }


def _strengths(question: Question, dial: Dial | None) -> Iterator[tuple[str, str]]:
    """A frame for each stop of the dial."""
    c = question.minds.option
    for rule, held in tried_stops(question.rule, dial):
        tried = replace(question, rule=rule)
        verdict = tried.decision.verdicts[c]
        instead = omega_text(verdict) if rule.weighing == "scaled" else msg("why-keep-first")
        yield held.now.action, _html(tried, option_view(tried.decision, c), held, instead)
