"""What a host's buttons do in one round, from the drafts to the notice that answers them."""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from consent_core.engine.model.errors import Choice, Question
from consent_core.engine.model.message import Message, Text, msg, sentences
from consent_core.rooms.model import FEWEST_SECRET, Details, ListChange, Room
from consent_core.rooms.paper import Entry, ballots_in
from consent_core.rooms.screens.setup import MeetingForm
from consent_core.rooms.screens.visit import Action, Notice, RoomVisit, confirmation
from consent_core.rooms.storage.host import Host, check_somebody_voted
from consent_core.rooms.storage.rows import Seat
from consent_core.rooms.voting import listener


@dataclass(frozen=True)
class HostActions:
    """The actions behind a host's buttons. They apply to the round that is being drawn, or to none."""

    access: RoomVisit
    host: Host
    room: Room

    def name(self, what: str) -> str:
        """A name for a draft or a place on the page that must not carry over into another round."""
        return f"{what}-{self.room.code}-{self.room.round}"

    def ask_to_reveal(self) -> Notice:
        """Ask before the results are shown."""
        check_somebody_voted(counts := self.host.store.counts(self.room))
        so_far = msg("host-ballots-so-far", count=sum(counts.values()))
        unadded = bool(self.access.typed(self.name("paper")).strip())
        question = msg("host-ask-reveal", round=self.room.round, unadded=unadded)
        return confirmation(
            sentences([so_far, question, *self._doubts()]), msg("host-yes-reveal"), self.host.reveal
        )

    def _doubts(self) -> Iterator[Message]:
        """Yield the warnings that a host must read before the reveal makes the round final."""
        turnout, procedure = self.host.store.turnout(self.room), self.room.procedure
        yield from turnout.warnings
        if procedure.shown(turnout.ballots) == "turnout":
            yield msg("meeting-only-turnout", least=FEWEST_SECRET)
        marked = sum(seat.use == "paper" for seat in self.host.seats())
        if (missing := marked - ballots_in(self.host.paper())) > 0:
            yield msg("roll-papers-missing", count=missing)

    @property
    def form(self) -> MeetingForm:
        """The drafts of the next round."""
        return self.access.form(self.name("next"))

    def _reworded(self) -> dict[str, str]:
        typed, options = self.access.typed, self.room.options
        return {old: typed(self.name(f"amend-{d}"), old).strip() for d, old in enumerate(options)}

    def next_options(self) -> Details:
        """Return the options of the next round as they are typed, with the details that carry over."""
        new = (line.strip() for line in self.access.typed(self.name("new")).splitlines())
        old = {name: self.room.details.get(was, ("", "")) for was, name in self._reworded().items()}
        return {name: old.get(name, ("", "")) for name in (*old, *new) if name}

    def move_dates(self) -> Notice:
        """Set the closing date and the day of deletion, from their drafts."""
        room, drafts = self.room, self.access.form(self.name("dates"))
        zone = room.procedure.zone
        closes = None if room.state == "revealed" else drafts.closing(zone, room.closes)
        self.host.set_dates(closes, drafts.moment("keep", zone, room.expires))
        # The boxes now show what is stored.
        for part in ("closes-day", "closes-clock", "keep-day"):
            self.access.drafts.pop(drafts.name(part), None)
        return Notice(msg("meeting-dates-saved"), "success")

    def ask_to_reissue(self, seat: Seat) -> Notice:
        """Ask before a code is voided."""
        question = msg("roll-ask-reissue", name=seat.member.name)
        return confirmation(question, msg("roll-yes-reissue"), partial(self._reissue, seat))

    def _reissue(self, seat: Seat) -> Notice:
        self.host.reissue(seat)
        return Notice(msg("roll-reissued", name=seat.member.name), "success")

    def ask_again(self, accepted: ListChange | None = None) -> Notice | None:
        """Start the next round from its drafts, unless its list weakens the veto in a way not yet accepted."""
        room, typed, reworded = self.room, self.access.typed, self._reworded()
        question = typed(self.name("question"), room.question)
        options = [*reworded.values(), *typed(self.name("new")).splitlines()]
        listed = self.next_options()
        details = self.form.details(listed, listed)
        closes = self.form.closing(room.procedure.zone)
        change = self.host.preview_round(question, options, reworded, details)[1]
        if change and change != accepted:
            answers: dict[Text, Action] = {
                msg("list-keep"): self._ask_on_the_whole_list,
                msg("list-go-on"): partial(self.ask_again, change),
                msg("host-cancel"): lambda: None,
            }
            return Notice(sentences(change.sentences), "warning", answers, recommends_first=True)
        self.host.next_round(question, options, reworded, details, closes)
        self.access.enter(room)
        return None

    def _ask_on_the_whole_list(self) -> Notice | None:
        """Put back the options that were taken off, or if there are none, leave out the new ones.

        Rewordings stay. If the new options still turn a verdict, the host is asked about those.
        """
        dropped = [d for d, name in enumerate(self._reworded().values()) if not name]
        for d in dropped:
            self.access.drafts.pop(self.name(f"amend-{d}"), None)
        if not dropped:
            self.access.drafts.pop(self.name("new"), None)
        return self.ask_again()

    def ask_to_delete(self) -> Notice:
        """Ask before the room is deleted."""
        question = msg("host-ask-delete", question=self.room.question)
        return confirmation(question, msg("host-yes-delete"), self._delete)

    def _delete(self) -> Notice:
        self.host.delete()
        listener.stop(self.room.code)
        self.access.forget(self.room.code)
        self.access.leave()
        return Notice(msg("host-deleted"), "success", on_top=True)

    def adding(self) -> Action:
        """Adds the paper ballots that are typed, as the batch that is open now."""
        return partial(self._on_draft, self.name("paper"), partial(self._add, self.access.batch))

    def _add(self, batch: str, text: str, **answers: Any) -> Notice:
        added = self.host.enter(text, batch, **answers)
        self.access.drafts.pop(self.name("paper"), None)
        self.access.batch = secrets.token_hex()
        undo = partial(self._take_back, added, text)
        return Notice(
            msg("host-added", count=ballots_in(added)), "success", {msg("host-take-back"): undo}
        )

    def _take_back(self, added: list[Entry], text: str) -> Notice:
        self.host.withdraw(added)
        name = self.name("paper")
        self.access.type_in(name, f"{text}\n{self.access.typed(name)}".strip())
        return Notice(msg("host-took-back", count=ballots_in(added)), "success")

    def draft_of(self, entry: Entry) -> str:
        """The name of an entry's correction. It is being corrected while there is such a draft."""
        return self.name(f"entry-{entry.keys[0][:16]}")

    def start_correcting(self, entry: Entry) -> None:
        """Put an entry's line in its box."""
        self.access.type_in(self.draft_of(entry), entry.text)

    def stop_correcting(self, entry: Entry) -> None:
        """Drop an entry's box."""
        self.access.drafts.pop(self.draft_of(entry), None)

    def correcting(self, entry: Entry) -> Action:
        """Puts the line in an entry's box in its place."""
        return partial(self._on_draft, self.draft_of(entry), partial(self._correct, entry))

    def _correct(self, entry: Entry, text: str, **answers: Any) -> None:
        self.host.correct(entry, text, **answers)
        self.stop_correcting(entry)

    def remove(self, entry: Entry) -> Notice:
        """Take an entry out, and offer to put it back."""
        self.host.withdraw([entry])
        removed = msg("host-removed", number=str(entry.number), line=entry.text)
        return Notice(
            removed, "success", {msg("host-put-back"): partial(self.host.put_back, entry)}
        )

    def _on_draft(
        self, name: str, action: Action, about: str = "", **answers: Any
    ) -> Notice | None:
        """Act on a draft as it is now. Answers hold only for the text that they were asked about."""
        text = self.access.typed(name)
        if text != about:
            answers = {}
        try:
            return action(text, **answers)
        except Question as question:
            known = {"about": text, **answers}
            choices = [Choice(each.text, {**known, **each.settings}) for each in question.choices]
            raise Question(question.text, choices) from None
