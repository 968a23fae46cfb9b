"""Gives every column a role, for a reason, and finds how the options are arranged."""

import re
from dataclasses import replace

from consent_core.formats.findings import Findings, Role, RoleName
from consent_core.formats.reading import Reading
from consent_core.formats.tables import lists
from consent_core.formats.tables.amounts import counted_rows
from consent_core.formats.tables.long import is_long, is_option_column, long_layout
from consent_core.formats.tables.options import (
    ask_about_column,
    check_for_weights,
    counts_ticks,
    plain_layout,
)
from consent_core.formats.tables.places import place_columns, place_layout, place_of
from consent_core.formats.tables.questions import by_question, question_of, with_ranking
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.repeats import once_each
from consent_core.formats.tables.roles import Layout, kind_of, may_label_groups, roles_of
from consent_core.formats.tables.rows import hidden_question, voters_only
from consent_core.model import limits
from consent_core.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.model.message import listed, msg
from consent_core.model.profile import checked_options

_FACTS: tuple[RoleName, ...] = ("voter", "group", "count", "weight", "threshold")
_LISTED = re.compile(
    r"(option|candidate|alternative|item|proposal|plan|project|statement|choice|answer|motion)s?"
)
_TALLY = re.compile(
    r"(total |number of )?(votes?|count|total|tally|responses|percent(age)?|share|%|average|mean"
    r"|points|yes|no|for|against|abstain|abstentions?|agrees?|disagrees?|pass(es)?)( ?\(?%\)?)?"
)
Roles = dict[Column, Role | None]
"""None for a column that may hold answers."""


def find_layout(raw: RawTable, reading: Reading, findings: Findings) -> Layout:
    """Sort a table's rows and columns into ballots, facts about voters, and what is left out."""
    raw.show(
        _roles(raw, reading), findings, again=bool(findings.columns) and raw.shape != "sideways"
    )
    _refuse_totals(raw, reading)
    if not (raw.shown or raw.tidy):
        raw = voters_only(raw, reading, findings)
    roles, first = _roles(raw, reading), raw.columns[0]
    free = [column for column, role in roles.items() if role is None]
    if is_long(raw.columns, _facts(roles).get("voter")):
        layout = long_layout(raw.columns, free, _facts(roles))
    elif first in free and len(free) > 1 and is_option_column(first):
        return _sideways(raw, roles, reading, findings)
    else:
        layout = None
    if layout is None:
        raw = raw if raw.shown else once_each(raw, reading, findings)
        facts = _facts(_roles(raw, reading))
        if amount := facts.get("weight") or facts.get("count"):
            raw = counted_rows(raw, amount, reading, findings)
        roles = _roles(raw, reading)
        layout = _wide(raw, roles, reading, findings)
    limits.check_shape(len(layout.rows), len(layout.options))
    layout.options = list(checked_options(layout.options))
    layout.table = raw
    _account_for(layout, roles, findings)
    return layout


def _roles(raw: RawTable, reading: Reading) -> Roles:
    """What the flags, the shape and the headers say."""
    roles, told = roles_of(raw.columns), msg("found-flag")
    for name in ("voter", "group", "count", "weight"):
        if (head := getattr(reading, name)) is not None:
            for column, role in roles.items():
                if role and role.name == name:
                    roles[column] = Role("other", msg("found-flag-instead"))
            roles |= dict.fromkeys(
                named_columns(raw.columns, [head] if head else []), Role(name, told)
            )
    for column in raw.columns if reading.hidden == "skip" else ():
        if column.hidden and roles[column] is None:
            roles[column] = Role("other", msg("found-hidden-column"))
    roles |= dict.fromkeys(named_columns(raw.columns, reading.use), Role("option", told))
    return roles | dict.fromkeys(named_columns(raw.columns, reading.skip), Role("other", told))


def _facts(roles: Roles) -> dict[str, Column]:
    """The first column with each role that is about the voter."""
    return {r.name: c for c, r in reversed(roles.items()) if r and r.name in _FACTS}


