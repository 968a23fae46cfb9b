"""The answer that a shared link holds, drawn into the page's shell so that it shows before the app loads."""

from collections.abc import Mapping

from consent_core.explanation.answer import answer
from consent_core.explanation.figures import option_html
from consent_core.screens.why.argument import ARGUMENT
from consent_core.session.session import Session
from consent_core.ui.templates import fill


def preview_html(path: str, query: Mapping[str, str]) -> str:
    """Return the headline, the reason and the picture, or nothing if the link does not hold them."""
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
