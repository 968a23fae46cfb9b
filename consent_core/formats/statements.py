"""``--statements``: texts for options that a file knows only by their ids."""

from dataclasses import replace

from consent_core.formats.orders import distinct_names
from consent_core.formats.reading import Reading, Sheet
from consent_core.formats.tables import grid_of
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import listed, msg
from consent_core.model.profile import Statement

_IDS = {"comment-id", "id", "tid", "statement-id", "statement id", "statement_id"}  # not shown
_TEXTS = {"comment-body", "comment", "text", "txt", "statement", "name", "title"}
_LONGEST = 2_000


def with_statements(sheet: Sheet, reading: Reading) -> Sheet:
    """The options under their texts, without those that a moderator took out."""
    try:
        texts, removed = _texts(reading)
        if not texts.keys() & set(sheet.options):
            raise ConsentError(msg("read-statements-other", name=quoted(sheet.options[0])))
    except ConsentError as error:
        file = quoted(reading.statements)
        raise ConsentError(msg("read-in-statements", file=file, fault=error.message)) from None
    staying = [d for d, key in enumerate(sheet.options) if key not in removed]
    ids = [sheet.options[d] for d in staying]
    names = distinct_names([texts.get(key, "") for key in ids], ids)
    notes = list(sheet.notes)
    if gone := [key for key in sheet.options if key in removed]:
        notes.append(msg("note-moderated", count=len(gone), ids=listed(gone, 8)))
    if unknown := [key for key in ids if not texts.get(key)]:
        notes.append(msg("note-no-text", count=len(unknown), ids=listed(unknown, 8)))
    pairs = zip(names, ids, strict=True)
    statements = tuple(Statement(name, key, texts.get(key, "")) for name, key in pairs)
    return replace(
        sheet.with_columns(staying), options=names, statements=statements, notes=(*notes,)
    )


def _texts(reading: Reading) -> tuple[dict[str, str], set[str]]:
    grid = grid_of(reading.statements_data, Reading(encoding=reading.encoding))
    k = grid.find(lambda row: _IDS.intersection(row) and _TEXTS.intersection(row))
    if k is None:
        raise ConsentError(msg("read-statements-no-header"))
    table = grid.table(grid.top[k][0] + 1, grid.top[k][1])
    found = {c.head.casefold(): c.cells() for c in reversed(table.columns)}
    ids, texts = (found[min(keys & found.keys())] for keys in (_IDS, _TEXTS))
    states = zip(ids, found.get("moderated", ()), strict=False)
    removed = {key for key, state in states if state == "-1"}
    return {key: text[:_LONGEST] for key, text in zip(ids, texts, strict=True)}, removed
