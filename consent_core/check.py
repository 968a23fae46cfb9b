"""The certificate checker. It adds up and compares; it solves no flow.

It uses the standard library alone and shares no code with the solvers, so that reading this one
file is enough to trust a verdict. ``excess_budget`` is the one figure that it does not check.
"""

import re
from collections import Counter, defaultdict
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple


class Ballot(NamedTuple):
    """A ballot, with one entry an option in each list. Lower ranks and higher scores are better."""

    voters: int
    ranks: list[int]
    accepts: list[bool]
    scores: list[int] | None


class Invalid(Exception):
    """The certificate does not prove what it claims."""


Ballots = dict[int, Ballot]
Claims = list[dict[str, Any]]


def check(certificate: Any, options: list[str], ballots: Ballots, digest: str) -> None:
    """Raise :class:`Invalid` unless the certificate holds for the ballots, keyed by number."""
    try:
        _check(certificate, options, ballots, digest)
    except (LookupError, TypeError, ValueError, ArithmeticError, AttributeError) as error:
        raise Invalid(f"a field is missing or malformed ({repr(error)[:120]})") from None


def _check(certificate: Any, options: list[str], ballots: Ballots, digest: str) -> None:
    n, rule, entries = (
        sum(b.voters for b in ballots.values()),
        certificate["rule"],
        certificate["options"],
    )
    _expect(certificate, "the decision", format=1, ballots_sha256=digest, voters=n)
    _need([entry["name"] for entry in entries] == options, "its options are not the ballots'")
    support = [sum(b.voters for b in ballots.values() if b.accepts[c]) for c in range(len(options))]
    strengths = [_strength(e["evidence"], c, options, ballots) for c, e in enumerate(entries)]
    if rule == "threshold":
        alpha = _number(certificate["alpha"])
        _need(alpha <= 1, "α is out of range")
        claims: Claims = [{"consent": a >= alpha * n, "bar": alpha * n} for a in support]
    elif rule in ("aru", "mmod"):
        claims = _baseline(rule, ballots, len(options))
    elif rule == "dps":
        claims = _undominated(options, ballots, entries)
    elif rule == "dss":
        claims = [{} for _ in options]
        _smith(claims, list(range(len(options))), options, ballots)
    else:
        claims = []
        for c, entry in enumerate(entries):
            price, strength = _price(certificate, n, support[c]), strengths[c]
            if rule == "pvc":
                strength = _strength(entry["evidence"]["everyone"], c, options, ballots, True)
            claims.append({"consent": price == "inf" or strength <= price, "price": price})
        if rule == "dss-awvc":
            for claim in claims:
                claim["stage"] = "dss" if claim["consent"] else "awvc"
            _smith(claims, [c for c, k in enumerate(claims) if k["consent"]], options, ballots)
    for entry, claim, approvals, strength in zip(entries, claims, support, strengths, strict=True):
        omega = n / strength if strength else "inf"
        name, consent = entry["name"], claim.pop("consent")
        _expect(entry, name, consent=consent, approvals=approvals, critical_endowment=omega)
        _expect(entry["evidence"], name, **claim)
    _expect(certificate, "the decision", consented=[e["name"] for e in entries if e["consent"]])


def _strength(
    proof: Any, c: int, options: list[str], ballots: Ballots, everyone: bool = False
) -> Fraction:
    """p*. The coalition shows that it is no lower, and the ledger that it is no higher."""
    m, name, column = len(options), options[c], {name: d for d, name in enumerate(options)}
    objectors = {key: b for key, b in ballots.items() if everyone or not b.accepts[c]}
    members: Counter[int] = Counter()
    lower: set[int] = set()
    for member in proof["coalition"]:
        key, count = member["ballot"], member["count"]
        _need(key in objectors, f"{name}: ballot {key} is in the coalition, but does not object")
        members[key] += count
        ballot = objectors[key]
        fits = type(count) is int and 0 < count <= members[key] <= ballot.voters
        _need(fits, f"{name}: the coalition miscounts ballot {key}")
        lower.update(d for d in range(m) if ballot.ranks[d] >= ballot.ranks[c])
    strength = Fraction(m * members.total(), len(lower) or 1)
    spent: dict[int, Fraction] = defaultdict(Fraction)
    taken: dict[int, Fraction] = defaultdict(Fraction)
    for payment in proof["payments"]:
        key, d, amount = payment["ballot"], column[payment["option"]], _number(payment["amount"])
        _need(key in objectors, f"{name}: ballot {key} pays, but does not object")
        ranks = objectors[key].ranks
        _need(amount >= 0 and ranks[d] >= ranks[c], f"{name}: ballot {key} may not pay so")
        spent[key] += amount
        taken[d] += amount
        _need(taken[d].denominator < 10**5000, f"{name}: the payments are too finely divided")
    for key, ballot in objectors.items():
        _need(spent[key] == m * ballot.voters, f"{name}: ballot {key} does not spend its coins")
    _need(all(t <= strength for t in taken.values()), f"{name}: the ledger overpays an option")
    return strength


