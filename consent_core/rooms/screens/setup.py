"""What a group is told about its rule before the room opens."""

from dataclasses import dataclass

from markupsafe import Markup

from consent_core.engine.model.message import Message, msg
from consent_core.engine.rules import Rule
from consent_core.engine.rules.choice import Choosing
from consent_core.engine.rules.cores import AWVC
from consent_core.export import render
from consent_core.rooms.model.list_change import veto_size
from consent_core.ui.templates import fill

RECOMMENDED: Rule = AWVC
TYPICAL_VOTERS, TYPICAL_OPTIONS = 20, 5
_MOST_FIGURES = 40


@dataclass(frozen=True)
class Briefing:
    """The rule in the group's own numbers, as a paragraph to read aloud or print."""

    rule: Rule
    voters: int
    """The expected number of voters. If ``unit`` is given, their shares in multiples of it."""
    options: int
    fallback: str
    way: str = ""
    unit: str = ""

    @property
    def takes(self) -> str:
        """The number of voters or shares that is always enough for a veto, or "" if there is none."""
        return veto_size(self.rule, self.voters, self.options, self.unit or "1")

    @property
    def sentences(self) -> list[Message]:
        """The paragraph."""
        said = [msg("setup-how-to-vote"), self.rule.summary]
        if self.takes:
            key = "setup-veto-shares" if self.unit else "setup-veto"
            takes = self.takes if self.unit else int(self.takes)
            said.append(msg(key, voters=self.voters, options=self.options, takes=takes))
            if self.rule.weighing == "support" and takes != 1:
                said.append(msg("setup-veto-fewer"))
        if self.way:
            said.append(msg("setup-way-agreed", way=Choosing(self.way).title))
        if self.rule.guaranteed_support:
            said.append(msg("setup-may-be-empty"))
        return [*said, msg("setup-fallback-agreed", fallback=self.fallback)]

    def html(self) -> Markup:
        """Draw the paragraph, and in a small group the people that a veto takes."""
        is_drawn = self.takes and not self.unit and self.voters <= _MOST_FIGURES
        return fill("briefing.html", briefing=self, takes=int(self.takes) if is_drawn else 0)

    def printable(self, question: str) -> str:
        """Return the paragraph as a page to print."""
        title = question.strip() or msg("setup-read-aloud")
        return render("briefing-page.html", title=title, briefing=self)
