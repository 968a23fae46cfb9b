"""Draw ballots as an SVG: a row for each kind, with its options from best to worst."""

from dataclasses import dataclass, replace
from fractions import Fraction
from html import escape
from itertools import groupby

import numpy as np

from consent_core.engine.model.message import Message, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.ledger import Ledger
from consent_core.explanation.coins import Money
from consent_core.explanation.pictures import unit_for
from consent_core.explanation.terms import ballot_kinds, kind_name, option_list
from consent_core.ui.style import (
    BLOCKED,
    COIN,
    CONSENT,
    GREY,
    clipped,
    short_names,
    svg,
    svg_text,
    text_width,
    two_lines,
)

WIDE, NARROW = 900, 360
_LABEL, _CHIP, _GAP, _PERSON = 168, 34, 8, 11
_MOST_PEOPLE = 8


@dataclass(frozen=True)
class _BallotRow:
    row: int
    name: str
    voters: int
    members: int


@dataclass(frozen=True)
class Strip:
    """A picture of the ballots, which can single out an option, a coalition and its payments."""

    profile: Profile
    option: int | None = None
    coalition: Coalition | None = None
    ledger: Ledger | None = None
    money: Money | None = None
    most: int = 6
    start: int | None = None
    """Where a page of the ballots starts. Without it the rows are chosen for contrast."""

    @property
    def kinds(self) -> int:
        """How many different ballots there are."""
        return len(ballot_kinds(self.profile).first)

    def page(self, number: int) -> "Strip":
        """Return a page of all the ballots, counted from 0. The coalition's come first."""
        return replace(self, start=number * self.most)

    @property
    def caption(self) -> Message:
        """What the ballots show at a glance."""
        profile, kinds = self.profile, self.kinds
        c = int(np.argmax(profile.approvals)) if self.option is None else self.option
        return msg(
            "strip-caption",
            name=profile.options[c],
            leads=self.option is None,
            accept=profile.approvals[c],
            voters=profile.turnout[c],
            shown=min(kinds - (self.start or 0), self.most),
            kinds=kinds,
            all=kinds <= self.most,
        )

    def svg(self, width: int = WIDE) -> str:
        """Draw the picture for a wide or a narrow screen."""
        rows, rest = self._rows()
        left = _LABEL if width > 500 else 0
        slots = min(len(self.profile.options), 9 if left else 5)
        step = min((width - left) / slots, 190)
        right = left + step * slots
        parts = [
            svg_text(left + 4, 12, tr("strip-best"), 13, 'opacity=".8"'),
            svg_text(right - 4, 12, tr("strip-worst"), 13, 'opacity=".8" text-anchor="end"'),
        ]
        y, unit = 22.0, unit_for(max(row.voters for row in rows), _MOST_PEOPLE)
        for row in rows:
            paid = self.ledger.per_voter(row.row) if self.ledger else {}
            y += 0 if left else 20
            parts += self._label(row, y, width if not left else 0, max(round(row.voters / unit), 1))
            parts += self._chips(row, paid, left, y, step, slots)
            y += _CHIP + (22 if paid else 10)
        if rest:
            parts.append(svg_text(0, y + 10, rest, 13, 'opacity=".8"'))
            y += 22
        y = self._legend(parts, y + 2, width, unit)
        return svg(width, y, self._description(rows, rest), parts)

    def _rows(self) -> tuple[list[_BallotRow], str]:
        profile, kinds = self.profile, ballot_kinds(self.profile)
        members = kinds.voters * 0
        if self.coalition:
            members = kinds.tally(self.coalition.rows, self.coalition.counts)
        order = np.arange(len(members))
        if len(order) > self.most:
            objects = (
                order * 0 if self.option is None else profile.objects[kinds.first, self.option]
            )
            order = np.lexsort((-kinds.voters, -objects.astype(int), -members))
        if self.start is not None:
            order = np.roll(order, -self.start)
        elif len(order) > self.most:
            # Keep two rows for contrast: the largest groups that are not in the coalition.
            inside = min(int(np.count_nonzero(members)), self.most - 2)
            contrast = order[members[order] == 0]
            contrast = contrast[np.argsort(-kinds.voters[contrast], kind="stable")][:2]
            rest_of = order[inside:][~np.isin(order[inside:], contrast)]
            order = np.concatenate([order[:inside], contrast, rest_of])
        count = min(self.most, len(order) - (self.start or 0))
        shown, hidden = order[:count].tolist(), order[count:]
        rows = [
            _BallotRow(
                int(kinds.first[k]),
                kind_name(profile, kinds, k),
                int(kinds.voters[k]),
                int(members[k]),
            )
            for k in sorted(shown, key=lambda k: not members[k])
        ]
        if not len(hidden):
            return rows, ""
        more, inside = int(kinds.voters[hidden].sum()), int(members[hidden].sum())
        return rows, tr("strip-rest", count=more, inside=inside)

    def _role(self, row: _BallotRow) -> str:
        if self.option is None:
            return ""
        if row.members:
            return tr("strip-members", all=row.members == row.voters, count=row.members)
        if not self.profile.answers[row.row, self.option]:
            return tr("blanks-abstains", count=row.voters)
        accepts = bool(self.profile.accepts[row.row, self.option])
        return tr("strip-stance", accepts=accepts, count=row.voters)

    def _label(self, row: _BallotRow, y: float, above: int, figures: int) -> list[str]:
        role, weight = self._role(row), f'font-weight="{700 if row.members else 400}"'
        indent = figures * _PERSON + 4
        if above:
            room = (above - indent) / 14 - text_width(role) - 1
            return [
                self._people(row, y - 5, figures),
                svg_text(indent, y - 6, clipped(row.name, room), 14, weight),
                svg_text(above - 2, y - 6, role, 13, f'{weight} text-anchor="end"'),
            ]
        size = 16 if text_width(row.name) * 16 < _LABEL - 8 else 13
        name = svg_text(0, y + 13, clipped(row.name, (_LABEL - 4) / size), size, weight)
        words = svg_text(indent, y + 31, clipped(role, (_LABEL - indent) / 12), 12, 'opacity=".8"')
        return [name, self._people(row, y + 32, figures), words]

    def _people(self, row: _BallotRow, floor: float, count: int) -> str:
        """Draw figures: solid for objectors, hollow for supporters, and grey without an option."""
        accepts = self.option is not None and self.profile.accepts[row.row, self.option]
        colour = GREY if self.option is None else CONSENT if accepts else BLOCKED
        person = "v-3a3.8 3.8 0 0 1 7.6 0v3zm3.8-8.4a2.3 2.3 0 1 1 .01 0z"
        path = "".join(f"M{k * _PERSON + 1} {floor:.0f}{person}" for k in range(count))
        return f'<path d="{path}" stroke="{colour}" fill="{"none" if accepts else colour}"/>'

    def _runs(self, row: int, slots: int) -> list[list[int]]:
        """Return the options in order, one for each chip. On a long list, neighbours share a chip."""
        ranks, accepts = self.profile.ranks[row], self.profile.accepts[row]
        order: list[int] = np.lexsort(
            (np.arange(len(ranks)) != self.option, ~accepts, ranks)
        ).tolist()
        if len(order) <= slots:
            return [[d] for d in order]
        clean = self._has_line(row)

        def side(d: int) -> tuple[bool, bool, bool]:
            low = self.option is not None and ranks[d] >= ranks[self.option]
            return d == self.option, low, clean and accepts[d]

        runs = [list(run) for _, run in groupby(order, side)]
        while len(runs) < slots:  # Spell out the two ends of the ballot in turn.
            long = [i for i, run in enumerate(runs) if len(run) > 1]
            i, cut = (long[0], 1) if len(runs) % 2 else (long[-1], -1)
            runs[i : i + 1] = runs[i][:cut], runs[i][cut:]
        return runs

    def _has_line(self, row: int) -> bool:
        ranks, accepts = self.profile.ranks[row], self.profile.accepts[row]
        return bool(ranks[accepts].max(initial=-1) <= ranks[~accepts].min(initial=len(ranks)))

    def _chips(
        self,
        row: _BallotRow,
        paid: dict[int, Fraction],
        left: float,
        y: float,
        step: float,
        slots: int,
    ) -> list[str]:
        profile, parts = self.profile, []
        ranks, accepts = profile.ranks[row.row], profile.accepts[row.row]
        bought = set(self.coalition.lower) if self.coalition and row.members else set()
        runs = self._runs(row.row, slots)
        for place, run in enumerate(runs):
            x = left + place * step
            parts.append(self._chip(run, x, y, step, bought >= set(run), bool(accepts[run].all())))
            if place and ranks[run[0]] == ranks[runs[place - 1][-1]]:
                parts.append(svg_text(x, y + 22, "=", 14, 'text-anchor="middle" font-weight="700"'))
            if (coins := sum(paid.get(d, 0) for d in run) * row.voters) and self.money:
                amount = clipped(replace(self.money, rough=True).number(coins), (step - 24) / 13)
                parts += [
                    _coins(x + 12, y + _CHIP + 10),
                    svg_text(x + 22, y + _CHIP + 14, amount, 13),
                ]
        if self._has_line(row.row):
            x = left + step * sum(bool(accepts[run[0]]) for run in runs)
            parts.append(
                _line(min(max(x, left + 1.5), left + step * slots - 1.5), y - 3, _CHIP + 6)
            )
        return parts

    def _chip(
        self, run: list[int], x: float, y: float, step: float, shaded: bool, accepted: bool
    ) -> str:
        focus, width = run == [self.option], step - _GAP - 2
        names = short_names(self.profile.options, max(14, int(width / 4.2)))
        name = names[run[0]] if len(run) == 1 else tr("common-options", count=len(run))
        size = 15 if step > 120 else 13 if step > 78 else 12
        size = size if " " in name else max(11, min(size, int((width - 8) / text_width(name))))
        lines = two_lines(name, (width - 8) / size)
        size = size if len(lines) == 1 else min(size, 13)
        box = (
            f'<rect x="{x + 5:.1f}" y="{y}" width="{width:.1f}" height="{_CHIP}" rx="5" '
            + (f'fill="{BLOCKED}" fill-opacity=".3" ' if shaded else 'fill="none" ')
            + f'stroke="{"currentColor" if focus else GREY}" stroke-width="{2.2 if focus else 1}" '
            + ("/>" if accepted else 'stroke-dasharray="4 3"/>')
        )
        top = y + _CHIP / 2 + size * 0.35 - (len(lines) - 1) * size / 2
        style = f'text-anchor="middle" font-weight="{700 if focus else 400}"'
        words = (
            svg_text(x + step / 2, top + k * size, t, size, style) for k, t in enumerate(lines)
        )
        title = escape(str(option_list(self.profile, run, 12)))
        return f"<g><title>{title}</title>{box}{''.join(words)}</g>"

    def _legend(self, parts: list[str], y: float, width: int, unit: int) -> float:
        keys = [("line", tr("strip-key-line"))]
        if self.coalition and self.coalition.size:
            notation = self.money is not None and self.money.notation
            keys.append(("shade", tr("strip-key-shade", notation=notation)))
        if self.ledger and self.money and len(self.ledger.rows):
            keys.append(("coins", tr("strip-key-coins", budgets=self.money.budgets)))
        if unit > 1:
            keys.append(("", tr("reason-unit", count=unit)))
        x = 0.0
        for sign, words in keys:
            length = 34 + text_width(words) * 12.5
            if x + length > width + 14:
                x, y = 0, y + 20
            shade = f'<rect x="{x}" y="{y}" width="14" height="14" rx="3" fill="{BLOCKED}" opacity=".4"/>'
            signs = {"line": _line(x + 7, y, 15), "shade": shade, "coins": _coins(x + 8, y + 8)}
            parts += [signs.get(sign, ""), svg_text(x + 20, y + 12, words, 13, 'opacity=".8"')]
            x += length
        return y + 18

    def _description(self, rows: list[_BallotRow], rest: str) -> str:
        told = []
        for row in rows:
            order = np.argsort(self.profile.ranks[row.row], kind="stable")
            liked = self.profile.accepts[row.row, order]
            yes, no = (
                option_list(self.profile, order[side], 8) if side.any() else msg("strip-none")
                for side in (liked, ~liked)
            )
            role = self._role(row)
            name = msg("group-described", voters=row.name, what=role) if role else row.name
            told.append(tr("strip-ballot", name=name, accepted=yes, rejected=no))
        return " ".join([tr("strip-description"), *told, rest]).strip()


def _line(x: float, y: float, height: float) -> str:
    return f'<rect x="{x - 1.5:.1f}" y="{y}" width="3" height="{height}" rx="1.5"/>'


def _coins(x: float, y: float) -> str:
    return "".join(
        f'<ellipse cx="{x:.1f}" cy="{y + lift}" rx="6" ry="3" fill="{COIN}" stroke="#7a5a00"/>'
        for lift in (3, 0, -3)
    )
