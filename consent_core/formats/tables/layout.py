"""Finds which columns are options, and how they are arranged."""

from collections import Counter

from consent_core.formats.reading import Findings, Reading
from consent_core.formats.tables import lists
from consent_core.formats.tables.long import is_option_column, long_layout
from consent_core.formats.tables.questions import by_question, split_head
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.roles import (
    Layout,
    kind_of,
    may_label_groups,
    role_of,
)
from consent_core.formats.tables.words import BLANK, MARKS, folded, split_order
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.message import listed, msg
from consent_core.model.profile import checked_options

_FACTS = ("group", "count", "threshold")


def find_layout(raw: RawTable, reading: Reading, findings: Findings) -> Layout:
    """Sort a table's columns into options, facts about voters, and what is left out."""
    columns = raw.columns
    findings.columns = tuple(dict.fromkeys(column.head for column in columns if column.head))
    skipped, forced = _named(columns, reading.skip), _named(columns, reading.use)
    group = _named(columns, [reading.group] if reading.group else [])
    roles = {c: "" if c in forced else role_of(c) for c in columns if c not in skipped + group}
    free = [column for column, role in roles.items() if not role]
    facts = {role: column for column, role in reversed(roles.items()) if role not in ("", "other")}
    if "voter" not in facts and not columns[0].head and columns[0] in roles:
        facts["voter"] = columns[0]
    if reading.group is not None:
        facts.pop("group", None)
    if group:
        facts["group"] = group[0]

    layout = long_layout(free, facts, [c for c in roles if c.key.split()[-1:] == ["id"]])
    if layout is None:
        if (
            is_option_column(columns[0])
            and columns[0] in free
            and columns[0] not in forced
            and len(free) > 1
        ):
            return find_layout(raw.transposed(), reading, findings)
        layout = by_question(free, reading) or lists.ranking(free)
        if layout is None or (layout.used and not set(forced) <= set(layout.used)):
            layout = _plain(free, forced, reading)
        lists.find_acceptance(layout, [c for c in free if c not in layout.used], reading)
        spare = [c for c in free if c not in layout.used and may_label_groups(c)]
        if spare and reading.group is None:
            facts.setdefault("group", spare[0])
        vars(layout).update(facts)
    limits.check_shape(len(layout.rows), len(layout.options))
    layout.options = list(checked_options(layout.options))
    layout.semicolons, layout.headless = raw.semicolons, raw.headless

    left = [c for c in columns if c not in layout.used and c not in facts.values()]
    findings.left_out = tuple(dict.fromkeys(column.head for column in left if column.head))
    findings.group = layout.group.head if layout.group else ""
    layout.notes += raw.notes
    if left:
        names = (quoted(c.head) if c.head else msg("note-headless-column") for c in left)
        layout.notes.append(msg("note-left-out", count=len(left), columns=listed(names, 12)))
    for role in _FACTS:
        if (fact := getattr(layout, role)) and fact.key != role:
            layout.notes.append(msg(f"note-column-{role}", column=quoted(fact.head)))
    return layout


def _named(columns: tuple[Column, ...], names: tuple[str, ...] | list[str]) -> list[Column]:
    """The columns with some headers. A question stands for all the columns of its grid."""
    found = []
    for name in names:
        matches = [
            c
            for c in columns
            if name.strip().casefold() in (c.head.casefold(), split_head(c.head)[0].casefold())
        ]
        if not matches:
            raise ConsentError(
                msg(
                    "read-no-such-column",
                    name=quoted(name),
                    cure=suggestion(name, (c.head for c in columns)),
                )
            )
        found += matches
    return found


def _plain(free: list[Column], forced: list[Column], reading: Reading) -> Layout:
    """A column an option: those of the commonest kind."""
    kinds = {column: kind_of(column) for column in free}
    if len(free) > 2 and _counts_rows(free[0]):
        kinds[free[0]] = "text"
    kinds |= dict.fromkeys(_off_the_scale([c for c in free if kinds[c] == "number"]), "text")
    tally, given = Counter(kinds.values()), set(map(folded, split_order(reading.order or "")))
    words = Counter(word for c in free if kinds[c] != "number" for word in set(c.sample) - BLANK)
    # Answers in words that we do not know still repeat from column to column.
    worded = [
        c
        for c in free
        if kinds[c] == "word"
        or (c.sample and given and set(c.sample) <= given | BLANK)
        or (kinds[c] == "text" and len(set(c.sample)) <= 12 and any(words[w] > 1 for w in c.sample))
    ]
    by_number = tally["number"] > len(worded) and not reading.order
    alike = [c for c in free if kinds[c] == "number"] if by_number else worded
    marks = all(set(c.sample) <= MARKS for c in alike)
    chosen = [
        c
        for c in free
        if c in alike
        or c in forced
        or (marks and kinds[c] != "text" and set(c.sample) <= MARKS)
        or (kinds[c] == "empty" and "?" not in c.head)
    ]
    if not alike and not forced:
        raise ConsentError(msg("read-no-option-columns"))
    return Layout([c.head for c in chosen], chosen[0].rows, chosen, used=list(chosen))


def _off_the_scale(columns: list[Column]) -> list[Column]:
    """Postcodes and years: whole numbers that are all far longer than those of most columns."""
    lengths = {c: [len(cell) for cell in c.sample[:30]] for c in columns}
    short = sum(max(each) <= 2 for each in lengths.values())
    return [
        c
        for c in columns
        if 2 * short > len(columns)
        and min(lengths[c]) > 3
        and all(map(str.isdecimal, c.sample[:30]))
    ]


def _counts_rows(column: Column) -> bool:
    cells = column.sample
    return len(cells) > 11 and any(
        cells == [str(k + start) for k in range(len(cells))] for start in (0, 1)
    )
