"""The first screen of Why?, on which tapping a voter in the picture changes their vote."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Literal, Self

import numpy as np
from markupsafe import Markup

from consent_core.engine.hypothetical import VoteChanges
from consent_core.engine.model.exact import plain_text, rough_text
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.rules import Decision, Verdict, rule_from_text, veto_stage
from consent_core.engine.search.changes import is_quick
from consent_core.engine.solve.coalition import lower_sets
from consent_core.explanation.answer import answer, is_at_hand, search_remedy
from consent_core.explanation.coins import Money, coalition_notation
from consent_core.explanation.option import OptionView, Touch, option_html
from consent_core.explanation.pictures import Headcount, Segment, VetoCards, unit_for
from consent_core.screens.why.argument import ARGUMENT, has_steps
from consent_core.session.screen import Actions, BallotScreen, digest
from consent_core.session.session import Session
from consent_core.ui.controls import MOST_OPTIONS_PREVIEWED, Dial, bar, rule_dial
from consent_core.ui.templates import fill

SECTIONS = (
    ("what-would-change-it", "this-and-not-that"),
    ("tactics",),
    ("check-the-sums", "every-ballot", "build-a-coalition", "notation", "save-a-record"),
)
"""The tabs behind each link under the first screen, by their names in URLs."""
_TAPS_AHEAD = 3


@dataclass(frozen=True)
class WhyState(BallotScreen):
    """The selected option's verdict, after some voters may have changed their minds about it."""

    changes: VoteChanges | None = None
    search: Literal["never", "if-quick", "always"] = "if-quick"
    """When to search for the smallest change that would reverse the verdict."""

    @property
    def column(self) -> int:
        """The option's place in the list."""
        return self.selection.verdict.column

    @property
    def token(self) -> str:
        """A digest of the ballots and the option, so that a stale action can be recognised and ignored."""
        return digest(self.selection.ballots.fingerprint, self.column)

    @property
    def current_changes(self) -> VoteChanges:
        """Who has changed their mind about this option. For other ballots or options, nobody has."""
        changes, ballots = self.changes, self.selection.ballots
        if changes and changes.option == self.column and changes.profile is ballots:
            return changes
        return VoteChanges(ballots, self.column)

    @cached_property
    def view(self) -> OptionView:
        """All that is said about the option."""
        if self.search == "never":
            return OptionView(self.selection.decision, self.column)
        return answer(self.selection.decision, self.column, wait=self.search == "always")

    @cached_property
    def dial(self) -> Dial | None:
        """The dial for the rule's strength, if it has one."""
        selection = self.selection
        return rule_dial(selection.rule, selection.mistake, [selection.verdict])

    def draw(self) -> Markup:
        selection, view = self.selection, self.view
        decision, rule = selection.decision, selection.rule
        links = [(f"view:{first}", msg(f"why-link-{first}")) for first, *_ in SECTIONS]
        instead: Text = ""
        if self.search == "never":
            veto = veto_stage(view.verdict.evidence)
            is_scaled = veto and veto.weighing == "scaled"
            instead = omega_text(view.verdict) if is_scaled else msg("picture-searching")
        touch = Touch(
            f"tap:{self.token}:{rule.text}:",
            f"show:{self.token}",
            self.dial,
            [*links, ("share:", msg("frame-share"))],
            instead,
            searching=not view.remedy and not is_at_hand(decision, view.column),
            argument=f"view:{ARGUMENT}" if has_steps(decision, view.verdict) else "",
        )
        exact = notation_of(decision, view.column) if selection.notation else None
        controls = bar(rule, selection.rules, decision, view.column)
        return controls + option_html(view, touch, notation=exact or "")

    def tap(self, argument: str) -> Self:
        """Move one person icon's voters to the other side. Those who rank the option lowest go first."""
        token, rule, segment = argument.split(":")
        if token != self.token:
            return self
        decision = self.selection.under(rule_from_text(rule) or self.selection.rule).decision
        profile, c = decision.profile, self.column
        segments = _segments(OptionView(decision, c))
        if not 0 <= int(segment) < len(segments):
            return self
        rows = segments[int(segment)].rows
        rows = rows[np.argsort(lower_sets(profile, c, rows).sum(axis=1), kind="stable")]
        unit = 1 if profile.is_weighted else unit_for(profile.turnout[c])
        changes = self.current_changes.toggled(rows.tolist(), unit)
        selection = replace(self.selection, ballots=changes.profile, option=profile.options[c])
        return replace(self, selection=selection, changes=changes)

    actions: ClassVar[Actions] = {**BallotScreen.actions, "tap": tap}

    def likely_actions(self) -> list[str]:
        selection = self.selection
        others = [d for d in range(len(selection.ballots.options)) if d != self.column]
        return [*selection.rule_switches(), *(f"option:{d}" for d in others if selection.is_small)]

    def next_states(self) -> Iterator[tuple[str, Self]]:
        yield from super().next_states()
        if self.dial and len(self.selection.ballots.options) <= MOST_OPTIONS_PREVIEWED:
            for stop in self.dial.stops:
                yield stop.action, replace(self.after(stop.action), search="never")
        for label in _in_group(self.view):  # Among few ballots, also the taps after the first.
            state = self
            for _ in range(_TAPS_AHEAD if is_quick(self.selection.ballots) else 1):
                if (segment := _in_group(state.view).get(label)) is not None:
                    action = f"tap:{state.token}:{state.selection.rule.text}:{segment}"
                    yield action, (state := state.after(action))

    @property
    def identity(self) -> object:
        changes = self.current_changes
        return self.selection.identity, changes.base.fingerprint, sorted(changes.changed.items())

    def after_search(self) -> Self | None:
        is_done = is_at_hand(self.selection.decision, self.column)
        return None if is_done else replace(self, search="always")

    def load(self, session: Session) -> Self:
        session.verdict(session.decision())
        return replace(self, selection=session.selection, changes=session.state.minds)

    def store(self, session: Session) -> None:
        if self.changes and self.changes is not session.state.minds:
            session.change_votes(self.changes)
        super().store(session)


