"""The veto cores. They differ in the price alone, but for PVC, in which everyone objects."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from consent_core.model.exact import Extended, exact_text
from consent_core.model.measures import cached
from consent_core.model.profile import Profile
from consent_core.rules.base import MINORITY, SUPPORT, Parameter, Price, Rule
from consent_core.solve.coalition import Coalition
from consent_core.solve.ledger import Ledger, ledger
from consent_core.solve.strength import strongest_coalitions, strongest_of_everyone


@dataclass(frozen=True)
class Veto:
    """The strongest coalition against an option, and the price that it faces."""

    coalition: Coalition
    price: Extended
    objectors: int
    everyone: bool = False
    """Whether voters who accept the option may join, as in Moulin's core."""

    @property
    def consent(self) -> bool:
        return not self.coalition.blocks(self.price)

    @property
    def principle(self) -> str:
        # Objectors who outnumber the price block whatever their rankings are.
        return SUPPORT if self.objectors > self.price and not self.everyone else MINORITY

    def takes(self, options: int) -> int | None:
        """The voters that it takes to rule out so many options. None at a strength of 0."""
        if isinstance(self.price, float):
            return None
        return math.floor(max(self.price, Fraction(0)) * options / self.coalition.purse) + 1

    @property
    def reach(self) -> Fraction:
        """The share of the list that the coalition can rule out anything less than, up to all."""
        if isinstance(self.price, float):
            return Fraction(0)
        return self.coalition.size / self.price if self.price > self.coalition.size else Fraction(1)

    def ledger(self, profile: Profile) -> Ledger | None:
        """The ledger at this price; None at ω = 0, where no price can be met."""
        if isinstance(self.price, float):
            return None
        key = (self.coalition.option, self.price, self.everyone)
        return cached(profile, ("ledger", *key), lambda: ledger(profile, *key))

    def record(self, profile: Profile) -> dict[str, Any]:
        record: dict[str, Any] = {"price": exact_text(self.price)}
        if self.everyone:
            record["everyone"] = strength_record(profile, self.coalition, everyone=True)
        return record


def strength_record(profile: Profile, coalition: Coalition, everyone: bool) -> dict[str, Any]:
    """The proof of p*: a coalition that attains it, and a ledger in which no option takes more."""
    numbers = profile.numbers.tolist()
    members = coalition.members.items()
    payments = ledger(profile, coalition.option, coalition.strength, everyone).payments()
    return {
        "coalition": [{"ballot": numbers[row], "count": count} for row, count in members],
        "payments": [
            {"ballot": numbers[row], "option": profile.options[d], "amount": exact_text(amount)}
            for row, d, amount in payments
        ],
    }


def _core(
    key: str,
    name: str,
    plain_name: str,
    summary: str,
    budget: str,
    price: Price,
    parameter: Parameter | None = None,
    research: bool = False,
    everyone: bool = False,
) -> Rule:
    def judge(profile: Profile, value: Fraction) -> list[Veto]:
        n = profile.voters
        coalitions = (strongest_of_everyone if everyone else strongest_coalitions)(profile)
        return [
            Veto(coalition, price(n, approvals, value), n if everyone else n - approvals, everyone)
            for coalition, approvals in zip(coalitions, profile.approvals, strict=True)
        ]

    who = "N" if everyone else r"\{i : c \notin A_i\}"
    formula = rf"\mu(B_S(c)) \le 1 - {budget} \quad \forall\, \emptyset \ne S \subseteq {who}"
    return Rule(
        key,
        name,
        plain_name,
        summary,
        formula,
        judge,
        parameter,
        price,
        research,
        not everyone,
        everyone,
        {"omega-dvc": "scaled", "awvc": "support", "alpha-awvc": "broad"}.get(key, "share"),
    )


DVC = _core(
    "dvc",
    "DVC",
    "Fair veto",
    "Any group of objectors can rule out a share of the options that matches its share of the "
    "voters, starting with those it likes least.",
    r"\tfrac{|S|}{n}",
    lambda n, approvals, _: Fraction(n),
)
OMEGA_DVC = _core(
    "omega-dvc",
    "ω-DVC",
    "Adjustable veto",
    "The fair veto with a dial: at strength 2 every group can rule out twice its share of the "
    "options, and at strength 0 none.",
    r"\omega\tfrac{|S|}{n}",
    lambda n, approvals, omega: n / omega if omega else math.inf,
    Parameter("omega", "ω", Fraction(2), lambda w: w >= 0, "0 or more, like 1.5"),
)
AWVC = _core(
    "awvc",
    "AWVC",
    "Veto with support",
    "The fewer voters accept an option, the easier it is to veto. Whatever passes is accepted by "
    "at least half of the voters.",
    r"\tfrac{|S|}{s_c}",
    lambda n, approvals, _: Fraction(approvals),
)
ALPHA_AWVC = _core(
    "alpha-awvc",
    "α-AWVC",
    "Veto with broad support",
    "The veto with support, stretched so that whatever passes is accepted by a share of your "
    "choice. This is our extension, not the paper's.",
    r"\tfrac{|S|}{n - (n - s_c)\,\alpha/(1-\alpha)}",
    lambda n, approvals, alpha: n - (n - approvals) * alpha / (1 - alpha),
    Parameter(
        "alpha",
        "α",
        Fraction(2, 3),
        lambda a: Fraction(1, 2) <= a < 1,
        "a share from 1/2 up to, but not including, 1",
    ),
    research=True,
)
PVC = _core(
    "pvc",
    "PVC",
    "Moulin's veto",
    "The classic veto on rankings alone: even voters who accept an option can help to block it.",
    r"\tfrac{|S|}{n}",
    lambda n, approvals, _: Fraction(n),
    research=True,
    everyone=True,
)
