"""The actions behind a host's buttons in one round. They read the form's drafts, and may return a notice."""

import secrets
from dataclasses import dataclass
from functools import partial
from typing import Any

from consent_core.engine.model.errors import Choice, Question
from consent_core.engine.model.message import Text, msg, sentences
from consent_core.rooms.model import FEWEST_SECRET, Details, Room, VetoShift
from consent_core.rooms.paper import Entry, ballots_in
from consent_core.rooms.roll import Seat
from consent_core.rooms.screens.setup import MeetingForm
from consent_core.rooms.screens.visit import Action, Notice, RoomVisit, confirmation
from consent_core.rooms.storage.host import Host, check_somebody_voted
from consent_core.rooms.voting import listener


@dataclass(frozen=True)
class HostActions:
    """The actions behind a host's buttons. They apply only to the round that is being drawn."""

    visit: RoomVisit
    host: Host
    room: Room

    def name(self, what: str) -> str:
        """Return the key of a draft or a notice's slot, scoped so that it does not carry over to another round."""
        return f"{what}-{self.room.code}-{self.room.round}"

    def typed(self, what: str, default: str = "") -> str:
        """Return what one of this round's boxes holds."""
        return self.visit.typed(self.name(what), default)

    def drop(self, what: str) -> None:
        """Forget one of this round's drafts."""
        self.visit.drafts.pop(self.name(what), None)

    def form(self, what: str) -> MeetingForm:
        """Return the form for ``"next"`` (the next round) or ``"dates"`` (the room's dates)."""
        return MeetingForm(self.visit, self.name(what))

    def ask_to_reveal(self) -> Notice:
        """Ask before the results are shown, with every warning that the host must read first."""
        check_somebody_voted(turnout := self.host.store.turnout(self.room))
        unadded = bool(self.typed("paper").strip())
        said = [msg("host-ballots-so-far", count=turnout.ballots)]
        said += [msg("host-ask-reveal", round=self.room.round, unadded=unadded), *turnout.warnings]
        if self.room.procedure.shown(turnout.ballots) == "turnout":
            said.append(msg("meeting-only-turnout", least=FEWEST_SECRET))
        marked = sum(seat.use == "paper" for seat in self.host.seats())
        if (missing := marked - turnout.sources.get("paper", 0)) > 0:
            said.append(msg("roll-papers-missing", count=missing))
        return confirmation(sentences(said), msg("host-yes-reveal"), self.host.reveal)

    def move_dates(self) -> Notice:
        """Set the closing date and the day of deletion, from their drafts."""
        room, form, zone = self.room, self.form("dates"), self.room.procedure.zone
        closes = None if room.state == "revealed" else form.closing(zone, room.closes)
        self.host.set_dates(closes, form.moment("keep", zone, room.expires))
        form.clear()  # The boxes now show what is stored.
        return Notice(msg("meeting-dates-saved"), "success")

    def ask_to_reissue(self, seat: Seat) -> Notice:
        """Ask before a code is voided."""

        def reissue() -> Notice:
            self.host.reissue(seat)
            return Notice(msg("roll-reissued", name=seat.member.name), "success")

        question = msg("roll-ask-reissue", name=seat.member.name)
        return confirmation(question, msg("roll-yes-reissue"), reissue)

    def _reworded(self) -> dict[str, str]:
        options = enumerate(self.room.options)
        return {old: self.typed(f"amend-{d}", old).strip() for d, old in options}

    def next_details(self) -> Details:
        """Return the options of the next round with their details, which are typed or carry over."""
        reworded, new = self._reworded(), map(str.strip, self.typed("new").splitlines())
        before = {name: self.room.details.get(was, ("", "")) for was, name in reworded.items()}
        return self.form("next").details(filter(None, (*before, *new)), before)

    def ask_again(self, accepted: VetoShift | None = None) -> Notice | None:
        """Start the next round from its drafts, unless its list weakens the veto in a way not yet accepted."""
        question, reworded = self.typed("question", self.room.question), self._reworded()
        options = [*reworded.values(), *self.typed("new").splitlines()]
        closes = self.form("next").closing(self.room.procedure.zone)
        change = self.host.next_round(
            question, options, reworded, self.next_details(), closes, lambda new: new == accepted
        )
        if change is None:
            self.visit.enter(self.room)
            return None
        answers: dict[Text, Action] = {
            msg("list-keep"): self._ask_on_the_whole_list,
            msg("list-go-on"): partial(self.ask_again, change),
            msg("host-cancel"): lambda: None,
        }
        return Notice(sentences(change.sentences), "warning", answers, recommends_first=True)

    def _ask_on_the_whole_list(self) -> Notice | None:
        """Restore the removed options, or if there are none, leave out the new ones. Then start the round.

        Rewordings stay. If the new options still reverse a verdict, the host is asked about those.
        """
        emptied = [f"amend-{d}" for d, name in enumerate(self._reworded().values()) if not name]
        for box in emptied or ["new"]:
            self.drop(box)
        return self.ask_again()

    def ask_to_delete(self) -> Notice:
        """Ask before the room is deleted."""
        question = msg("host-ask-delete", question=self.room.question)
        return confirmation(question, msg("host-yes-delete"), self._delete)

    def _delete(self) -> Notice:
        self.host.delete()
        listener.stop(self.room.code)
        self.visit.forget(self.room.code)
        self.visit.enter(None)
        return Notice(msg("host-deleted"), "success", on_top=True)

    def add(self, batch: str, text: str, **answers: Any) -> Notice:
        """Add typed paper ballots, and offer to take them back into their box."""
        added = self.host.enter(text, batch, **answers)
        self.drop("paper")
        self.visit.batch = secrets.token_hex()

        def take_back() -> Notice:
            self.host.withdraw(added)
            self.visit.type_in(self.name("paper"), f"{text}\n{self.typed('paper')}".strip())
            return Notice(msg("host-took-back", count=ballots_in(added)), "success")

        said = msg("host-added", count=ballots_in(added))
        return Notice(said, "success", {msg("host-take-back"): take_back})

    def correct(self, entry: Entry, text: str, **answers: Any) -> None:
        """Replace an entry with a typed line, and close its edit box."""
        self.host.correct(entry, text, **answers)
        self.drop(box_of(entry))

    def remove(self, entry: Entry) -> Notice:
        """Take an entry out, and offer to put it back."""
        self.host.withdraw([entry])
        said = msg("host-removed", number=str(entry.number), line=entry.text)
        return Notice(said, "success", {msg("host-put-back"): partial(self.host.put_back, entry)})

    def on_draft(self, what: str, action: Action, about: str = "", **answers: Any) -> Notice | None:
        """Call ``action`` with a draft's text. ``answers`` are dropped if the text is no longer ``about``."""
        text = self.typed(what)
        answers = answers if text == about else {}
        try:
            return action(text, **answers)
        except Question as question:
            known = {"about": text, **answers}
            choices = [Choice(each.text, {**known, **each.settings}) for each in question.choices]
            raise Question(question.text, choices) from None


def box_of(entry: Entry) -> str:
    """Return the name of the draft that corrects an entry. The entry is being edited while that draft exists."""
    return f"entry-{entry.keys[0][:16]}"
