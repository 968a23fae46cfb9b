"""Tables that are read by the pattern of their cells, whatever their headers say."""

import json
from pathlib import Path

import pytest

from consent_core import ConsentError, decide, read_profile
from consent_core.engine.model.errors import Question
from consent_core.formats import read_bytes
from consent_core.formats.reading import ReadOptions
from consent_core.learn.homework import read_roster
from consent_core.rooms.roll import read_roll
from consent_core.screens.ballots.intake import Intake
from consent_core.session.workspace import Workspace

DATA = Path(__file__).parent.parent / "data"
CASES = [
    (folder, case)
    for folder in ("tables", "home-made")
    for case in json.loads((DATA / folder / "expected.json").read_text("utf-8"))
]
SCORES = {"values": "scores", "approve_from": "3"}


def read(text, name="t.csv", second=None, **flags):
    if second:
        flags |= {"approvals": "a.csv", "approvals_data": second.encode()}
    return read_bytes(text.encode(), name, ReadOptions(**flags))


def accepts(profile):
    return dict(zip(profile.options, profile.approvals, strict=True))


@pytest.mark.parametrize(("folder", "case"), CASES, ids=[case["file"] for _, case in CASES])
def test_a_table_is_read_right_or_asked_about(folder, case, consent, tmp_path):
    file, flags = DATA / folder / case["file"], case["flags"]
    ran = consent("decide", file, "--json", *flags)
    if ran.code or not case.keys() & {"options", "accepts"}:
        assert ran.code == 2 and case["or_message"] in ran.err, ran.err
        if "answer" not in case:
            return
        flags = [*flags, *case["answer"]]
        ran = consent("decide", file, "--json", *flags)
    found = {option["name"]: option["approvals"] for option in ran.json["options"]}
    assert sorted(found) == sorted(case.get("options") or case["accepts"])
    assert found == case.get("accepts", found)
    assert all(ran.json[key] == case[key] for key in ("voters", "consented") if key in case)
    if case.keys() & {"private", "first"}:
        consent("convert", file, tmp_path / "out.json", *flags)
        saved = (tmp_path / "out.json").read_text("utf-8")
        assert not any(name in saved for name in case.get("private", ()))
        profile = read_profile(tmp_path / "out.json")
        alone = (profile.ranks == 0) & ((profile.ranks == 0).sum(axis=1) == 1)[:, None]
        first = dict(zip(profile.options, (profile.counts @ alone).tolist(), strict=True))
        assert first == case.get("first", first)


LONG = "Kuka,Mikä,Arvio\n" + "".join(
    f"{who},{what},{(k + 2 * j) % 5 + 1}\n"
    for k, who in enumerate(("Aino", "Eero", "Sami"))
    for j, what in enumerate(("Sauna", "Laituri"))
)


@pytest.mark.parametrize(
    ("text", "flags", "first", "expected"),
    [
        (LONG, SCORES, "answers", {"Sauna": 1, "Laituri": 3}),
        ("Plan,Ann,Bob\nOak,5,4\nElm,1,3", SCORES, "options", {"Oak": 2, "Elm": 1}),
        ("x,y\nOak,Elm\nElm,Oak\nOak,", {"approve": "ranked"}, "rankings", {"Oak": 3, "Elm": 2}),
        ("Plan,1,2,3\nOak,5,1,1\nElm,2,2,3\nFir,0,3,4", SCORES, "totals", None),
        ("Liste,Stimmen,Anteil\nOak,12,57.1\nElm,2,9.5\nFir,7,33.3", SCORES, "totals", None),
        ("Ehdotus,huono,hyvä,paras\nOak,1,5,6\nElm,4,4,4\nFir,0,6,6", SCORES, "totals", None),
        ("Platz,Plan,Lärm,Stimmen\n1,Oak,12,8\n2,Elm,25,8\n3,Fir,41,7", SCORES, "totals", None),
        ("Thema,Ja,Nein,Enthaltung\nOak,12,3,1\nElm,2,9,0", SCORES, "totals", None),
    ],
)
def test_the_likeliest_meaning_of_a_row_is_offered_first(text, flags, first, expected):
    with pytest.raises(Question, match="What is each row") as asked:
        read(text, **flags)
    choice, captions = asked.value.choices[0], [str(each.text) for each in asked.value.choices]
    assert len(set(captions)) == len(captions)
    assert choice.settings["rows"] == first
    assert ("Aino" if text is LONG else "Oak") in str(choice.example)
    if expected:
        assert accepts(read(text, **flags, **choice.settings)) == expected
    else:
        with pytest.raises(ConsentError, match="holds totals"):
            read(text, **flags, **choice.settings)


