"""A published file holds every screen, and nothing that it should not."""

import json
import re
from html import unescape

import pytest

from consent_core import decide, explain
from consent_core.engine.rules import RULES
from consent_core.export.published import published_decision
from consent_core.formats import read_text

FOUR = ("dvc", "omega-dvc", "awvc", "dss-awvc")
NAMED = "Name,Tea,Coffee\nZebedee,yes,no\nQuirina,no,yes\nXaver,yes,no\n"
SCENE = {
    "polygon": [[0, 0], [1, 0], [0, 1]],
    "voters": [
        {"name": "Zebedee", "ideal": [0.1, 0.1], "radius": 0.3},
        {"name": "Harbour", "count": 2, "ideal": [0.6, 0.2], "radius": 0.3},
    ],
}


@pytest.fixture(autouse=True)
def _coarse_grid(monkeypatch):
    monkeypatch.setattr("consent_core.export.published._CELLS", 5)


def frames_of(page):
    data = json.loads(re.search(r'id="data">(.*?)</script>', page, re.DOTALL)[1])
    return {key: "".join(data["pieces"][k] for k in frame) for key, frame in data["frames"].items()}


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", re.sub("</?em>", "", html))).split())


def test_the_town_has_every_option_under_the_four_rules_in_under_a_megabyte(town):
    page = published_decision(decide(town))
    frames = frames_of(page)
    assert len(page.encode()) < 1_000_000
    markup = page.split('<script type="module">')[0]
    assert not re.search(r"""(src|href)=["'](?!data:)|url\((?!"data:|#)""", markup)
    assert not any("B_S" in html for html in frames.values())
    for rule in FOUR:
        decision = decide(town, rule)
        for c, name in enumerate(town.options):
            told, shown = explain(decision, name), words(frames[f"why|{rule}|{c}"])
            assert all(sentence in shown for sentence in (told.headline, *told.sentences))
            assert name in words(frames[f"budgets|{rule}|{c}|"])
        for size in range(21):
            count = decision.spec.options_ruled_out(size, 20, 5)
            assert f"Our vetoes: {count}" in words(frames[f"power|{rule}|{size}"])
    verbs = {verb for html in frames.values() for verb in re.findall(r'data-do="(\w+)', html)}
    assert verbs == {"why", "step"}, "every other action needs the app"


@pytest.mark.parametrize("rule", [rule for rule in RULES if rule not in FOUR])
def test_another_rule_is_the_first_screen_and_a_fifth_button(rule):
    decision = decide(read_text("3: a > b | c\n2: c | b = a"), rule)
    page = published_decision(decision)
    assert re.findall(r'data-set="rule" value="([^"]*)', page) == [*FOUR, rule]
    assert str(decision.title) in words(page.split("<main>")[1].split("</main>")[0])


def test_names_are_held_only_if_asked(consent, tmp_path):
    (tmp_path / "v.csv").write_text(NAMED)
    (tmp_path / "v.ballots").write_text("Zebedee: a | b\nQuirina: b | a")
    (tmp_path / "v.json").write_text(json.dumps(SCENE))
    for file in ("v.csv", "v.ballots", "v.json"):
        for flags in ([], ["--names"]):
            assert consent("publish", tmp_path / file, "-o", tmp_path / "a/b", *flags).code == 0
            page = (tmp_path / "a/b/index.html").read_text("utf-8")
            assert ("Zebedee" in page) == bool(flags)
    assert "Harbour" in page


@pytest.mark.parametrize(
    "ballots",
    ["a |", "# blanks: abstain\noptions: a, b, c\n2: b | c\nc | b", '"</script><!--" | b\nb |'],
)
def test_odd_ballots_have_every_screen(ballots):
    profile = read_text(ballots)
    page = published_decision(decide(profile))
    frames = frames_of(page)
    assert page.count("</script>") == 2 and "<!--" not in page
    for rule in FOUR:
        for c, name in enumerate(profile.options):
            assert name in words(frames[f"why|{rule}|{c}"]) and name in words(
                frames[f"budgets|{rule}|{c}|"]
            )


def test_a_hypothetical_is_marked_under_every_rule():
    profile = read_text("# Hypothetical: two voters were added\n3: a | b\n2: b | a")
    frames = frames_of(published_decision(decide(profile)))
    assert all("two voters were added" in frames[f"about|{rule}"] for rule in FOUR)


def test_only_the_catalogues_own_notation_is_typeset():
    frames = frames_of(published_decision(decide(read_text("3: B_S | c\n2: c | B_S"))))
    assert "<var>B<sub>S</sub></var>(c) = {B_S}" in frames["why|dvc|1"]


@pytest.mark.parametrize(
    ("flags", "told"),
    [
        (["--rule", "dps"], "needs a list"),
        (["--at", "2,2"], "outside"),
        (["-o", "v.json/x"], "Cannot write"),
    ],
)
def test_mistakes(consent, tmp_path, monkeypatch, flags, told):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "v.json").write_text(json.dumps(SCENE))
    ran = consent("publish", "v.json", "-o", "site", *flags)
    assert (ran.code, told in ran.err) == (2, True), ran.err
