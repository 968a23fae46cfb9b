"""Whom a sentence counts: all voters, those who answered an option, or people with shares.

Reasons are built for plain voters. ``among.ftl`` and ``shares.ftl`` word some of them anew, each
under its own id after ``among-`` or ``shares-``.
"""

from dataclasses import dataclass
from fractions import Fraction

from consent_core import locales
from consent_core.model.exact import decimal_text, local_text, plain_text
from consent_core.model.message import Argument, Message, Percent, msg, percents
from consent_core.model.profile import Profile
from consent_core.solve.coalition import Coalition


@dataclass(frozen=True)
class Terms:
    """The electorate of one option, or of all."""

    voters: int
    everyone: int
    unit: Fraction | None = None
    """The shares that a count of 1 is, if the ballots are weighted."""
    people: int = 0
    accepting: int = 0
    """If they are: the people among the ``voters``, and those of them who accept the option."""

    @property
    def partial(self) -> bool:
        """Whether some abstain."""
        return self.voters < self.everyone

    def amount(self, count: int | Fraction) -> str:
        """So many voters, or the shares that they stand for."""
        exact = count * (self.unit or 1)
        places = len(decimal_text(exact).partition(".")[2])
        return local_text(exact, places) if places < 12 else plain_text(exact)

    def say(self, key: str, /, **arguments: Argument) -> Message:
        """A message in these terms."""
        return self.reworded(msg(key, **arguments))

    def reworded(self, message: Message) -> Message:
        """The same claim in these terms.

        With shares, each number ``x`` also comes as ``x_shares``, and as ``x_part`` of the whole.
        """
        if self.unit is None and not self.partial:
            return message
        arguments = {
            name: self.reworded(value) if isinstance(value, Message) else value
            for name, value in message.arguments
        }
        if self.unit is not None and (needs := locales.needs(f"shares-{message.id}")) is not None:
            return msg(f"shares-{message.id}", **self._with_shares(arguments, needs))
        if self.partial and locales.needs(f"among-{message.id}") is not None:
            return msg(f"among-{message.id}", **arguments)
        return msg(message.id, **arguments)

    def _with_shares(
        self, given: dict[str, Argument], needs: frozenset[str]
    ) -> dict[str, Argument]:
        whole = msg("shares-whole", partial=self.partial)
        more: dict[str, Argument] = {"whole": whole, "partial": self.partial}
        more |= {"people": self.people, "accepting": self.accepting}
        more["objecting"] = self.people - self.accepting
        parts = {name: v.share for name, v in given.items() if isinstance(v, Percent)}
        for name, value in given.items():
            if isinstance(value, int):
                more[f"{name}_shares"] = self.amount(value)
                parts[f"{name}_part"] = Fraction(value, self.voters or 1)
        parts = {name: share for name, share in parts.items() if name in needs}
        # A share never rounds onto a half, which a reader would take for a tie.
        rounded = percents(*parts.values(), *[Fraction(1, 2)] * ("accept_part" in parts))
        return given | more | dict(zip(parts, rounded, strict=False))

    @property
    def conventions(self) -> tuple[Message, ...]:
        """What "voters" means in the sums, the game and the charts."""
        among = [self.say("among-convention", count=self.voters)] if self.partial else []
        if self.unit is None:
            return tuple(among)
        return (msg("shares-convention", unit=self.amount(1), one=self.unit == 1), *among)


def terms_of(profile: Profile, option: int | None = None) -> Terms:
    """The terms in which an option is spoken of, or the ballots as a whole."""
    n, unit = profile.voters, profile.source.weight_unit
    if option is None:
        return Terms(n, n, unit, len(profile.counts))
    if unit is None:
        return Terms(profile.turnout[option], n)
    people, accepting = (int(each[:, option].sum()) for each in (profile.answers, profile.accepts))
    return Terms(profile.turnout[option], n, unit, people, accepting)


def heads(profile: Profile, group: Coalition) -> int:
    """How many people a group is."""
    return len(group.rows) if profile.is_weighted else group.size
