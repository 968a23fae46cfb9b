"""One visitor's ballots, rule and option, with one history of immutable states for undo and redo."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

import numpy as np

from consent_core.engine.edits import given_ranks
from consent_core.engine.hypothetical import VoteChanges, marked
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Text, listed, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import edited_title, relabelled, with_blanks
from consent_core.engine.rules import (
    DEFAULT_RULE,
    RULES,
    Decision,
    Rule,
    Verdict,
    default_rule,
    rule_from_text,
)
from consent_core.engine.rules.choice import Choosing, choosing_from_text
from consent_core.formats.build_profile import conflicts
from consent_core.formats.examples import FIRST, example_of, example_profile, in_our_language
from consent_core.session.selection import Selection

T = TypeVar("T")

MOST_STEPS = 100


class History(Generic[T]):
    """A sequence of states with a current position, for undo and redo.

    >>> history = History("empty")
    >>> history.do("full", "fill it")
    >>> history.undo()
    >>> history.now, history.to_redo
    ('empty', 'fill it')
    """

    def __init__(self, state: T) -> None:
        self._steps: list[tuple[T, Text]] = [(state, "")]
        self._at = 0

    @property
    def now(self) -> T:
        """The present state."""
        return self._steps[self._at][0]

    @property
    def to_undo(self) -> Text | None:
        """The description of the latest step, if one can be undone."""
        return self._steps[self._at][1] if self._at else None

    @property
    def to_redo(self) -> Text | None:
        """The description of the step that was undone last, if one can be redone."""
        return self._steps[self._at + 1][1] if self._at + 1 < len(self._steps) else None

    def do(self, state: T, words: Text, most: int = MOST_STEPS) -> None:
        """Add a state, described by ``words``. Only the latest ``most`` steps can be undone."""
        self._steps = [*self._steps[: self._at + 1][-most:], (state, words)]
        self._at = len(self._steps) - 1

    def undo(self) -> None:
        """Go back one step, if there is one."""
        self._at = max(0, self._at - 1)

    def redo(self) -> None:
        """Go forward one step, if there is one."""
        self._at = min(len(self._steps) - 1, self._at + 1)

    def forget_steps(self) -> None:
        """Clear the history, so that nothing before the present state can be undone."""
        self._steps, self._at = [(self.now, "")], 0


@dataclass(frozen=True, eq=False)
class LoadedProfile:
    """Ballots that the workspace holds itself."""

    profile: Profile
    example: str = ""
    """The id of the example that these ballots come from, or ""."""
    own: bool = False
    """Whether the user brought or edited them."""
    origin: object = field(default_factory=object)
    """An identity that all edited versions of one set of ballots share."""

    def edited(self, profile: Profile) -> "LoadedProfile":
        """Return another version of these ballots, which is the user's own."""
        return LoadedProfile(profile, own=True, origin=self.origin)


class NoRoom(ConsentError):
    """The room does not exist, or whoever asks may not see it. The error does not say which."""

    def __init__(self, *_: object) -> None:
        super().__init__(msg("room-no-such-room"))


@dataclass(frozen=True)
class RoomRound:
    """A room's revealed round, by reference: its ballots are looked up whenever they are shown."""

    code: str
    ticket: str
    number: int
    example = ""
    own = True

    @property
    def origin(self) -> object:
        """Identifies these ballots across edits, as :attr:`LoadedProfile.origin` does."""
        return self


@dataclass(frozen=True, eq=False)
class State:
    """One step of the history: the real ballots, any hypothetical change, and those loaded before."""

    real: LoadedProfile | RoomRound
    tried: Profile | None = None
    """Hypothetical ballots, which are shown in place of the real ones."""
    shelved: LoadedProfile | RoomRound | None = None
    """The user's own ballots, set aside while others are in use."""
    minds: VoteChanges | None = None
    """Which voters have changed their minds. It is valid only while its profile is ``tried``."""
    switch: tuple[Rule, Rule] | None = None
    """The rule before and the rule after the step that led here, if that step chose a rule."""


