"""How do I get my group's views in?"""

from pages.parts import draw, frame
from pages.parts.ballots import editor, generator, intake, saving, shelf

frame.in_use()
draw.heading(
    "Get your group's views in",
    small="A ballot puts the options in order, and draws a line under those that the voter accepts.",
)
draw.sections(
    "ballots-view",
    {
        "Examples": shelf.show,
        "Upload": intake.upload,
        "Paste": intake.paste,
        "Edit": editor.show,
        "Generate": generator.show,
        "Save": saving.show,
    },
)
