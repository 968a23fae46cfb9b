"""Whatever a reader, link or checker is given, the answer is a result or our own error."""

import io
import json
import time
import tomllib
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from consent_core import ConsentError, decide, explain
from consent_core.assets import ASSETS
from consent_core.cli.verify import verify
from consent_core.engine.check import Invalid
from consent_core.engine.geometry.point import judge_point
from consent_core.engine.rules import RULES
from consent_core.formats import link, read_bytes, stored
from consent_core.formats.examples import example_profile, samples
from consent_core.formats.reading import ReadOptions
from consent_core.formats.scenes import (
    any_scene_from,
    polytope_presets,
    presets,
    read_any_scene,
    read_scene,
    scene_data,
    scene_from,
    write_scene,
)
from consent_core.formats.text import decode
from consent_core.formats.writers import WRITERS, write_file
from consent_core.lab import config
from consent_core.rooms.model import Room
from consent_core.rooms.validation import checked_ballot
from consent_core.screens.map.slice import Slicing, look_at, slice_html
from tests.certificates import certificate

TOWN = example_profile("town-square")
SEEDS = {f"x{suffix}": write_file(TOWN, f"x{suffix}").data for suffix in WRITERS}
SEEDS |= {name: (ASSETS / "samples" / name).read_bytes() for name in samples()}
SEEDS["x.abif"] = b'=A:[Ann]\n3: A/5 > "B"/2\n2 * B/1, A/4'
PIECES = [
    *'\n\t\r\0 ,;:|>="#[]{}-.\\/*',
    "1e99",
    "9" * 30,
    "²",
    "٣",
    "İ",
    "\u2028",
    "nan",
    "count",
    "threshold",
    "option",
    "1st choice",
]
READINGS = st.sampled_from(
    [
        {},
        {"approve_top": 1, "values": "ranks"},
        {"approve_from": "2", "values": "scores"},
        {"approve": "ranked", "conflicts": "drop"},
        {"line": "Park"},
        {"order": "a > consent"},
        {"group": "voter", "use": "count"},
        {"header": "no", "approve_top": 2},
    ]
)
JSON = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.text(max_size=4)
    | st.sampled_from([10**400, "1/0", "inf", "\ud800", 1e-300]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=5,
)


@st.composite
def spoilt(draw, data):
    for _ in range(draw(st.integers(0, 5))):
        at = draw(st.integers(0, len(data)))
        piece = draw(st.binary(max_size=3) | st.sampled_from(PIECES).map(str.encode))
        data = data[:at] + piece + data[at + draw(st.sampled_from([0, 0, 1, 2, 9, 60, 9999])) :]
    return data


@st.composite
def altered(draw, data):
    data = node = json.loads(json.dumps(data))
    while True:
        key = draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if not (isinstance(node[key], dict | list) and node[key] and draw(st.integers(0, 4))):
            node[key] = draw(JSON)
            return data
        node = node[key]


def read_and_use(data, name, flags):
    try:
        profile = read_bytes(data, name, ReadOptions(**flags))
    except ConsentError as error:
        assert len(str(error).encode()) > 20
        return
    decision = decide(profile, "dss-awvc")
    verify(certificate(decision), profile)
    assert profile.options[0].encode() in str(explain(decision, profile.options[0])).encode()
    assert stored.read(stored.write(profile, names=True)) == profile


@pytest.mark.slow
@pytest.mark.parametrize("name", SEEDS)
@settings(max_examples=200)
@given(st.data(), READINGS, st.booleans())
def test_spoilt_files(name, data, flags, named):
    read_and_use(data.draw(spoilt(SEEDS[name]) | st.binary(max_size=40)), name * named, flags)


@pytest.mark.slow
@given(st.data())
def test_spoilt_parts_of_a_workbook(data):
    source, out = zipfile.ZipFile(io.BytesIO(SEEDS["x.xlsx"])), io.BytesIO()
    victim = data.draw(st.sampled_from(source.namelist()))
    with zipfile.ZipFile(out, "w") as archive:
        for name in source.namelist():
            archive.writestr(
                name, data.draw(spoilt(source.read(name))) if name == victim else source.read(name)
            )
    read_and_use(out.getvalue(), "x.xlsx", {})


RUNS = [*' \n,;"[{(|>=1a.', "a ", "1 ", '""', "a;", " [", "1,", "Score of "]
TABLE, PREFLIB = "a,b\n1,", "# ALTERNATIVE NAME 1: a\n1: "
_WIDE = {",": "too-many-options", "1,": "too-many-options", "Score of ": "table-open-quote"}
_WIDE_HEAD = _WIDE | dict.fromkeys([";", "|", "a;"], "too-many-options")
_IN_PREFLIB = {"\n": "preflib-no-count", "{": "preflib-braces", "1,": "too-many-options"}
_IN_TYPED = {
    **dict.fromkeys([" ", "\n"], "comma-in-name"),
    **dict.fromkeys([",", "1,", ";", "a;"], "too-many-options"),
    **dict.fromkeys(['"', '""'], "beside-quoted-name"),
    **dict.fromkeys(">=", "lone-sign"),
    "|": "two-lines",
    "Score of ": "ballot-too-long",
}
_IN_ABIF = dict.fromkeys([*',"[>=', "a ", "1 ", '""', " [", "Score of "], "abif-bad-entry")
_IN_ABIF |= {"1,": "too-many-options"}
REFUSALS = {
    ("", ""): ("name-too-long", _IN_TYPED),
    ("", TABLE): ("cell-no-number", _WIDE),
    ("", PREFLIB): ("preflib-no-such-number", _IN_PREFLIB),
    ("x.csv", ""): ("is-header", _WIDE_HEAD | {"\n": "table-empty"}),
    ("x.csv", TABLE): ("cell-no-number", _WIDE),
    ("x.csv", PREFLIB): ("is-header", _WIDE_HEAD | {"\n": "cell-no-number"}),
    ("x.abif", ""): ("abif-bad-line", {}),
    ("x.abif", PREFLIB): ("abif-bad-line", _IN_ABIF),
    ("x.toc", ""): ("preflib-no-options", {}),
    ("x.toc", PREFLIB): ("preflib-no-such-number", _IN_PREFLIB),
    ("x.json", ""): ("json-invalid", dict.fromkeys(["[", "1", " ["], "json-too-deep")),
}
"""For a file's name and start: the usual cause, and the runs that have another."""


