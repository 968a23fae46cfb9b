"""Where the meaning of a blank changes a verdict."""

from dataclasses import dataclass

from consent_core.formats.blanks import other_blanks
from consent_core.model.measures import cached
from consent_core.model.message import Message, listed, msg
from consent_core.rules import Decision, judge, judge_on_demand

_MOST_LETTERS = 70


@dataclass(frozen=True)
class OtherBlanks:
    """What the other meaning would change, and the offer to take it."""

    way: str
    """``object`` or ``abstain``."""
    sentence: Message

    @property
    def offer(self) -> Message:
        """The words of a button."""
        return msg("among-offer", way=self.way)

    @property
    def with_flag(self) -> Message:
        """The sentence for a reader who has no button."""
        return msg("among-with-flag", sentence=self.sentence, way=self.way)


def _turned(decision: Decision) -> tuple[int, ...]:
    def compare() -> tuple[int, ...]:
        other = other_blanks(decision.profile)
        pairs = (
            zip(decision.verdicts, judge(other, decision.spec).verdicts, strict=True)
            if other
            else ()
        )
        return tuple(own.column for own, theirs in pairs if own.consent != theirs.consent)

    return cached(decision.profile, ("turned-by-blanks", decision.spec), compare)


def _way(decision: Decision) -> str:
    return "object" if decision.profile.abstain else "abstain"


def for_option(decision: Decision, option: int) -> OtherBlanks | None:
    """None unless this option's verdict would turn."""
    other, consent = other_blanks(decision.profile), decision.verdicts[option].consent
    if other is None or judge_on_demand(other, decision.spec).verdicts[option].consent == consent:
        return None
    way = _way(decision)
    return OtherBlanks(way, msg("among-would-turn", way=way, consent=consent))


def for_decision(decision: Decision) -> OtherBlanks | None:
    """None unless some verdict would turn."""
    turned, way = [decision.verdicts[c] for c in _turned(decision)], _way(decision)
    changes = []
    for consent in (False, True):
        if names := [verdict.name for verdict in turned if verdict.consent == consent]:
            short = len(names) <= 3 and sum(map(len, names)) <= _MOST_LETTERS
            options = listed(names) if short else msg("common-options", count=len(names))
            changes.append(msg("among-change", options=options, consent=consent))
    if not changes:
        return None
    return OtherBlanks(way, msg("among-would-change", way=way, changes=listed(changes)))
