"""The reasons for verdicts that rest on a veto, explained in whole vetoes and not in coins.

Among m options, k vetoes take ⌊price·k/m⌋ + 1 voters. A group blocks an option if it holds a veto
for that option and for each other one that any member likes no more.
"""

import itertools
import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, partial

import numpy as np

from consent_core.engine.model.exact import rough_text
from consent_core.engine.model.message import Argument, Message, Percent, msg, percents
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, Verdict
from consent_core.engine.rules.cores import Veto
from consent_core.engine.solve.coalition import Coalition, coalition_of_rows, objectors
from consent_core.engine.solve.frontier import MAX_EXACT
from consent_core.explanation.pictures import headcount, single_card, veto_cards
from consent_core.explanation.reasons import Answer, Group, Reason, plain_reason
from consent_core.explanation.terms import Terms, labelled, labels_of, named, terms_of


@dataclass(frozen=True)
class VetoCase:
    """One option's veto test, from which its reason, one-line summary and follow-up answers are worded."""

    decision: Decision
    verdict: Verdict
    veto: Veto

    @property
    def profile(self) -> Profile:
        return self.decision.profile

    @cached_property
    def terms(self) -> Terms:
        return terms_of(self.profile, self.verdict.column)

    @cached_property
    def group(self) -> Coalition:
        """The group that the reason speaks of."""
        return self.opponents if self.by_numbers else self.veto.deciding_group(self.profile)

    @cached_property
    def opponents(self) -> Coalition:
        """Everyone who may join a veto."""
        c = self.verdict.column
        return coalition_of_rows(self.profile, c, objectors(self.profile, c, self.veto.everyone))

    @property
    def by_numbers(self) -> bool:
        """Whether the objectors are so many that their rankings make no difference."""
        return self.veto.objectors > self.veto.price

    @property
    def too_few(self) -> bool:
        """Whether all objectors together hold no veto, although a larger group would."""
        return not self.veto.held_by(self.veto.objectors) and self._is_possible(1)

    @property
    def _nobody_agrees(self) -> bool:
        """Whether the group closest to blocking is a lone voter among several objectors, whom we do not name."""
        is_exact = len(self.decision) <= MAX_EXACT and not self.terms.weighted
        is_alone = self.group.size == 1 < self.veto.objectors and len(self.group.lower) > 1
        return self.veto.consent and is_exact and is_alone

    @property
    def no_contest(self) -> str:
        """The kind of reason if there is no group to speak of, and else an empty string."""
        if not self.veto.objectors:
            return "unopposed"
        return "no-veto" if self.veto.switched_off else ""

    def reason(self) -> Reason:
        """Return the simplest reason that is true."""
        profile, veto, c = self.profile, self.veto, self.verdict.column
        if self.no_contest:
            return plain_reason(self.no_contest, profile, c)
        group, needs = self.group, len(self.group.lower)
        must_go = tuple(profile.options[d] for d in group.lower)
        facts = Group(group.size, must_go, veto.takes(needs) or 0, veto.held_by(group.size))
        if self.by_numbers:
            picture = partial(headcount, profile, c, self.decision.spec.guaranteed_support)
            return Reason("numbers", (self._numbers(), msg("reason-then-blocks")), picture, facts)
        if self.too_few:
            card = partial(single_card, profile, veto, self.opponents)
            return Reason("too-few", (self._too_few(),), card, facts, self._why(1))
        if self._nobody_agrees:
            told = (self._split(), msg("reason-all-too-small"))
            return Reason(self._shape(), told, partial(headcount, profile, c), facts)
        sentences = self._not_blocked() if veto.consent else self._blocked()
        cards = partial(veto_cards, profile, veto, group)
        return Reason(self._shape(), tuple(sentences), cards, facts, self._why(needs))

    def line(self) -> Message:
        """Return the reason in one line. Results shows many, so on a long list this skips the costly frontier."""
        if self.no_contest:
            return msg(f"reason-{self.no_contest}")
        if self.by_numbers:
            return self._numbers()
        if self.too_few:
            return self._too_few()
        if self.veto.consent or len(self.decision) > MAX_EXACT:
            return msg("reason-line", consent=self.veto.consent, everyone=self.veto.everyone)
        needs = len(self.group.lower)
        key = "reason-line-last" if needs == 1 else "reason-line-group"
        return self._about(key, self.group, needs, vetoes=_vetoes(needs), takes=self._takes(needs))

    def follow_ups(self) -> tuple[Answer, ...]:
        """Answer the three questions that readers ask next."""
        if self.no_contest:
            return ()
        everyone, n, m = self.opponents, self.verdict.turnout, len(self.decision)
        holds, needs = self.veto.held_by(everyone.size), len(everyone.lower)
        outcome = "blocks" if holds >= needs else "short"
        if self.too_few or self.group.size == everyone.size:
            outcome = "same"
        counts = {"holds": _vetoes(holds), "needs": _vetoes(needs)}
        together = msg("ask-join-answer", outcome=outcome, **counts)
        majority = [msg("ask-few-answer")]
        if theirs := self.decision.spec.options_ruled_out(self.verdict.approvals, n, m):
            majority.append(msg("ask-few-supporters", vetoes=_vetoes(theirs)))
        return (
            Answer(msg("ask-join", everyone=self.veto.everyone), (together,)),
            Answer(msg("ask-worse"), (msg("ask-worse-answer"),)),
            Answer(msg("ask-few"), tuple(majority)),
        )

    def why_so_many(self, count: int, is_fewest: bool) -> Message | None:
        """Explain a number of changed minds that differs from what the reason's numbers suggest."""
        veto = self.veto
        if self.no_contest or self._nobody_agrees:
            return None
        if self.by_numbers:
            to_draw_level = (veto.objectors - veto.price + 1) // 2
            is_more = is_fewest and veto.weighing == "support" and count > to_draw_level
            return msg("reason-because-remaining") if is_more else None
        group, needs = (self.opponents, 1) if self.too_few else (self.group, len(self.group.lower))
        lacking = (veto.takes(needs) or 0) - group.size
        expected = lacking if veto.consent else 1 - lacking
        if count < expected and veto.consent and needs > 1 and not veto.everyone:
            return msg("reason-because-last", by_support=veto.by_support)
        if count < expected and veto.by_support:
            return msg("reason-because-support", consent=veto.consent)
        if count <= expected or not is_fewest:
            return None
        if not veto.consent and len(self.decision) <= MAX_EXACT:
            return msg("reason-because-others")
        return msg("reason-because-not-last") if self.too_few else None

    def compared_with(self, after: "VetoCase") -> Message:
        """Say what one group needed to block the option, and what it needs on a changed list.

        The group is one that blocks on either list, if there is any.
        """
        rows = (after if self.veto.consent and not after.veto.consent else self).group.rows
        then, now = (coalition_of_rows(c.profile, c.verdict.column, rows) for c in (self, after))
        needed, needs = len(then.lower), len(now.lower)
        before = {"needed": _vetoes(needed), "took": self._takes(needed, then)}
        since = {"needs": _vetoes(needs), "takes": after._takes(needs, now)}
        return self._about("lists-vetoes", then, needed, **before, **since)

    def _is_possible(self, vetoes: int) -> bool:
        """Say whether there are enough voters for so many vetoes."""
        return (self.veto.takes(vetoes) or math.inf) <= self.verdict.turnout

    def _bar(self, vetoes: int) -> Fraction:
        """Return the count that a group must exceed to hold so many vetoes."""
        return Fraction(self.veto.price) * vetoes / len(self.decision)

    def _takes(self, vetoes: int, beside: Coalition | None = None) -> Message:
        """Describe the group size that ``vetoes`` vetoes require: "5 voters", or "more than 20% of the shares"."""
        share = self.terms.threshold(self._bar(vetoes), (beside or self.group).size)
        return self.terms.say("reason-size", count=self.veto.takes(vetoes) or 0, share=share)

    def _about(
        self, key: str, group: Coalition, needs: int, noun: str = "objectors", /, **more: Argument
    ) -> Message:
        """Return a message about ``$who``, such as "6 objectors (Neighbours)", who need some vetoes."""
        people = len(group.rows) if self.terms.weighted else group.size
        who = msg("reason-people", count=people, noun="voters" if self.veto.everyone else noun)
        who = labelled(who, [label for label, _ in labels_of(self.profile, group.rows)])
        if self.terms.weighted:
            share = self.terms.percent(group.size, self._bar(needs))
            who = self.terms.say("reason-with-shares", who=who, share=share)
        return msg(key, who=who, count=people, **more)

    def _numbers(self) -> Message:
        terms, objecting = self.terms, self.veto.objectors
        if self.veto.weighing == "support":
            accept = terms.amount(self.verdict.approvals)
            return terms.say("reason-outnumbered", object=terms.amount(objecting), accept=accept)
        fewest = math.floor(self.verdict.turnout * (1 - self.decision.spec.guaranteed_support)) + 1
        return terms.about("reason-too-many", objecting, limit=terms.tally(fewest))

    def _too_few(self) -> Message:
        takes = self._takes(1, self.opponents)
        return self._about("reason-too-few", self.opponents, 1, "voters", takes=takes)

    def _shape(self) -> str:
        """Classify how the group ranks the options that it needs vetoes for."""
        group = self.group
        if not group.better:
            return "whole-list" if len(group.lower) > 1 else "only-option"
        if len(group.lower) == 1:
            return "last"
        gaps = self._gaps()
        return "tied" if not gaps.any() else "worst" if (gaps >= 0).all() else "mixed"

    def _gaps(self) -> np.ndarray:
        """For each member and each other option in the lower set, return how many ranks below this one it is."""
        ranks, c = self.profile.ranks[self.group.rows], self.verdict.column
        return np.asarray(ranks[:, [d for d in self.group.lower if d != c]] - ranks[:, [c]])

    def _blocked(self) -> list[Message]:
        group, needs = self.group, len(self.group.lower)
        if needs == 1:
            whole = group.size == self.veto.objectors and not self.veto.everyone
            noun = "voters" if whole else "objectors"
            stance = self._about("reason-last", group, 1, noun, all=whole)
            return [stance, msg("reason-one-veto", takes=self._takes(1))]
        if 2 * needs <= len(self.decision):
            return [self._about("reason-near-bottom", group, needs), self._needs(), self._cost()]
        names = [self.profile.options[d] for d in group.better]
        better = named(names) or msg("reason-same-options", count=len(names))
        rest = msg("reason-needs-rest", options=_number(needs))
        return [self._about("reason-prefer", group, needs, better=better), rest, self._cost()]

    def _not_blocked(self) -> list[Message]:
        group, veto, m = self.group, self.veto, len(self.decision)
        if m == 1:
            return [msg("reason-only-option")]
        held, needs = veto.held_by(group.size), len(group.lower)
        cost = [self._cost()] if needs == 1 else [self._needs(), self._cost()]
        if group.size == veto.objectors:
            return [self._about("reason-holds", group, needs, holds=_vetoes(held)), *cost]
        if needs == 1:
            return [self._few_put_it_last(), *cost, msg("reason-others-short")]
        closest = self._about("reason-closest", group, needs, exact=m <= MAX_EXACT)
        return [self._split(), closest, *cost]

    def _split(self) -> Message:
        return self.terms.about("reason-split", self.veto.objectors, everyone=self.veto.everyone)

    def _few_put_it_last(self) -> Message:
        ranks, group = self.profile.ranks[self.opponents.rows], self.group
        at_the_bottom = int((ranks[:, self.verdict.column] == ranks.max(axis=1)).sum())
        cases = {"everyone": self.veto.everyone, "tied": at_the_bottom > len(group.rows)}
        tally = self.terms.tally(self.veto.objectors)
        return self._about("reason-few-last", group, 1, "voters", objectors=tally, **cases)

    def _needs(self) -> Message:
        """Say how many vetoes the group needs, and which other options make it so many."""
        group, c = self.group, self.verdict.column
        vetoes, gaps = _vetoes(len(group.lower)), self._gaps()
        if not group.better:
            people = len(group.rows) if self.terms.weighted else group.size
            return msg("reason-needs-all", vetoes=vetoes, count=people)
        unanimous = bool((gaps >= 0).all())
        strictly = (gaps > 0).all() if unanimous else (gaps > 0).any(axis=0).all()
        names = [self.profile.options[d] for d in group.lower if d != c]
        others = named(names, joint="and" if unanimous else "or")
        return msg(
            "reason-needs",
            again=self.veto.consent and group.size < self.veto.objectors,
            vetoes=vetoes,
            members="all" if unanimous else "some" if others else "between",
            others=others or msg("reason-other-options", count=len(names)),
            liking="less" if strictly else "unsure" if gaps.any() else "same",
        )

    def _cost(self) -> Message:
        """Say how many voters the needed vetoes take."""
        needs = len(self.group.lower)
        if not self._is_possible(needs):
            return msg("reason-impossible", vetoes=_vetoes(needs))
        number, takes = _number(needs, capital=True), self._takes(needs)
        enough = not self.veto.consent
        return msg("reason-cost", count=needs, number=number, takes=takes, enough=enough)

    def _why(self, vetoes: int) -> Answer | None:
        """Say where the number of voters comes from, and why that is fair."""
        terms, veto, m = self.terms, self.veto, len(self.decision)
        if m == 1 or not self._is_possible(vetoes):
            return None
        each = self._portion(self._bar(1), vetoes)
        steps = [msg("why-principle", by_support=veto.by_support)]
        if veto.by_support:
            key, supporters = f"why-{veto.weighing}", self.verdict.approvals
            steps.append(terms.say(key, count=supporters, options=m, **each))
        else:
            plain = self._portion(Fraction(terms.voters, m), vetoes)
            steps.append(terms.say("why-share", count=terms.voters, options=m, **plain))
            if (strength := terms.voters / Fraction(veto.price)) != 1:
                times = rough_text(strength)
                steps.append(msg("why-scaled", double=strength == 2, strength=times, **each))
        number, takes = _number(vetoes, capital=True), self._takes(vetoes)
        steps.append(terms.say("why-total", count=vetoes, number=number, takes=takes, **each))
        # Only at a price of n or more, and with everyone counted, is some option sure to remain.
        stays = veto.price >= terms.voters and not self.profile.abstain and not veto.by_support
        size = self.opponents.size if self.too_few else self.group.size
        share = terms.threshold(self._bar(vetoes), size)
        question = terms.say("why-number", count=veto.takes(vetoes) or 0, share=share)
        return Answer(question, (*steps, msg("why-fair", stays=stays)))

    def _portion(self, exact: Fraction, vetoes: int) -> dict[str, Argument]:
        """Return message arguments for the voters per veto (``each``), and for ``vetoes`` times that (``total``).

        ``each`` has enough decimals that multiplying it leads to the true number of voters.
        """
        if self.terms.weighted:
            share = exact / self.terms.voters
            places = percents(share)[0].places + 1
            shown = round(share, places + 2)
            each, total = Percent(shown, places), Percent(shown * vetoes, places)
            return {"each": each, "total": total, "about": shown != share}
        scales, ways = (10**places for places in itertools.count(1)), (round, math.ceil)
        roundings = (Fraction(way(exact * scale), scale) for scale in scales for way in ways)
        whole, amount = math.floor(exact * vetoes), self.terms.amount
        shown = next(each for each in roundings if each and math.floor(each * vetoes) == whole)
        return {"each": amount(shown), "total": amount(shown * vetoes), "about": shown != exact}


def _number(count: int, capital: bool = False) -> Message:
    return msg("reason-number-capital" if capital else "reason-number", count=count)


def _vetoes(count: int) -> Message:
    return msg("reason-vetoes", count=count, number=_number(count))