def named_columns(columns: tuple[Column, ...], names: tuple[str, ...] | list[str]) -> list[Column]:
    """The columns with some headers. A question or a contest stands for all of its columns."""
    known: dict[str, list[Column]] = {}
    for c in columns if names else ():
        for name in {c.head, question_of(c)[0], place_of(c.head)[0]} - {""}:
            known.setdefault(name.casefold(), []).append(c)
    found = []
    for name in names:
        if name.strip().casefold() not in known:
            cure = suggestion(name, (c.head for c in columns))
            raise ConsentError(msg("read-no-such-column", name=quoted(name), cure=cure))
        found += known[name.strip().casefold()]
    return found


def _refuse_totals(raw: RawTable, reading: Reading) -> None:
    label, *rest = raw.columns
    numbers = [column for column in rest if kind_of(column) == "number"]
    if not numbers or not _LISTED.fullmatch(label.key) or is_long(raw.columns):
        return
    if not reading.voter and all(_TALLY.fullmatch(column.key) for column in numbers):
        raise ConsentError(msg("read-only-totals", column=quoted(label.head)))


def _sideways(raw: RawTable, roles: Roles, reading: Reading, findings: Findings) -> Layout:
    first, *rest = raw.columns
    skipped = [c for c in rest if (role := roles[c]) and role.name == "other"]
    voters = [c for c in rest if c not in skipped]
    sums = [c for c in voters[-2:] if _TALLY.fullmatch(c.key)]
    voters = [c for c in voters if c not in sums]
    turned = replace(raw, columns=(first, *voters)).transposed()
    rest_of_flags = replace(reading, skip=(), skip_row=(), repeats="all")
    layout = find_layout(turned, rest_of_flags, findings)
    for column in rest:
        name: RoleName = "answers" if column in voters else "other"
        role = roles[column] if column in skipped else None
        reason = msg("found-sideways" if column in voters else "found-computed")
        roles[column] = role or Role(name, reason)
    raw.show(roles | {first: Role("answers", msg("found-names-options"))}, findings)
    if left := skipped + sums:
        names = listed((quoted(c.head) for c in left), 12)
        layout.notes.append(msg("note-left-out", count=len(left), columns=names))
    layout.sideways = True
    return layout


def _wide(raw: RawTable, roles: Roles, reading: Reading, findings: Findings) -> Layout:
    """A row a voter."""
    declared = [c for c, role in roles.items() if role and role.name == "option"]
    free = [c for c, role in roles.items() if role is None or c in declared]
    facts = _facts(roles)
    if any(column.role and column.role.name == "option" for column in declared):
        layout = Layout([c.head for c in declared], raw.rows, declared, used=list(declared))
    else:
        check_for_weights([c for c in free if c not in declared], reading)
        layout = _arranged(free, declared, reading, findings)
    layout.direction = raw.direction or layout.direction
    lists.find_acceptance(layout, [c for c in free if c not in layout.used], reading)
    if layout.used:
        _check_headless(raw, layout, reading)
    hidden = [c for c in layout.used if c.hidden and c not in declared]
    if hidden and reading.hidden is None:
        name = quoted(hidden[0].head)
        raise hidden_question(msg("read-hidden-columns", count=len(hidden), first=name))
    spare = [c for c in free if c not in layout.used and may_label_groups(c)]
    if spare and reading.group is None and "group" not in facts:
        facts["group"], roles[spare[0]] = spare[0], Role("group", msg("found-head-group"))
    vars(layout).update(facts)
    _check_counts(layout, roles, reading)
    return layout


