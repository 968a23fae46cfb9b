"""How much a row counts: a number of voters, or one person's weight."""

import re
from fractions import Fraction

import numpy as np

from consent_core.formats.findings import Findings
from consent_core.formats.numbers import read_scaled, whole_weights
from consent_core.formats.orders import read_count
from consent_core.formats.reading import Reading
from consent_core.formats.tables.options import ask_about_column
from consent_core.formats.tables.raw import Column, RawTable
from consent_core.formats.tables.rows import ask_about_rows
from consent_core.formats.tables.words import folded
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import msg
from consent_core.model.profile import Ints

_EXPONENT = re.compile(r"\d{1,10}([.,]\d{1,18})?e\+?\d\d?", re.IGNORECASE)
_RATIO = re.compile(r"\d{1,15} ?/ ?[1-9]\d{0,14}")
_ZERO = re.compile(r"0+([.,]0+)?%?")


def counted_rows(raw: RawTable, column: Column, reading: Reading, findings: Findings) -> RawTable:
    """The table without rows that count for nothing. An empty count is asked about."""
    name = quoted(column.head)
    empty = column.where([""])
    if rows := sorted(set(raw.rows[empty].tolist()) - set(reading.use_row)):
        question = msg("read-empty-count", count=len(rows), first=str(rows[0]), column=name)
        raise ask_about_rows(question, rows, msg("read-counts-one"))
    findings.repair(raw.rows[empty], msg("found-counts-one", column=name))
    zero = column.where([text for text in column.texts if _ZERO.fullmatch(text)])
    if zero.all():
        raise column.fault(0, "read-cell-no-count", most=limits.MAX_VOTERS)
    return raw.without(zero, msg("found-counts-nothing", column=name), findings)


def read_counts(column: Column) -> Ints:
    """The voters of each row."""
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
                question = msg("read-may-be-weight", column=quoted(column.head))
                raise ask_about_column(question, column, "weight", "skip") from None
            raise column.fault(code, "read-cell-no-count", most=limits.MAX_VOTERS) from None
    return np.array(counts, np.int64).take(column.codes)


def read_weights(column: Column, reading: Reading, semicolons: bool) -> tuple[Ints, Fraction]:
    """Each row's weight as a whole number, and the weight that 1 stands for."""
    texts = [folded(text) or "1" for text in column.texts]
    ratios = {text: Fraction(text.replace(" ", "")) for text in texts if _RATIO.fullmatch(text)}
    decimals = ["1" if text in ratios else text for text in texts]
    values, scale, valid = read_scaled(decimals, reading.decimal, semicolons)
    weights = [
        ratios.get(text, Fraction(value, scale))
        for text, value in zip(texts, values.tolist(), strict=True)
    ]
    for code, weight in enumerate(weights):
        if not valid[code] or weight <= 0:
            raise column.fault(code, "read-cell-no-weight")
    return whole_weights(weights, column.codes)