def _price(certificate: Any, n: int, approvals: int) -> Any:
    rule = certificate["rule"]
    if rule == "omega-dvc":
        omega = _number(certificate["omega"])
        _need(omega >= 0, "ω is out of range")
        return n / omega if omega else "inf"
    if rule == "alpha-awvc":
        alpha = _number(certificate["alpha"])
        _need(Fraction(1, 2) <= alpha < 1, "α is out of range")
        return n - (n - approvals) * alpha / (1 - alpha)
    return Fraction({"pvc": n, "dvc": n, "awvc": approvals, "dss-awvc": approvals}[rule])


def _favour(c: int, d: int, ballots: Ballots) -> int:
    """n(c, d): the voters who reject d, and either accept c or prefer it."""
    return sum(
        b.voters
        for b in ballots.values()
        if not b.accepts[d] and (b.accepts[c] or b.ranks[c] < b.ranks[d])
    )


def _smith(claims: Claims, among: list[int], options: list[str], ballots: Ballots) -> None:
    won = {(c, d): _favour(c, d, ballots) for c in among for d in among}
    reach = {c: {d for d in among if won[c, d] >= won[d, c]} for c in among}
    for via in among:
        for c in among:
            if via in reach[c]:
                reach[c] |= reach[via]
    top = [c for c in among if len(reach[c]) == len(among)]
    for c in among:
        rivals = sorted((won[c, d] - won[d, c], d) for d in top if won[d, c] > won[c, d])
        claims[c]["consent"] = c in top
        claims[c]["beaten_by"] = [
            {"option": options[d], "for": won[d, c], "against": won[c, d]} for _, d in rivals
        ]


def _undominated(options: list[str], ballots: Ballots, entries: Any) -> Claims:
    claims: Claims = []
    for c, entry in enumerate(entries):
        rivals = [
            name
            for d, name in enumerate(options)
            if all(b.accepts[d] or b.ranks[d] <= b.ranks[c] for b in ballots.values())
            and _favour(d, c, ballots)
        ]
        listed = sorted(entry["evidence"]["dominated_by"])
        _need(listed == sorted(rivals), f"{options[c]}: “dominated_by” is wrong")
        claims.append({"consent": not rivals})
    return claims


def _baseline(rule: str, ballots: Ballots, m: int) -> Claims:
    sums, marks, bar = [Fraction(0)] * m, [0] * m, Fraction(0)
    for b in ballots.values():
        given = b.scores or [sum((r < x) - (r > x) for x in b.ranks) for r in b.ranks]
        low, high = min(given), max(given)
        u = [Fraction(score - low, high - low) if high > low else Fraction(1) for score in given]
        rejected = max((u[c] for c in range(m) if not b.accepts[c]), default=-1)
        line = min((score for score in u if score > rejected), default=Fraction(1))
        bar += b.voters * line
        for c in range(m):
            repaired = max(u[c], line) if b.accepts[c] else u[c]
            sums[c] += b.voters * (repaired if rule == "aru" else line - min(line, repaired))
            marks[c] += b.voters * (u[c] == 1 and not b.accepts[c])
    if rule == "aru":
        strict = any(marks)
        return [
            {"consent": s > bar if strict else s >= bar, "sum": s, "bar": bar, "strict": strict}
            for s in sums
        ]
    pairs = list(zip(sums, marks, strict=True))
    least = min(pairs)
    return [{"consent": (s, k) == least, "sum": s, "bar": least[0], "marks": k} for s, k in pairs]


def _number(text: str) -> Fraction:
    if not re.fullmatch(r"-?\d{1,20000}(/\d{1,20000})?", text):
        raise ValueError("an exact number is expected")
    top, _, bottom = text.partition("/")
    return Fraction(int(Decimal(top)), int(Decimal(bottom or 1)))


def _expect(record: Any, place: str, **fields: Any) -> None:
    for key, value in fields.items():
        stated = record[key]
        if isinstance(value, Fraction) and stated != "inf":
            stated = _number(stated)
        _need(type(stated) is type(value) and stated == value, f"{place}: “{key}” is wrong")


def _need(holds: bool, fault: str) -> None:
    if not holds:
        raise Invalid(fault)
