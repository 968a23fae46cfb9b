"""The flow network of an option as a picture: path by path, and then with its minimum cut."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise, product
from typing import Any

from markupsafe import Markup

from consent_core.engine.model.exact import plain_text
from consent_core.engine.model.message import Message, listed, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.solve.coalition import Coalition
from consent_core.engine.solve.network import Network
from consent_core.explanation.terms import option_list, who
from consent_core.ui.style import short_names, svg, wide_and_narrow
from consent_core.ui.templates import fill

_ROW, _TOP = 50, 24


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
        """Whether the network is too large to show path by path, and is drawn as the two sides of its cut."""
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
        amount, path = plain_text(step.amount), " → ".join(stations)
        sent = msg("network-path", number=self.number, amount=amount, path=path)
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
        boxes = []
        for part in filter(None, [frozenset([c]), *parts]):
            name = tr("common-options", count=len(part)) if len(part) > 1 else names[min(part)]
            boxes.append(_Box(name, part, network.price * len(part), part <= behind, "", c in part))
        return boxes

    def html(self) -> Markup:
        return wide_and_narrow(self.svg)

    def svg(self, width: int) -> str:
        """Return the picture, laid out for a wide or a narrow screen."""
        sides, step = (self._groups, self._options), self.network.steps[self._step]
        height, flow = max(2, *map(len, sides)) * _ROW, step.flow
        box, left = (150, 150) if width > 500 else (104, 42)
        path = () if self.shows_cut else step.path
        on_path, ends = {frozenset(edge) for edge in pairwise(path)}, path[1:2] + path[-2:-1]
        nodes: tuple[list[Any], list[Any]] = [], []
        for side, kind in enumerate(("group", "option")):
            for k, each in enumerate(sides[side]):
                used = Fraction(sum(v for pair, v in flow.items() if pair[side] in each.members))
                y = _TOP + (k + 0.5) * height / len(sides[side])
                nodes[side].append((each, y, used, (kind, min(each.members)) in ends))
        edges, taken = [], list[complex]()
        for (group, y, *_), (option, to, *_) in product(*nodes):
            if pairs := [(g, d) for g, d in flow if g in group.members and d in option.members]:
                coins = Fraction(sum(flow[pair] for pair in pairs))
                fresh = any({("group", g), ("option", d)} in on_path for g, d in pairs)
                start, end = complex(left + box, y), complex(width - left - box - 7, to)
                spot = _free_spot(start, end, taken) if coins or fresh else None
                edges.append((y, to, coins, fresh, spot))
        layout = {"width": width, "box": box, "left": left, "middle": _TOP + height / 2}
        drawing = fill("flow-network.html", picture=self, nodes=nodes, edges=edges, **layout)
        return svg(width, _TOP + height, " ".join(map(str, self.words)), [drawing])


def _free_spot(start: complex, end: complex, taken: list[complex]) -> complex:
    """Return the first position on an edge that is clear of other labels, or the clearest. Add it to ``taken``."""

    def room(spot: complex) -> float:
        gaps = (spot - other for other in taken)
        return min([1.5, *(math.hypot(gap.real / 30, gap.imag / 18) for gap in gaps)])

    spots = [start + (end - start) * t for t in (0.3, 0.7, 0.5, 0.2, 0.8, 0.4, 0.6)]
    taken.append(max(spots, key=room))
    return taken[-1]
