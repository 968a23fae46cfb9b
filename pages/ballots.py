"""The Ballots page: how do I get my group's views in?"""

from consent_core.engine.model.message import tr
from pages.parts import ballots, draw, frame
from pages.parts.adapter import per_visit, session

frame.in_use()
draw.heading(tr("ballots-title"), small=tr("ballots-subtitle"))
views = {
    "examples": ballots.example,
    "upload": ballots.upload,
    "paste": ballots.paste,
    "edit": ballots.edit,
    "generate": ballots.generate,
    "save": ballots.save,
}
# A button under the examples adds this tab. It then stays, because a changing tab bar misses a click.
visited = per_visit("ballots-tabs", set[str])
visited.add(session().place().get("view", ""))
if "generate" not in visited:
    del views["generate"]
draw.sections("ballots-view", views, "ballots-tab")
