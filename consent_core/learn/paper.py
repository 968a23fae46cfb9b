"""The paper's index, the rules that show its axioms independent, and two pictures for a lecture on it."""

import tomllib
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, partial

from markupsafe import Markup

from consent_core import jobs
from consent_core.assets import asset_text
from consent_core.engine.model.cache import cached
from consent_core.engine.model.message import Message, msg
from consent_core.engine.rules import Decision, judge
from consent_core.engine.rules.contests import DSS
from consent_core.engine.solve.network import edge_count, flow_network
from consent_core.explanation.ballot_strip import Strip
from consent_core.explanation.option import OptionView
from consent_core.formats import read_text
from consent_core.learn import markdown
from consent_core.learn.flow_network import NetworkPicture
from consent_core.screens.why.contest_graph import contest_graph
from consent_core.screens.why.details import Passage
from consent_core.ui.templates import fill

KINDS = ("definition", "theorem", "proposition", "remark", "figure", "table")


@dataclass(frozen=True)
class PaperItem:
    """A numbered item of the paper, such as a theorem. ``opens`` names the page that shows it, if any."""

    kind: str
    number: int
    title: str
    says: str
    where: str = ""
    opens: dict[str, str] = field(default_factory=dict)

    @property
    def id(self) -> str:
        """The item's id, such as ``theorem-3``."""
        return f"{self.kind}-{self.number}"

    @property
    def name(self) -> Message:
        """The item's name, such as "Theorem 3"."""
        return msg("paper-name", kind=self.kind, number=self.number)


@cache
def sections() -> dict[str, list[PaperItem]]:
    """Return the entries under our headings, in the paper's order."""
    data = tomllib.loads(asset_text("lessons/paper.toml"))["section"]
    return {each["title"]: [PaperItem(**entry) for entry in each["entry"]] for each in data}


def entries() -> dict[str, PaperItem]:
    """Return all entries by id."""
    return {entry.id: entry for section in sections().values() for entry in section}


def index_html(kind: str) -> Markup:
    """Draw the index, or its entries of one kind. Its actions are ``open:ID`` and ``place:kind:KIND``."""
    chosen = kind if kind in KINDS else ""
    alike = (entry for entry in entries().values() if entry.kind == kind)
    shown = {"": sorted(alike, key=lambda entry: entry.number)} if chosen else sections()
    return fill("paper.html", sections=shown, kinds=KINDS, chosen=chosen, inline=markdown.inline)


@dataclass(frozen=True)
class Independent:
    """A rule that meets all of a result's axioms but one, and ballots on which the result fails."""

    id: str
    without: str
    rule: str
    ballots: str
    shows: str

    @property
    def html(self) -> Markup:
        """The ballots as markup, under the sentence that says what they show."""
        return Passage("", (self.shows,), (Strip(read_text(self.ballots)),)).html()


@cache
def independence() -> list[tuple[str, str, list[Independent]]]:
    """Return each characterisation's name, what is claimed of its rules, and those rules."""
    data = tomllib.loads(asset_text("lessons/independence.toml"))["result"]
    return [(e["name"], e["claim"], [Independent(**rule) for rule in e["rule"]]) for e in data]


MOST_EDGES = 50_000
_MOST_EDGES_IN_THE_SERVER = 3_000


def flow_steps(decision: Decision, column: int) -> list[Passage]:
    """Draw an option's flow network when empty, after each path and with its cut, or say why not."""
    profile, view = decision.profile, OptionView(decision, column)
    if (veto := view.veto) is None:
        no_veto = msg("network-no-veto", rule=decision.title)
        return [Passage(view.headline if decision.spec.price else no_veto, ())]
    if veto.switched_off:
        return [Passage("", (msg("network-no-price"),))]
    if (edges := edge_count(profile, column, veto.everyone)) > MOST_EDGES:
        return [Passage("", (msg("network-too-large", edges=edges, most=MOST_EDGES),))]
    asked = (profile, column, max(Fraction(veto.price), Fraction(0)), veto.everyone)
    work = partial(flow_network, *asked)
    work = partial(jobs.run, work) if edges > _MOST_EDGES_IN_THE_SERVER else work
    network = cached(profile, ("network", *asked[1:]), work)
    count = NetworkPicture(profile, network, 0).count
    pictures = (NetworkPicture(profile, network, number) for number in range(count))
    return [Passage(p.words[0], p.words[1:], (p,) if network.groups else ()) for p in pictures]


def step_label(number: int, count: int) -> Message | str:
    """Return the dial's label for step ``number`` of the flow's ``count`` steps."""
    if number == count - 1:
        return msg("network-cut")
    return str(number) if number else msg("network-start")


def contests(decision: Decision, column: int) -> Passage:
    """Draw the graph of contests around an option. If the rule holds no contests, use those of DSS."""
    graph = contest_graph(decision, decision.verdicts[column])
    view = OptionView(decision, column)
    said: tuple[Message, ...] = (view.line,)
    if graph is None:
        plain = judge(decision.profile, DSS)
        graph = contest_graph(plain, plain.verdicts[column])
        said += (msg("learn-contests-of-all", rule=DSS.caption),) if graph else ()
    return Passage(view.headline, said, (graph,), graph.table() if graph else None)
