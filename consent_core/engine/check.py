"""The certificate checker. It only adds up and compares, and solves no flow.

It uses the standard library alone and shares no code with the solvers, so that reading this one
file is enough to trust a verdict. It checks every field but ``notes`` and ``excess_budget``.
"""

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cache, reduce
from operator import and_, itemgetter, sub
from typing import Any, NamedTuple


class Row(NamedTuple):
    """One ballot. Each list has an entry for each option, and lower ranks and higher scores are better."""

    voters: int
    ranks: list[int]
    accepts: list[bool]
    scores: list[int] | None
    threshold: Fraction | int | None
    answers: list[bool]
    """False where the ballot abstains."""


class Invalid(Exception):
    """The certificate does not prove what it claims. ``finding`` is a message id for the command line."""

    def __init__(self, finding: str, **details: str) -> None:
        super().__init__(finding, details)
        self.finding, self.details = finding, details


Ballots = dict[int, Row]
Claims = list[dict[str, Any]]


class Record(NamedTuple):
    """What the ballots' file holds."""

    options: list[str]
    ballots: Ballots
    """The ballots, keyed by their numbers."""
    unit: int | None
    """What scores and thresholds are to be divided by. None if the voters only ranked."""
    facts: dict[str, Any]
    """Fields that a certificate must repeat, such as the hashes and the list of hypothetical changes."""


_NEWER_HASH, _FINEST = "thresholds_sha256", 10**5000
_PARAMETERS = {"omega-dvc": "omega", "threshold": "alpha", "alpha-awvc": "alpha"}
_TOP = {"format", "rule", "omega", "alpha", "voters", "notes", "consented", "options"}
_WAYS = {
    "least-objection": ("objection", "support"),
    "most-accepted": ("support", "objection"),
    "head-to-head": ("contests", "support"),
}
_OPTION = {"name", "consent", "approvals", "critical_endowment", "excess_budget", "evidence"}


def is_of_release_1(certificate: Any) -> bool:
    """Say whether the certificate was written by the first release.

    That release did not hash the thresholds, and rescaled scores to [0, 1] under ARU and MMOD.
    """
    return _NEWER_HASH not in certificate


def check(certificate: Any, record: Record) -> None:
    """Raise :class:`Invalid` unless the certificate holds for the ballots."""
    try:
        _check(certificate, record)
    except (LookupError, TypeError, ValueError, ArithmeticError, AttributeError) as error:
        raise Invalid("verify-malformed", cause=repr(error)[:120]) from None


def _check(certificate: Any, record: Record) -> None:
    options, ballots, unit, facts = record
    if is_of_release_1(certificate):
        unit, facts = None, {key: fact for key, fact in facts.items() if key != _NEWER_HASH}
    n = sum(b.voters for b in ballots.values())
    rule, entries = certificate["rule"], certificate["options"]
    pooled = certificate["format"] == 2
    _expect(certificate, None, format=2 if pooled else 1, **facts, voters=n)
    choice = {"chosen", "choice"} if "choice" in certificate else set()
    _only(certificate, None, _TOP | facts.keys() | choice)
    for key in {"omega", "alpha"} - {_PARAMETERS.get(rule)}:
        _need(certificate[key] is None, "verify-stray-parameter", key=key)
    _need([entry["name"] for entry in entries] == options, "verify-other-options")
    among = [{key: b for key, b in ballots.items() if b.answers[c]} for c in range(len(options))]
    turnout = [sum(b.voters for b in own.values()) for own in among]
    answered = [c for c, own in enumerate(among) if own]
    support = [sum(b.voters for b in own.values() if b.accepts[c]) for c, own in enumerate(among)]
    strengths = list(
        _strengths({c: e["evidence"] for c, e in enumerate(entries)}, record, among, pooled)
    )
    claims: Claims = [{"consent": False} for _ in options]
    prices: list[Any] = ["inf"] * len(options)
    if rule == "threshold":
        alpha = _number(certificate["alpha"])
        _need(0 <= alpha <= 1, "verify-out-of-range", symbol="α")
        for c in answered:
            claims[c] = {"consent": support[c] >= alpha * turnout[c], "bar": alpha * turnout[c]}
    elif rule in ("aru", "mmod"):
        _baseline(claims, rule, ballots, turnout, unit)
    elif rule == "dps":
        won = _contests(ballots, len(options), _favoured)
        for c in answered:
            claims[c] = _undominated(c, options, among[c], won, entries[c])
    elif rule == "dss":
        _smith(claims, answered, options, ballots)
    else:
        prices = [_price(certificate, *each) for each in zip(turnout, support, strict=True)]
        against = [strengths[c] for c in answered]
        if rule == "pvc":
            of_all = {c: entries[c]["evidence"]["everyone"] for c in answered}
            against = list(_strengths(of_all, record, among, pooled, everyone=True))
        for c, strength in zip(answered, against, strict=True):
            claims[c] = {"consent": prices[c] == "inf" or strength <= prices[c], "price": prices[c]}
        if rule == "dss-awvc":
            for c in answered:
                claims[c]["stage"] = "dss" if claims[c]["consent"] else "awvc"
            _smith(claims, [c for c, k in enumerate(claims) if k["consent"]], options, ballots)
    for c, (entry, claim) in enumerate(zip(entries, claims, strict=True)):
        omega = turnout[c] / strengths[c] if strengths[c] else "inf"
        name, consent = entry["name"], claim.pop("consent")
        _expect(entry, name, consent=consent, approvals=support[c], critical_endowment=omega)
        _expect(entry["evidence"], name, **claim)
        counted = {"answered": turnout[c]} if "blanks" in facts else {}
        _expect(entry, name, **counted)
        _only(entry, name, _OPTION | counted.keys())
        proofs = {"pvc": ["everyone"], "dps": ["dominated_by"]}.get(rule, []) if among[c] else []
        _only(entry["evidence"], name, {"coalition", "payments", *proofs, *claim})
    _expect(certificate, None, consented=[e["name"] for e in entries if e["consent"]])
    if "choice" in certificate:
        bars = [n if price == "inf" else price for n, price in zip(turnout, prices, strict=True)]
        kept = [c for c, entry in enumerate(entries) if entry["consent"]]
        objection = {c: -strengths[c] / bars[c] for c in kept}
        _choice(certificate, kept, {"objection": objection, "support": support}, options, ballots)


