"""The three numbers of the Veto power page. They live in its link."""

from consent_core.answers.power import Sizes
from consent_core.model.limits import MAX_OPTIONS, MAX_VOTERS
from consent_core.model.message import Text, msg
from consent_core.rules import Rule
from consent_core.views.power import showcase
from consent_core.workspace.link import number_in
from consent_core.workspace.session import Session


class Sizing:
    """Reads the link afresh each time: a number that is typed comes in one run with the next click."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._mistyped: tuple[str, str, Text] | None = None

    @property
    def sizes(self) -> Sizes:
        """By default a quarter of the voters in use."""
        place, profile = self._session.place(), self._session.profile
        n = number_in(place, "voters", 1, MAX_VOTERS, profile.voters)
        m = number_in(place, "options", 1, MAX_OPTIONS, len(profile.options))
        return Sizes(number_in(place, "we", 0, MAX_VOTERS, (n + 3) // 4), n, m)

    def resize(self, action: str) -> None:
        """Take ``key:text``. The group keeps its size when the others change."""
        (key, _, typed), now = action.partition(":"), self.sizes
        low, high = {"we": (0, now.voters), "voters": (1, MAX_VOTERS), "options": (1, MAX_OPTIONS)}[
            key
        ]
        if (number := number_in({key: typed}, key, low, high, -1)) >= 0:
            self._session.place().update({"we": str(now.we), key: str(number)})
        else:
            wrong = msg("power-out-of-range", what=msg(f"power-{key}"), low=low, high=high)
            self._mistyped = key, typed, wrong

    def mistake(self) -> tuple[str, str, Text] | None:
        """A box's key, what has just been typed in it, and why that was refused. It is told once."""
        typed, self._mistyped = self._mistyped, None
        return typed

    def show(self, rule: Rule) -> None:
        """Try the ballots of a town in which such a group uses its veto."""
        self._session.try_ballots(*showcase(rule, *self.sizes.asked), rule)
        self._session.option = self._session.ballots.options[-1]
