"""Find who the voters are and how much each counts: names, double answers, counts and weights."""

import re
from fractions import Fraction

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Ints
from consent_core.formats.parsing import read_count, read_scaled, whole_weights
from consent_core.formats.reading import Findings, ReadOptions, ask
from consent_core.formats.tables import words
from consent_core.formats.tables.columns import Column, RawTable, Roles
from consent_core.formats.tables.options import ask_about_column
from consent_core.formats.tables.rankings import place_of
from consent_core.formats.tables.roles import (
    FREE_TEXT,
    Layout,
    facts_of,
    having,
    is_capitalised,
    mostly_distinct,
    role_of,
    sharing_words,
)
from consent_core.formats.tables.rows import REPEATS, ask_about_rows
from consent_core.formats.tables.words import ABSTAIN, BLANK, FIRST_NAME, LAST_NAME, PERSON, folded

_ACCOUNT = re.compile(
    r"(your )?e-?mail[- ]?(address|adresse)?|adresse e-?mail|recipient ?email|user ?name"
    r"|(voter|member|user|student|employee|staff) ?(id|no\.?|number)"
)
_SURNAME = re.compile(r"(last|family) name|surname")
_NOBODY = BLANK | {"anonymous", "anonym", "anonyme", "anónimo", "anon", "unknown", "guest"}
_MOST_NAMES = 1_000
"""With more rows than this, equal names are expected and are not taken for repeated answers."""
_EXPONENT = re.compile(r"\d{1,10}([.,]\d{1,18})?e\+?\d\d?", re.IGNORECASE)
_RATIO = re.compile(r"\d{1,15} ?/ ?[1-9]\d{0,14}")
_ZERO = re.compile(r"0+([.,]0+)?%?")


def name_columns(roles: Roles, reading: ReadOptions) -> list[Column]:
    """Return the columns that identify each voter, starting with the one that best serves as their name.

    Besides those that a header or a flag names, these are the columns of short texts that differ in
    nearly every row and hold no options.
    """
    named = having(roles, "voter")
    count = facts_of(roles).get("count")
    if reading.voter is not None or (count and not count.key.startswith("weight")):
        return named
    free = having(roles, None)
    halves = [c for c in roles if FIRST_NAME.fullmatch(c.key) or LAST_NAME.fullmatch(c.key)]
    halves = [column for column in halves if column.kind == "text"]
    group = facts_of(roles).get("group")
    if group and reading.group is None and not group.role and group.key != "group":
        free += [group] * (len(group.rows) > 3)
    answers, heads = sharing_words(free), {column.key for column in roles}
    found = [c for c in free if c not in answers and _holds_names(c, heads)]
    start = next((c.place for c in free if c.kind in ("number", "word")), len(roles))
    found = [c for c in found if c.place < start or is_capitalised(c)]  # Remarks come last.
    found.sort(key=lambda c: (not PERSON.search(c.key), any(map(str.isdigit, c.sample[0]))))
    return list(dict.fromkeys([*named, *halves, *([] if reading.legacy else found)]))


def _holds_names(column: Column, heads: set[str]) -> bool:
    cells = column.sample[:60]
    if not (mostly_distinct(column) or (PERSON.search(column.key) and column.kind == "text")):
        return False
    asks = column.asks or place_of(column.head)[1] or FREE_TEXT.search(column.key)
    items = [item.strip() for cell in cells for item in re.split("[,;>=]", cell)]
    lists = len(items) > len(cells) and len(set(items)) < 0.6 * len(items)
    filled = sum(bool(column.at(at)) for at in range(min(60, len(column.rows))))
    short = all(cell.count(" ") < 6 for cell in cells)
    is_full = filled >= 0.8 * min(60, len(column.rows))
    return is_full and short and not (asks or lists or heads.intersection(items))


def full_names(voter: Column, names: list[Column]) -> Column:
    """Join first and last names where they stand in two columns."""
    first = next((c for c in names if FIRST_NAME.fullmatch(c.key)), voter)
    last = next((c for c in names if LAST_NAME.fullmatch(c.key)), voter)
    if first is last or voter not in (first, last):
        return voter
    cells = (" ".join(pair).strip() for pair in zip(first.cells(), last.cells(), strict=True))
    return Column.of(voter.head, cells, voter.rows)


def without_repeats(
    raw: RawTable, roles: Roles, reading: ReadOptions, findings: Findings
) -> RawTable:
    """Keep one row for each person who answered twice, as ``--repeats`` says. Without that flag, ask."""
    who = _identity(raw, roles, reading)
    if not who or reading.repeats == "all":
        return raw
    rows: dict[tuple[str, ...], list[int]] = {}
    cells = ([cell.casefold() for cell in column.cells()] for column in who)
    for at, person in enumerate(zip(*cells, strict=True)):
        if person[0] not in _NOBODY:
            rows.setdefault(person, []).append(at)
    again = [each for each in rows.values() if len(each) > 1]
    if not again:
        return raw
    column = quoted(who[0].head)
    if reading.repeats is None:
        first, second = (str(raw.rows[at]) for at in again[0][:2])
        question = msg("read-repeats", count=len(again), first=first, second=second, column=column)
        raise ask(question, "repeats", **REPEATS, all="read-repeats-all")
    spare = slice(None, -1) if reading.repeats == "last" else slice(1, None)
    dropped = np.zeros(len(raw.rows), bool)
    dropped[[at for each in again for at in each[spare]]] = True
    return raw.without(dropped, msg(f"found-repeat-{reading.repeats}", column=column), findings)


