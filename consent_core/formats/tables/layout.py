"""Give every column a role with a reason, and find how the options are arranged."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted
from consent_core.engine.model.message import listed, msg
from consent_core.formats.reading import Findings, ReadOptions, Role, ask, unknown_name
from consent_core.formats.tables import options, rankings, voters
from consent_core.formats.tables.columns import Column, RawTable, Roles
from consent_core.formats.tables.roles import (
    FACTS,
    Layout,
    facts_of,
    having,
    may_label_groups,
    role_of,
    roles_of,
    sharing_words,
)
from consent_core.formats.tables.rows import HIDDEN, voters_only
from consent_core.formats.tables.structure import (
    STATISTIC,
    Structure,
    is_headed_option,
    is_long,
    long_layout,
    ranking_columns,
)


def find_layout(raw: RawTable, reading: ReadOptions, findings: Findings) -> Layout:
    """Sort a table's rows and columns into ballots, facts about voters, and what is left out."""
    reading, about_rows = _split_flags(raw, reading)
    again = bool(findings.columns) and raw.shape != "sideways"
    raw.show(findings, _roles(raw, reading), again)
    if reading.rows == "totals":
        raise ConsentError(msg("read-only-totals"))
    if not (raw.shown or raw.tidy):
        raw = voters_only(raw, reading, findings)
    reading = _with_meaning_of_rows(raw, reading)
    roles, layout = _roles(raw, reading), None
    if reading.rows == "options":
        return _sideways(raw, roles, reading, about_rows, findings)
    if reading.rows == "answers" or (
        reading.rows is None and is_long(raw.columns, facts_of(roles).get("voter"))
    ):
        heads = {"option": reading.option, "value": reading.value}
        flagged = {k: named_columns(raw.columns, [head])[0] for k, head in heads.items() if head}
        layout = long_layout(raw, roles, flagged, reading, findings)
        if layout is None and reading.rows:
            columns = listed((quoted(column.head, 30) for column in raw.columns), 12)
            raise ConsentError(msg("read-which-long-columns", columns=columns))
    if layout is None:
        raw = raw if raw.shown else voters.without_repeats(raw, roles, reading, findings)
        roles = _roles(raw, reading)
        if raw.shape in ("table", "sideways") and not reading.legacy:
            options.check_headers(roles, reading)
        if amount := facts_of(roles).get("weight") or facts_of(roles).get("count"):
            raw = voters.counted_rows(raw, amount, reading, findings)
            roles = _roles(raw, reading)
        layout = _wide(raw, roles, reading, findings)
    limits.check_shape(len(layout.rows), len(layout.options))
    layout.table = raw
    _account_for(layout, roles, findings)
    return layout


def _split_flags(raw: RawTable, reading: ReadOptions) -> tuple[ReadOptions, ReadOptions]:
    """Split the flags of a table with one row per option into those that name columns and those that name rows."""
    may_be_sideways = is_headed_option(raw.columns[0]) and not is_long(raw.columns)
    if reading.rows != "options" and (reading.rows or not may_be_sideways):
        return reading, reading
    heads = {str(c.place + 1) for c in raw.columns} | {c.head.casefold() for c in raw.columns}
    rows = {cell for column in raw.columns[:3] for cell in column.sample} - heads
    for_columns, for_rows = dict[str, Any](), dict[str, Any]()
    for flag in ("skip", "use", "options"):
        names = getattr(reading, flag)
        for_rows[flag] = tuple(name for name in names if name.casefold() in rows)
        for_columns[flag] = tuple(name for name in names if name not in for_rows[flag])
    for flag in FACTS:
        is_row = (name := getattr(reading, flag)) and name.casefold() in rows
        for_columns[flag], for_rows[flag] = (None, name) if is_row else (name, None)
    return reading.changed(for_columns), reading.changed(for_rows)


def _with_meaning_of_rows(raw: RawTable, reading: ReadOptions) -> ReadOptions:
    """Return the reading options with ``--rows`` added, if the table shows that a row is not one voter."""
    if reading.rows is None and reading.option:
        return reading.changed({"rows": "answers" if reading.voter else "options"})
    roles, first = _roles(raw, reading), raw.columns[0]
    if reading.rows or is_long(raw.columns, facts_of(roles).get("voter")):
        return reading
    free, structure = having(roles, None), None
    if raw.shape == "table" and not (reading.legacy or reading.options or reading.order):
        structure = Structure(raw, roles)
    names_options = is_headed_option(first) and first.kind == "text" and first in free
    if names_options and len(free) > 1 and len(set(first.sample)) == len(first.sample):
        if structure and structure.are_totals():
            raise structure.question("totals")
        return reading.changed({"rows": "options"})
    return reading.changed(structure.settings()) if structure else reading


