"""What a changed list of options does to the veto, before anyone has changed their mind.

A veto is stronger on a long list. So a host who drops the hopeless options can give the others
consent over the very objectors who blocked them, and everyone must be told of that.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from consent_core.engine.edits import Place, with_columns, with_option
from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, listed, msg
from consent_core.engine.rules import Decision, Rule, judge
from consent_core.engine.rules.power import first_sizes, knows_power
from consent_core.explanation.terms import in_quotes


def veto_size(rule: Rule, voters: int, options: int, unit: str = "1") -> str:
    """Return how many objectors can always veto the option that they put last, or "" if none can.

    With shares, ``voters`` counts units of shares, and the result is a number of shares.
    """
    sizes = first_sizes(rule, voters, options) if rule.price and knows_power(rule) else {}
    return plain_text(min(sizes) * Fraction(unit)) if sizes else ""


@dataclass(frozen=True)
class ListChange:
    """The effect of a round's new list. It is stored with the round as JSON."""

    took: str
    """The size of a veto in the round before, as :func:`veto_size` gives it."""
    takes: str
    """Its size on the new list, at the same turnout."""
    in_shares: bool
    gain: Sequence[str] = ()
    """The blocked options to which the earlier ballots give consent on the new list."""
    lose: Sequence[str] = ()
    """The options that had consent, and that the earlier ballots block on the new list."""
    has_new_options: bool = False

    @property
    def sentences(self) -> list[Message]:
        """Say what has become of the veto, and which verdicts that turns."""
        said = []
        if self.took and self.took != self.takes:
            key = "list-veto-size" if self.takes else "list-veto-gone"
            said.append(msg(key, took=self.took, takes=self.takes, shares=self.in_shares))
        for key, names in (("list-gain", self.gain), ("list-lose", self.lose)):
            if names:
                options = listed(map(in_quotes, names), len(names))
                said.append(msg(key, options=options, count=len(names)))
        if self.has_new_options and (self.gain or self.lose):
            said.append(msg("list-new-options-last"))
        return said or [msg("list-shorter")]

    @property
    def announcement(self) -> list[Message]:
        """What voters read before they vote, and what stands beside the result."""
        return [msg("list-changed"), *self.sentences]


def turned_verdicts(
    before: Decision, options: Sequence[str], earlier_names: Sequence[str]
) -> tuple[list[str], list[str]]:
    """Replay ballots on another list, and return the options that gain and that lose consent.

    ``earlier_names`` has each option's name on those ballots. An option that was not on them stands
    last, as a blank on a paper ballot does.
    """
    old, pairs = before.profile.options, zip(options, earlier_names, strict=True)
    columns = {name: old.index(was) for name, was in pairs if was in old}
    if not columns:
        return [], []
    profile = with_columns(before.profile, list(columns), list(columns.values()))
    for name in options:
        if name not in columns:
            profile = with_option(profile, name, Place.LAST)
    after = judge(profile, before.spec)
    turned = [n for n, c in columns.items() if after[n].consent != before.verdicts[c].consent]
    return [n for n in turned if after[n].consent], [n for n in turned if not after[n].consent]
