"""A fault in a stored format is told with its place, its cause and its cure."""

import json
import math

import pytest

from consent_core import ConsentError
from consent_core.engine.model.message import msg
from consent_core.formats import stored
from consent_core.formats.scenes import scene_from
from consent_core.lab.config import read_experiment

NEAR = {"ideal": [0, 0], "radius": 1}
SCENE = {"polygon": [[0, 0], [1, 0], [0, 1]], "voters": [NEAR]}
ROW = {"ranks": [1, 2], "accepts": [1, 0]}
SAVED = {"format": 2, "options": ["a", "b"], "ballots": [ROW]}
URN = '[[model]]\nmodel = "urn"\n'


def refusal(read, *arguments):
    with pytest.raises(ConsentError) as raised:
        read(*arguments)
    return str(raised.value)


@pytest.mark.parametrize(
    ("change", "start"),
    [
        ({"polygon": None}, "“polygon” must be a list in [ ]"),
        ({"polygon": [[0, 0], [1, "x"]]}, "Corner 2 is “[1, 'x']”. Give two numbers"),
        ({"polygon": [[0, 0, 0]]}, "Corner 1 is “[0, 0, 0]”. Give two numbers"),
        ({"voters": [NEAR, 3]}, "Each voter and site must be an object"),
        ({"voters": [NEAR, NEAR | {"count": 1.5}]}, "Voter 2: the count is “1.5”. Give a whole"),
        ({"voters": [NEAR | {"radius": True}]}, "Voter 1: the radius is “True”. Give a number"),
        ({"voters": [NEAR | {"radius": math.inf}]}, "Voter 1: the radius is “inf”. Give a number"),
        ({"voters": [NEAR | {"threshold": 0}]}, "Voter 1: give either"),
        ({"voters": [{"ideal": [0, 0]}]}, "Voter 1: give either"),
        ({"voters": [NEAR | {"name": 7}]}, "Voter 1: the name must be text in quotes"),
        ({"voters": [NEAR | {"cuont": 2}]}, "Voter 1: “cuont” is not a field of a voter. Did you"),
        ({"sites": [{"name": "Mill", "at": [1]}]}, "Site 1: “at” is “[1]”. Give two numbers"),
        ({"shares": ["a", "b", 3]}, "“shares” must be text in quotes"),
        ({"format": "1"}, "“format” is “1”. Write the number 1"),
        ({"title": []}, "“title” must be text in quotes"),
    ],
)
def test_scenes(change, start):
    assert refusal(scene_from, SCENE | change).startswith(start)


def test_a_count_may_be_written_as_a_decimal():
    assert scene_from(SCENE | {"voters": [NEAR | {"count": 2.0}]}).n == 2


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("", "The configuration needs a [[model]] section."),
        ("model = [1]", "The configuration needs a [[model]] section."),
        ("sede = 1\n" + URN, "The key “sede” is unknown. Did you mean “seed”?"),
        ("seed = -1\n" + URN, "“seed” is “-1”. Give a whole number from 0 to"),
        ('rules = "dvc"\n' + URN, '“rules” must be a list of rules, like ["dvc"].'),
        ("paper = 1\n" + URN, "“paper” is “1”. Write true or false"),
        (URN + URN + "elections = 0", "Model 2: “elections” is “0”. Give a whole number from 1"),
        (URN + "votes = 5", "Model 1: The key “votes” is unknown. Did you mean “voters”?"),
        (URN + "mix = [{lien = 1}]", "Model 1: The key “lien” is unknown. Did you mean “line”?"),
        (URN + "mix = 3", "Model 1: “mix” must be a list of tables"),
        (URN + "folder = 3", "Model 1: “folder” is “3”. Write a path in quotes."),
        ('[[model]]\nfolder = "."\nread = {skp = 1}', "Model 1: The key “skp” is unknown. Did"),
        ("[[model]]\nvoters = 5", "Model 1: It names no model."),
    ],
)
def test_experiments(text, start):
    assert refusal(read_experiment, text, None).startswith(start)


@pytest.mark.parametrize(
    ("change", "start"),
    [
        ({"options": "ab"}, "“options” must be a list of texts."),
        ({"ballots": [ROW, ROW | {"count": 0}]}, "Ballot 2: “count” must be a whole number from 1"),
        ({"ballots": [ROW | {"accepts": [1]}]}, "Ballot 1: “accepts” must be 0 or 1 for each"),
        ({"source": {"notes": [3]}}, "“notes” must be a list of texts, or of ids"),
        ({"source": {"settings": {"conflicts": "bend"}}}, "In the saved “settings”: "),
        ({"format": "2"}, "“format” must be a whole number."),
        ({"format": 3}, "The ballots are in format “3”"),
    ],
)
def test_saved_ballots(change, start):
    assert refusal(stored.read, json.dumps(SAVED | change)).startswith(start)


@pytest.mark.parametrize(
    ("key", "arguments", "read"),
    [
        ("common-voters", {"count": 3}, msg("common-voters", count=3)),
        ("common-voters", {}, None),
        ("later-release", {}, None),
    ],
)
def test_a_stored_mark_is_an_id_and_stays_a_mark_if_the_id_is_unknown(key, arguments, read):
    mark = {"type": "message", "id": key, "arguments": arguments}
    profile = stored.read(json.dumps(SAVED | {"source": {"hypothetical": [mark]}}))
    unknown = msg("note-unknown", id=msg("common-quoted", text=key))
    assert profile.source.hypothetical == (read or unknown,)
