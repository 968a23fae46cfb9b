"""How sentences count people and name options."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from consent_core.engine.model.exact import decimal_text, local_text, plain_text
from consent_core.engine.model.message import (
    Argument,
    Listed,
    Message,
    Percent,
    Text,
    listed,
    msg,
    percents,
)
from consent_core.engine.model.profile import Profile


@dataclass(frozen=True)
class Terms:
    """Whom a sentence counts: all voters, those who answered an option, or people with shares."""

    voters: int
    """The count of those who have a say."""
    everyone: int
    unit: Fraction | None = None
    """If the ballots are weighted, the shares that a count of 1 stands for."""
    people: int = 0
    """If the ballots are weighted, the number of people behind ``voters``."""
    accepting: int = 0
    """If the ballots are weighted, the number of people who accept the option."""

    @property
    def partial(self) -> bool:
        """Whether some voters abstain."""
        return self.voters < self.everyone

    @property
    def weighted(self) -> bool:
        """Whether counts are shares."""
        return self.unit is not None

    def amount(self, count: int | Fraction) -> str:
        """Write a count as a bare number of voters or shares."""
        exact = count * (self.unit or 1)
        places = len(decimal_text(exact).partition(".")[2])
        return local_text(exact, places) if places < 12 else plain_text(exact)

    def tally(self, count: int) -> Message:
        """Write a count with its noun: "6 voters" or "120 shares"."""
        if self.unit is None:
            return msg("common-voters", count=count)
        return msg("terms-shares", amount=self.amount(count), one=count * self.unit == 1)

    def percent(self, count: int | Fraction, beside: int | Fraction | None = None) -> Percent:
        """Return a count as a share of the voters, rounded to differ from ``beside`` or a half."""
        whole = self.voters or 1
        other = Fraction(1, 2) if beside is None else Fraction(beside, whole)
        return percents(Fraction(count, whole), other)[0]

    def threshold(self, count: Fraction, beside: int) -> Percent:
        """Return the share that a group must exceed, with at least one decimal if it has any."""
        shown = self.percent(count, beside)
        return Percent(shown.share, max(shown.places, 1))

    def say(self, key: str, /, **arguments: Argument) -> Message:
        """Return a message that may select on ``$shares`` and ``$partial``, and use ``$of_all``."""
        selectors = {"shares": self.weighted, "partial": self.partial}
        return msg(key, of_all=msg("terms-of-all", **selectors), **selectors, **arguments)

    def about(self, key: str, count: int, /, **arguments: Argument) -> Message:
        """Return a message about ``$who``, a tally, whose verb agrees with ``$count``."""
        plural = count if self.unit is None else 1 if count * self.unit == 1 else 2
        return self.say(key, who=self.tally(count), count=plural, **arguments)

    def support(self, approvals: int, key: str = "reason-support") -> Message:
        """Say how many accept the option: "14 of 20 accept it"."""
        return self.say(
            key,
            extent="nobody" if not approvals else "all" if approvals == self.voters else "some",
            accept=self.accepting if self.weighted else approvals,
            voters=self.people if self.weighted else self.voters,
            part=self.percent(approvals) if self.weighted else "",
            only=2 * approvals < self.voters,
        )

    def headline(self, name: Text, consent: bool, approvals: int) -> Message:
        """State a verdict with its support, joined by "although" if a majority would differ."""
        minority = 2 * approvals < self.voters or not self.voters
        words = ("reason-consent", "reason-not-blocked")[minority] if consent else "reason-blocked"
        return msg(
            "reason-headline",
            name=name,
            case="consent" if consent and not minority else "other",
            verdict=msg(words),
            although=consent == minority,
            support=self.support(approvals),
        )

    @property
    def conventions(self) -> tuple[Message, ...]:
        """Say what "voters" means in the sums, the game and the charts."""
        answered = [self.about("terms-answered", self.voters)] if self.partial else []
        if self.unit is None:
            return tuple(answered)
        return (msg("terms-weights", unit=self.amount(1), one=self.unit == 1), *answered)


def terms_of(profile: Profile, option: int | None = None) -> Terms:
    """Return the terms for one option, or for the ballots as a whole."""
    n, unit = profile.voters, profile.source.weight_unit
    if option is None:
        return Terms(n, n, unit, len(profile.counts))
    if unit is None:
        return Terms(profile.turnout[option], n)
    people, accepting = (int(each[:, option].sum()) for each in (profile.answers, profile.accepts))
    return Terms(profile.turnout[option], n, unit, people, accepting)


def in_quotes(name: str) -> Message:
    """Put a name in the quotation marks of the reader's language."""
    return msg("common-quoted", text=name)


def named(
    names: Sequence[str], most: int = 3, letters: int = 45, joint: Literal["and", "or"] = "and"
) -> Listed | None:
    """List some names in quotes, or return None if they are too many or too long for a sentence."""
    fits = len(names) <= most and sum(map(len, names)) <= letters
    return listed(map(in_quotes, names), most, joint) if fits else None


def labelled(who: Message, labels: Sequence[str]) -> Message:
    """Add a group's labels, if every member has one, and they are short and hold no digits."""
    words = sum(len(label.split()) + 1 for label in labels) - 1
    text = "".join(labels)
    fits = all(labels) and 0 < words <= 3 and len(text) <= 40 and not any(map(str.isdigit, text))
    return msg("reason-labelled", who=who, labels=listed(labels)) if fits else who
