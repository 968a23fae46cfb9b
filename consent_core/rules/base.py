"""What a rule is, and what it returns."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from pkgutil import resolve_name
from typing import Any, Protocol

from consent_core.model.errors import ConsentError
from consent_core.model.exact import Extended, Number, ratio_text, read_number
from consent_core.model.profile import Profile
from consent_core.solve.coalition import Coalition
from consent_core.solve.strength import endowment, strongest_coalitions


class Evidence(Protocol):
    """Why one option has consent or lacks it. Sentences and pictures are drawn from this."""

    @property
    def consent(self) -> bool:
        """The verdict, read off the evidence."""

    @property
    def principle(self) -> str:
        """Which of the paper's three reasons a block on this evidence rests on."""

    def record(self, profile: Profile) -> dict[str, Any]:
        """What the rule adds to a certificate."""


SUPPORT = "Too little support"
MINORITY = "Minority protection"
BETTER = "Something decisively better"


@dataclass(frozen=True)
class Parameter:
    """A rule's one dial."""

    key: str
    symbol: str
    default: Fraction
    allows: Callable[[Fraction], bool]
    wanted: str

    def read(self, value: Number | None) -> Fraction:
        """The exact value, or the default."""
        number = self.default if value is None else read_number(value, self.symbol)
        if not self.allows(number):
            raise ConsentError(f"{self.symbol} is {ratio_text(number)}. Give {self.wanted}.")
        return number


Price = Callable[[int, int, Fraction], Extended]
"""From n, A and the rule's parameter to the price of an option while one is judged."""


@dataclass(frozen=True)
class Rule:
    """One line of the table of rules."""

    id: str
    name: str
    """The paper's."""
    plain_name: str
    summary: str
    formula: str
    """When c has consent, in LaTeX."""
    judge: Callable[[Profile, Fraction], Sequence[Evidence]] = field(repr=False)
    parameter: Parameter | None = None
    price: Price | None = field(default=None, repr=False)
    """For rules with a veto stage."""
    research: bool = False
    by_coins: bool = False
    """Whether the objectors' strength and the price alone settle it."""

    everyone: bool = False
    """Whether voters who accept an option may join a group against it, as in Moulin's core."""
    weighing: str = ""
    """What a group's size is held against, which picks the words and the picture of a veto:
    ``share`` (all voters), ``scaled`` (all, by ω), ``support`` or ``broad`` (support beyond α)."""

    def __reduce__(self) -> tuple[Any, ...]:
        # Rules are compared by identity, so another process must look its own up.
        return resolve_name("consent_core.rules:find_rule"), (self.id,)

    @property
    def title(self) -> str:
        """The plain name beside the paper's."""
        return f"{self.plain_name} ({self.name})"

    @property
    def default(self) -> Fraction:
        """The parameter's default; 1 if there is none."""
        return self.parameter.default if self.parameter else Fraction(1)

    def title_at(self, value: Fraction) -> str:
        """The title with the parameter's value."""
        if not self.parameter:
            return self.title
        return f"{self.plain_name} ({self.name}, {self.parameter.symbol} = {ratio_text(value)})"


@dataclass(frozen=True)
class Verdict:
    """One option's result. ``name``, ``consent``, ``approvals`` and ω* are public."""

    name: str
    consent: bool
    approvals: int
    _profile: Profile = field(repr=False, compare=False)
    column: int = field(repr=False)
    evidence: Evidence = field(repr=False, compare=False)

    @property
    def strongest(self) -> Coalition:
        """The strongest coalition of its objectors, whatever the rule."""
        return strongest_coalitions(self._profile)[self.column]

    @property
    def critical_endowment(self) -> Extended:
        """ω*; ``math.inf`` if nobody objects."""
        return endowment(self._profile, self.strongest)

    @property
    def below_majority(self) -> bool:
        """Whether fewer than half of the voters accept it."""
        return 2 * self.approvals < self._profile.voters


@dataclass(frozen=True)
class Decision:
    """A rule's verdicts on a profile. All is public but ``spec``, ``value`` and ``title``."""

    profile: Profile
    spec: Rule = field(repr=False)
    value: Fraction = field(repr=False)
    """The rule's parameter; 1 if it has none."""
    verdicts: tuple[Verdict, ...]

    @property
    def rule(self) -> str:
        """The rule's id, such as ``"omega-dvc"``."""
        return self.spec.id

    @property
    def parameters(self) -> Mapping[str, Fraction]:
        """``{"omega": ...}``, ``{"alpha": ...}`` or nothing."""
        return {self.spec.parameter.key: self.value} if self.spec.parameter else {}

    @property
    def consented(self) -> tuple[str, ...]:
        """The options with consent, in the profile's order."""
        return tuple(verdict.name for verdict in self.verdicts if verdict.consent)

    @property
    def title(self) -> str:
        """The rule with its parameter, for people."""
        return self.spec.title_at(self.value)

    def __getitem__(self, option: str) -> Verdict:
        return self.verdicts[self.profile.index(option)]

    def __iter__(self) -> Iterator[str]:
        """The options' names, as for a mapping from them to their verdicts."""
        return iter(self.profile.options)

    def __len__(self) -> int:
        return len(self.verdicts)

    def __contains__(self, option: object) -> bool:
        """Whether ``decision[option]`` has a verdict, be it consent or a block."""
        try:
            self[str(option)]
        except ConsentError:
            return False
        return True