def _choice(
    certificate: Any, field: list[int], marks: dict[str, Any], options: list[str], ballots: Ballots
) -> None:
    """Check the chosen option by repeating each test and the random tie-break. Higher ``marks`` are better."""
    stated = certificate["choice"]
    tests, seed = _WAYS[stated["way"]], stated["seed"]
    _need(type(seed) is int and seed >= 0, "verify-wrong", key="seed")
    marks["lot"] = {
        c: -int(hashlib.sha256(f"{seed}:{options[c]}".encode()).hexdigest(), 16) for c in field
    }
    if "contests" in tests:
        won = _contests(ballots, len(options), lambda b: b.ranks)
        margins = {c: [won[c][d] - won[d][c] for d in field] for c in field}
        marks["contests"] = {c: sum((x > 0) - (x < 0) for x in margins[c]) for c in field}
    found = {"decided_by": "only", "among": [options[c] for c in field]} if field else {}
    for test in (*tests, "lot"):
        if len(field) > 1:
            found = {"decided_by": test, "among": [options[c] for c in field]}
            best = max(marks[test][c] for c in field)
            field = [c for c in field if marks[test][c] == best]
    _expect(certificate, None, chosen=options[field[0]] if field else None)
    _expect(stated, None, **found)
    _only(stated, None, {"way", "seed", *found})


def _behind(levels: list[int], marks: list[int]) -> list[int]:
    """For each option, return the sum of ``marks`` over all the options at a higher (worse) level."""
    total, sums = 0, dict[int, int]()
    for d in sorted(range(len(levels)), key=levels.__getitem__, reverse=True):
        sums.setdefault(levels[d], total)
        total += marks[d]
    return [sums[level] for level in levels]


def _contests(ballots: Ballots, m: int, levels: Callable[[Row], list[int]]) -> list[list[int]]:
    """For each c and d, count the voters who answered both and have c at the lower level.

    All counts for one c are packed into one big integer, so that a ballot takes m additions and not m².
    """
    width, sums = sum(b.voters for b in ballots.values()).bit_length(), [0] * m
    for b in ballots.values():
        marks = [b.voters << width * d if b.answers[d] else 0 for d in range(m)]
        for c, beaten in enumerate(_behind(levels(b), marks)):
            if b.answers[c]:
                sums[c] += beaten
    return [[(total >> width * d) & (2**width - 1) for d in range(m)] for total in sums]


def _favoured(b: Row) -> list[int]:
    """Return a ballot's levels for the pairwise count n(c, d): accepted options tie on top, the rest by rank."""
    return [-1 if accepts else rank for rank, accepts in zip(b.ranks, b.accepts, strict=True)]


