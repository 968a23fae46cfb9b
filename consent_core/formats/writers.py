"""Profiles to files. Each writer says what its format cannot hold."""

import csv
import io
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from pathlib import PurePath

import numpy as np

from consent_core.formats import stored, typed
from consent_core.formats.marks import marks, setting_marks
from consent_core.formats.numbers import scored_sheet
from consent_core.formats.reading import Sheet
from consent_core.formats.settle import conflicts
from consent_core.formats.text import spreadsheet_safe
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.exact import decimal_text, exact_text
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile, Ranks, dense_ranks, lifted

_TABLES = (".csv", ".tsv", ".xlsx")


@dataclass(frozen=True)
class Written:
    """A file's content, and warnings of what it does not hold."""

    data: bytes
    warnings: tuple[Message, ...]


def _written(text: str | bytes, faults: Mapping[str, object]) -> Written:
    """``faults`` says for each warning, by its id, whether it applies."""
    warnings = tuple(msg(key) for key, applies in faults.items() if applies)
    return Written(text.encode() if isinstance(text, str) else text, warnings)


def _clashes(profile: Profile) -> bool:
    return bool(np.any(conflicts(profile.ranks, profile.accepts)))


def _lifted(profile: Profile, ranks: Ranks) -> Ranks:
    return dense_ranks(lifted(ranks, profile.accepts))


def _typed(profile: Profile) -> Written:
    remarks = "".join(f"# {mark}\n" for mark in (*marks(profile), *setting_marks(profile)))
    people = zip(profile.names, profile.labels, profile.counts.tolist(), strict=True)
    return _written(
        remarks + typed.write(profile),
        {
            "write-scores-lost": profile.scores is not None,
            "write-lifted": _clashes(profile),
            "write-names-in-groups-lost": any(
                name and (label or count > 1) for name, label, count in people
            ),
        },
    )


def _scores_suffice(profile: Profile) -> bool:
    """Whether reading the scores back gives the same order and the same scores."""
    if profile.scores is None or not profile.is_scored:
        return False
    bare = Sheet(profile.options, profile.ranks, profile.blanks, profile.counts)
    back = scored_sheet(bare, profile.scores, 1, negated=False)
    ranks = back.places if _clashes(profile) else _lifted(profile, back.places)
    return np.array_equal(ranks, profile.ranks) and np.array_equal(
        np.asarray(back.scores), profile.scores
    )


def _table(profile: Profile) -> tuple[list[list[str | Fraction | int]], dict[str, bool]]:
    """Paired columns, which say which way their numbers run. Only text is of type ``str``."""
    scored = _scores_suffice(profile)
    sign = -1 if profile.score_kind == "resistance" else 1
    values = sign * profile.scores if scored and profile.scores is not None else profile.ranks + 1
    word = "Score of" if sign == 1 else "Resistance to"  # not shown
    if not scored:
        word = "Rank of"  # not shown
        if profile.scores is not None and not profile.is_scored:
            values = dense_ranks(-profile.scores) + 1
    thresholds = profile.thresholds if scored else None
    scale = profile.score_scale if scored and str(profile.score_scale).rstrip("0") == "1" else 1
    facts = {"voter": profile.names, "group": profile.labels}
    facts = {head: cells for head, cells in facts.items() if any(cells)}
    kinds = (word, "Approval of")  # not shown
    heads = [f"{kind} {name}" for kind in kinds for name in profile.options]
    if thresholds is not None:
        heads.append("threshold")
    unit = profile.source.weight_unit
    weight = "shares" if unit else ""
    rows: list[list[str | Fraction | int]] = [
        [f"# {mark}"] for mark in (*marks(profile), *setting_marks(profile, weight))
    ]
    rows.append([*facts, weight or "count", *heads])
    approvals = profile.accepts.astype(int).astype(object)
    approvals[~profile.answers] = ""
    columns = (
        [_weight(count * unit) if unit else count for count in profile.counts.tolist()],
        values.tolist(),
        profile.blanks.tolist(),
        approvals.tolist(),
    )
    for row, (count, given, blanks, accepts) in enumerate(zip(*columns, strict=True)):
        cells = (
            "" if blank else v if scale == 1 else Fraction(v, scale)
            for v, blank in zip(given, blanks, strict=True)
        )
        rows.append([*(cells[row] for cells in facts.values()), count, *cells, *accepts])
        if thresholds is not None:
            given = thresholds[row]
            rows[-1].append("" if given is None else Fraction(sign * given, scale))
    return rows, {
        "write-scores-lost": profile.is_scored and not scored,
        "write-read-with-keep": _clashes(profile),
    }


def _weight(weight: Fraction) -> Fraction | str:
    """A weight such as 1/3 has no decimals."""
    return weight if 10**60 % weight.denominator == 0 else exact_text(weight)


def _delimited(profile: Profile, delimiter: str) -> Written:
    (rows, warnings), out = _table(profile), io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(
        [spreadsheet_safe(cell) if isinstance(cell, str) else decimal_text(cell) for cell in row]
        for row in rows
    )
    return _written("\ufeff" + out.getvalue(), warnings)


def _workbook(profile: Profile) -> Written:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    (rows, warnings), book, out = _table(profile), Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("Ballots")  # not shown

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
    return _written(out.getvalue(), warnings)


