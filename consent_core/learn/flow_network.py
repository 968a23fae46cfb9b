"""The flow network of an option as a picture: path by path, and then with its minimum cut."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from markupsafe import Markup

from consent_core.engine.model.exact import plain_text, rough_text
from consent_core.engine.model.message import Message, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.network import Network
from consent_core.explanation.terms import option_list, who
from consent_core.ui.style import (
    BLOCKED,
    COIN,
    GREY,
    clipped,
    short_names,
    svg,
    svg_pill,
    svg_text,
    text_width,
    wide_and_narrow,
)

_ROW, _BOX, _TOP = 50, 38, 24
_CENTRED = 'text-anchor="middle"'


@dataclass(frozen=True)
class _Box:
    """Some of the network's groups or options, drawn as one node."""

    name: str
    members: frozenset[int]
    capacity: Fraction
    behind_cut: bool
    note: str = ""
    bold: bool = False


@dataclass(frozen=True)
class NetworkPicture:
    """One of ``count`` pictures of a network. The last shows the cut."""

    profile: Profile
    network: Network
    number: int

    @property
    def pooled(self) -> bool:
        """Whether it is too large to go through, and is drawn as the two sides of its cut."""
        return not self.network.by_paths

    @property
    def count(self) -> int:
        """How many pictures there are."""
        return 1 if self.pooled or not self.network.groups else len(self.network.steps) + 1

    @property
    def shows_cut(self) -> bool:
        """Whether this is the last picture, which shows the cut."""
        return self.number == self.count - 1

    @property
    def _step(self) -> int:
        return min(self.number, len(self.network.steps) - 1)

    def _name(self, group: Coalition) -> str:
        labels = list(dict.fromkeys(self.profile.labels[row] for row in group.members))
        if all(labels) and len(labels) <= 2:
            return str(listed(labels))
        numbers = [str(number) for number in self.profile.numbers[group.rows[:50]].tolist()]
        return tr("network-ballots", count=len(group.rows), numbers=listed(numbers, 3))

    @property
    def words(self) -> tuple[Message, ...]:
        """A heading, and the sentences under it."""
        network, profile, cut = self.network, self.profile, self.network.coalition
        name, held = profile.options[cut.option], sum(group.coins for group in network.groups)
        step, price = network.steps[self._step], plain_text(network.price)
        through = msg("network-through", flow=plain_text(sum(step.flow.values())), coins=held)
        if not network.groups:
            return (msg("network-nobody", name=name),)
        if self.shows_cut and not cut.size:
            return msg("network-spared", name=name), through, msg("network-spared-why")
        if self.shows_cut:
            cost, options = plain_text(cut.cost(network.price)), option_list(profile, cut.lower)
            sides = msg("network-sides", who=who(profile, cut), options=options)
            sums = msg("network-sums", coins=cut.coins, cost=cost)
            return msg("network-blocked", name=name), through, sides, sums
        if not step.path:
            setting = msg("network-setting", name=name, purse=cut.purse, price=price)
            return msg("network-title", name=name), setting
        stations = [
            self._name(network.groups[k]) if kind == "group" else profile.options[k]
            for kind, k in step.path[1:-1]
        ]
        sent = msg(
            "network-path",
            number=self.number,
            amount=plain_text(step.amount),
            path=" → ".join(stations),
        )
        return (sent, *([msg("network-back")] if len(stations) > 2 else []), through)

    @property
    def caption(self) -> Message:
        """A caption that says how to read the picture."""
        return msg("network-key", cut=self.shows_cut, pooled=self.pooled)

    @cached_property
    def _groups(self) -> list[_Box]:
        groups, behind = self.network.groups, self.network.behind_cut
        parts = [frozenset([g]) for g in range(len(groups))]
        if self.pooled:
            parts = [behind, frozenset(range(len(groups))) - behind]
        boxes = []
        for part in sorted(filter(None, parts), key=lambda part: not part <= behind):
            side = "others" if behind else "all"
            pool = tr("network-voters", side="cut" if part <= behind else side)
            name = pool if self.pooled else self._name(groups[min(part)])
            coins = Fraction(sum(groups[g].coins for g in part))
            voters = tr("common-voters", count=sum(groups[g].size for g in part))
            boxes.append(_Box(name, part, coins, part <= behind, voters))
        return boxes

    @cached_property
    def _options(self) -> list[_Box]:
        network, names = self.network, short_names(self.profile.options, 24)
        c, behind = network.coalition.option, frozenset(network.coalition.lower)
        reached = frozenset(d for group in network.groups for d in group.lower) - {c}
        parts = [frozenset([d]) for d in sorted(reached, key=lambda d: (d not in behind, d))]
        if self.pooled:
            parts = [reached & behind, reached - behind]
        return [
            _Box(
                names[min(part)] if len(part) == 1 else tr("common-options", count=len(part)),
                part,
                network.price * len(part),
                part <= behind,
                bold=c in part,
            )
            for part in filter(None, [frozenset([c]), *parts])
        ]

    def html(self) -> Markup:
        return wide_and_narrow(self.svg)

    def svg(self, width: int = 900) -> str:
        """Return the picture, laid out for a wide or a narrow screen."""
        wide, groups, options = width > 500, self._groups, self._options
        height = max(len(groups), len(options), 2) * _ROW
        box, left = (150, 150) if wide else (104, 42)
        right, middle = width - left - box, _TOP + height / 2
        rows = [
            [_TOP + (k + 0.5) * height / len(side) for k in range(len(side))]
            for side in (groups, options)
        ]
        flow = self.network.steps[self._step].flow
        path = () if self.shows_cut else self.network.steps[self._step].path
        on_path = {frozenset(edge) for edge in pairwise(path)}
        most = max(each.capacity for each in (*groups, *options)) or 1
        lines, pills, taken = [], [], list[tuple[float, float]]()
        for group, y in zip(groups, rows[0], strict=True):
            for option, to in zip(options, rows[1], strict=True):
                pairs = [(g, d) for g, d in flow if g in group.members and d in option.members]
                if not pairs:
                    continue
                coins = Fraction(sum(flow[pair] for pair in pairs))
                fresh = any({("group", g), ("option", d)} in on_path for g, d in pairs)
                lines.append(
                    _edge(f"M{left + box} {y:.0f}L{right - 7} {to:.0f}", coins / most, fresh)
                )
                lines.append(_head(right, to))
                if coins or fresh:
                    spot = _free_spot((left + box, y), (right - 7, to), taken)
                    pills.append(svg_pill(*spot, rough_text(coins), "#ffe9a8" if fresh else "#fff"))
        for side, boxes in enumerate((groups, options)):
            for each, y in zip(boxes, rows[side], strict=True):
                used = Fraction(sum(v for pair, v in flow.items() if pair[side] in each.members))
                ends = (path[1], path[-2])[side] if path else None
                fresh = ends == (("group", "option")[side], min(each.members))
                x, outer = ((left, 26), (right + box, width - 26))[side]
                bend = x + (outer - x) * (0.62 if wide else 0)
                load = f"{rough_text(used)} / {rough_text(each.capacity)}"
                lines.append(
                    _edge(f"M{outer} {middle:.0f}L{bend:.0f} {y:.0f}H{x}", used / most, fresh)
                )
                lines.append(_head(left, y) if wide and not side else "")
                beside = wide and text_width(load) < 5.5
                if beside:
                    pills.append(svg_text((x + bend) / 2, y - 8, load, 13, _CENTRED))
                if self.shows_cut and self.network.groups and each.behind_cut == bool(side):
                    pills.append(_cut(bend if wide else x + (outer - x) * 0.4, y))
                notes = each.note if beside else load
                pills += self._node(each, (left, right)[side], y, box, notes)
        ends_ = [_end(14, middle, "s", self.shows_cut), _end(width - 14, middle, "t", False)]
        heads = (("network-objectors", left), ("network-options", right))
        titles = [
            svg_text(x + box / 2, 14, tr(key), 13, f'{_CENTRED} opacity=".8"') for key, x in heads
        ]
        label = " ".join(map(str, self.words))
        return svg(width, _TOP + height, label, [*titles, *lines, *ends_, *pills])

    def _node(self, box: _Box, x: float, y: float, width: int, note: str) -> Iterator[str]:
        shaded = self.shows_cut and box.behind_cut
        fill = f'fill="{BLOCKED}" fill-opacity=".25"' if shaded else 'fill="none"'
        stroke = 'stroke="currentColor" stroke-width="2.2"' if box.bold else f'stroke="{GREY}"'
        yield f'<rect x="{x}" y="{y - _BOX / 2:.0f}" width="{width}" height="{_BOX}" rx="7" {fill} {stroke}/>'
        size, weight = 14 if width > 120 else 12, 700 if box.bold or shaded else 400
        name, look = clipped(box.name, (width - 10) / size), f'{_CENTRED} font-weight="{weight}"'
        yield svg_text(x + width / 2, y + (-3 if note else 5), name, size, look)
        if note:
            yield svg_text(x + width / 2, y + 13, clipped(note, (width - 6) / 12), 12, _CENTRED)


