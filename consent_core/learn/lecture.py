"""The pictures that a lecture needs beside the app's own: the flow network, and the contests."""

from fractions import Fraction

from consent_core import jobs
from consent_core.engine.model.cache import cached
from consent_core.engine.model.message import Message, msg
from consent_core.engine.rules import Decision, judge, veto_stage
from consent_core.engine.rules.contests import DSS
from consent_core.engine.solve.network import edge_count, flow_network
from consent_core.explanation.option import OptionView
from consent_core.screens.why.contest_graph import contest_graph
from consent_core.screens.why.details import Passage
from consent_core.screens.why.flow_network import NetworkPicture

MOST_EDGES = 50_000
_MOST_EDGES_IN_THE_SERVER = 3_000


def flow_steps(decision: Decision, column: int) -> list[Passage]:
    """Draw an option's flow network when empty, after each path and with its cut, or say why there
    is none.
    """
    profile, veto = decision.profile, veto_stage(decision.verdicts[column].evidence)
    if veto is None:
        unanswered = OptionView(decision, column).headline
        refusal = unanswered if decision.spec.price else msg("network-no-veto", rule=decision.title)
        return [Passage(refusal, ())]
    if veto.switched_off:
        return [Passage("", (msg("network-no-price"),))]
    if (edges := edge_count(profile, column, veto.everyone)) > MOST_EDGES:
        return [Passage("", (msg("network-too-large", edges=edges, most=MOST_EDGES),))]
    asked = (profile, column, max(Fraction(veto.price), Fraction(0)), veto.everyone)
    apart = edges > _MOST_EDGES_IN_THE_SERVER
    network = cached(
        profile,
        ("network", *asked[1:]),
        lambda: jobs.run(flow_network, *asked) if apart else flow_network(*asked),
    )
    count = NetworkPicture(profile, network, 0).count
    pictures = (NetworkPicture(profile, network, number) for number in range(count))
    return [
        Passage(each.words[0], each.words[1:], (each,) if network.groups else ())
        for each in pictures
    ]


def step_label(number: int, count: int) -> Message | str:
    """Return what a dial reads at one of the flow's steps."""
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
