"""The base class of rules, and the verdicts and decisions that they return."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, Self, TypeVar

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import Extended, Number, ratio_text, read_number
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules.choice import Choosing, ChosenOption, choose
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.strength import endowment, strongest_against, strongest_coalitions

if TYPE_CHECKING:
    from pandas import DataFrame


class Evidence(Protocol):
    """Why one option has consent or lacks it. Sentences and pictures are drawn from this."""

    @property
    def consent(self) -> bool:
        """The verdict, read off the evidence."""

    def record(self, profile: Profile) -> dict[str, Any]:
        """Return what the rule adds to a certificate."""


@dataclass(frozen=True)
class Unanswered:
    """Everyone abstains on the option, so under no rule does it have consent."""

    consent = False

    def record(self, profile: Profile) -> dict[str, Any]:
        return {}


Price = Callable[[int, int], Extended]
"""A function from the number of voters, and the number who accept an option, to the price for that option."""
T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)


class Space(Protocol[T_co]):
    """Voters and options, with the tests that rules are made of.

    Each kind of space has its own result type: a list of options gives evidence for every option, a point of a
    polygon gives its verdict, and a map gives a region or a mask.
    """

    def count(self, share: Fraction) -> T_co:
        """Keep what at least this share of the voters accept."""

    def veto(self, price: Price, everyone: bool) -> T_co:
        """Keep what no coalition blocks at this price. Only objectors may join one, unless ``everyone``."""

    def contests(self, after_veto: Price | None) -> T_co:
        """Keep the Smith set: of all options, or of those that a veto at this price spares."""

    def one_by_one(self, test: Callable[[Profile], Sequence[Evidence]]) -> T_co:
        """Keep what passes a test that goes through the options one by one. This needs a finite list."""


@dataclass(frozen=True)
class Parameter:
    """A rule's parameter, such as ω or α."""

    key: str
    symbol: str
    allows: Callable[[Fraction], bool]
    refusal: str
    """The id of the message for a value that it does not allow."""

    def read(self, value: Number) -> Fraction:
        """Read and check a value exactly."""
        number = read_number(value, self.symbol)
        if not self.allows(number):
            raise ConsentError(msg(self.refusal, value=ratio_text(number)))
        return number