def _arranged(
    free: list[Column], forced: list[Column], reading: Reading, findings: Findings
) -> Layout:
    places = place_columns([c for c in free if c not in forced], reading)
    rest = [c for c in free if c not in places]
    layout = by_question(rest, reading)
    if places and (len(places) > 1 or layout is None):
        layout = with_ranking(place_layout(places, findings), layout, rest)
    elif layout is None:
        ranking = lists.ranking(rest, reading, findings)
        layout = ranking and with_ranking(ranking, None, rest)
    elif not layout.values and (listing := lists.whole_rankings(rest)):
        layout = with_ranking(lists.read_lists(listing, reading, findings), layout, rest)
    if layout is None or (layout.used and not set(forced) <= set(layout.used)):
        return plain_layout(free, forced, reading)
    return layout


def _check_headless(raw: RawTable, layout: Layout, reading: Reading) -> None:
    """Under a header of two rows, most of the answers seem to have none."""
    after = [c for c in raw.columns if not c.head and c.place > layout.used[0].place]
    full = [c for c in after if 3 * len(c.sample) > min(len(c.rows), 60) and len({*c.sample}) < 13]
    if len(full) > max(1, len(layout.used) - 1) and not reading.header_row and raw.shape == "table":
        row = int(raw.rows[0])
        raise Question(
            msg("read-headless-answers", count=len(full)),
            [
                Choice(msg("read-header-below", number=str(row)), {"header_row": row}),
                Choice(msg("read-headless-no-options"), {"header_row": raw.header}),
            ],
        )


def _check_counts(layout: Layout, roles: Roles, reading: Reading) -> None:
    """A column headed ``Count`` may count a row's ticks, and one headed ``#`` its voters."""
    if (count := layout.count) and layout.weight and set(count.texts) != {"1"}:
        names = {"count": quoted(count.head), "weight": quoted(layout.weight.head)}
        raise ConsentError(msg("read-count-and-weight", **names))
    if reading.count is not None or layout.weight:
        return
    if count and layout.voter and len(set(count.sample)) > 1 and len(count.rows) > 2:
        last = count.place > layout.used[-1].place
        if last and len(layout.values) > 1 and counts_ticks(count, layout.values):
            question = msg("read-is-computed", column=quoted(count.head))
            raise ask_about_column(question, count, "skip", "count")
    for column in (c for c in roles if c.key == "#" and not count and not layout.voter):
        cells = column.sample
        if column.head in reading.skip or not cells or not all(map(str.isdecimal, cells)):
            continue
        numbers = [int(cell[:12]) for cell in cells]
        shuffled = max(numbers) <= len(column.rows) + 1 and len(set(numbers)) == len(numbers)
        if not shuffled and numbers != sorted(set(numbers)):
            question = msg("read-may-be-weight", column=quoted(column.head))
            raise ask_about_column(question, column, "count", "weight", "skip")


def _account_for(layout: Layout, roles: Roles, findings: Findings) -> None:
    """Tell the findings and the notes what became of each column."""
    raw = layout.table
    assert raw is not None
    facts, used = set(_facts(roles).values()), set(layout.used)
    for column, role in roles.items():
        reason = layout.reasons.get(column)
        if column in used:
            reason = reason or (role.reason if role else msg("found-in-question"))
            in_cells = column in layout.naming or (role and role.name == "answers")
            roles[column] = Role("answers" if in_cells else "option", reason)
        elif column not in facts and (role is None or role.name != "other"):
            reason = reason or msg("found-second" if role else "found-other-question")
            roles[column] = Role("other", reason)
    raw.show(roles, findings, again=True)
    layout.notes += raw.notes
    if raw.headless:
        layout.notes.append(msg("note-no-header"))
    left = [c for c, role in roles.items() if role and role.name == "other"]
    if left and not raw.shown:
        names = (quoted(c.head) if c.head else msg("note-headless-column") for c in left)
        layout.notes.append(msg("note-left-out", count=len(left), columns=listed(names, 12)))
    for name in ("group", "count", "threshold"):
        if (fact := getattr(layout, name)) and fact.key != name:
            layout.notes.append(msg(f"note-column-{name}", column=quoted(fact.head)))
