"""Typed ballots: ``6 x Neighbours: Park > Library | Car park = Night club``."""

import re
from collections.abc import Sequence

import numpy as np

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile, checked_options, clean_name
from consent_core.formats.parsing import Orders, at_line, check_listed, read_count, spelling_notes
from consent_core.formats.reading import RawBallots, unknown_name

_QUOTED = re.compile(r'"((?:[^"]|"")*+)"|#.*')
_HELD = re.compile("\0(\\d+)\0")
_COUNTED = re.compile(r"([-+]?[\d.,' \u00a0\u202f]*+(?<=[\d ]))(?:[xX×*](?:\s+(.*)|(?=\0)(.*))?)?")
_SIGNS = re.compile(r"([>=|])")


class _TypedLine:
    """A line without its comment. Quoted names become placeholders, so that operators in them are ignored."""

    def __init__(self, text: str) -> None:
        self._held: list[str] = []
        self.text = (_QUOTED.sub(self._hold, text) if '"' in text or "#" in text else text).strip()
        if '"' in self.text:
            raise ConsentError(msg("read-open-quote"))

    def _hold(self, match: re.Match[str]) -> str:
        if match[1] is None:
            return ""
        self._held.append(match[1].replace('""', '"'))
        return f"\0{len(self._held) - 1}\0"

    def unquoted(self, text: str) -> str:
        return _HELD.sub(lambda held: self._held[int(held[1])], text)

    def name(self, piece: str) -> str:
        if "\0" not in piece:
            return clean_name(piece)
        if whole := _HELD.fullmatch(piece.strip()):
            return clean_name(self._held[int(whole[1])])
        raise ConsentError(msg("read-beside-quoted-name"))


class _Options:
    """The options that the first line declares, or else those that have occurred so far."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self.declared = False
        self._columns: dict[str, int] = {}
        self._folded: dict[str, int] = {}

    def declare(self, names: tuple[str, ...]) -> None:
        for name in names:
            self._add(name)
        self.declared = True

    def _add(self, name: str) -> int:
        self._columns[name] = len(self.names)
        self._folded.setdefault(name.casefold(), len(self.names))
        self.names.append(name)
        limits.check_shape(0, len(self.names))
        return len(self.names) - 1

    def column(self, line: _TypedLine, piece: str) -> int:
        if "," in piece or ":" in piece:
            raise ConsentError(msg("read-comma-in-name", name=quoted(piece)))
        name = line.name(piece)
        if name.casefold() in self._folded:
            return self._columns.get(name, self._folded[name.casefold()])
        if self.declared:
            raise unknown_name("read-undeclared-option", name, self.names)
        return self._add(checked_options([name])[0])

    def ranking(self, line: _TypedLine, text: str) -> tuple[list[int], list[int], int | None]:
        """Return a ballot's options, their ranks, and the first rank after the ``|`` (None without one)."""
        if text.count("|") > 1:
            raise ConsentError(msg("read-two-lines"))
        if len(text) > limits.MAX_OPTIONS * (limits.MAX_NAME + 20):
            check_listed(line.unquoted(text))
            raise ConsentError(msg("read-ballot-too-long"))
        columns: list[int] = []
        places: list[int] = []
        place, cut = 0, None
        for side, part in enumerate(text.split("|")):
            if side:
                cut = place
            if not part.strip():
                continue
            for tier in part.split(">"):
                for piece in tier.split("="):
                    name = piece.strip()
                    if not name:
                        raise ConsentError(msg("read-lone-sign"))
                    plain = None if "," in name or ":" in name else self._columns.get(name)
                    columns.append(self.column(line, name) if plain is None else plain)
                    places.append(place)
                place += 1
        return columns, places, cut


