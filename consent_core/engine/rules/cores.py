"""The veto rules. They differ only in their price, except that under PVC every voter may join a veto."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

from consent_core.engine.model.cache import cached
from consent_core.engine.model.exact import Extended, exact_text
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import offload
from consent_core.engine.rules.base import Parameter, Price, Rule, Space, T
from consent_core.engine.solve.coalition import (
    Coalition,
    coalition_of_rows,
    lower_sets,
    objectors,
    vetoes_held,
    voters_needed,
)
from consent_core.engine.solve.frontier import frontier
from consent_core.engine.solve.ledger import Ledger, ledger


@dataclass(frozen=True)
class Veto:
    """The strongest coalition against an option, and the price that it faces."""

    coalition: Coalition
    price: Extended
    objectors: int
    everyone: bool = False
    """Whether voters who accept the option may join, as in Moulin's core."""
    weighing: str = "share"
    """What a group's size is compared with. See :attr:`Rule.weighing`."""

    @property
    def by_support(self) -> bool:
        """Whether the price rises with the option's support."""
        return self.weighing in ("support", "broad")

    @property
    def consent(self) -> bool:
        return not self.coalition.blocks(self.price)

    @property
    def switched_off(self) -> bool:
        """Whether no group can meet the price, as at ω = 0."""
        return self.price == math.inf

    def takes(self, vetoes: int) -> int | None:
        """Return how many voters it takes to hold this many vetoes, or None if vetoes are off (ω = 0)."""
        m = self.coalition.purse
        return None if self.switched_off else voters_needed(vetoes, Fraction(self.price), m)

    def held_by(self, size: int) -> int:
        """Return how many vetoes a group of this size holds, at most one for each option."""
        return vetoes_held(size, self.price, self.coalition.purse)

    def deciding_group(self, profile: Profile) -> Coalition:
        """Return the group that explains the verdict most simply.

        That is the blocking group that needs the fewest vetoes or, if none blocks, the non-empty
        group that lacks the fewest voters. Where the frontier is not exact, it is the best found.
        """
        c, m = self.coalition.option, self.coalition.purse
        found = frontier(profile, self.coalition, self.everyone)

        def distance(better: int) -> tuple[int, int]:
            return max((self.takes(m - better) or 0) - found.voters[better], 0), -better

        step = min((k for k in range(m) if found.voters[k]), key=distance, default=0)
        shared = [d for d in range(m) if found.shared[step] >> d & 1]
        rows = objectors(profile, c, self.everyone)
        agree = ~lower_sets(profile, c, rows)[:, shared].any(axis=1)
        return coalition_of_rows(profile, c, rows[agree])

    def ledger(self, profile: Profile) -> Ledger | None:
        """Return the ledger at this price; None at ω = 0, where no price can be met."""
        if self.switched_off:
            return None
        key = (self.coalition.option, Fraction(self.price), self.everyone)
        work = partial(offload, profile.ranks.size * 20, partial(ledger, profile, *key))
        return cached(profile, ("ledger", *key), work)

    def record(self, profile: Profile) -> dict[str, Any]:
        return {"price": exact_text(self.price)}


def _formula(budget: str, who: str = r"\{i : c \notin A_i\}") -> str:
    return rf"\mu(B_S(c)) \le 1 - {budget} \quad \forall\, \emptyset \ne S \subseteq {who}"


class VetoRule(Rule):
    """A rule that is defined by a price: a group blocks if its strength, |S| / μ(L_S(c)), exceeds the price."""

    by_coins = has_power = True
    weighing = "share"

    @abstractmethod
    def price_at(self, voters: int, approvals: int) -> Extended:
        """Return the price that applies to an option with this many voters and approvals."""

    @property
    def price(self) -> Price:
        return self.price_at

    def apply(self, space: Space[T]) -> T:
        return space.veto(self.price, self.everyone)

    def power(self, size: int, voters: int) -> Fraction:
        price = self.price(voters, voters - size)
        return Fraction(1) if price <= size else Fraction(size / price)

    def options_ruled_out(self, size: int, voters: int, options: int) -> int:
        return vetoes_held(size, self.price(voters, voters - size), options)


class FairVeto(VetoRule):
    id, name = "dvc", "DVC"
    formula = _formula(r"\tfrac{|S|}{n}")

    def price_at(self, voters: int, approvals: int) -> Extended:
        return Fraction(voters)

    @property
    def adjustable(self) -> Rule | None:
        return OMEGA_DVC.at(1) if self.by_coins else None


@dataclass(frozen=True)
class AdjustableVeto(VetoRule):
    value: Fraction = Fraction(2)
    id, name = "omega-dvc", "ω-DVC"
    formula = _formula(r"\omega\tfrac{|S|}{n}")
    parameter = Parameter("omega", "ω", lambda omega: omega >= 0, "rule-wants-strength")
    weighing = "scaled"

    def price_at(self, voters: int, approvals: int) -> Extended:
        return voters / self.value if self.value else math.inf

    @property
    def adjustable(self) -> Rule:
        return self

    @property
    def guaranteed_support(self) -> Fraction:
        return 1 - 1 / max(self.value, Fraction(1))


class VetoWithSupport(VetoRule):
    id, name = "awvc", "AWVC"
    formula = _formula(r"\tfrac{|S|}{s_c}")
    weighing = "support"

    def price_at(self, voters: int, approvals: int) -> Extended:
        return Fraction(approvals)

    @property
    def guaranteed_support(self) -> Fraction:
        return Fraction(1, 2)


@dataclass(frozen=True)
class VetoWithBroadSupport(VetoRule):
    value: Fraction = Fraction(2, 3)
    id, name = "alpha-awvc", "α-AWVC"
    formula = _formula(r"\tfrac{|S|}{n - (n - s_c)\,\alpha/(1-\alpha)}")
    parameter = Parameter("alpha", "α", lambda alpha: 1 <= 2 * alpha < 2, "rule-wants-large-share")
    weighing = "broad"
    research = True

    def price_at(self, voters: int, approvals: int) -> Extended:
        return voters - (voters - approvals) * self.value / (1 - self.value)

    @property
    def guaranteed_support(self) -> Fraction:
        return self.value


class MoulinsVeto(FairVeto):
    id, name = "pvc", "PVC"
    formula = _formula(r"\tfrac{|S|}{n}", "N")
    research = everyone = True
    by_coins = False


DVC, OMEGA_DVC, AWVC = FairVeto(), AdjustableVeto(), VetoWithSupport()
ALPHA_AWVC, PVC = VetoWithBroadSupport(), MoulinsVeto()