def _strengths(
    proofs: dict[int, Any],
    record: Record,
    among: list[Ballots],
    pooled: bool,
    everyone: bool = False,
) -> Iterator[Fraction]:
    """Yield each option's strength p*. The coalition proves that it is no lower, and the ledger no higher."""
    m = len(record.options)
    column: dict[Any, int] = {d + 1 if pooled else name: d for d, name in enumerate(record.options)}
    bits = [1 << d for d in range(m)]
    # For each ballot and option, what the ballot prefers to it, with a bit for each option.
    preferring = cache(lambda ranks: _behind([-rank for rank in ranks], bits))
    prefers = {key: preferring(tuple(b.ranks)) for key, b in record.ballots.items()}
    for c, proof in proofs.items():
        objectors = {key: b for key, b in among[c].items() if everyone or not b.accepts[c]}
        coalition, payments = proof["coalition"], proof["payments"]
        if pooled:
            objectors = _pooled(objectors, prefers, c)
            shared = sum({bits[column[option]] for option in coalition["prefers"]})
            members = [key for key in objectors if prefers[key][c] & shared == shared]
            size = sum(objectors[key].voters for key in members)
        else:
            payments = map(itemgetter("ballot", "option", "amount"), payments)
            members = [each["ballot"] for each in coalition]
            size = _size(coalition, objectors, record.options[c])
        better = reduce(and_, (prefers[key][c] for key in members), 2**m - 1)
        name, bought = record.options[c], m - better.bit_count() or 1
        coins = m * size
        # In units of 1 / |L_S| of a coin, the price p* equals the coalition's number of coins.
        spent, taken = _paid(payments, objectors, column, c, name, bought)
        for key, ballot in objectors.items():
            if spent[key] != m * ballot.voters * bought:
                raise Invalid("verify-unspent", option=name, ballot=str(key))
        _need(all(total <= coins for total in taken.values()), "verify-overpaid", option=name)
        yield Fraction(coins, bought)


def _pooled(objectors: Ballots, prefers: dict[int, list[int]], c: int) -> Ballots:
    """Let the first of the ballots that prefer the same options to c stand for all their voters."""
    first, voters = dict[int, int](), Counter[int]()
    for key, b in objectors.items():
        voters[first.setdefault(prefers[key][c], key)] += b.voters
    return {key: objectors[key]._replace(voters=count) for key, count in voters.items()}


def _size(coalition: Any, objectors: Ballots, name: str) -> int:
    members: Counter[int] = Counter()
    for member in coalition:
        key, count = member["ballot"], member["count"]
        if key not in objectors:
            raise Invalid("verify-member-accepts", option=name, ballot=str(key))
        members[key] += count
        if type(count) is not int or not 0 < count <= members[key] <= objectors[key].voters:
            raise Invalid("verify-miscounted", option=name, ballot=str(key))
    return members.total()


def _paid(
    payments: Any, objectors: Ballots, column: dict[Any, int], c: int, name: str, parts: int
) -> tuple[dict[int, Any], dict[int, Any]]:
    """Return what each ballot spends and what each option receives, in units of 1 / ``parts`` of a coin."""

    @cache
    def in_parts(text: str) -> Fraction | int:
        amount = _number(text) * parts
        return amount.numerator if amount.denominator == 1 else amount

    spent, taken = defaultdict[int, Any](int), defaultdict[int, Any](int)
    for key, option, text in payments:
        d, amount = column[option], in_parts(text)
        if key not in objectors:
            raise Invalid("verify-payer-accepts", option=name, ballot=str(key))
        if amount < 0 or objectors[key].ranks[d] < objectors[key].ranks[c]:
            raise Invalid("verify-bad-payment", option=name, ballot=str(key))
        spent[key] += amount
        taken[d] += amount
        if taken[d].denominator >= _FINEST:
            raise Invalid("verify-too-fine", option=name)
    return spent, taken


def _price(certificate: Any, n: int, approvals: int) -> Any:
    rule = certificate["rule"]
    if rule == "omega-dvc":
        omega = _number(certificate["omega"])
        _need(omega >= 0, "verify-out-of-range", symbol="ω")
        return n / omega if omega else "inf"
    if rule == "alpha-awvc":
        alpha = _number(certificate["alpha"])
        _need(Fraction(1, 2) <= alpha < 1, "verify-out-of-range", symbol="α")
        return n - (n - approvals) * alpha / (1 - alpha)
    return Fraction({"pvc": n, "dvc": n, "awvc": approvals, "dss-awvc": approvals}[rule])


