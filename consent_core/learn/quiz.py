"""A step's words with their numbers filled in, and the prediction that it asks for."""

from consent_core.learn.stage import Stage
from consent_core.model.exact import plain_text
from consent_core.model.message import Message, Text, listed, msg
from consent_core.model.scene import point_text
from consent_core.render.power import exact_share
from consent_core.rules import veto_stage
from consent_core.views.groups import option_list, who


def facts(stage: Stage) -> dict[str, object]:
    """The numbers and names that a step's words may hold."""
    if stage.step.scene:
        place = stage.place
        option = msg("learn-point", place=point_text(place.point))
        return {"option": option, "n": place.scene.n, "approvals": place.approvals}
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
        "value": plain_text(stage.rule.value),
        "sure": exact_share(stage.rule.guaranteed_support),
        "size": stage.size,
    }


class Quiz:
    """The question of a step. ``choices`` goes by ids: ``yes`` and ``no``, or numbers."""

    def __init__(self, stage: Stage) -> None:
        step, known = stage.step, facts(stage)
        self.text, self.question, self._answer = (
            words.format_map(known) for words in (step.text, step.question, step.answer)
        )
        self.choices: dict[str, Text] = {"yes": msg("learn-yes"), "no": msg("learn-no")}
        if step.ask == "verdict":
            judged = stage.place if step.scene else stage.decision[stage.option]
            self.right = "yes" if judged.consent else "no"
        elif step.ask == "weak":
            self.right = "yes" if known["weak"] else "no"
        else:
            n, m = stage.profile.voters, len(stage.profile.options)
            self.choices = {str(count): str(count) for count in range(m + 1)}
            self.right = str(len(stage.decision.consented))
            if step.ask == "ruled-out":
                self.right = str(stage.rule.options_ruled_out(stage.size, n, m))

    def outcome(self, yours: str) -> Message:
        """The answer, beside a prediction."""
        return msg(
            "learn-outcome",
            question=self.question,
            right=self.choices[self.right],
            hit=yours == self.right,
            yours=self.choices[yours],
            answer=self._answer,
        )
