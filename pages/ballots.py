"""How do I get my group's views in?"""

from consent_core.engine.model.message import tr
from pages.parts import draw, frame
from pages.parts.adapter import per_visit, session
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
# A link under the examples opens this tab. It then stays, since tabs that change miss the next click.
visited = per_visit("ballots-tabs", set[str])
visited.add(session().place().get("view", ""))
if "generate" not in visited:
    del views["generate"]
draw.sections("ballots-view", views, "ballots-tab")
