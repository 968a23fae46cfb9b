"""Profiles to files. Each writer says what its format cannot hold."""

import csv
import io
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from pathlib import PurePath

import numpy as np

from consent_core.formats import stored, typed
from consent_core.formats.marks import marks
from consent_core.formats.numbers import scored_sheet
from consent_core.formats.reading import Sheet
from consent_core.formats.settle import conflicts
from consent_core.formats.text import spreadsheet_safe
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.exact import decimal_text
from consent_core.model.profile import Profile, Ranks, dense_ranks, lifted

_SCORES = (
    "Scores and thresholds are not kept, only the order, so ARU and MMOD may decide otherwise."
)
_LIFTED = "Accepted options are lifted above rejected ones, so some verdicts may change."
_KEEP = (
    "Some ballots put a rejected option above an accepted one: read the file with --conflicts keep."
)
_NO_LINE = "This format has no line, so it does not say what voters accept. Use .cat to keep that."
_NO_LABELS = "The names of groups and voters are not kept."
_GROUP_OR_NAME = "A line holds a group or a name, so the names of people in groups are not kept."
_TABLES = (".csv", ".tsv", ".xlsx")


@dataclass(frozen=True)
class Written:
    """A file's content, and warnings of what it does not hold."""

    data: bytes
    warnings: tuple[str, ...]


def _written(text: str | bytes, *warnings: str) -> Written:
    return Written(text.encode() if isinstance(text, str) else text, tuple(filter(None, warnings)))


def _clashes(profile: Profile) -> bool:
    return bool(np.any(conflicts(profile.ranks, profile.accepts)))


def _lifted(profile: Profile, ranks: Ranks) -> Ranks:
    return dense_ranks(lifted(ranks, profile.accepts))


def _typed(profile: Profile) -> Written:
    remarks = "".join(f"# {mark}\n" for mark in marks(profile))
    people = zip(profile.names, profile.labels, profile.counts.tolist(), strict=True)
    return _written(
        remarks + typed.write(profile),
        _SCORES * (profile.scores is not None),
        _LIFTED * _clashes(profile),
        _GROUP_OR_NAME * any(name and (label or count > 1) for name, label, count in people),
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


def _table(profile: Profile) -> tuple[list[list[str | Fraction | int]], list[str]]:
    """Paired columns, which say which way their numbers run. Only text is of type ``str``."""
    scored = _scores_suffice(profile)
    sign = -1 if profile.score_kind == "resistance" else 1
    values = sign * profile.scores if scored and profile.scores is not None else profile.ranks + 1
    word = "Score of" if sign == 1 else "Resistance to"
    if not scored:
        word = "Rank of"
        if profile.scores is not None and not profile.is_scored:
            values = dense_ranks(-profile.scores) + 1
    thresholds = profile.thresholds if scored else None
    scale = profile.score_scale if scored and str(profile.score_scale).rstrip("0") == "1" else 1
    facts = {"voter": profile.names, "group": profile.labels}
    facts = {head: cells for head, cells in facts.items() if any(cells)}
    heads = [f"{kind} {name}" for kind in (word, "Approval of") for name in profile.options]
    if thresholds is not None:
        heads.append("threshold")
    rows: list[list[str | Fraction | int]] = [[f"# {mark}"] for mark in marks(profile)]
    rows.append([*facts, "count", *heads])
    columns = (
        profile.counts.tolist(),
        values.tolist(),
        profile.blanks.tolist(),
        profile.accepts.astype(int).tolist(),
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
    return rows, [_SCORES * (profile.is_scored and not scored), _KEEP * _clashes(profile)]


def _delimited(profile: Profile, delimiter: str) -> Written:
    (rows, warnings), out = _table(profile), io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(
        [spreadsheet_safe(cell) if isinstance(cell, str) else decimal_text(cell) for cell in row]
        for row in rows
    )
    return _written("\ufeff" + out.getvalue(), *warnings)


def _workbook(profile: Profile) -> Written:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    (rows, warnings), book, out = _table(profile), Workbook(write_only=True), io.BytesIO()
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
    return _written(out.getvalue(), *warnings)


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
            raise ConsentError(
                f"Some ballots have ties, which .{kind} cannot hold. Use .toc, or .cat to keep the line too."
            )
        orders[
            ",".join(
                g[0] if len(g) == 1 else f"{{{','.join(g)}}}" for g in groups if g or kind == "cat"
            )
        ] += count
    head = {
        "FILE NAME": f"ballots.{kind}",
        "TITLE": profile.source.title,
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
        _LIFTED * _clashes(profile) if kind == "cat" else _NO_LINE,
        _SCORES * (profile.scores is not None),
        _NO_LABELS * any(profile.labels + profile.names),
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
    ".json": lambda profile: _written(stored.write(profile, names=True)),
    **{f".{kind}": partial(_preflib, kind=kind) for kind in ("cat", "toi", "toc", "soi", "soc")},
}


def write(profile: Profile, name: str) -> Written:
    """A profile in the format that a file name's ending stands for."""
    suffix = PurePath(name).suffix.lower()
    if suffix not in WRITERS:
        raise ConsentError(
            f"{quoted(name)} does not end like a format that we write. Use one of: {' '.join(WRITERS)}"
        )
    written = WRITERS[suffix](profile)
    if suffix == ".json":
        return written
    return Written(written.data, (*written.warnings, *_facts_lost(profile, suffix)))


def _facts_lost(profile: Profile, suffix: str) -> Iterator[str]:
    """What only our JSON holds."""
    source = profile.source
    if source.agreed:
        yield "The rule that the group agreed on is not kept. Use .json to keep it."
    if source.wishes:
        yield "The objectors' notes are not kept. Use .json to keep them."
    if profile.blanks.any() and source.approvals_apart != (suffix in _TABLES):
        yield (
            "Whether accepting was a question of its own is not kept, so the notes on blocks that "
            "rest on blanks may differ."
        )
    if profile.blanks.any() and suffix in (".toc", ".soc"):
        yield "Blanks become a tie for the last place."


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """Several files as one download."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()