@dataclass(frozen=True)
class Rule(ABC):
    """A rule with its parameter: a value, which can be compared, hashed and pickled."""

    value: Fraction = Fraction(1)
    """The parameter's value, or 1 if the rule has no parameter."""

    id: ClassVar[str]
    name: ClassVar[str]
    """The rule's name in the paper."""
    formula: ClassVar[str]
    """The condition under which an option c has consent, in LaTeX."""
    parameter: ClassVar[Parameter | None] = None
    research: ClassVar[bool] = False
    needs_list: ClassVar[bool] = False
    """Whether it goes through the options one by one, and so has no meaning on a polygon."""
    reads_scores: ClassVar[bool] = False
    """Whether scores matter to it, and not only the rankings and approvals that follow from them."""
    by_coins: ClassVar[bool] = False
    """Whether the objectors' strength and the price alone settle it."""
    everyone: ClassVar[bool] = False
    """Whether voters who accept an option may join a group against it, as in Moulin's core."""
    weighing: ClassVar[str] = ""
    """What a group's size is compared with, which selects the wording and the picture of a veto: ``share`` (all
    voters), ``scaled`` (all voters, scaled by ω), ``support`` (the supporters) or ``broad`` (support beyond α)."""
    has_power: ClassVar[bool] = False
    """Whether its veto power is known, so that it can be counted and charted."""

    @abstractmethod
    def apply(self, space: Space[T]) -> T:
        """Judge the options of a space. This method is the rule's definition."""

    @property
    def price(self) -> Price | None:
        """``price(voters, approvals)`` for a rule with a veto stage, and None for any other."""
        return None

    @property
    def adjustable(self) -> "Rule | None":
        """The ω-DVC that always gives this rule's verdicts, if there is one."""
        return None

    @property
    def is_staged(self) -> bool:
        """Whether another test follows the objectors' veto."""
        return self.price is not None and not self.by_coins and not self.everyone

    @property
    def guaranteed_support(self) -> Fraction:
        """The share of the voters that is sure to accept every option with consent."""
        return Fraction(0)

    def power(self, size: int, voters: int) -> Fraction:
        """Return v(s), the share of a very long list that a group can block, whatever the others do."""
        raise NotImplementedError

    def options_ruled_out(self, size: int, voters: int, options: int) -> int:
        """Return how many options of a list a group can block, whatever the others do."""
        raise NotImplementedError

    def at(self, value: Number) -> Self:
        """Return this rule at another value of its parameter, which is read exactly and checked."""
        if self.parameter is None:
            raise ConsentError(msg("rule-no-parameter", rule=self.id))
        return replace(self, value=self.parameter.read(value))

    @property
    def parameters(self) -> Mapping[str, Fraction]:
        """``{"omega": ...}``, ``{"alpha": ...}`` or nothing."""
        return {self.parameter.key: self.value} if self.parameter else {}

    @property
    def text(self) -> str:
        """The rule as rooms and links store it, such as ``omega-dvc 3/2``."""
        return f"{self.id} {self.value}" if self.parameter else self.id

    @property
    def plain_name(self) -> Message:
        """The rule's name for people who have not read the paper."""
        return msg(f"rule-name-{self.id}")

    @property
    def summary(self) -> Message:
        """What it does, in a sentence or two."""
        return msg(f"rule-summary-{self.id}")

    @property
    def caption(self) -> Message:
        """The plain name together with the paper's name. It does not depend on the parameter's value."""
        return msg("rule-caption", plain=self.plain_name, name=self.name)

    @property
    def title(self) -> Message:
        """The caption with the parameter's value."""
        if self.parameter is None:
            return self.caption
        setting = f"{self.parameter.symbol} = {ratio_text(self.value)}"
        return msg("rule-title", plain=self.plain_name, name=self.name, setting=setting)


@dataclass(frozen=True)
class Verdict:
    r"""One option's result: whether c ∈ f(u, τ), its approval score s(c), and ω*(c).

    ``name`` is the option's, ``consent`` the verdict, and ``approvals`` the voters who accept it.

    Reference: Dong et al., "Where Should Society Draw the Line?" (2026), "Preliminaries".

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> profile = read_profile(StringIO("6: club > park | pool \n 4: park > pool | club"))
    >>> club = decide(profile)["club"]
    >>> club.consent, club.approvals, club.critical_endowment
    (False, 6, Fraction(5, 6))
    """

    name: str
    consent: bool
    approvals: int
    _profile: Profile = field(repr=False, compare=False)
    column: int = field(repr=False)
    evidence: Evidence = field(repr=False, compare=False)
    _alone: bool = field(default=False, repr=False, compare=False)

    @property
    def strongest(self) -> Coalition:
        """The strongest coalition of its objectors, whatever the rule."""
        if self._alone:
            return strongest_against(self._profile, [self.column])[0]
        return strongest_coalitions(self._profile)[self.column]

    @property
    def coalition(self) -> list[Hashable]:
        """The strongest group of its objectors, whatever the rule. Empty if nobody objects.

        The members are labels of the frame's index, so ``frame.loc[coalition]`` gives their rows.
        Where a voter has several rows, they are the voters' ids; for an array, the rows' positions;
        and for other files, the ballots' numbers from 1.

        >>> import pandas as pd
        >>> from consent_core import Profile, decide
        >>> frame = pd.DataFrame({"park": [2, 2, 1], "club": [3, 0, 0]}, ["Ana", "Ben", "Cy"])
        >>> decide(Profile.from_utilities(frame, threshold=1))["club"].coalition
        ['Ben', 'Cy']
        """
        return self._profile.row_labels(self.strongest.rows)

    @property
    def critical_endowment(self) -> Extended:
        """ω*, as a ``Fraction``; ``math.inf`` if nobody objects."""
        return endowment(self._profile, self.strongest)

    @property
    def turnout(self) -> int:
        """n: all voters, or if blanks abstain, those who answered this option."""
        return self._profile.turnout[self.column]

    @property
    def below_majority(self) -> bool:
        """Whether fewer than half of the voters accept it."""
        return 2 * self.approvals < self.turnout