def _identity(raw: RawTable, roles: Roles, reading: ReadOptions) -> list[Column]:
    """Return the columns that together tell people apart. Rows with a count are not people."""
    facts = facts_of(roles)
    counted = "count" in facts and not facts["count"].key.startswith("weight")
    if (counted or (raw.shape == "paired" and "weight" in facts)) and not reading.repeats:
        return []
    for column in raw.columns:
        first = column.sample[:20]
        mailed = bool(first) and all(re.fullmatch(r"\S+@\S+\.\S+", cell) for cell in first)
        named = _ACCOUNT.fullmatch(column.key) and set(first) - _NOBODY
        if mailed or (named and ("mail" not in column.key or "@" in "".join(first))):
            return [column]
    if len(raw.rows) > _MOST_NAMES and not reading.repeats:
        return []
    if not (names := name_columns(roles, reading)):
        return []
    if reading.legacy:
        names = [c for c in names if role_of(c) == "voter" or c.head == reading.voter]
        more = [c for c in raw.columns if role_of(c) == "group" or _SURNAME.fullmatch(c.key)]
        return names and names + more
    # A second name may stand beside the first, under any header.
    beside = [c for c in having(roles, None) if abs(c.place - names[0].place) == 1 and c.place < 4]
    beside = [c for c in beside if c.kind == "text" and c not in sharing_words(list(roles))]
    names = [c for c in names if c is names[0] or c.place < 4 or LAST_NAME.fullmatch(c.key)]
    plain = [c for c in beside if not re.search("[,;>]", "".join(c.sample))]
    return [*names, *plain, *filter(None, [facts.get("group")])]


def without_silent(layout: Layout, reading: ReadOptions, findings: Findings) -> Layout:
    """Drop the voters who answered nothing, unless ticking was the only way to answer."""
    table = layout.table
    if table.shape == "paired" or table.abstain or reading.approvals or reading.legacy:
        return layout
    columns = layout.values + layout.approvals
    said = {word for column in columns[:60] for word in column.sample}
    if said <= words.YES | (BLANK - ABSTAIN) and not (layout.named and layout.values):
        return layout
    nothing = BLANK - ABSTAIN - (words.SIGN_RUNGS.keys() if said & {"+", "++"} else set())
    silent = ~np.isin(layout.rows, reading.use_row)
    for column in columns + (layout.used[-1:] if layout.listed is not None else []):
        silent &= column.holding(nothing)
        if not silent.any():
            return layout
    if silent.all():
        raise ConsentError(msg("read-table-only-header"))
    if layout.sideways:
        layout.notes.append(msg("note-silent-voters", count=int(silent.sum())))
    else:
        findings.leave_out(layout.rows[silent], msg("found-did-not-vote"))
    return layout.only(~silent)


def counted_rows(
    raw: RawTable, column: Column, reading: ReadOptions, findings: Findings
) -> RawTable:
    """Drop the rows whose count or weight is zero. Raise a ``Question`` for an empty cell."""
    name = quoted(column.head)
    empty = column.where([""])
    if rows := sorted(set(raw.rows[empty].tolist()) - set(reading.use_row)):
        question = msg("read-empty-count", count=len(rows), first=str(rows[0]), column=name)
        raise ask_about_rows(question, rows, msg("read-counts-one"))
    findings.repair(raw.rows[empty], msg("found-counts-one", column=name))
    zero = column.matching(_ZERO.fullmatch)
    if zero.all():
        raise column.fault(0, "read-cell-no-count", most=limits.MAX_VOTERS)
    return raw.without(zero, msg("found-counts-nothing", column=name), findings)


def read_counts(column: Column) -> Ints:
    """Return the number of voters that each row stands for."""
    counts = []
    for code, text in enumerate(column.texts):
        if re.fullmatch(r"[1-9]\d{0,2}\.000", text):
            raise column.fault(code, "read-cell-unclear-count")
        whole = re.sub(r"[.,]0{1,2}$", "", text)
        if _EXPONENT.fullmatch(text):
            whole = str(Fraction(text.replace(",", ".")))
        try:
            counts.append(read_count(whole.replace(".", ",") or "1"))
        except ConsentError:
            if column.key.startswith("weight"):
                raise ask_about_column("read-may-be-weight", column, "weight", "skip") from None
            raise column.fault(code, "read-cell-no-count", most=limits.MAX_VOTERS) from None
    return np.array(counts, np.int64).take(column.codes)


def read_weights(column: Column, reading: ReadOptions, semicolons: bool) -> tuple[Ints, Fraction]:
    """Return each row's weight as a whole number, and the weight that 1 stands for."""
    texts = [folded(text) or "1" for text in column.texts]
    ratios = {text: Fraction(text.replace(" ", "")) for text in texts if _RATIO.fullmatch(text)}
    decimals = ["1" if text in ratios else text for text in texts]
    values, scale, valid = read_scaled(decimals, reading.decimal, semicolons)
    pairs = zip(texts, values.tolist(), strict=True)
    weights = [ratios.get(text, Fraction(value, scale)) for text, value in pairs]
    for code, weight in enumerate(weights):
        if not valid[code] or weight <= 0:
            raise column.fault(code, "read-cell-no-weight")
    return whole_weights(weights, column.codes)
