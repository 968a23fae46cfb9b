"""Search and sort the results. By default, a long list starts with the options that all groups accept."""

import unicodedata
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from consent_core.engine.model.cache import cached
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Ints, Profile, Statement
from consent_core.engine.rules import Decision, Verdict
from consent_core.explanation.terms import group_name, label_codes

SHORT_LIST = 12
"""Up to this many options, the rows keep the same order under every rule."""
_MOST_GROUPS = 8


class GroupSupport(NamedTuple):
    """How many voters of a group accept an option, and how many answered it."""

    label: Text
    accept: int
    voters: int


class Query(NamedTuple):
    """The words to search for in the options, and the id of a sort order."""

    words: str = ""
    order: str = ""


class Browsing(NamedTuple):
    """The options that a query finds, and the sort orders on offer, of which a short list has none."""

    query: Query
    orders: tuple[str, ...]
    found: list[Verdict]


def statements_of(profile: Profile) -> dict[str, Statement]:
    """Return the statements, by the names of their options."""
    known = profile.source.statements
    return cached(profile, ("statements", len(known)), lambda: {s.option: s for s in known})


def _tallies(profile: Profile) -> tuple[list[str], Ints, Ints]:
    """Return a long list's groups, and how many of each accept and answer each option."""

    def count() -> tuple[list[str], Ints, Ints]:
        labels, codes = label_codes(profile)
        groups = sorted(filter(None, labels))
        if len(profile.options) <= SHORT_LIST or not 1 < len(groups) <= _MOST_GROUPS:
            groups = []
        members = np.array([profile.counts * (codes == labels.index(g)) for g in groups], np.int64)
        members = members.reshape(len(groups), len(codes))
        return groups, members @ profile.accepts, members @ profile.answers

    return cached(profile, ("group-tallies", hash(profile.labels)), count)


def group_support(profile: Profile, option: int) -> tuple[GroupSupport, ...]:
    """Return each group's support for an option of a long list."""
    groups, accepts, answers = _tallies(profile)
    names = map(group_name, groups)
    return tuple(map(GroupSupport, names, accepts[:, option].tolist(), answers[:, option].tolist()))


def _is_common_ground(profile: Profile, verdict: Verdict) -> bool:
    groups, accepts, answers = _tallies(profile)
    majorities = 2 * accepts[:, verdict.column] > answers[:, verdict.column]
    return bool(groups and verdict.consent and majorities.all())


def across_groups(decision: Decision) -> Iterator[Message]:
    """Say how many options with consent also have a majority in every group."""
    if decision.consented and (groups := _tallies(decision.profile)[0]):
        count = sum(_is_common_ground(decision.profile, each) for each in decision.verdicts)
        yield msg("results-across", count=count, groups=len(groups))


def _support(accept: int, voters: int) -> Fraction:
    """Return the share who accept, with Laplace smoothing so that few answers cannot make it large."""
    return Fraction(accept + 1, voters + 2)


def objection(verdict: Verdict) -> Fraction:
    """Return the strongest group's strength per voter (p*/n). The fair veto blocks above 1."""
    return verdict.strongest.strength / (verdict.turnout or 1)


def _orders(decision: Decision) -> dict[str, Callable[[Verdict], Any]]:
    """Return the sort keys by their ids, with the default first."""
    profile = decision.profile

    def shares(v: Verdict) -> list[Fraction]:
        return [_support(each.accept, each.voters) for each in group_support(profile, v.column)]

    by_groups: dict[str, Callable[[Verdict], Any]] = {
        "across": lambda v: (not _is_common_ground(profile, v), not v.consent, -min(shares(v))),
        "divisive": lambda v: min(shares(v)) - max(shares(v)),
    }
    plain: dict[str, Callable[[Verdict], Any]] = {
        "consent": lambda v: (not v.consent, not v.turnout, objection(v), -v.approvals),
        "support": lambda v: (not v.consent, not v.turnout, -_support(v.approvals, v.turnout)),
        "blocked": lambda v: (v.consent, -objection(v)),
        "answers": lambda v: -v.turnout,
        "file": lambda v: v.column,
    }
    if profile.abstain:  # Else an option with a single answer would lead.
        plain = {"support": plain["support"]} | plain
    else:
        del plain["answers"]
    return (by_groups if _tallies(profile)[0] else {}) | plain


def in_order(decision: Decision) -> list[Verdict]:
    """Sort the verdicts by rising objection, which no rule changes. Long lists start with consent."""
    if len(decision) <= SHORT_LIST:
        return sorted(decision.verdicts, key=lambda v: (not v.turnout, objection(v), -v.approvals))
    return sorted(decision.verdicts, key=next(iter(_orders(decision).values())))


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def browse(decision: Decision, query: Query) -> Browsing:
    """Return the sorted options that contain all the query's words, or have them as their id."""
    if len(decision) <= SHORT_LIST:
        return Browsing(query, (), in_order(decision))
    orders, statements = _orders(decision), statements_of(decision.profile)
    query = Query(query.words[:200], query.order if query.order in orders else next(iter(orders)))
    words = _plain(query.words).split()

    def matches(verdict: Verdict) -> bool:
        _, key, text = statements.get(verdict.name, ("", "", ""))
        held = _plain(f"{verdict.name} {text}")
        return all(word in held or word.lstrip("#") == key != "" for word in words)

    found = [verdict for verdict in decision.verdicts if not words or matches(verdict)]
    return Browsing(query, tuple(orders), sorted(found, key=orders[query.order]))
