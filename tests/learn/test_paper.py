"""The paper's index: its numbers are LaTeX's, and each entry opens what it says."""

import re
from collections import Counter
from pathlib import Path

import pytest

from consent_core import decide
from consent_core.formats.examples import example_profile
from consent_core.lab.measures import METRICS
from consent_core.lab.run import EXPERIMENTS
from consent_core.learn.axioms import Cell
from consent_core.learn.paper import entries, index_html
from consent_core.session.session import Session
from tests.apptest import act, held, open_page, text

PAPER = Path(__file__).resolve().parents[3] / "shared" / "paper.tex"
# A word of the paper's own text for each number, beside one of ours.
WORDS = {
    "definition": "threshold concept=Threshold, witness function=Witnesses, veto power=Veto power, "
    "Disapproval Veto Core=(DVC), exclusive unanimity=Exclusive, Smith set=Smith, -DVC]=ω-DVC, "
    "Approval-Weighted=AWVC, critical endowment=endowment, critical epsilon=critical ε, "
    "local excess=excess, Rel Util=ARU, Minimize Margin=MMOD, Pareto=Pareto",
    "theorem": "WitnessChar=Why this veto, Smith set=DSS and, Veto-budget=DVC as a game, AWVCThm=AWVC, "
    "Concatenate=All three, measurecomp=Computing, polarized=every ω, Veto-budget=game for every",
    "proposition": "ThresholdChar=threshold, RulesAndPrinciples=One principle, omegadvc=ω buys, "
    "monotondis=One more, candidate monotonicity=on a list",
    "remark": "Moulin=Moulin",
    "table": "blocking principles=side by side, Minority=Minority, Decisively=Unanimity, Sufficient=Support",
    "figure": "veto power=veto power, selected candidates=options have consent, proportional veto core=Moulin, "
    "support monotonicity=objector, Selectivity across $m$=lists: how, Support across $m$=lists: support, "
    "Protection Across $m$=lists: minority, Candidates Across $m$=lists: unanimity, "
    "could not be computed=out of reach, Scatter=against, minimum approval fraction=CoVal: the lowest s, "
    "minimum critical=CoVal: the lowest ω, Selectivity Across Domains=models: how, "
    "support across domains=models: support, Protection Across Domains=models: minority, "
    "Selectivity}=Machine: how, Sufficient Support }=Machine: support, "
    "Minority Protection}=Machine: minority, better candidates }=Machine: unanimity",
}


def numbered(source):
    """What LaTeX's counters give, for a paper in which each kind has its own and none is reset."""
    source = re.sub(r"(?<!\\)%.*", "", source)
    preamble, body = source.split(r"\end{document}")[0].split(r"\begin{document}")
    declared = re.findall(r"\\newtheorem\{(\w+)\}(\[\w+\])?\{\w+\}(\[\w+\])?", preamble)
    assert not any(shared or within for _, shared, within in declared)
    assert not re.search(
        r"setcounter|numberwithin|counterwithin|iffalse|begin\{comment|\{sub(fig|tab)", source
    )
    kinds = "|".join([*(kind for kind, *_ in declared), "solutionconcept"])
    starts = rf"\\begin\{{({kinds})\}}|\\begin\{{restatable\}}(?:\[.*?\])?\{{(\w+)\}}"
    floats = r"\\captionof\{(\w+)\}|\\begin\{(figure|table)\}|\\caption\{"
    counters, within = Counter(), None
    for found in re.finditer(f"{starts}|{floats}", body):
        if found[4]:
            within = found[4]
            continue
        kind = found[1] or found[2] or found[3] or within
        counters[kind] += 1
        yield f"{kind}-{counters[kind]}", body[found.start() : found.start() + 330]


def pairs():
    for kind, words in WORDS.items():
        for number, pair in enumerate(words.split(", "), 1):
            yield f"{kind}-{number}", *pair.split("=")


def test_the_numbers_are_those_that_latex_gives():
    if not PAPER.is_file():
        pytest.skip("the paper is not beside the project")
    found = dict(numbered(PAPER.read_text("utf-8")))
    assert set(found) == set(entries())
    assert [key for key, theirs, _ in pairs() if theirs not in found[key]] == []


def test_each_number_has_our_words_for_it():
    assert [key for key, _, ours in pairs() if ours not in entries()[key].title] == []
    assert len(list(pairs())) == len(entries())
    page = re.sub("<[^>]*>", "", index_html(""))
    assert not re.search(r"[_$\\]", page)
    assert page.count("No page shows this") == sum(not entry.opens for entry in entries().values())


def test_what_the_index_says_of_the_papers_examples():
    kept = {
        rule: decide(example_profile("paper-pvc"), rule).consented
        for rule in ("pvc", "dvc", "awvc", "omega-dvc")
    }
    assert kept == {"pvc": ("d",), "dvc": ("d",), "awvc": (), "omega-dvc": ()}
    pair = Cell.from_link(entries()["figure-4"].opens["cell"]).papers_exhibits
    assert [(e.decision.profile.voters, e.decision.consented) for e in pair] == [
        (4, ("a",)),
        (5, ("c",)),
    ]


@pytest.mark.slow
@pytest.mark.parametrize("key", [key for key, entry in entries().items() if entry.opens])
def test_an_entry_opens_its_page(key):
    app = open_page("learn", Session(places={"learn": {"view": "paper"}}))
    shown = text(act(app, "paper", f"open:{key}"))
    state, wanted = held(app), dict(entries()[key].opens)
    assert state.page == wanted.pop("page")
    if measure := wanted.pop("measure", None):
        assert measure in METRICS and wanted["experiment"] in EXPERIMENTS
    assert wanted.items() <= state.query(state.page).items()
    assert "number by number" not in shown
