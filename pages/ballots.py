"""How do I get my group's views in?"""

from consent_core.model.message import tr
from pages.parts import draw, frame
from pages.parts.ballots import editor, intake, ready_made
from pages.parts.state import session

frame.in_use()
draw.heading(tr("ballots-title"), small=tr("ballots-subtitle"))
views = {
    "examples": ready_made.example,
    "upload": intake.upload,
    "paste": intake.paste,
    "edit": editor.show,
    "generate": ready_made.generate,
    "save": editor.save,
}
if session().place().get("view") != "generate":  # A link under the examples opens it.
    del views["generate"]
draw.sections("ballots-view", views, "ballots-tab")
