"""What people do to tables: each habit is read right, or asked about with the flag that settles it."""

import pytest

from consent_core import ConsentError
from consent_core.engine.model.errors import Question
from consent_core.formats import read_bytes
from consent_core.formats.reading import Findings, ReadOptions
from consent_core.formats.writers import write_file
from consent_core.screens.ballots.intake import Intake

SCORES = {"values": "scores", "approve_from": "5"}
RANKED = {"approve": "ranked"}
HEAD, BODY = "Name,Park,Library,Pool\n", "Ada,7,2,5\nBo,3,8,4\nCy,5,6,9\nDi,1,1,2\n"
WORDS = "Name,Park,Pool,{}\nAda,yes,no,{}\nBo,no,yes,{}\nCy,yes,yes,{}\nDi,no,no,{}\n"


def read(content, findings=None, **flags):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, "t.csv", ReadOptions(**flags), findings)


def with_column(*cells):
    return "".join(f"{a},{b}\n" for a, b in zip((HEAD + BODY).split(), cells, strict=True))


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        (HEAD + BODY + "Avg,4,4.25,5", [6]),
        (HEAD + BODY + "Number of votes,4,4,4", [6]),
        (with_column("Why this order", '"Cheap; near"', "", '"Far, dear"', ""), []),
        ("Ballot," + HEAD[5:] + "101,7,2,5\n102,3,8,4\n103,5,6,9\n104,1,1,2", []),
        (HEAD + "Total,16,17,20\n" + BODY, [2]),
        (HEAD + BODY + "Total,16,17,20\nMax,7,8,9\nRank,3,2,1", [6, 7, 8]),
        (HEAD + BODY + ",16,17,20\n,4,4.25,5", [6, 7]),
        (HEAD + BODY.replace("Cy", "North total,10,10,9\nCy") + "South total,6,7,11", [4, 7]),
        (HEAD + "(your name),0 = bad,0 = bad,0 = bad\n" + BODY, [2]),
        (HEAD + BODY + "\nSource: the meeting", [6, 7]),
        ("Town vote,,,\nDate:,3 March,,\nClerk:,Jo,,\n" + HEAD + BODY, [1, 2, 3]),
        (",Outdoor,,Indoor\n" + HEAD + BODY, [1]),
        (with_column("Mean", 4.7, 5, 6.7, 1.3), []),
        (with_column("Your ideas", "", "", "", ""), []),
        (with_column("count", 1, 1, 1, 1) + "Ed,9,9,9,0", [6]),
    ],
)
def test_what_is_no_ballot_is_left_out_and_listed(text, left_out):
    findings = Findings()
    assert read(text, findings, **SCORES).digest == read(HEAD + BODY, **SCORES).digest
    assert sorted(number for rows in findings.rows for number in rows.numbers) == left_out