def cause(error):
    """The id of the message inside the one that gives the place, without its area."""
    message = error.message
    for _, value in error.message.arguments:
        if getattr(value, "id", "").startswith(("read-", "model-")):
            message = value
    return message.id.partition("-")[2]


@pytest.mark.slow
@pytest.mark.parametrize("piece", RUNS)
@pytest.mark.parametrize(("name", "head"), REFUSALS)
def test_a_long_run_is_refused_at_once_and_in_few_words(name, head, piece):
    usual, others = REFUSALS[name, head]
    start = time.process_time()
    with pytest.raises(ConsentError) as refused:
        read_bytes(f"{head}{piece * 30_000}!\n1,2".encode(), name, ReadOptions(approve_top=1))
    assert time.process_time() - start < 5
    assert cause(refused.value) == others.get(piece, usual)
    assert len(str(refused.value)) < 600


@pytest.mark.slow
@settings(max_examples=300)
@given(altered(json.loads(SEEDS["x.json"])))
def test_altered_saved_ballots(data):
    read_and_use(json.dumps(data).encode(), "x.json", {})


@given(spoilt(link.pack_profile(TOWN).encode()))
def test_spoilt_links(word):
    try:
        profile = link.unpack_profile(word.decode("latin-1"))
    except ConsentError as error:
        assert word != link.pack_profile(TOWN).encode()
        assert error.message.id.startswith("read-link-")
    else:
        assert profile == TOWN


@pytest.mark.slow
@settings(max_examples=300)
@given(
    altered(scene_data(presets()["budget"].scene)),
    spoilt(write_scene(presets()["hexagon"].scene).encode()),
)
def test_altered_scenes(data, text):
    for read in (lambda: scene_from(data), lambda: read_scene(decode(text))):
        try:
            scene = read()
        except ConsentError as error:
            assert error.message.id.startswith(("scene-", "saved-json-", "read-", "model-"))
            continue
        assert read_scene(write_scene(scene)) == scene
        if scene.voters:  # A blank scene is stored, but not judged.
            low, _, high = judge_point(scene, scene.nearest((0.3, 0.3)), RULES["dvc"]).endowments
            assert 0 <= low <= high


@pytest.mark.slow
@pytest.mark.parametrize("rule", RULES)
@given(st.data())
def test_an_altered_certificate_holds_only_if_it_claims_the_same(rule, data):
    def claims(stated):
        keys = ("name", "consent", "approvals", "critical_endowment")
        rest = {key: stated[key] for key in stated.keys() - {"options", "notes", "reading"}}
        return rest, [[option[key] for key in keys] for option in stated["options"]]

    true = certificate(decide(TOWN, rule))
    changed = data.draw(altered(true))
    try:
        verify(changed, TOWN)
    except Invalid:
        assert json.dumps(changed | {"notes": 0}) != json.dumps(true | {"notes": 0})
    else:
        assert claims(changed) == claims(true)


@pytest.mark.slow
@given(spoilt(config.preset_text("linear").encode()))
def test_spoilt_experiments(text):
    try:
        experiment = config.read_experiment(decode(text), lambda path: [])
    except ConsentError as error:
        assert error.message.id.startswith(("lab-", "read-", "rule-"))
    else:
        models = tomllib.loads(decode(text))["model"]
        assert len(experiment.elections) == sum(each.get("elections", 100) for each in models)


@given(altered({"places": [1, 2], "line": 1, "group": "g", "notes": ["", "n"]}))
def test_altered_room_ballots(sent):
    room = Room("", "", "dvc", ("g",), 1, "?", ("a", "b"), "open", 0, False)
    notes = sent["notes"] or ["", ""]
    valid = (
        repr(sent["places"]) in ("[1, 1]", "[1, 2]", "[2, 1]", "[2, 2]")
        and repr(sent["line"]) in ("0", "1", "2")
        and sent["group"] in (None, "", "g")
        and isinstance(notes, list)
        and list(map(type, notes)) == [str, str]
    )
    if valid:
        ballot = checked_ballot(room, sent)
        assert (ballot["places"], ballot["line"]) == (sent["places"], sent["line"])
    else:
        with pytest.raises(ConsentError):
            checked_ballot(room, sent)


@pytest.mark.parametrize(("name", "line"), [("x.ballots", "{}|"), ("x.abif", "1:{}")])
def test_too_many_cells_are_refused_at_the_first_long_ballot(name, line):
    wide = line.format(">".join(f"o{d}" for d in range(1000)))
    with pytest.raises(ConsentError, match="Line 2: 5,002 ballots × 1,000 options"):
        read_bytes("\n".join([line.format("o0"), wide, *[line.format("o1")] * 5000]).encode(), name)


@given(altered(json.loads(write_scene(polytope_presets()["budget-four"].scene))))
def test_polytopes(data):
    try:
        scene = any_scene_from(data)
        look = look_at(Slicing(scene).cut, RULES["dss-awvc"])
    except ConsentError:
        return
    assert read_any_scene(write_scene(scene)) == scene
    assert "cc-headline" in slice_html(look, None, [], True, None)
