"""Small files in the shapes that people bring. Each stands for a kind of fault."""

import json
from collections import Counter
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent.parent / "data" / "files"
CASES = json.loads((FOLDER / "expected.json").read_text("utf-8"))
ASKED = {
    "answered-twice.csv": ["--repeats", "last"],
    "hidden-columns.xlsx": ["--hidden", "skip"],
    "hidden-rows.xlsx": ["--hidden", "skip"],
    "objections.csv": ["--approve", "unlisted"],
}
"""The files that raise a question, with the first answer that it offers."""
ENCODINGS = {
    f"encoding-{page.replace('_', '-')}.csv": ["--encoding", page]
    for page in ("cp1250", "cp1254", "mac_roman")
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_file_is_read_right_or_asked_about(case, consent, tmp_path):
    out = tmp_path / "out.json"
    command = ["convert", FOLDER / case["file"], out, *case["flags"]]
    answer = ASKED.get(case["file"], [])
    if answer or "options" not in case:
        ran = consent(*command)
        assert ran.code == 2 and case["or_message"] in ran.err
        if not answer:
            return
        assert ran.err.split("\n")[1].split()[:2] == answer
    if case["file"] in ENCODINGS:
        assert "--encoding" in consent(*command).err
    ran = consent(*command, *answer, *ENCODINGS.get(case["file"], []))
    assert ran.code == 0, ran.err
    saved = json.loads(out.read_text("utf-8"))
    found = {key: Counter() for key in ("accepts", "first", "groups")}
    for ballot in saved["ballots"]:
        found["groups"][ballot.get("label")] += ballot["count"]
        for name, rank, yes in zip(
            saved["options"], ballot["ranks"], ballot["accepts"], strict=True
        ):
            found["accepts"][name] += ballot["count"] * yes
            found["first"][name] += ballot["count"] * (rank == 1 == ballot["ranks"].count(1))
    assert sorted(saved["options"]) == sorted(case["options"])
    assert found["groups"].total() == case["voters"]
    assert {key: found[key] for key in found if key in case} == {
        key: case[key] for key in found if key in case
    }
