"""“What if the list were different?”: one option more or fewer, and why the verdicts move."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from markupsafe import Markup

from consent_core.engine.edits import Place, with_option, without_option
from consent_core.engine.model.message import Message, Text, msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Decision, judge
from consent_core.explanation.option import OptionView
from consent_core.screens.why.details import Passage
from consent_core.ui.style import short_names, verdict_text
from consent_core.ui.table import Table
from consent_core.ui.templates import fill

ADDITIONS = ("clone", "disliked", "loved")
_MOST_EXPLAINED, _MOST_ROWS = 2, 12


@dataclass(frozen=True)
class ListChange:
    """One of ``ADDITIONS``, or ``drop``, with the column of the option to clone or to drop."""

    kind: str
    column: int

    @classmethod
    def from_link(cls, text: str, profile: Profile, selected: int) -> "ListChange | None":
        """Read an addition, or the number of the option to drop. Anything else is no change."""
        if text in ADDITIONS:
            return cls(text, selected)
        is_droppable = len(profile.options) > 1 and text in map(str, range(len(profile.options)))
        return cls("drop", int(text)) if is_droppable else None

    def words(self, profile: Profile) -> Message:
        """Say what has changed."""
        return msg("lists-change", kind=self.kind, name=profile.options[self.column])

    def apply(self, profile: Profile) -> Profile:
        """Return the ballots on the changed list."""
        if self.kind == "drop":
            return without_option(profile, self.column)
        stem = tr("lists-name", kind=self.kind, name=short_names(profile.options, 60)[self.column])
        taken = {name.casefold() for name in profile.options}
        names = (f"{stem} {number}" if number > 1 else stem for number in count(1))
        name = next(name for name in names if name.casefold() not in taken)
        places: dict[str, Place] = {"disliked": Place.LAST, "loved": Place.FIRST}
        return with_option(profile, name, places.get(self.kind, self.column))


def turned(before: Decision, after: Decision) -> list[str]:
    """Return the options on both lists whose verdicts differ."""
    both = set(before) & set(after)
    return [name for name in before if name in both and before[name].consent != after[name].consent]


def why_they_moved(before: Decision, after: Decision, selected: str) -> Iterator[Message]:
    """Explain the first verdicts that have turned, or else why the selected one has not."""
    names = sorted(turned(before, after), key=selected.__ne__)
    if not names:
        yield msg("lists-same")
    for name in names[:_MOST_EXPLAINED] or {selected} & set(after):
        old, new = (OptionView(each, each[name].column) for each in (before, after))
        yield msg("lists-verdict", name=name, consent=new.verdict.consent, turned=bool(names))
        then, now = old.veto_case, new.veto_case
        yield then.compared_with(now) if then and now and not then.no_contest else new.line


def _side_by_side(before: Decision, after: Decision) -> Table:
    """List the verdicts before and after, with those that differ first."""
    sides = [
        {each.name: verdict_text(each.consent) for each in side.verdicts}
        for side in (before, after)
    ]
    rows = [(name, *(side.get(name, "–") for side in sides)) for name in sides[0] | sides[1]]
    head = [tr("controls-option"), tr("lists-before"), tr("lists-after")]
    return Table(tr("lists-title"), head, sorted(rows, key=lambda row: row[1] == row[2]))


def lists_html(decision: Decision, selected: int, change: ListChange | None) -> Markup:
    """Draw the ways to change the list, and what the chosen one does."""
    profile, outcome = decision.profile, Markup()
    if change:
        after = judge(change.apply(profile), decision.spec)
        told: tuple[Text, ...] = tuple(why_they_moved(decision, after, profile.options[selected]))
        outcome = Passage("", told, table=_side_by_side(decision, after)).html(most=_MOST_ROWS)
    names = short_names(profile.options, 40)
    return fill(
        "lists.html",
        additions=ADDITIONS,
        names=names,
        selected=selected,
        change=change,
        outcome=outcome,
    )
