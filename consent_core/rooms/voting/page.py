"""The voting page, in one piece with its script, its styles and its words."""

import base64
import hashlib
import json
import re
from functools import cache
from html import escape

from consent_core import locales
from consent_core.assets import script_text, style_text, web_text
from consent_core.engine.model.message import templates, tr
from consent_core.rooms.model import room

_MAP = ("patch", "plane", "map-glide", "map-labels", "map-picture", "still-map", "vote-map")
# The page must stay under 50 KB, so it goes without what only helps those who read its source.
_TYPE_COMMENTS = re.compile(r"/\*\* @(?:type|param) .*?\*/ ?")
_SPACES_IN_STYLES = re.compile(r"(?<=[{};,]) | (?=[{}])|(?<=\w:) (?!;)")


def _palette_and_rest() -> list[str]:
    """Split the shared style sheet after its first rule, which defines the colours."""
    return re.split(r"(?<=})", style_text("content"), maxsplit=1)


def result_styles() -> str:
    """Return the styles that only results need. They come with the results, to keep the ballot light."""
    return _palette_and_rest()[1] + style_text("answer")


@cache
def voting_page(language: str, on_a_map: bool = False) -> tuple[str, str]:
    """Return the page, and the policy that lets only its own script run."""
    script = script_text(
        "dom", "vote-entry", *(_MAP if on_a_map else ("ballot", "vote-results", "vote"))
    )
    script = _TYPE_COMMENTS.sub("", script)
    if on_a_map:
        styles = style_text("content", "vote", "map", "stills", "vote-map")
    else:
        styles = _palette_and_rest()[0] + style_text("ballot", "vote")
    with locales.speaking(language):
        words = json.dumps(_words(on_a_map), ensure_ascii=False, separators=(",", ":"))
        parts = {
            "language": language,
            "title": escape(tr("vote-title")),
            "noscript": escape(tr("vote-needs-script")),
            "words": words.replace("<", "\\u003c"),
            "styles": _SPACES_IN_STYLES.sub("", styles),
            "languages": _switch(language),
            "script": script,
        }
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = (
        "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{digest}'"
    )
    page = re.sub(r"/\*(\w+)\*/", lambda slot: parts[slot[1]], web_text("vote.html"))
    return page, policy


def _switch(language: str) -> str:
    options = "".join(
        f'<option value="{code}" lang="{code}"{" selected" if code == language else ""}>{name}</option>'
        for code, name in locales.names().items()
    )
    label = escape(tr("vote-language"))
    return f'<select aria-label="{label}" data-cookie="{locales.COOKIE}">{options}</select>'


def _words(on_a_map: bool) -> dict[str, object]:
    """Return the script knows no plurals, so a message with a count comes once for each."""
    known = templates("vote", least=room.SMALLEST_GROUP)
    unplaced = [tr("vote-unplaced", count=count) for count in range(room.MAX_OPTIONS + 1)]
    return {**templates("pin" if on_a_map else "order"), **known, "vote-unplaced": unplaced}