def _edge(path: str, share: Fraction, fresh: bool) -> str:
    colour = COIN if fresh else "currentColor" if share else GREY
    look = f'stroke="{colour}" stroke-width="{1.2 + 4 * float(share) + 1.5 * fresh:.1f}"'
    dashed = "" if share or fresh else ' stroke-dasharray="4 4"'
    return f'<path d="{path}" fill="none" stroke-linejoin="round" {look}{dashed}/>'


def _head(x: float, y: float) -> str:
    return f'<path d="M{x} {y:.0f}l-10 -6v12z"/>'


def _cut(x: float, y: float) -> str:
    path = f"M{x - 6:.0f} {y + 11:.0f}l6 -22m6 0l-6 22"
    return f'<path d="{path}" stroke="{BLOCKED}" stroke-width="3" stroke-linecap="round"/>'


def _end(x: float, y: float, letter: str, shaded: bool) -> str:
    ring = f'<circle cx="{x}" cy="{y:.0f}" r="13" fill="{"#f5cfc2" if shaded else "#fff"}" stroke="{GREY}"/>'
    return ring + svg_text(x, y + 5, letter, 16, f'{_CENTRED} font-style="italic" fill="#1b1e24"')


def _free_spot(
    start: tuple[float, float], end: tuple[float, float], taken: list[tuple[float, float]]
) -> tuple[float, float]:
    """Return a place on an edge for its number: the first that no other number is near."""
    spots = [
        (start[0] + (end[0] - start[0]) * t, start[1] + (end[1] - start[1]) * t)
        for t in (0.3, 0.7, 0.5, 0.2, 0.8, 0.4, 0.6)
    ]

    def room(spot: tuple[float, float]) -> float:
        return min([1.5, *(math.hypot((spot[0] - x) / 30, (spot[1] - y) / 18) for x, y in taken)])

    taken.append(max(spots, key=room))
    return taken[-1]
