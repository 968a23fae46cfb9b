"""A step's words with their numbers filled in, and the prediction that it asks for."""

from collections.abc import Callable

from markupsafe import Markup

from consent_core.engine.model.exact import plain_text, ratio_text
from consent_core.engine.model.message import Message, Text, listed, msg
from consent_core.engine.model.spatial import point_text
from consent_core.engine.rules import veto_stage
from consent_core.explanation.groups import option_list, who
from consent_core.learn import markdown
from consent_core.learn.stage import Stage
from consent_core.screens.veto_power.curves import exact_share


def facts(stage: Stage) -> dict[str, object]:
    """Return the numbers and names that a step's words may hold."""
    if not stage.step.ballots and not stage.step.scene:
        return {}
    setting = {"rule": stage.rule.title, "value": plain_text(stage.rule.value)}
    if stage.step.scene:
        place = stage.place
        option = msg("learn-point", place=point_text(place.point))
        return {"option": option, "n": place.scene.n, "approvals": place.approvals, **setting}
    decision, profile = stage.decision, stage.profile
    verdict = decision[stage.option]
    veto = veto_stage(verdict.evidence)
    group = veto.coalition if veto else verdict.strongest
    return {
        "option": verdict.name,
        "n": profile.voters,
        "m": len(profile.options),
        "approvals": verdict.approvals,
        "consented": listed(decision.consented or [msg("learn-nothing")]),
        "weak": sum(v.consent and v.below_majority for v in decision.verdicts),
        "group": who(profile, group),
        "lower": option_list(profile, group.lower),
        "coins": group.coins,
        "price": plain_text(veto.price) if veto else "",
        "cost": plain_text(group.cost(veto.price)) if veto else "",
        "endowment": ratio_text(verdict.critical_endowment),
        **setting,
        "sure": exact_share(stage.rule.guaranteed_support),
        "size": stage.size,
    }


Asked = tuple[dict[str, Text], set[str]]
"""The choices by their ids, and the ids of those that are right."""


def _yes_or_no(truth: bool) -> Asked:
    return {"yes": msg("learn-yes"), "no": msg("learn-no")}, {"yes" if truth else "no"}


def _number(stage: Stage, right: int) -> Asked:
    return {str(count): str(count) for count in range(len(stage.profile.options) + 1)}, {str(right)}


def _ruled_out(stage: Stage) -> Asked:
    n, m = stage.profile.voters, len(stage.profile.options)
    return _number(stage, stage.rule.options_ruled_out(stage.size, n, m))


def _weakest(stage: Stage) -> Asked:
    verdicts = stage.decision.verdicts
    least = min(verdict.critical_endowment for verdict in verdicts)
    right = {str(each.column) for each in verdicts if each.critical_endowment == least}
    return {str(verdict.column): verdict.name for verdict in verdicts}, right


ASKS: dict[str, Callable[[Stage], Asked]] = {
    "verdict": lambda s: _yes_or_no((s.place if s.step.scene else s.decision[s.option]).consent),
    "count": lambda s: _number(s, len(s.decision.consented)),
    "weak": lambda s: _yes_or_no(any(v.consent and v.below_majority for v in s.decision.verdicts)),
    "ruled-out": _ruled_out,
    "weakest": _weakest,
    "nothing": lambda _: ({}, set()),
}


class Quiz:
    """A step's words as HTML, and its question. The right answer is always worked out."""

    def __init__(self, stage: Stage) -> None:
        step, known = stage.step, facts(stage)
        self.choices, self.right = ASKS[step.ask](stage)
        self.text = markdown.block(step.text, known)
        self.explanation = markdown.block(step.explanation, known)
        self.task = markdown.inline(step.task, known)
        self.question = markdown.inline(step.question, known)
        if self.choices and not step.question:
            given = {key: str(value) for key, value in known.items()}
            self.question = Markup.escape(msg(f"learn-ask-{step.ask}", **given))

    def outcome(self, yours: str) -> Message:
        """Return the answer, beside a prediction if ``yours`` is one."""
        right = listed((words for key, words in self.choices.items() if key in self.right), 6, "or")
        hit = "yes" if yours in self.right else "no" if yours in self.choices else "none"
        return msg("learn-outcome", right=right, hit=hit, yours=self.choices.get(yours, ""))
