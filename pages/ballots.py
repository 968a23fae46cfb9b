"""How do I get my group's views in?"""

from consent_core.model.message import tr
from pages.parts import draw, frame
from pages.parts.ballots import editor, intake, ready_made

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
draw.sections("ballots-view", views, "ballots-tab")