@dataclass(frozen=True)
class Decision:
    r"""A rule's verdicts on a profile, by option. Any number of options may have consent, or none.

    ``profile`` holds the ballots, and ``verdicts`` a :class:`Verdict` for each option.
    ``decision[option]``, ``option in decision`` and ``list(decision)`` go by name, as in a dict. In
    a notebook it draws itself, as Results does.

    Reference: Dong et al., "Where Should Society Draw the Line?" (2026), "Preliminaries".

    >>> from io import StringIO
    >>> from consent_core import decide, read_profile
    >>> profile = read_profile(StringIO("6: club > park | pool \n 4: park > pool | club"))
    >>> decision = decide(profile, "omega-dvc", omega="2/3")
    >>> decision.rule, decision.parameters
    ('omega-dvc', {'omega': Fraction(2, 3)})
    >>> {option: decision[option].consent for option in decision}
    {'club': True, 'park': True, 'pool': False}
    """

    profile: Profile
    spec: Rule = field(repr=False)
    verdicts: tuple[Verdict, ...]
    choosing: Choosing | None = field(default=None, repr=False)

    @cached_property
    def choice(self) -> ChosenOption | None:
        """The chosen option with its evidence, if one was asked for and any has consent."""
        if self.choosing is None:
            return None
        kept = (verdict for verdict in self.verdicts if verdict.consent)
        return choose(self.profile, {v.column: self.bar(v) for v in kept}, self.choosing)

    def bar(self, verdict: Verdict) -> Fraction:
        """Return what an option's p* is measured against: its price, or n if there is no finite one."""
        price = self.spec.price(verdict.turnout, verdict.approvals) if self.spec.price else None
        return price if isinstance(price, Fraction) else Fraction(verdict.turnout)

    @property
    def chosen(self) -> str | None:
        """The one option that ``choose=`` has picked. None without that, or without consent."""
        return self.profile.options[self.choice.column] if self.choice else None

    @property
    def rule(self) -> str:
        """The rule's id, such as ``"omega-dvc"``."""
        return self.spec.id

    @property
    def parameters(self) -> Mapping[str, Fraction]:
        """``{"omega": ...}``, ``{"alpha": ...}`` or nothing."""
        return self.spec.parameters

    @property
    def value(self) -> Fraction:
        """The rule's parameter; 1 if it has none."""
        return self.spec.value

    @property
    def consented(self) -> tuple[str, ...]:
        """f(u, τ): the options with consent, in the profile's order."""
        return tuple(verdict.name for verdict in self.verdicts if verdict.consent)

    @property
    def title(self) -> Message:
        """The rule with its parameter, for people."""
        return self.spec.title

    def to_frame(self, *, exact: bool = False) -> "DataFrame":
        r"""Return a row per option: ``consent``, ``approvals``, ``critical_endowment`` and ``turnout``.

        ω* is a float, or with ``exact`` a ``Fraction``.

        >>> from io import StringIO
        >>> from consent_core import decide, read_profile
        >>> decision = decide(read_profile(StringIO("6: club > park | \n 4: park | club")))
        >>> decision.to_frame().loc["club"].to_dict()
        {'consent': True, 'approvals': 6, 'critical_endowment': 1.25, 'turnout': 10}
        """
        from consent_core.library.notebook import decision_frame

        return decision_frame(self, exact)

    def _repr_html_(self) -> str:
        from consent_core.library.notebook import decision_cell

        return decision_cell(self)

    def __getitem__(self, option: str) -> Verdict:
        return self.verdicts[self.profile.index(option)]

    def __iter__(self) -> Iterator[str]:
        """The options' names, as for a mapping from them to their verdicts."""
        return iter(self.profile.options)

    def __len__(self) -> int:
        return len(self.verdicts)

    def __contains__(self, option: object) -> bool:
        """Say whether ``decision[option]`` has a verdict, be it consent or a block."""
        try:
            self[str(option)]
        except ConsentError:
            return False
        return True
