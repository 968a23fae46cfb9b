"""Write profiles to files. Each writer warns of what its format cannot hold."""

import io
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import PurePath

import numpy as np

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.exact import decimal_text, exact_text
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Bools, Profile, Ranks, dense_ranks, lifted
from consent_core.formats import stored, typed
from consent_core.formats.build_profile import conflicts, marks, setting_marks, tied_blanks
from consent_core.formats.parsing import with_scores
from consent_core.formats.reading import RawBallots
from consent_core.formats.text import csv_text, spreadsheet_safe

TABLES = (".csv", ".tsv", ".xlsx")
TYPED = (".ballots", ".txt")
PREFLIB = (".soc", ".soi", ".toc", ".toi", ".cat")

_Cells = list[list[str | Fraction | int]]
_Output = tuple[str | bytes, dict[str, bool]]
"""A file's content, and for the id of each warning whether it applies."""


@dataclass(frozen=True)
class Written:
    """A file's content, and warnings of what it does not hold."""

    data: bytes
    warnings: tuple[Message, ...]


def _clashes(profile: Profile) -> bool:
    return bool(np.any(conflicts(profile.ranks, profile.accepts)))


def _lifted(profile: Profile, ranks: Ranks) -> Ranks:
    return dense_ranks(lifted(ranks, profile.accepts))


def _write_typed(profile: Profile, _: str) -> _Output:
    remarks = "".join(f"# {mark}\n" for mark in (*marks(profile), *setting_marks(profile)))
    people = zip(profile.names, profile.labels, profile.counts.tolist(), strict=True)
    names_lost = any(name and (label or count > 1) for name, label, count in people)
    return remarks + typed.write(profile), {
        "write-scores-lost": profile.scores is not None,
        "write-lifted": _clashes(profile),
        "write-names-in-groups-lost": names_lost,
    }


def _scores_suffice(profile: Profile) -> bool:
    """Tell whether reading the scores back gives the same order and the same scores."""
    if profile.scores is None or not profile.is_scored:
        return False
    bare = RawBallots.empty(profile.options, profile.blanks)
    back = with_scores(bare, profile.scores, 1, negated=False)
    ranks = back.places if _clashes(profile) else _lifted(profile, back.places)
    return np.array_equal(ranks, profile.ranks) and bool(np.all(back.scores == profile.scores))


def _write_table(profile: Profile, suffix: str) -> _Output:
    """Write a CSV, TSV or XLSX table with a value column and an approval column for each option."""
    scored = _scores_suffice(profile)
    rows = _paired_rows(profile, scored)
    warnings = {
        "write-scores-lost": profile.is_scored and not scored,
        "write-read-with-keep": _clashes(profile),
    }
    if suffix == ".xlsx":
        return _workbook(rows), warnings
    texts = (
        [spreadsheet_safe(cell) if isinstance(cell, str) else decimal_text(cell) for cell in row]
        for row in rows
    )
    return "\ufeff" + csv_text(texts, delimiter="\t" if suffix == ".tsv" else ","), warnings


def _paired_rows(profile: Profile, scored: bool) -> _Cells:
    """Build the rows of a table of paired columns. Only cells of text have the type ``str``."""
    sign, scale = -1 if profile.score_kind == "resistance" else 1, 1
    word, values, thresholds = "Rank of", profile.ranks + 1, profile.thresholds if scored else None
    if profile.scores is not None and scored:
        word, values = "Score of" if sign == 1 else "Resistance to", sign * profile.scores
        scale = profile.score_scale if str(profile.score_scale).rstrip("0") == "1" else 1
    elif profile.scores is not None and not profile.is_scored:
        values = dense_ranks(-profile.scores) + 1
    facts = {"voter": profile.names, "group": profile.labels}
    facts = {head: cells for head, cells in facts.items() if any(cells)}
    heads = [f"{kind} {name}" for kind in (word, "Approval of") for name in profile.options]
    if thresholds is not None:
        heads.append("threshold")
    weight, amounts = "", profile.counts.tolist()
    if unit := profile.source.weight_unit:  # A weight without an exact decimal is a fraction.
        weight, shares = "shares", (count * unit for count in amounts)
        amounts = [exact_text(each) if 10**60 % each.denominator else each for each in shares]
    rows: _Cells = [[f"# {mark}"] for mark in (*marks(profile), *setting_marks(profile, weight))]
    rows.append([*facts, weight or "count", *heads])
    approvals = profile.accepts.astype(int).astype(object)
    if not profile.source.approvals_apart:
        approvals[profile.blanks & ~profile.accepts] = ""
    columns = amounts, values.tolist(), profile.blanks.tolist(), approvals.tolist()
    for row, (count, given, blanks, accepts) in enumerate(zip(*columns, strict=True)):
        cells = (
            "" if blank else v if scale == 1 else Fraction(v, scale)
            for v, blank in zip(given, blanks, strict=True)
        )
        rows.append([*(cells[row] for cells in facts.values()), count, *cells, *accepts])
        if thresholds is not None:
            given = thresholds[row]
            rows[-1].append("" if given is None else Fraction(sign * given, scale))
    return rows


def _workbook(rows: _Cells) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book, out = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("Ballots")

    def cell(value: str | Fraction | int) -> object:
        text = value if isinstance(value, str) else decimal_text(value)
        if not isinstance(value, str) and len(text) <= 15:
            return float(value)
        made = WriteOnlyCell(sheet, text or None)
        made.data_type, made.quotePrefix = "s", text.startswith(tuple("=+-@"))
        return made

    for row in rows:
        sheet.append(list(map(cell, row)))
    book.save(out)
    return out.getvalue()


