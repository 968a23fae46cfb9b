"""The ballot editor without its widgets: the selection, and each edit as a named step that can be undone."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from consent_core.engine import edits
from consent_core.engine.edits import Ballot, Entry, Place, ballot_at, spliced
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import Message, Text, msg, templates
from consent_core.engine.model.profile import Profile
from consent_core.explanation.terms import terms_of
from consent_core.screens.ballots import editable
from consent_core.screens.ballots.editable import BallotTable, BallotText, Row, count_for
from consent_core.session.workspace import State, Workspace

MOST_CELLS = 20_000
"""The most cells for which all ballots can be edited at once, as a table or as a text."""


@dataclass
class Editing:
    """The editor's selection and pending text. The ballots and their history belong to the workspace.

    An edit names the row or the state that it was meant for, since it may arrive late or twice.
    """

    workspace: Workspace
    view: str = ""
    """Which view of the ballots is open."""
    row: int = 0
    column: int = 0
    new_option: str = ""
    new_place: Place | str | None = None
    """Where the new option goes, or the option that it ties with."""
    _serial: int = 0
    _refusal: tuple[State, str, Message] | None = None
    _draft: tuple[State, str] | None = None

    def open(self, view: str) -> None:
        """Switch to a view, and clamp the selected row and column to those that exist."""
        ballots, self.view = self.workspace.ballots, view
        self.row = min(self.row, len(ballots.counts) - 1)
        self.column = min(self.column, len(ballots.options) - 1)

    @property
    def refusal(self) -> Text:
        """Why the latest edit was refused, until the ballots change."""
        if self._refusal and self._refusal[:2] == (self.workspace.state, self.view):
            return self._refusal[2]
        return ""

    def _refuse(self, why: Message) -> None:
        self._refusal = self.workspace.state, self.view, why

    def _attempt(self, change: Callable[[], None]) -> bool:
        try:
            change()
        except ConsentError as error:
            self._refuse(msg("editor-refused", fault=error.message))
            return False
        self._refusal = None
        return True

    def _change(self, edit: Callable[[Profile], Profile], step: Message) -> bool:
        return self._attempt(lambda: self.workspace.edit(edit(self.workspace.ballots), step))

    def start_afresh(self, options: str) -> bool:
        """Start new ballots from options given one per line, with one voter who accepts them all."""
        return self._attempt(
            lambda: self.workspace.load(edits.started(options.splitlines()), own=True)
        )

    # One ballot.

    def captions(self) -> dict[int, str]:
        """Return each row's number, with its label or its count."""
        shown = self.workspace.profile
        rows = enumerate(zip(shown.labels, shown.counts.tolist(), strict=True))
        terms = terms_of(shown)

        def size(count: int) -> Message:
            if shown.is_weighted:
                return msg("editor-shares", shares=terms.amount(count))
            return msg("common-voters", count=count)

        return {k: f"{k + 1}. {label or size(count)}" for k, (label, count) in rows}

    def _edit(self, row: int, step: str, edit: Callable[[Profile, Ballot], Ballot]) -> None:
        def edited(profile: Profile) -> Profile:
            return spliced(profile, row, [(row, edit(profile, ballot_at(profile, row)))])

        if row < len(self.workspace.ballots.counts):
            self._change(edited, msg(step, number=str(row + 1)))

    def set_field(self, row: int, field: str, value: Any) -> None:
        """Change a ballot's ``name`` or ``group``."""
        self._edit(row, f"history-set-{field}", lambda _, now: replace(now, **{field: value}))

    def set_count(self, row: int, typed: int | str) -> None:
        """Change a ballot's voters, or its shares if the ballots are weighted."""
        step = "history-set-count"
        self._edit(row, step, lambda profile, now: replace(now, count=count_for(profile, typed)))

    def set_threshold(self, row: int, text: str) -> None:
        """Change a ballot's threshold, and with it what it accepts."""
        self._edit(row, "history-set-threshold", partial(editable.with_threshold, text=text))

    def set_values(self, row: int, rows: Sequence[Row]) -> None:
        """Change a ballot to its edited table, which has a row for each option."""
        self._edit(row, "history-change", partial(editable.with_option_rows, rows=rows))

    def order(self, ballot: Ballot) -> dict[str, Any]:
        """Return the data for the browser component that reorders the selected ballot."""
        return {
            "words": templates("order"),
            "names": self.workspace.ballots.options,
            "places": ballot.values,
            "line": ballot.line,
            "serial": self._serial,
            "subject": self.row,
        }

    def reorder(self, row: int, sent: Mapping[str, Any]) -> None:
        """Apply an order sent by the browser component, unless it is for another ballot or other options."""
        self._serial, places, line = sent["serial"], tuple(sent["places"]), sent["line"]
        if sent["subject"] == row and len(places) == len(self.workspace.ballots.options):
            self._edit(row, "history-reorder", lambda _, b: replace(b, values=places).cut_at(line))

    def add(self, row: int) -> None:
        """Add a ballot after a row, and select it."""
        ballots = self.workspace.ballots
        new = replace(edits.accepting_all(ballots), count=count_for(ballots, 1))
        self._splice(row, [(row, None), (None, new)], "history-add-ballot")

    def duplicate(self, row: int) -> None:
        """Repeat a ballot without its person's name, and select the copy."""
        copy = replace(ballot_at(self.workspace.ballots, row), name="")
        self._splice(row, [(row, None), (row, copy)], "history-duplicate")

    def delete(self, row: int) -> None:
        """Take a ballot out."""
        self._splice(row, [], "history-delete")

    def _splice(self, row: int, new: list[Entry], step: str) -> None:
        if self._change(partial(spliced, row=row, new=new), msg(step, number=str(row + 1))):
            self.row = row + 1 if new else row

    # The options.

    def rename(self, column: int, name: str) -> None:
        """Give an option another name."""
        step = msg("history-rename", option=quoted(self.workspace.ballots.options[column], 30))
        self._change(partial(edits.renamed, option=column, name=name), step)

    def remove(self, column: int, of: int) -> None:
        """Remove an option if the list still has the length ``of``, so that a second click does nothing."""
        options = self.workspace.ballots.options
        if len(options) == of:
            step = msg("history-remove", option=quoted(options[column], 30))
            self._change(partial(edits.without_option, option=column), step)

    def places(self) -> dict[Place | str, Message]:
        """Return the positions at which a new option can be inserted, with their captions."""
        options = self.workspace.ballots.options
        ties = {name: msg("editor-tied-with", option=name) for name in options}
        return {place: msg(f"editor-place-{place.value}") for place in Place} | ties

    def add_option(self) -> None:
        """Add ``new_option`` to every ballot at the position ``new_place``."""
        place, options = self.new_place, self.workspace.ballots.options
        if place is None or place not in self.places():
            self._refuse(msg("editor-choose-place"))
            return
        at = place if isinstance(place, Place) else options.index(place)
        step = msg("history-add-option", option=quoted(self.new_option, 30))
        if self._change(partial(edits.with_option, name=self.new_option, place=at), step):
            self.new_option = ""

    # All ballots at once.

    def table(self) -> BallotTable:
        """Return the ballots as a table."""
        ballots = self.workspace.ballots
        return BallotTable(ballots, self.workspace.names and any(ballots.names))

    def set_table(self, table: BallotTable, rows: Sequence[Row]) -> None:
        """Apply a table's edited rows."""
        self._change(lambda _: table.edited(rows), msg("history-edit-table"))

    def text(self, written: BallotText) -> str:
        """Return the text box's content: the ballots, or a draft that could not be read."""
        if self._draft and self._draft[0] is self.workspace.state:
            return self._draft[1]
        return written.write()

    def set_text(self, written: BallotText, typed_over: State, text: str) -> None:
        """Apply an edited text, unless the workspace has left the state ``typed_over`` since."""
        if self.workspace.state is typed_over:
            read = self._change(lambda _: written.edited(text), msg("history-edit-text"))
            self._draft = None if read else (typed_over, text)
