"""Let everyone here vote from their phones."""

from pages.parts import draw
from pages.parts.room import controls, opening, screen
from pages.parts.room.seat import seat

here = seat()
room = here.room()
draw.alert(here.mistake, kind="error")
if room is None:
    opening.show()
else:
    screen.show(room)
    if host := here.host:
        controls.show(host, room)
