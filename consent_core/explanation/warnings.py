"""The warnings that every front end must show, such as a block that rests on blanks."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from consent_core.engine.model.cache import cached
from consent_core.engine.model.message import Message, Text, listed, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import other_blanks
from consent_core.engine.rules import Decision, judge, judge_on_demand, rule_from_text
from consent_core.engine.rules.choice import choosing_from_text
from consent_core.engine.rules.cores import Veto
from consent_core.engine.solve.coalition import lower_sets, objectors
from consent_core.engine.solve.strength import strongest_among
from consent_core.explanation.terms import named, terms_of


@dataclass(frozen=True)
class OtherBlanks:
    """What would change if blanks were read the other way, and the offer to do so."""

    way: str
    """``object`` or ``abstain``."""
    sentence: Message

    @property
    def offer(self) -> Message:
        """The label of the button that reads blanks the other way."""
        return msg("blanks-offer", way=self.way)

    @property
    def with_flag(self) -> Message:
        """The sentence with the command-line flag, for a reader who has no button."""
        return msg("blanks-with-flag", sentence=self.sentence, way=self.way)


def for_option(decision: Decision, option: int) -> OtherBlanks | None:
    """Return the offer to read blanks the other way, if that reverses this option's verdict."""
    other, consent = other_blanks(decision.profile), decision.verdicts[option].consent
    if other is None or judge_on_demand(other, decision.spec).verdicts[option].consent == consent:
        return None
    way = "abstain" if other.abstain else "object"
    return OtherBlanks(way, msg("blanks-would-turn", way=way, consent=consent))


def for_decision(decision: Decision) -> OtherBlanks | None:
    """Return the offer to read blanks the other way, if that reverses any verdict."""
    if (other := other_blanks(decision.profile)) is None:
        return None
    rule = decision.spec
    theirs = cached(other, ("consented", rule), lambda: judge(other, rule).consented)
    turned = [each for each in decision.verdicts if each.consent != (each.name in theirs)]
    way, changes = "abstain" if other.abstain else "object", []
    for consent in (False, True):
        if names := [verdict.name for verdict in turned if verdict.consent == consent]:
            options = named(names, letters=70) or msg("common-options", count=len(names))
            changes.append(msg("blanks-change", options=options, consent=consent))
    if not changes:
        return None
    return OtherBlanks(way, msg("blanks-would-change", way=way, changes=listed(changes)))


def ballot_warnings(decision: Decision) -> tuple[Text, ...]:
    """Return every warning about the ballots or the rule, as opposed to one option."""
    marks = hypothetical(decision.profile), estimated(decision.profile)
    return tuple(filter(None, [*marks, *standing_warnings(decision)]))


def estimated(profile: Profile) -> Message | None:
    """Warn if the rankings were estimated from pairwise choices."""
    fitted = any(getattr(note, "id", "") == "pairs-estimated" for note in profile.source.notes)
    return msg("pairs-warning") if fitted else None


def standing_warnings(decision: Decision) -> list[Text]:
    """Warn if this is not the group's decision, for lack of a quorum or because it agreed otherwise."""
    source, warnings = decision.profile.source, list(decision.profile.source.warnings)
    rule, choosing = rule_from_text(source.agreed), choosing_from_text(source.choosing)
    if rule and rule != decision.spec:
        warnings.append(msg("reason-other-rule", rule=rule.title))
    elif choosing and decision.choosing not in (None, choosing):
        warnings.append(msg("choice-other-way", way=choosing.title, seed=str(choosing.seed)))
    return warnings


def hypothetical(profile: Profile) -> Message | None:
    """Warn if the ballots are hypothetical, and say what was changed."""
    changes = profile.source.hypothetical
    return msg("common-hypothetical", changes="; ".join(map(str, changes))) if changes else None


def rests_on_blanks(profile: Profile, veto: Veto) -> Message | None:
    """Warn if no group blocks the option without those who left it blank."""
    group, apart = veto.coalition, profile.source.approvals_apart
    if veto.consent or (apart and veto.objectors > veto.price):
        return None
    silent = profile.blanks[group.rows, group.option]
    key = ("blocks-without-blanks", group.option, veto.price, veto.everyone)
    if not silent.any() or cached(profile, key, lambda: _blocks_without_blanks(profile, veto)):
        return None
    rows = objectors(profile, group.option, veto.everyone)
    blank = int(profile.counts[rows] @ profile.blanks[rows, group.option])
    return terms_of(profile).about("reason-blanks", blank, apart=apart)


def _blocks_without_blanks(profile: Profile, veto: Veto) -> bool:
    """Say whether some group blocks in which everyone has ranked the option."""
    option, m = veto.coalition.option, len(profile.options)
    rows = objectors(profile, option, veto.everyone)
    rows = rows[~profile.blanks[rows, option]]
    counts = profile.counts[rows]
    if not len(rows) or int(counts.sum()) > veto.price:
        return bool(len(rows))
    # A group that buys k options has only voters whose lower sets hold k or fewer. This bound often saves a flow.
    sizes = np.count_nonzero(lower_sets(profile, option, rows), axis=1)
    order = np.argsort(sizes)
    most = dict(zip(sizes[order].tolist(), counts[order].cumsum().tolist(), strict=True))
    price, unit = Fraction(veto.price).as_integer_ratio()
    if not any(m * voters * unit > price * k for k, voters in most.items()):
        return False
    return strongest_among(profile, {option: rows})[0].blocks(veto.price)