def _smith(claims: Claims, among: list[int], options: list[str], ballots: Ballots) -> None:
    won = _contests(ballots, len(options), _favoured) if among else []
    reach = {c: sum(1 << d for d in among if won[c][d] >= won[d][c]) for c in among}
    for via in among:
        for c in among:
            if reach[c] >> via & 1:
                reach[c] |= reach[via]
    top = [c for c in among if reach[c].bit_count() == len(among)]
    for c in among:
        rivals = sorted((won[c][d] - won[d][c], d) for d in top if won[d][c] > won[c][d])
        claims[c]["consent"] = c in top
        claims[c]["beaten_by"] = [
            {"option": options[d], "for": won[d][c], "against": won[c][d]} for _, d in rivals
        ]


def _undominated(
    c: int, options: list[str], ballots: Ballots, won: list[list[int]], entry: Any
) -> dict[str, Any]:
    rivals = [
        name
        for d, name in enumerate(options)
        if won[d][c]
        and all(b.accepts[d] or b.ranks[d] <= b.ranks[c] for b in ballots.values() if b.answers[d])
    ]
    listed = sorted(entry["evidence"]["dominated_by"])
    _need(listed == sorted(rivals), "verify-wrong-of", option=options[c], key="dominated_by")
    return {"consent": not rivals}


def _utilities(b: Row, unit: int | None) -> list[Fraction]:
    """Return a ballot's scores. Without a unit, they (or its Borda scores) are rescaled to [0, 1]."""
    ones = [1] * len(b.ranks)
    given = b.scores or list(map(sub, _behind(b.ranks, ones), _behind([-r for r in b.ranks], ones)))
    if unit:
        return [Fraction(score, unit) for score in given]
    low, high = min(given), max(given)
    return [Fraction(score - low, high - low) if high > low else Fraction(1) for score in given]


def _baseline(
    claims: Claims, rule: str, ballots: Ballots, turnout: list[int], unit: int | None
) -> None:
    m, n = len(turnout), sum(b.voters for b in ballots.values())
    sums, bars, marks, strict = [Fraction(0)] * m, [Fraction(0)] * m, [0] * m, [False] * m
    top = max(max(_utilities(b, unit)) for b in ballots.values())
    for b in ballots.values():
        u, marked = _utilities(b, unit), []
        if unit and b.threshold is not None:
            line = Fraction(b.threshold, unit)
        else:
            best, rejected = max(u), [c for c in range(m) if not b.accepts[c]]
            floor = max((u[c] for c in rejected), default=min(u) - 1)
            line = min((score for score in u if score > floor), default=top)
            marked = [c for c in rejected if u[c] == best and b.answers[c]]
        for c in (c for c in range(m) if b.answers[c]):
            repaired = max(u[c], line) if b.accepts[c] else u[c]
            sums[c] += b.voters * (repaired if rule == "aru" else line - min(line, repaired))
            bars[c] += b.voters * line
            marks[c] += b.voters * (c in marked)
            strict[c] |= bool(marked)
    # Shortfalls are compared, so each is scaled from those who answered to all voters.
    pairs = {c: (sums[c] * n / turnout[c], marks[c]) for c in range(m) if turnout[c]}
    least = min(pairs.values(), default=(0, 0))
    for c, (short, k) in pairs.items():
        if rule == "aru":
            consent = sums[c] > bars[c] if strict[c] else sums[c] >= bars[c]
            claims[c] = {"consent": consent, "sum": sums[c], "bar": bars[c], "strict": strict[c]}
        else:
            claims[c] = {"consent": (short, k) == least, "sum": short, "bar": least[0], "marks": k}


def _number(text: str) -> Fraction:
    if not re.fullmatch(r"-?\d{1,20000}(/\d{1,20000})?", text):
        raise ValueError("an exact number is expected")
    top, _, bottom = text.partition("/")
    return Fraction(int(Decimal(top)), int(Decimal(bottom or 1)))


def _expect(record: Any, option: str | None, **fields: Any) -> None:
    for key, value in fields.items():
        stated = record[key]
        if isinstance(value, Fraction) and stated != "inf":
            stated = _number(stated)
        finding = "verify-wrong" if option is None else "verify-wrong-of"
        _need(type(stated) is type(value) and stated == value, finding, option=option, key=key)


def _only(record: Any, option: str | None, known: set[str]) -> None:
    if stray := sorted(record.keys() - known):
        finding = "verify-stray" if option is None else "verify-stray-of"
        raise Invalid(finding, option=str(option), key=stray[0][:40])


def _need(holds: bool, finding: str, **details: object) -> None:
    if not holds:
        raise Invalid(finding, **{name: str(detail) for name, detail in details.items()})