@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        ("Name,Age,Date,Oak\nAna,5,1,3\nBen,4,4,1", {"options": ["Age", "Date"]}, (2, 1)),
        ("Ana,7,5,1\nBen,8,4,3", {"header": "no", "options": ["3", "4"]}, (2, 1)),
        (
            "Oak,5,Ana\nElm,1,Ana\nOak,4,Ben\nElm,3,Ben",
            {"header": "no", "rows": "answers", "voter": "3", "option": "1", "value": "2"},
            (2, 1),
        ),
        ("Nr,What,Ana,Ben\n1,Oak,5,4\n2,Elm,1,3", {"rows": "options", "skip": ["Nr"]}, (2, 1)),
        (
            "What,Ana,Ben\nOak,5,4\nFir,1,1\nElm,1,3",
            {"rows": "options", "options": ["Oak", "Elm"]},
            (2, 1),
        ),
        ("Q [a],Q [b],Q [c]\n5,1,1\n4,3,1", {"options": ["a", "b"]}, (2, 1)),
        ("a,b,Line\n5,1,3\n4,3,3", {"threshold": "Line", "approve_from": None}, (2, 1)),
    ],
)
def test_flags_read_any_rectangle(text, flags, expected):
    assert read(text, **SCORES | flags).approvals == expected


@pytest.mark.parametrize(
    "text",
    [
        "Pupil,a,b,c\nAna,5,3,2\nBen,0,10,0\nCy,4,4,2",
        "Pupil,a,b,c\nAna,1,2,3\nBen,2,1,3\nCy,1,2,3\nDi,2,1,3",
        "Vorname,Nachname,a,b\nAna,Lee,1,5\nAna,Kim,4,2\nBo,Lee,3,3",
        "Name,1,2,3\nAna,5,1,3\nBen,2,4,4",
    ],
)
def test_ordinary_ballots_raise_no_question(text):
    assert read(text, **SCORES).voters == text.count("\n")


@pytest.mark.parametrize(
    "text",
    [
        "Judge,Group,Score\nIda,Oak,4\nIda,Elm,2\nOle,Oak,5\nOle,Elm,3",
        "Judge,Cake,Taste\nIda,Oak,4\n,Elm,2\nOle,Oak,5\n,Elm,3",
        "Email,Cake,Note\na@x.org,Oak,4\na@x.org,Elm,2\nb@x.org,Oak,5\nb@x.org,Elm,3",
    ],
)
def test_people_who_cross_another_column_answer_once_a_row(text):
    assert accepts(read(text, **SCORES)) == {"Oak": 2, "Elm": 1}


def test_first_and_last_names_are_joined():
    profile = read("Surname,First name,a,b\nLee,Ana,1,5\nKim,Ana,4,2", **SCORES)
    assert profile.names == ("Ana Lee", "Ana Kim")


@pytest.mark.parametrize(
    ("blanks", "turnout"), [("written", (3, 2)), ("abstain", (3, 1)), ("object", (3, 3))]
)
def test_written_abstentions_beside_empty_cells(blanks, turnout):
    text = "Name,a,b\nAna,Yes,Yes\nBen,No,Abstain\nCy,Yes,"
    with pytest.raises(Question, match=f"--blanks {blanks}"):
        read(text)
    assert read(text, blanks=blanks).turnout == turnout


def test_no_tick_is_still_a_ballot_and_abstaining_then_has_no_effect():
    profile = read("Name,a,b\nAna,x,\nBen,,\nCy,x,x", blanks="abstain")
    assert profile.voters == 3 and "no effect" in " ".join(map(str, profile.source.notes))


def test_a_lone_option_is_judged_by_awvc_in_the_library_and_the_app():
    profile, workspace = read("Name,Go\nAna,yes\nBen,no\nCy,no"), Workspace()
    assert (decide(profile).consented, decide(profile, "dvc").consented) == ((), ("Go",))
    workspace.load(profile)
    assert workspace.rule.id == "awvc"


def test_a_long_statement_is_kept_whole():
    statement = "We plant trees " * 20 + "now"
    profile = read(f"{statement},b\nyes,no")
    assert len(profile.options[0]) <= 200 and profile.source.statements[0].text == statement