def _preflib(profile: Profile, kind: str) -> Written:
    tiers = (
        _categories(profile)
        if kind == "cat"
        else np.where(profile.blanks & ~profile.accepts & kind.endswith("i"), -1, profile.ranks)
    )
    names = [f"Accepted {k + 1}" for k in range(int(tiers[profile.accepts].max(initial=0)) + 1)]
    names += [f"Rejected {k + 1}" for k in range(max(1, int(tiers.max()) + 1 - len(names)))]
    orders = Counter[str]()
    for row, count in zip(tiers.tolist(), profile.counts.tolist(), strict=True):
        groups: list[list[str]] = [[] for _ in range(len(names) if kind == "cat" else max(row) + 1)]
        for option, tier in enumerate(row, 1):
            if tier >= 0:
                groups[tier].append(str(option))
        if kind[0] == "s" and any(len(group) > 1 for group in groups):
            raise ConsentError(msg("write-ties", kind=kind))
        orders[
            ",".join(
                g[0] if len(g) == 1 else f"{{{','.join(g)}}}" for g in groups if g or kind == "cat"
            )
        ] += count
    head = {
        "FILE NAME": f"ballots.{kind}",
        "TITLE": str(profile.source.title),
        "DESCRIPTION": "; ".join(marks(profile)),
        "DATA TYPE": kind,
        "MODIFICATION TYPE": "induced",
        **dict.fromkeys(
            ("RELATES TO", "RELATED FILES", "PUBLICATION DATE", "MODIFICATION DATE"), ""
        ),
        "NUMBER ALTERNATIVES": len(profile.options),
        "NUMBER VOTERS": profile.voters,
        f"NUMBER UNIQUE {'PREFERENCES' if kind == 'cat' else 'ORDERS'}": len(orders),
    }
    if kind == "cat":
        head |= {"NUMBER CATEGORIES": len(names)} | {
            f"CATEGORY NAME {k}": name for k, name in enumerate(names, 1)
        }
    head |= {f"ALTERNATIVE NAME {k}": name for k, name in enumerate(profile.options, 1)}
    lines = [
        *(f"# {key}: {value}" for key, value in head.items()),
        *(f"{n}: {order}" for order, n in orders.most_common()),
    ]
    return _written(
        "\n".join(lines) + "\n",
        {
            "write-lifted": kind == "cat" and _clashes(profile),
            "write-line-lost": kind != "cat",
            "write-scores-lost": profile.scores is not None,
            "write-labels-lost": any(profile.labels + profile.names),
        },
    )


def _categories(profile: Profile) -> Ranks:
    """Accepted places from 0, then rejected places from a start that all ballots share; blanks −1."""
    ranks = _lifted(profile, profile.ranks)
    accepted = np.where(profile.accepts, ranks, -1).max(axis=1, keepdims=True) + 1
    tiers = np.where(profile.accepts, ranks, ranks - accepted + max(1, int(accepted.max())))
    return np.where(profile.blanks & ~profile.accepts, -1, tiers)


WRITERS: dict[str, Callable[[Profile], Written]] = {
    ".ballots": _typed,
    ".txt": _typed,
    ".csv": partial(_delimited, delimiter=","),
    ".tsv": partial(_delimited, delimiter="\t"),
    ".xlsx": _workbook,
    ".json": lambda profile: _written(stored.write(profile, names=True), {}),
    **{f".{kind}": partial(_preflib, kind=kind) for kind in ("cat", "toi", "toc", "soi", "soc")},
}


def write(profile: Profile, name: str) -> Written:
    """A profile in the format that a file name's ending stands for."""
    suffix = PurePath(name).suffix.lower()
    if suffix not in WRITERS:
        raise ConsentError(
            msg("write-unknown-ending", name=quoted(name), endings=" ".join(WRITERS))
        )
    if suffix == ".json":
        return WRITERS[suffix](profile)
    written = WRITERS[suffix](profile if profile.abstain else _without_level_blanks(profile))
    return Written(written.data, (*written.warnings, *_facts_lost(profile, suffix)))


def _without_level_blanks(profile: Profile) -> Profile:
    """A blank that ties with a no is written as a no: as a blank, it would be read lower."""
    lowest = np.where(profile.blanks, -1, profile.ranks).max(axis=1, keepdims=True)
    level = profile.blanks & ~profile.accepts & (profile.ranks == lowest)
    return replace(profile, blanks=profile.blanks & ~level) if level.any() else profile


def _facts_lost(profile: Profile, suffix: str) -> Iterator[Message]:
    """What only our JSON holds."""
    source = profile.source
    if source.agreed:
        yield msg("write-rule-lost")
    for warning in source.warnings:
        yield msg("write-warning-lost", warning=warning)
    if source.wishes:
        yield msg("write-wishes-lost")
    if profile.is_weighted and suffix not in _TABLES:
        yield msg("write-weights-lost")
    if profile.abstain and suffix not in (*_TABLES, ".ballots", ".txt"):
        yield msg("write-read-with-abstain")
    if (
        profile.blanks.any()
        and not profile.abstain
        and source.approvals_apart != (suffix in _TABLES)
    ):
        yield msg("write-apart-lost")
    if profile.blanks.any() and suffix in (".toc", ".soc"):
        yield msg("write-blanks-lost")


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """Several files as one download."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()
