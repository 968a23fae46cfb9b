"""What the editor has selected, and the latest edit that it refused."""

from collections.abc import Callable
from dataclasses import dataclass

from consent_core.model.errors import ConsentError
from consent_core.model.profile import Profile
from consent_core.workspace.states import State
from pages.parts.state import per_visit, session


@dataclass
class Editing:
    """The ballots themselves, and their history, are the workspace's."""

    row: int = 0
    column: int = 0
    serial: int = 0
    """The latest change that the ballot list has sent."""
    refusal: tuple[State, str, str] | None = None
    """The state and the view in which an edit was refused, and why."""
    draft: tuple[State, str] | None = None
    """Text that could not be read, and the state that it was typed over."""

    def change(self, edit: Callable[[Profile], Profile], words: str) -> bool:
        """Apply an edit to the ballots as they are now, or say what is wrong with it."""
        try:
            session().edit(edit(session().ballots), words)
        except ConsentError as error:
            self.refuse(error)
            return False
        self.refusal = None
        return True

    def refuse(self, error: ConsentError) -> None:
        """Say why nothing was changed."""
        view = session().place("ballots").get("edit", "ballots")
        self.refusal = session().state, view, f"{error} The ballots are kept as they were."

    def message(self, view: str | None) -> str:
        """Why the latest edit was refused, for as long as that is what one sees."""
        return (
            self.refusal[2] if self.refusal and self.refusal[:2] == (session().state, view) else ""
        )


def editing() -> Editing:
    """This visitor's."""
    return per_visit("editing", Editing)