def as_edited(before: Profile, after: Profile) -> Profile:
    """Return the edited profile, with its source's title, notes and conflict counts brought up to date."""
    source = replace(after.source, title=edited_title(after.source.title))
    arrays = ("ranks", "accepts", "counts", "scores", "thresholds")
    if not all(np.array_equal(getattr(before, key), getattr(after, key)) for key in arrays):
        inverted, tied = conflicts(given_ranks(after), after.accepts)
        as_given = source.settings.get("conflicts") == "keep"
        notes = source.notes
        if notes and not source.edited:
            notes = (msg("note-edited"), *notes)
        source = replace(
            source,
            settings={"conflicts": "keep"} if as_given else {},
            inverted=int(after.counts[inverted].sum()),
            tied=int(after.counts[tied].sum()),
            notes=notes,
            edited=True,
        )
    if not any(before.names) and any(after.names):
        source = replace(source, public_names=True)
    return relabelled(after, source=source)


_HISTORY_CELLS = 10_000_000
_BY_HAND = msg("note-by-hand")


def _no_rooms(_: RoomRound) -> Profile:
    raise NoRoom


class Workspace(History[State]):
    """The ballots in use.

    Every change to them is a step that can be undone, and the real ones change only on request.

    Choosing a rule or an option is not a step. But a step that came with a rule gives the earlier
    one back when it is undone, unless another has been chosen since.
    """

    def __init__(
        self,
        ballots: Profile | None = None,
        example: str = "",
        look_up: Callable[[RoomRound], Profile] = _no_rooms,
    ) -> None:
        super().__init__(State(LoadedProfile(ballots, example)) if ballots else _first())
        self.look_up = look_up
        """Returns the ballots of a room's round. Only the app can supply this, since it has the database."""
        self._rooms: dict[RoomRound, Profile] = {}
        self._revealed: object = None
        self.rule = DEFAULT_RULE
        self._settings = dict(RULES)
        self._choosing: dict[str, Choosing | None] = {}
        self.option = example_of(in_our_language(FIRST)).option
        self.trouble: Text = ""
        """Why something that was in use, or that a link named, is not shown."""

    @property
    def state(self) -> State:
        """The present step."""
        return self.now

    @property
    def room(self) -> RoomRound | None:
        """The room's round from which the real ballots come, if they come from one."""
        return self.state.real if isinstance(self.state.real, RoomRound) else None

    @property
    def real_ballots(self) -> Profile:
        """The ballots without any hypothetical change."""
        real = self.state.real
        return self._rooms[real] if isinstance(real, RoomRound) else real.profile

    @property
    def ballots(self) -> Profile:
        """The ballots in use, with any private names still on them."""
        tried = self.state.tried
        if tried and self.room:
            wishes = self.real_ballots.source.wishes
            return relabelled(tried, source=replace(tried.source, wishes=wishes))
        return tried or self.real_ballots

    @property
    def has_private_names(self) -> bool:
        """Whether the ballots came with names that are shown only on request."""
        return any(self.ballots.names) and not self.ballots.source.public_names

    @property
    def names(self) -> bool:
        """Whether people's names are shown. Revealing them lasts only while these ballots are in use."""
        return not self.has_private_names or self._revealed == self.state.real.origin

    @names.setter
    def names(self, shown: bool) -> None:
        self._revealed = self.state.real.origin if shown else None

    @property
    def selection(self) -> Selection:
        """The ballots, the rule and the option as one value, from which screens are drawn."""
        settings = dict(self._settings)
        return Selection(self.ballots, self.rule, self.option, self.choosing, settings, self.names)

    @property
    def profile(self) -> Profile:
        """The ballots as they may be shown."""
        return self.selection.profile

    def setting(self, key: str) -> Rule:
        """Return the rule with this id, at the value that the visitor last gave it."""
        return self._settings[key]

    @property
    def settings(self) -> list[Rule]:
        """Every rule, each at the visitor's last value."""
        return list(self._settings.values())

    def use_rule(self, rule: Rule) -> None:
        """Put a rule in use."""
        self.rule = self._settings[rule.id] = rule

    @property
    def choosing(self) -> Choosing | None:
        """How one option is chosen, if one is. Ballots that come with an agreed way start with that."""
        agreed = self.real_ballots.source.choosing
        return self._choosing.get(agreed, choosing_from_text(agreed))

    @choosing.setter
    def choosing(self, choosing: Choosing | None) -> None:
        self._choosing[self.real_ballots.source.choosing] = choosing

    def decision(self, rule: Rule | None = None) -> Decision:
        """Return the verdicts under a rule; the current one if none is named."""
        return self.selection.under(rule or self.rule).decision

    def verdict(self, decision: Decision) -> Verdict:
        """Return the chosen option's verdict in a decision. If none is chosen yet, choose one."""
        self.option = self.selection.under(decision.spec).verdict.name
        return decision[self.option]

    def load(self, profile: Profile, own: bool = False, rule: Rule | None = None) -> None:
        """Put other ballots in use. ``own`` says that they are the user's own.

        If the ballots that they replace were the user's own, those are set aside for :meth:`unshelve`.
        """
        title = profile.source.title
        words = msg("history-open", title=title) if title else msg("history-open-own")
        if rule is None and self.rule == DEFAULT_RULE != default_rule(profile):
            rule = default_rule(profile)
        self._put(LoadedProfile(profile, own=own), words, rule)

    def load_example(self, key: str) -> None:
        """Put an example in use, with the rule and the option that its story is about."""
        held, example = LoadedProfile(example_profile(key), key), example_of(key)
        self._put(held, msg("history-open", title=example.title), RULES[example.rule])
        self.option = example.option

    def open_room(self, code: str, ticket: str, number: int) -> None:
        """Show a room's revealed round, under the rule that was agreed for it."""
        room = RoomRound(code, ticket, number)
        profile = self._rooms[room] = self.look_up(room)
        agreed = rule_from_text(profile.source.agreed)
        self._put(room, msg("history-open-round", number=number), agreed)
        self.option = ""

    def unshelve(self) -> None:
        """Go back to the user's own ballots."""
        if shelved := self.state.shelved:
            self._put(shelved, msg("history-unshelve"))

    def _put(self, real: LoadedProfile | RoomRound, words: Text, rule: Rule | None = None) -> None:
        old, shelved = self.state.real, self.state.shelved
        if old.own and old != real:
            shelved = old
        self._do(State(real, shelved=None if shelved == real else shelved), words, rule)

    def edit(self, edited: Profile, words: Text) -> None:
        """Put an edited version of :attr:`ballots` in use.

        During a hypothetical it is the hypothetical that is edited. A room's ballots are not ours
        to change, so editing them starts one.
        """
        before, real = self.ballots, self.state.real
        if edited == before and (edited.blanks == before.blanks).all():
            return
        edited = as_edited(before, edited)
        if self.state.tried or isinstance(real, RoomRound):
            tried = edited if _BY_HAND in edited.source.hypothetical else marked(edited, _BY_HAND)
            self._do(replace(self.state, tried=tried), words)
        else:
            self._do(replace(self.state, real=real.edited(edited)), words)

    def use_blanks(self, way: str) -> None:
        """Let blanks ``abstain`` or ``object``. For a room's ballots, the change is only hypothetical."""
        state, abstain, words = self.state, way == "abstain", msg("blanks-offer", way=way)
        if abstain == self.ballots.abstain:
            return
        changed = with_blanks(self.ballots, abstain)
        if isinstance(state.real, RoomRound):
            self.try_ballots(changed, msg("among-tried", way=way))
        else:
            real = state.real.edited(with_blanks(state.real.profile, abstain))
            self._do(replace(state, real=real, tried=state.tried and changed), words)

    def try_ballots(self, ballots: Profile, words: Text, rule: Rule | None = None) -> None:
        """Put hypothetical ballots in use, marked with ``words``, and leave the real ones as they are."""
        self.try_marked(marked(ballots, words), rule)

    def try_marked(self, ballots: Profile, rule: Rule | None = None) -> None:
        """Put hypothetical ballots in use that are already marked with what was changed."""
        marks = ballots.source.hypothetical
        words = marks[-1] if marks else msg("history-try")
        self._do(replace(self.state, tried=ballots), words, rule)

    def try_rule(self, rule: Rule) -> None:
        """Switch to another rule, as a step that can be undone. The ballots do not become hypothetical."""
        self._do(self.state, msg("history-switch", rule=rule.title), rule)

    def change_votes(self, minds: VoteChanges) -> None:
        """Try the ballots in which some voters have changed their minds about an option."""
        tried = None if minds.profile is self.real_ballots else minds.profile
        words = minds.words if minds.changed else msg("changes-minds-back")
        self._do(replace(self.state, tried=tried, minds=minds), words)

    def drop_hypothetical(self) -> None:
        """Go back to the real ballots."""
        if self.state.tried:
            self._do(replace(self.state, tried=None), msg("history-drop"))

    def keep_hypothetical(self) -> None:
        """Make the hypothetical the real ballots. A note says how they came about."""
        tried, real = self.state.tried, self.state.real
        if tried is None or isinstance(real, RoomRound):
            return
        changed, old = as_edited(real.profile, tried), real.profile.source.hypothetical
        changes = [each for each in changed.source.hypothetical if each not in old]
        notes = (msg("note-changed", changes=listed(changes, len(changes))), *changed.source.notes)
        changed = relabelled(changed, source=replace(changed.source, hypothetical=old, notes=notes))
        self._put(real.edited(changed), msg("history-keep"))

    def undo(self) -> None:
        """Take back the latest step."""
        if self.to_undo is not None:
            before, switch = self.ballots, self.state.switch
            super().undo()
            if switch and self.rule == switch[1]:
                self.use_rule(switch[0])
            self._arrive(before)

    def redo(self) -> None:
        """Take the step again that was undone last."""
        if self.to_redo is not None:
            before = self.ballots
            super().redo()
            if (switch := self.state.switch) and self.rule == switch[0]:
                self.use_rule(switch[1])
            self._arrive(before)

    def _do(self, state: State, words: Text, rule: Rule | None = None) -> None:
        before, switch = self.ballots, (self.rule, rule) if rule else None
        most = max(3, min(MOST_STEPS, _HISTORY_CELLS // before.ranks.size))
        self.do(replace(state, switch=switch), words, most)
        if rule:
            self.use_rule(rule)
        self._arrive(before)

    def _arrive(self, before: Profile) -> None:
        self.trouble = ""
        if self._revealed != self.state.real.origin:
            self._revealed = None
        old, new = before.options, self.ballots.options
        changed = [(a, b) for a, b in zip(old, new, strict=False) if a != b]
        if len(old) == len(new) and len(changed) == 1 and changed[0][0] == self.option:
            self.option = changed[0][1]

    def refresh(self) -> bool:
        """Reload the rooms' ballots, and forget rooms that are gone. Return whether anything changed."""
        changed = False
        for room, known in list(self._rooms.items()):
            try:
                now = self.look_up(room)
            except NoRoom:
                self._forget(room)
                changed = True
            except ConsentError as error:
                if room == self.room:
                    self.trouble = msg("history-room-stale", error=error.message)
            else:
                if now.source != known.source:
                    self._rooms[room], changed = now, True
        return changed

    def _forget(self, room: RoomRound) -> None:
        """Erase every step that holds a deleted room's ballots."""
        if room == self.room:
            self.option, self.trouble = "", msg("history-room-deleted")
        shelved = self.state.shelved
        self._at = max(0, sum(state.real != room for state, _ in self._steps[: self._at + 1]) - 1)
        self._steps = [
            (replace(state, shelved=None) if state.shelved == room else state, words)
            for state, words in self._steps
            if state.real != room
        ] or [(State(shelved) if isinstance(shelved, LoadedProfile) else _first(), "")]
        del self._rooms[room]


def _first() -> State:
    key = in_our_language(FIRST)
    return State(LoadedProfile(example_profile(key), key))