def _roles(raw: RawTable, reading: ReadOptions) -> Roles:
    """Return the columns' roles, as given by the flags, the reader of a known export, and the headers."""
    roles, told = roles_of(raw.columns), msg("found-flag")
    replaced = Role("other", msg("found-flag-instead"))
    for name in FACTS:
        if (head := getattr(reading, name)) is not None:
            roles |= dict.fromkeys(having(roles, name), replaced)
            flagged = named_columns(raw.columns, filter(None, [head]))
            roles |= dict.fromkeys(flagged, Role(name, told))
    for column in raw.columns if reading.hidden == "skip" else ():
        if column.hidden and roles[column] is None:
            roles[column] = Role("other", msg("found-hidden-column"))
    listed_options = () if reading.rows == "answers" or is_long(raw.columns) else reading.options
    if listed_options:
        roles |= dict.fromkeys(having(roles, "option"), replaced)
    chosen = named_columns(raw.columns, (*reading.use, *listed_options))
    roles |= dict.fromkeys(chosen, Role("option", told))
    naming = named_columns(raw.columns, filter(None, (reading.option, reading.value)))
    roles |= dict.fromkeys(naming, Role("answers", told))
    return roles | dict.fromkeys(named_columns(raw.columns, reading.skip), Role("other", told))


def named_columns(columns: Sequence[Column], names: Iterable[str]) -> list[Column]:
    """Find the columns that some flags name.

    A name is a header, a question or contest (for all of its columns), an option inside a header,
    or a column's number, in that order.
    """
    names, known = list(names), [dict[str, list[Column]]() for _ in range(3)]
    for c in columns if names else ():
        question, option = options.question_of(c)
        aliases = {c.head, question, rankings.place_of(c.head)[0]}, {option}, {str(c.place + 1)}
        for index, own in zip(known, aliases, strict=True):
            for alias in own - {""}:
                index.setdefault(alias.casefold(), []).append(c)
    found = []
    for name in names:
        key = name.strip().casefold()
        if not (named := next((index[key] for index in known if key in index), None)):
            raise unknown_name("read-no-such-column", name, (c.head for c in columns))
        found += named
    return found


def _sideways(
    raw: RawTable, roles: Roles, reading: ReadOptions, about_rows: ReadOptions, findings: Findings
) -> Layout:
    """Read a table with one row per option and one column per voter, by transposing it."""
    texts = [column for column in raw.columns if column.kind == "text"] or raw.columns
    first = named_columns(raw.columns, [reading.option])[0] if reading.option else texts[0]
    rest = [column for column in raw.columns if column is not first]
    answers = sharing_words(rest)
    for column in rest:
        if roles[column] is None and column in texts and column not in answers:
            roles[column] = Role("other", msg("found-other-text"))
    skipped = [column for column in having(roles, "other") if column is not first]
    people = [c for c in rest if c not in skipped]
    sums = [c for c in people[-2:] if STATISTIC.fullmatch(c.key)]
    people = [c for c in people if c not in sums]
    turned = replace(raw, columns=(first, *people)).transposed()
    inner = replace(about_rows, rows="voters", option=None, skip_row=(), repeats="all")
    layout = find_layout(turned, inner, findings)
    roles |= dict.fromkeys(people, Role("answers", msg("found-sideways")))
    roles |= dict.fromkeys(sums, Role("other", msg("found-computed")))
    raw.show(findings, roles | {first: Role("answers", msg("found-names-options"))})
    if left := skipped + sums:
        names = listed((quoted(c.head) for c in left), 12)
        layout.notes.append(msg("note-left-out", count=len(left), columns=names))
    layout.sideways = True
    return layout


def _wide(raw: RawTable, roles: Roles, reading: ReadOptions, findings: Findings) -> Layout:
    """Read a table with one row per voter."""
    declared, free = having(roles, "option"), having(roles, None, "option")
    if reading.rows == "rankings":
        named = having(roles, "answers") or declared
        layout = rankings.read_rankings(named or ranking_columns(free) or free, reading, findings)
    elif any(column.is_option for column in declared):
        layout = options.one_option_each(declared)
    else:
        options.check_for_weights([c for c in free if c not in declared], reading)
        if not (found := _arranged(free, declared, reading, findings)):
            if reading.rows is None and any(column.sample for column in having(roles, None)):
                raise Structure(raw, roles).question("rankings")
            raise ConsentError(msg("read-no-option-columns"))
        layout = found
    layout.direction = raw.direction or layout.direction
    if layout.listed is None:
        rankings.find_acceptance(layout, [c for c in free if c not in layout.used], reading)
    if not (reading.rows or reading.options):
        _check_headless(raw, layout, reading)
    hidden = [c for c in layout.used if c.hidden and c not in declared]
    if hidden and reading.hidden is None:
        name = quoted(hidden[0].head)
        raise ask(msg("read-hidden-columns", count=len(hidden), first=name), "hidden", **HIDDEN)
    names = [c for c in voters.name_columns(roles, reading) if c not in layout.used]
    for column in names:
        if (role := roles[column]) is None or role.name != "voter":
            roles[column] = Role("voter" if column is names[0] else "other", msg("found-names"))
    spare = [c for c in free if c not in layout.used + names and may_label_groups(c)]
    if spare and reading.group is None and "group" not in facts_of(roles):
        roles[spare[0]] = Role("group", msg("found-head-group"))
    vars(layout).update(facts_of(roles))
    layout.voter = layout.voter and voters.full_names(layout.voter, names)
    _check_counts(layout, roles, reading)
    return layout