def test_json_lines():
    lines = [{"rater": "Ida", "ranking": "A>B=C"}, {"rater": "Ole", "ranking": "B>A>C"}]
    profile = read("\n".join(map(json.dumps, lines)), "x.json", approve_top=1)
    assert (profile.ranks.tolist(), profile.names) == ([[0, 1, 1], [1, 0, 2]], ("Ida", "Ole"))
    nested = read_profile(DATA / "tables" / "assessments.jsonl", sheet="q2", approve_top=1)
    assert accepts(nested) == {"B": 2, "C": 1, "A": 1}
    with pytest.raises(ConsentError, match="Line 2: In JSON Lines"):
        read('{"ranking": "A>B"}\n{"ranking": ', "x.jsonl")


def test_a_pair_in_one_cell():
    rows = ['Ida,"elm,oak",elm', 'Ida,"oak,fir",oak', 'Ida,"elm,fir",elm', 'Ole,"elm,fir",fir']
    profile = read("\n".join(["rater,shown,better", *rows]), approve_top=1)
    assert accepts(profile) == {"elm": 1, "oak": 0, "fir": 1}


def test_stances_in_unknown_words_get_a_question():
    text = (DATA / "tables" / "renamed-stances.csv").read_text().replace("Yes", "Onwards")
    with pytest.raises(Question, match="proposal") as asked:
        read(text)
    profile = read(text, **asked.value.choices[0].settings, approve_from="Onwards")
    assert (accepts(profile), profile.turnout) == ({"Orchard": 2}, (5,))


def test_two_files_are_joined_on_the_voters_id():
    scores = "id,a,b,Age band\n7,5,1,2\n8,1,5,2\n9,5,2,3"
    approvals = "id,b,a,Paid\n9,0,1,1\n6,1,1,0\n5,1,1,0\n8,1,0,1"
    profile = read(scores, second=approvals, skip=["Age band", "Paid"])
    assert profile.accepts.tolist() == [[False, True], [True, False]]
    assert "1 found only in the first file, and 2 only" in str(profile.source.notes[-2])
    with pytest.raises(Question, match="--repeats last"):
        read(scores, second=approvals + "\n8,1,1,1", skip=["Age band"])


def test_the_option_columns_are_ticked_after_the_question():
    intake = Intake(b"Plan,a,b,c\nAna,5,4,1\nBen,1,3,2", "x.csv", ReadOptions(**SCORES))
    question = intake.result()
    intake.choose(question, [c.settings["rows"] for c in question.choices].index("voters"))
    assert intake.result().options == tuple(intake.option_columns()) == ("a", "b", "c")
    intake.tick("b", False)
    assert intake.result().options == ("a", "c")


def test_voter_autrement_2017(public):
    folder = public / "voter-autrement-2017"
    flags = {"approvals": folder / "approval.csv", "skip": ["official vote"], "conflicts": "keep"}
    profile = read_profile(folder / "stv111.csv", **flags)
    assert len(decide(profile).consented) == 10
    assert decide(profile, "awvc").consented == ("Benoît Hamon", "Jean-Luc Mélenchon")


@pytest.mark.parametrize(
    "head", ["First name,Last name", "Vorname,Name", "Nombre,Apellidos", "Prénom,Nom"]
)
def test_a_roll_or_a_class_list_may_have_two_columns_of_names(head):
    text, names = f"{head}\nAna,Lee\nAna,Kim\nBo,Lee", ["Ana Lee", "Ana Kim", "Bo Lee"]
    assert [student.name for student in read_roster(text.encode(), ReadOptions())] == names
    assert [member.name for member in read_roll(text).members] == names


def test_another_order_of_the_words_asks_for_the_line_again():
    intake = Intake(b"Name,a,b,c\nAna,yes,hmm,no\nBen,maybe,no,hmm\nCy,no,yes,maybe", "x.csv")
    intake.choose(intake.result(), 0)
    intake.choose(intake.result(), 0)
    assert intake.result().voters == 3
    intake.type_in("order", "hmm > yes > maybe > no")
    question = intake.result()
    assert intake.asked[-1] is question and len(intake.asked) == 2
    assert intake.chosen(question) is None and "“hmm”" in str(question.choices[0].text)


@pytest.mark.parametrize("approve", ["listed", "ranked"])
def test_rankings_that_name_no_option_are_refused_in_words(approve):
    with pytest.raises(ConsentError, match="column"):
        read("\t,", rows="rankings", approve=approve)