@pytest.mark.parametrize(
    ("text", "flags", "first"),
    [
        (HEAD + BODY.replace("8", "100"), SCORES, "--missing 100"),
        (HEAD + BODY.replace("8", "-99"), SCORES, "--missing -99"),
        (HEAD + BODY + "Points,16,17,20", SCORES, "--skip-row 6"),
        (HEAD + "Example,9,9,0\n" + BODY, SCORES, "--skip-row 2"),
        (HEAD + BODY + "ada ,1,2,3", SCORES, "--repeats last"),
        ("Vote,held on,3 March,in the hall\n" + HEAD + BODY, SCORES, "--header-row 2"),
        (with_column("Acres", 40, 25, 20, 15), SCORES, "--weight Acres"),
        (with_column("Votes", 4, 2, 2, 1), SCORES, "--weight Votes"),
        (with_column("Score", 14, 15, 20, 4), SCORES, "--skip Score"),
        (with_column("Mean", 4, 1, 6, 3), SCORES, "--skip Mean"),
        (with_column("Ward", 1, 2, 1, 2), SCORES, "--skip Ward"),
        (with_column("Gym", "", "", "", ""), SCORES, "--skip Gym"),
        (with_column("count", 1, "", 3, 1), SCORES, "--skip-row 3"),
        (WORDS.format("Stimmanteil", 1.5, 2, 3, 1), {}, "--weight Stimmanteil"),
        (WORDS.format("Weight", 1.5, 2, 3, 1), {}, "--weight Weight"),
        (WORDS.format("Land", 10, 20, 30, 40), {}, "--weight Land"),
        (WORDS.format("Count", 1, 1, 2, 0), {}, "--skip Count"),
        (WORDS.format("Are you in?", "yes", "no", "yes", "yes"), {}, '--skip "Are you in?"'),
        ("a,b,c\nx,,x\nx,x,\n2,1,1", {}, "--skip-row 4"),
        ("Email,a,b\nx@y.z,yes,no\nX@y.z,no,yes", {}, "--repeats last"),
        ("#,a,b\n40,1,2\n2,2,1\n7,1,2", {"values": "ranks", **RANKED}, '--count "#"'),
        ("a,b,c\n1,2,0\n1,0,0\n2,1,3", {"values": "ranks", **RANKED}, "--missing 0"),
        ("Rank 1,Rank 2,Rank 3\n1,2,3\n3,1,2", RANKED, "--values options"),
        ("Mayor Rank 1,Mayor Rank 2,Clerk Rank 1,Clerk Rank 2\nA,B,C,D", RANKED, "--skip Clerk"),
        ("1st choice,2nd choice,Rate [a],Rate [b]\na,b,1,9", {**SCORES}, "--skip Rate"),
    ],
)
def test_a_doubt_is_a_question_and_each_answer_settles_it(text, flags, first):
    with pytest.raises(Question) as asked:
        read(text, **flags)
    assert asked.value.choices[0].flags == first
    assert read(text, **flags | asked.value.choices[0].settings).voters
    for choice in asked.value.choices[1:]:
        try:
            read(text, **flags | choice.settings)
        except Question as next_one:
            assert next_one.text != asked.value.text
        except ConsentError as error:
            assert error.message.id == "read-at-cell"


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("Hřiště,Náměstí", "cp1250"),
        ("Kőbánya,Fürdő", "cp1250"),
        ("Plaża,Park", "cp1250"),
        ("Kütüphane,Meydan ışık", "cp1254"),
        ("Bücherei,Größe", "mac_roman"),
        ("Peña,Jardín", "mac_roman"),
        ("Bücherei,Café", "cp850"),
    ],
)
def test_a_code_page_is_shown_with_a_word_or_asked_about(names, encoding):
    data = f"{names}\nyes,no".encode(encoding)
    findings = Findings()
    try:
        assert read(data, findings).source.settings["encoding"] == findings.encoding == "cp1252"
        assert findings.accented in data.decode("cp1252") and not findings.accented.isascii()
    except Question as question:
        offered = {choice.settings["encoding"]: str(choice.text) for choice in question.choices}
        assert names.split(",")[0] in offered[encoding]
    assert read(data, encoding=encoding).options == tuple(names.split(","))
    for wrong, cause in (
        ("ascii", "not in the encoding"),
        ("nope", "no encoding"),
        ("hex", "no encoding"),
    ):
        with pytest.raises(ConsentError, match=cause):
            read(data, encoding=wrong)


@pytest.mark.parametrize(
    "text",
    [
        "Option,Votes\nPark,12\nPool,7",
        "Plan,Yes,No,Abstain\nPark,12,3,1\nPool,7,9,0",
        "Name,Email,Phone\nA,a@b.c,123",
        "topic,Water\nurl,x\nvoters,3\ncommenters,2",
        "participant,group-id,n-votes,n-important,0\n0,0,1,1,1",
    ],
)
def test_a_file_without_ballots_is_told_so(text):
    with pytest.raises(ConsentError, match="no ballots"):
        read(text, **SCORES)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("group", ["Average earners", "Total", "Sum", "Mean (north)", "Example"])
def test_any_group_survives_our_own_tables(suffix, group):
    for order in (1, -1):
        rows = [f"{group},2,5,100,5", "North,2,7,2,5", "South,2,3,8,5"][::order]
        text = "group,count,Score of a,Score of b,threshold\n" + "\n".join(rows)
        profile = read(text, use_row=(2, 4))
        assert group in profile.labels
        assert read_bytes(write_file(profile, f"x{suffix}").data, f"x{suffix}") == profile


