"""Write profiles to files. Each writer warns of what its format cannot hold."""

import csv
import io
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import decimal_text, exact_text
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Bools, Profile, Ranks, dense_ranks, lifted
from consent_core.formats import stored, typed
from consent_core.formats.build_profile import conflicts
from consent_core.formats.marks import marks, setting_marks, tied_blanks
from consent_core.formats.numbers import with_scores
from consent_core.formats.raw_ballots import RawBallots
from consent_core.formats.text import spreadsheet_safe

TABLES = (".csv", ".tsv", ".xlsx")
TYPED = (".ballots", ".txt")


@dataclass(frozen=True)
class Written:
    """A file's content, and warnings of what it does not hold."""

    data: bytes
    warnings: tuple[Message, ...]


def _written(text: str | bytes, faults: Mapping[str, object]) -> Written:
    """Bundle a file's content with the warnings whose entry in ``faults`` is true."""
    warnings = tuple(msg(key) for key, applies in faults.items() if applies)
    return Written(text.encode() if isinstance(text, str) else text, warnings)


def _clashes(profile: Profile) -> bool:
    return bool(np.any(conflicts(profile.ranks, profile.accepts)))


def _lifted(profile: Profile, ranks: Ranks) -> Ranks:
    return dense_ranks(lifted(ranks, profile.accepts))


def write_typed(profile: Profile, _: str) -> Written:
    """Write typed ballots."""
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
    """Tell whether reading the scores back gives the same order and the same scores."""
    if profile.scores is None or not profile.is_scored:
        return False
    bare = RawBallots(profile.options, profile.ranks, profile.blanks, profile.counts)
    back = with_scores(bare, profile.scores, 1, negated=False)
    ranks = back.places if _clashes(profile) else _lifted(profile, back.places)
    return np.array_equal(ranks, profile.ranks) and np.array_equal(
        np.asarray(back.scores), profile.scores
    )


def _table(profile: Profile) -> tuple[list[list[str | Fraction | int]], dict[str, bool]]:
    """Build the rows of a table of paired columns. Only cells of text have the type ``str``."""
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
    kinds = (word, "Approval of")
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
    if not profile.source.approvals_apart:
        approvals[profile.blanks & ~profile.accepts] = ""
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
    """Format a weight as a decimal, or as a fraction if it has no exact decimal."""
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
    return _written(out.getvalue(), warnings)


def write_preflib(profile: Profile, suffix: str) -> Written:
    """Write one of PrefLib's ordinal or categorical formats."""
    kind = suffix[1:]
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
    """Number the categories: accepted places from 0, then rejected ones from a shared start, and blanks −1."""
    ranks = _lifted(profile, profile.ranks)
    accepted = np.where(profile.accepts, ranks, -1).max(axis=1, keepdims=True) + 1
    tiers = np.where(profile.accepts, ranks, ranks - accepted + max(1, int(accepted.max())))
    return np.where(profile.blanks & ~profile.accepts, -1, tiers)


def write_json(profile: Profile, _: str) -> Written:
    """Write saved ballots, which lose nothing."""
    return _written(stored.write(profile, names=True), {})


def write_table(profile: Profile, suffix: str) -> Written:
    """Write paired columns as CSV, TSV or a workbook."""
    if suffix == ".xlsx":
        return _workbook(profile)
    return _delimited(profile, "\t" if suffix == ".tsv" else ",")


def with_losses(write: Callable[[Profile, str], Written], profile: Profile, suffix: str) -> Written:
    """Run a writer, and add a warning for each thing that only saved ballots can hold."""
    lost = _unwritable_blanks(profile, suffix)
    written = write(replace(profile, blanks=profile.blanks & ~lost), suffix)
    warnings = [*written.warnings, *_facts_lost(profile, suffix)]
    return Written(written.data, (*warnings, *[msg("write-blanks-as-no")] * bool(lost.any())))


def _unwritable_blanks(profile: Profile, suffix: str) -> Bools:
    """Find the blanks that must be written as a "no", because as blanks they would be read lower.

    Our own formats can say that blanks tie with the lowest "no", but only for all ballots at once.
    """
    tied = tied_blanks(profile)
    has_no = (~profile.blanks & ~profile.accepts).any(axis=1, keepdims=True)
    all_tie = np.array_equal(tied, profile.blanks & ~profile.accepts & has_no)
    is_ours = suffix in (*TABLES, *TYPED)
    return tied & (not profile.abstain and not (all_tie and is_ours))


def _facts_lost(profile: Profile, suffix: str) -> Iterator[Message]:
    """Return the warnings for the facts that only our JSON format holds."""
    source = profile.source
    if source.agreed:
        yield msg("write-rule-lost")
    for warning in source.warnings:
        yield msg("write-warning-lost", warning=warning)
    if source.wishes:
        yield msg("write-wishes-lost")
    if profile.is_weighted and suffix not in TABLES:
        yield msg("write-weights-lost")
    if profile.abstain and suffix not in (*TABLES, *TYPED):
        yield msg("write-read-with-abstain")
    if profile.blanks.any() and source.approvals_apart and suffix not in TABLES:
        yield msg("write-apart-lost")
    if profile.blanks.any() and suffix in (".toc", ".soc"):
        yield msg("write-blanks-lost")


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """Pack several files into one zip archive."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()
