"""The workspace as a state machine: the real ballots never change unasked."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import settings
from hypothesis import strategies as some
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from consent_core.engine.edits import ballot_at, renamed, spliced
from consent_core.engine.hypothetical import with_newcomers
from consent_core.engine.model.variants import relabelled, without_names
from consent_core.engine.rules import RULES
from consent_core.formats import read_bytes, read_text
from consent_core.formats.examples import FIRST, example_profile
from consent_core.formats.link import unpack
from consent_core.formats.writers import write_file
from consent_core.session import link
from consent_core.session.workspace import NoRoom, Workspace

UPLOAD = read_text("Name,Score of a,Score of b,threshold\nSecretAna,6,4,5\nSecretBen,1,9,2")
TYPED = read_text("Chair: x | y\n2: y > x |")
TYPED = relabelled(TYPED, source=replace(TYPED.source, public_names=True))
VOTED = read_text("3: tea | coffee\n2: coffee | tea")
VOTED = relabelled(VOTED, source=replace(VOTED.source, agreed="awvc", wishes=(("tea", "green"),)))
SETTINGS = some.sampled_from(list(RULES.values()))


class Visit(RuleBasedStateMachine):
    """The model is a list of (real, hypothetical, whether a room's), and a place on it."""

    def __init__(self):
        super().__init__()
        self.room, self.serial = VOTED, 0
        self.workspace = Workspace(look_up=self.look_up)
        self.steps, self.at = [(example_profile(FIRST), None, False)], 0

    def look_up(self, _):
        if self.room is None:
            raise NoRoom
        return self.room

    @property
    def now(self):
        return self.steps[self.at]

    def step(self, *state):
        self.steps, self.at = [*self.steps[: self.at + 1], state], self.at + 1
        assert self.workspace.to_undo and self.workspace.to_redo is None

    @rule(profile=some.sampled_from([UPLOAD, TYPED]))
    def load(self, profile):
        self.workspace.load(profile, own=True)
        self.step(profile, None, False)
        assert self.workspace.names == (profile is TYPED)

    @rule()
    def look_at_an_example_and_go_back(self):
        own, (real, _, in_room) = self.workspace.state.real.own, self.now
        self.workspace.load_example(FIRST)
        self.step(example_profile(FIRST), None, False)
        if own:
            self.workspace.unshelve()
            self.step(real, None, in_room)
            assert "Secret" not in repr(self.workspace.profile.labels)

    @precondition(lambda self: self.room)
    @rule()
    def open_the_room(self):
        self.workspace.open_room("CODE", "ticket", 1)
        self.step(VOTED, None, True)

    @precondition(lambda self: self.room)
    @rule()
    def untick_the_note(self):
        self.room = relabelled(VOTED, source=replace(VOTED.source, wishes=()))
        self.workspace.refresh()
        assert self.workspace.profile.source.wishes == ()

    @precondition(lambda self: self.room and self.now[2])
    @rule()
    def delete_the_room(self):
        self.room = None
        self.workspace.refresh()
        self.at = max(0, sum(not step[2] for step in self.steps[: self.at + 1]) - 1)
        self.steps = [step for step in self.steps if not step[2]]
        self.steps = self.steps or [(self.workspace.ballots, None, False)]
        assert (
            "deleted" in str(self.workspace.trouble) and "tea" not in self.workspace.ballots.options
        )

    @rule(rename=some.booleans())
    def edit(self, rename):
        ballots, (real, tried, in_room) = self.workspace.ballots, self.now
        self.serial += 1
        if rename:
            edited = renamed(ballots, 0, f"Plan {self.serial}")
        else:
            first = ballot_at(ballots, 0)
            edited = spliced(ballots, 0, [(0, replace(first, count=first.count + 1))])
        assert edited.names == ballots.names
        self.workspace.edit(edited, "edit")
        self.step(*((real, edited) if tried or in_room else (edited, None)), in_room)

    @rule()
    def try_newcomers(self):
        tried = with_newcomers(self.workspace.ballots, 0, 2, supporters=True)
        self.workspace.try_ballots(tried, "2 join")
        self.step(self.now[0], tried, self.now[2])

    @rule(setting=SETTINGS)
    def try_a_rule(self, setting):
        self.workspace.try_rule(setting)
        self.step(*self.now)

    @precondition(lambda self: self.at)
    @rule(strength=some.integers(5, 9))
    def choose_a_rule_and_undo(self, strength):
        self.workspace.use_rule(RULES["omega-dvc"].at(Fraction(strength)))
        self.undo()
        assert (self.workspace.rule.id, self.workspace.rule.value) == ("omega-dvc", strength)

    @precondition(lambda self: self.now[1])
    @rule(keep=some.booleans())
    def end_the_hypothetical(self, keep):
        real, tried, in_room = self.now
        if keep and not in_room:
            self.workspace.keep_hypothetical()
            self.step(tried, None, False)
        else:
            self.workspace.drop_hypothetical()
            self.step(real, None, in_room)

    @rule()
    def undo(self):
        self.workspace.undo()
        self.at = max(0, self.at - 1)

    @rule()
    def redo(self):
        self.workspace.redo()
        self.at = min(len(self.steps) - 1, self.at + 1)

    @rule()
    def show_names(self):
        self.workspace.names = True

    @rule(name=some.sampled_from(["x.json", "x.csv"]))
    def save(self, name):
        ballots = self.workspace.ballots
        back = read_bytes(write_file(ballots, name).data, name)
        assert back == ballots
        # A table or typed ballots hold a mark as its words.
        assert [*map(str, back.source.hypothetical)] == [*map(str, ballots.source.hypothetical)]

    @rule()
    def reload(self):
        old, (real, tried, in_room) = self.workspace, self.now
        self.workspace = Workspace(look_up=self.look_up)
        link.restore(self.workspace, link.write(old))
        assert self.workspace.rule == old.rule

        def shared(profile):
            return profile if profile.source.public_names else without_names(profile)

        self.steps, self.at = [(shared(real), None, in_room)], 0
        if tried and not in_room:
            self.step(shared(real), shared(tried), False)

    @invariant()
    def the_ballots_are_the_models(self):
        real, tried, _ = self.now
        assert (self.workspace.real_ballots, self.workspace.ballots) == (real, tried or real)
        assert bool(self.workspace.profile.source.hypothetical) == bool(tried)
        assert not self.workspace.real_ballots.source.hypothetical

    @invariant()
    def no_link_holds_a_private_name_or_a_rooms_ballots(self):
        query = link.write(self.workspace)
        held = "".join(unpack(query[key]) for key in ("ballots", "tried") if key in query)
        assert "Secret" not in held and "coffee" not in held


TestVisit = pytest.mark.slow(Visit.TestCase)
TestVisit.settings = settings(max_examples=150, stateful_step_count=30)


def test_undo_gives_back_the_rule_that_a_step_chose():
    workspace = Workspace()
    workspace.try_rule(RULES["awvc"])
    assert str(workspace.to_undo) == "switch to Veto with support (AWVC)"
    workspace.undo()
    assert workspace.rule.id == "dvc"
    workspace.redo()
    assert workspace.rule.id == "awvc"