def _write_preflib(profile: Profile, suffix: str) -> _Output:
    """Write one of PrefLib's ordinal or categorical formats."""
    kind, is_cat = suffix[1:], suffix == ".cat"
    unranked = profile.blanks & ~profile.accepts & kind.endswith("i")
    tiers = _categories(profile) if is_cat else np.where(unranked, -1, profile.ranks)
    names = [f"Accepted {k + 1}" for k in range(int(tiers[profile.accepts].max(initial=0)) + 1)]
    names += [f"Rejected {k + 1}" for k in range(max(1, int(tiers.max()) + 1 - len(names)))]
    orders = Counter[str]()
    for row, count in zip(tiers.tolist(), profile.counts.tolist(), strict=True):
        groups: list[list[str]] = [[] for _ in range(len(names) if is_cat else max(row) + 1)]
        for option, tier in enumerate(row, 1):
            if tier >= 0:
                groups[tier].append(str(option))
        if kind[0] == "s" and any(len(group) > 1 for group in groups):
            raise ConsentError(msg("write-ties", kind=kind))
        places = (g[0] if len(g) == 1 else f"{{{','.join(g)}}}" for g in groups if g or is_cat)
        orders[",".join(places)] += count
    left_empty = ("RELATES TO", "RELATED FILES", "PUBLICATION DATE", "MODIFICATION DATE")
    head = {
        "FILE NAME": f"ballots.{kind}",
        "TITLE": str(profile.source.title),
        "DESCRIPTION": "; ".join(marks(profile)),
        "DATA TYPE": kind,
        "MODIFICATION TYPE": "induced",
        **dict.fromkeys(left_empty, ""),
        "NUMBER ALTERNATIVES": len(profile.options),
        "NUMBER VOTERS": profile.voters,
        f"NUMBER UNIQUE {'PREFERENCES' if is_cat else 'ORDERS'}": len(orders),
    }
    if is_cat:
        head["NUMBER CATEGORIES"] = len(names)
        head |= {f"CATEGORY NAME {k}": name for k, name in enumerate(names, 1)}
    head |= {f"ALTERNATIVE NAME {k}": name for k, name in enumerate(profile.options, 1)}
    lines = [f"# {key}: {value}\n" for key, value in head.items()]
    lines += (f"{n}: {order}\n" for order, n in orders.most_common())
    return "".join(lines), {
        "write-lifted": is_cat and _clashes(profile),
        "write-line-lost": not is_cat,
        "write-scores-lost": profile.scores is not None,
        "write-labels-lost": any(profile.labels + profile.names),
    }


def _categories(profile: Profile) -> Ranks:
    """Number the categories: accepted ranks from 0, rejected ranks from a shared start, and blanks as −1."""
    ranks = _lifted(profile, profile.ranks)
    accepted = np.where(profile.accepts, ranks, -1).max(axis=1, keepdims=True) + 1
    tiers = np.where(profile.accepts, ranks, ranks - accepted + max(1, int(accepted.max())))
    return np.where(profile.blanks & ~profile.accepts, -1, tiers)


WRITERS: dict[str, Callable[[Profile, str], _Output]] = {
    ".json": lambda profile, _: (stored.write(profile, names=True), {}),
    **dict.fromkeys(PREFLIB, _write_preflib),
    **dict.fromkeys(TABLES, _write_table),
    **dict.fromkeys(TYPED, _write_typed),
}


def write_file(profile: Profile, name: str) -> Written:
    """Write ballots in the format of a file name's extension. Only JSON is lossless."""
    suffix = PurePath(name).suffix.lower()
    if suffix not in WRITERS:
        endings = " ".join(WRITERS)
        raise ConsentError(msg("write-unknown-ending", name=quoted(name), endings=endings))
    losses: list[Message] = []
    if suffix != ".json":
        losses += _facts_lost(profile, suffix)
        if (lost := _unwritable_blanks(profile, suffix)).any():
            losses.append(msg("write-blanks-as-no"))
            profile = replace(profile, blanks=profile.blanks & ~lost)
    content, applies = WRITERS[suffix](profile, suffix)
    warnings = (*(msg(key) for key in applies if applies[key]), *losses)
    return Written(content.encode() if isinstance(content, str) else content, warnings)


def _facts_lost(profile: Profile, suffix: str) -> Iterator[Message]:
    """Yield the warnings for the facts that only our JSON format holds."""
    source, has_blanks, is_table = profile.source, profile.blanks.any(), suffix in TABLES
    if source.agreed:
        yield msg("write-rule-lost")
    yield from (msg("write-warning-lost", warning=warning) for warning in source.warnings)
    applies = {
        "write-wishes-lost": source.wishes,
        "write-weights-lost": profile.is_weighted and not is_table,
        "write-read-with-abstain": profile.abstain and suffix in PREFLIB,
        "write-apart-lost": has_blanks and source.approvals_apart and not is_table,
        "write-blanks-lost": has_blanks and suffix in (".toc", ".soc"),
    }
    yield from (msg(key) for key in applies if applies[key])


def _unwritable_blanks(profile: Profile, suffix: str) -> Bools:
    """Find the blanks that must be written as a "no", because as blanks they would be read lower.

    Our own formats can say that blanks tie with the lowest "no", but only for all ballots at once.
    """
    tied = tied_blanks(profile)
    has_no = (~profile.blanks & ~profile.accepts).any(axis=1, keepdims=True)
    all_tie = np.array_equal(tied, profile.blanks & ~profile.accepts & has_no)
    return tied & (not profile.abstain and (not all_tie or suffix in PREFLIB))


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """Pack several files into one zip archive."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()