def try_nearest_change(session: Session, token: str) -> None:
    """Try the change that the answer names, unless the screen has moved on since."""
    state = WhyState.of(session)
    verdict, ballots = state.selection.verdict, session.ballots
    remedy = search_remedy(state.selection.decision, verdict.column)
    if token == state.token and remedy and remedy.members:
        session.change_votes(VoteChanges(ballots, verdict.column, remedy.members))


def omega_text(verdict: Verdict) -> Message:
    """Say at which strength the adjustable veto starts to block the option."""
    if not verdict.strongest.size:
        return msg("changes-no-strength")
    exact, rough = plain_text(verdict.critical_endowment), rough_text(verdict.critical_endowment)
    return msg("changes-strength", exact=exact, rough=rough, differ=exact != rough)


def notation_of(decision: Decision, column: int) -> Message | None:
    """Return the strongest coalition as the paper writes it, if the rule has a veto."""
    veto = veto_stage(decision.verdicts[column].evidence)
    if veto is None:
        return None
    money = Money(len(decision), veto.price, notation=True)
    return coalition_notation(decision.profile, veto.coalition, money)


def _segments(view: OptionView) -> tuple[Segment, ...]:
    """Return the parts of the picture's crowd, which can be tapped."""
    picture = view.picture
    return picture.crowd.segments if isinstance(picture, VetoCards | Headcount) else ()


def _in_group(view: OptionView) -> dict[str, int]:
    """Return the numbers of the segments that are most likely to be tapped, by their labels."""
    side = "group" if isinstance(view.picture, VetoCards) else "object"
    return {each.label: number for number, each in enumerate(_segments(view)) if each.side == side}


def preview_html(path: str, query: Mapping[str, str]) -> str:
    """Draw the answer that a shared link holds, so that the page can show it before the app loads."""
    if path != "why" or not query.keys() & {"ballots", "example", "room"}:
        return ""
    if query.get("view") == ARGUMENT:  # That screen replaces the answer.
        return ""
    session = Session()
    session.restore(path, query)
    if session.trouble or session.awaited:
        return ""
    session.on_show, selection = True, session.selection
    shown = option_html(answer(selection.decision, selection.verdict.column), depth="picture")
    return fill("preview.html", answer=shown, in_use=session.in_use, mark=session.mark)