def _arranged(
    free: list[Column], forced: list[Column], reading: ReadOptions, findings: Findings
) -> Layout | None:
    """Lay out the options from one column per rank, a question grid, a column of lists, or one column each."""
    if reading.options and forced:
        distinct = len({column.head for column in forced}) == len(forced)
        layout = options.by_question(forced, reading) if distinct else None
        is_whole = layout and len(layout.used) == len(forced)
        return layout if is_whole else options.one_option_each(forced)
    places = rankings.place_columns([c for c in free if c not in forced], reading)
    rest = [c for c in free if c not in places]
    layout = options.by_question(rest, reading)
    if places and (len(places) > 1 or layout is None):
        layout = options.with_ranking(rankings.place_layout(places, findings), layout, rest)
    elif layout is None:
        ranking = rankings.ranking(rest, reading, findings)
        layout = ranking and options.with_ranking(ranking, None, rest)
    elif not layout.values and (listing := rankings.whole_rankings(rest)):
        layout = options.with_ranking(rankings.read_lists(listing, reading, findings), layout, rest)
    if layout is None or (layout.used and not set(forced) <= set(layout.used)):
        return options.plain_layout(free, forced, reading)
    return layout


def _check_headless(raw: RawTable, layout: Layout, reading: ReadOptions) -> None:
    """Ask whether the header has a second row, if most columns of answers seem to have none."""
    start = layout.used[0].place if layout.used else len(raw.columns)
    after = [c for c in raw.columns if not c.head and c.place > start]
    full = [c for c in after if 3 * len(c.sample) > min(len(c.rows), 60) and len({*c.sample}) < 13]
    if len(full) > max(1, len(layout.used) - 1) and not reading.header_row and raw.shape == "table":
        row = int(raw.rows[0])
        below = Choice(msg("read-header-below", number=str(row)), {"header_row": row})
        above = Choice(msg("read-headless-no-options"), {"header_row": raw.header})
        raise Question(msg("read-headless-answers", count=len(full)), [below, above])


def _check_counts(layout: Layout, roles: Roles, reading: ReadOptions) -> None:
    """Ask about a ``Count`` that may count a row's ticks, and a ``#`` that may count its voters."""
    if (count := layout.count) and layout.weight and set(count.texts) != {"1"}:
        names = {"count": quoted(count.head), "weight": quoted(layout.weight.head)}
        raise ConsentError(msg("read-count-and-weight", **names))
    if reading.count is not None or layout.weight:
        return
    named = any(role_of(column) == "voter" for column in roles) or reading.voter
    if count and named and len(set(count.sample)) > 1 and len(count.rows) > 2:
        last = count.place > layout.used[-1].place
        if last and len(layout.values) > 1 and options.counts_ticks(count, layout.values):
            raise options.ask_about_column("read-is-computed", count, "skip", "count")
    for column in (c for c in roles if c.key == "#" and not count and not named):
        cells = column.sample
        if column.head in reading.skip or not cells or not all(map(str.isdecimal, cells)):
            continue
        numbers = [int(cell[:12]) for cell in cells]
        shuffled = max(numbers) <= len(column.rows) + 1 and len(set(numbers)) == len(numbers)
        if not shuffled and numbers != sorted(set(numbers)):
            raise options.ask_about_column("read-may-be-weight", column, "count", "weight", "skip")


def _account_for(layout: Layout, roles: Roles, findings: Findings) -> None:
    """Record each column's final role in the findings, and add notes to the layout."""
    raw = layout.table
    facts, used = set(facts_of(roles).values()), set(layout.used)
    for column, role in roles.items():
        reason = layout.reasons.get(column)
        if column in used:
            reason = reason or (role.reason if role else msg("found-in-question"))
            in_cells = column in layout.naming or (role and role.name == "answers")
            roles[column] = Role("answers" if in_cells else "option", reason)
        elif column not in facts and (role is None or role.name != "other"):
            reason = reason or msg("found-second" if role else "found-other-question")
            roles[column] = Role("other", reason)
    raw.show(findings, roles, again=True)
    layout.notes += raw.notes
    if raw.headless:
        layout.notes.append(msg("note-no-header"))
    left = having(roles, "other")
    if left and not raw.shown:
        names = (quoted(c.head) if c.head else msg("note-headless-column") for c in left)
        layout.notes.append(msg("note-left-out", count=len(left), columns=listed(names, 12)))
    for name in ("group", "count", "threshold"):
        if (fact := getattr(layout, name)) and fact.key != name:
            layout.notes.append(msg(f"note-column-{name}", column=quoted(fact.head)))