@pytest.mark.parametrize("cells", [("A>B=C", "B>A"), ("A > B = C", "B > A")])
def test_rankings_with_signs_in_one_column(cells):
    profile = read("Ballot,Ranking\n1,{}\n2,{}".format(*cells), **RANKED)
    assert (profile.options, profile.ranks.tolist()) == (("A", "B", "C"), [[0, 1, 1], [1, 0, 2]])


def test_a_loomio_proposal_is_one_option():
    text = "poll\nid,title\n1,Go?\npoll_options\nid,name\nvotes\nid,reason_format,agree,abstain,block\n"
    profile = read(
        text + "1,md,1,,\n2,md,,,1\n3,md,,1,\n4,md,,,", approve_from="agree", blanks="abstain"
    )
    assert (profile.options, profile.voters, profile.approvals, profile.turnout) == (
        ("Go?",),
        3,
        (1,),
        (2,),
    )


def test_the_command_line_says_what_it_read_before_the_verdict(consent, tmp_path):
    file = tmp_path / "x.csv"
    file.write_text(with_column("Mean", 4.7, 5, 6.7, 1.3) + "Total,16,17,20,")
    ran = consent("decide", file, "--values", "scores", "--approve-from", "5", "--json")
    assert ran.json["voters"] == 4
    assert ran.err.splitlines() == [
        "Read as a table: 4 voters, 3 options.",
        "Options: “Park”, “Library” and “Pool”.",
        "Voter: “Name” (headed as a name).",
        "Left out: “Mean” (worked out from the others).",
        "Ballot 1 accepts Park, then Pool. It rejects Library.",
        "1 row left out (6): a total or a remark, and no ballot.",
    ]


def test_a_role_is_changed_by_one_action_and_back():
    intake = Intake(WORDS.format("Cars", 1, 2, 3, 1).encode(), "x.csv")

    def give(place, role):
        intake.act(f"role:{intake.token}:{place}:{role}")
        profile = intake.result()
        assert intake.findings.columns[place].role.name == role
        return profile

    assert intake.result().voters == 4 and "Ada" not in intake.html()
    assert give(3, "count").voters == 7 and give(3, "weight").is_weighted
    assert give(3, "group").labels == ("1", "2", "3", "1")
    assert give(1, "other").options == ("Pool",) and give(1, "option").options == ("Park", "Pool")
    intake.act("role:another-file:1:other")
    assert intake.result().options == ("Park", "Pool")


def test_two_questions_about_rows_keep_their_own_answers():
    intake = Intake((HEAD + "Example,9,9,0\n" + BODY + "Points,16,17,20").encode(), "x.csv")
    intake.answer(**SCORES)
    for _ in range(2):
        intake.choose(intake.result(), 0)
    assert intake.result().voters == 4 and list(map(intake.chosen, intake.asked)) == [0, 0]
    intake.choose(intake.asked[1], 1)
    assert (intake.result().voters, intake.reading.skip_row) == (5, (2,))


@pytest.mark.parametrize("comment", ["# My scene", "// My scene"])
def test_a_scene_with_a_comment_is_told_that(consent, tmp_path, comment):
    file = tmp_path / "scene.json"
    file.write_text(comment + '\n{"polygon": [[0, 0], [1, 0], [0, 1]], "voters": []}')
    ran = consent("decide", file, "--at", "0.2,0.2")
    assert (ran.code, ran.err) == (
        2,
        "Line 1: This is a comment, and JSON allows none. Remove it.\n",
    )


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("names", ["€,b", "Œuf,à", "Zoë,Bücherei", "Park,Pool"])
def test_unicode_and_windows_1252_need_no_question(names, encoding):
    assert read(f"{names}\nyes,no".encode(encoding)).options == tuple(names.split(","))


def test_the_encoding_is_named_and_recorded(consent, tmp_path):
    file, saved, decision = (tmp_path / name for name in ("x.csv", "x.json", "decision.json"))
    file.write_bytes("Café,Pool\nyes,no".encode("cp1252"))
    ran = consent("decide", file, "--json")
    assert all(word in ran.err for word in ("cp1252", "“Café”", "--encoding"))
    assert ran.json["reading"]["encoding"] == "cp1252"
    decision.write_text(ran.out, "utf-8")
    consent("convert", file, saved)
    assert [consent("verify", decision, each).code for each in (file, saved)] == [0, 0]