def read(text: str, known: tuple[str, ...] = ()) -> RawBallots:
    """Read typed ballots. ``known`` declares the options, as an ``options:`` line would."""
    lines = text.split("\n")
    starts = (line.lstrip()[:8].casefold() for line in lines if line)
    options = _Options()
    orders = Orders(sum(start[:1] not in ("", "#") and start != "options:" for start in starts))
    if known:
        options.declare(known)
    heads: list[str] = []
    groups: set[str] = set()
    cuts: list[int] = []
    first: dict[bool, int] = {}
    for number, raw in enumerate(lines, 1):
        if not raw:
            continue
        with at_line(number):
            line = _TypedLine(raw)
            head, colon, body = line.text.partition(":")
            if not line.text:
                continue
            if colon and head.strip().casefold() == "options":
                if heads or options.declared:
                    raise ConsentError(msg("read-late-options"))
                pieces = body.rstrip(", \t").split(",")
                limits.check_shape(0, len(pieces))
                options.declare(checked_options(list(map(line.name, pieces))))
                continue
            count, label = _count_and_label(line, head.strip()) if colon else (1, "")
            columns, places, cut = options.ranking(line, body if colon else head)
            orders.add(count, columns, places, options.names)
        heads.append(label)
        if colon and _COUNTED.fullmatch(head.strip()):
            groups.add(label)
        cuts.append(cut or 0)
        first.setdefault(cut is not None, number)
    if len(first) == 2:
        without, other = str(first[False]), str(first[True])
        raise ConsentError(msg("read-line-missing", number=without, other=other))
    ranks, blanks, counts = orders.arrays(len(options.names))
    return RawBallots(
        tuple(options.names),
        ranks,
        blanks,
        counts,
        accepts=~blanks & (ranks < np.array(cuts)[:, None]) if True in first else None,
        labels=tuple(label if label in groups else "" for label in heads),
        names=tuple("" if label in groups else label for label in heads),
        notes=() if options.declared else spelling_notes(options.names, blanks),
    )


def _count_and_label(line: _TypedLine, head: str) -> tuple[int, str]:
    if _SIGNS.search(head):
        raise ConsentError(msg("read-colon-in-ballot"))
    if counted := _COUNTED.fullmatch(head):
        count, label = read_count(counted[1].strip()), counted[2] or counted[3] or ""
    else:
        count, label = 1, head
    if len(label := line.name(label)) > limits.MAX_NAME:
        raise ConsentError(msg("read-label-too-long", most=limits.MAX_NAME))
    return count, label


def written(name: str) -> str:
    """Return a name as it must be typed, which is in quotes if it contains a special character."""
    return '"' + name.replace('"', '""') + '"' if re.search(r'[>=|:,#"\[\]]', name) else name


def ballot_text(profile: Profile, row: int) -> str:
    """Return one ballot as ``A > B | C``. Accepted options come first, whatever their rank."""
    sides: list[dict[int, list[str]]] = [{}, {}]
    for column in np.argsort(profile.ranks[row], kind="stable").tolist():
        accepted = profile.accepts[row, column]
        if accepted or not profile.blanks[row, column]:
            tier = sides[0 if accepted else 1].setdefault(profile.ranks[row, column], [])
            tier.append(written(profile.options[column]))
    return " | ".join(" > ".join(map(" = ".join, side.values())) for side in sides).strip()


def options_line(options: Sequence[str]) -> str:
    """Return the line that declares the options."""
    return "options: " + ", ".join(map(written, options))


def head(count: int, label: str, name: str) -> str:
    """Return the text before a ballot: a count with a group, or else one person's name."""
    if label:
        return f"{count} x {written(label)}: "
    if count > 1:
        return f"{count}: "
    if _COUNTED.fullmatch(name) or name.casefold() == "options":
        return f'"{name}": '
    return f"{written(name)}: " if name else ""


def write(profile: Profile) -> str:
    """Write a profile as typed ballots, which hold no scores and no conflicts."""
    people = zip(profile.counts.tolist(), profile.labels, profile.names, strict=True)
    lines = (head(*who) + ballot_text(profile, row) for row, who in enumerate(people))
    return "\n".join([options_line(profile.options), *lines, ""])
