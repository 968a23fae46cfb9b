"""The voting page, in one piece with its script, its styles and its words."""

import base64
import hashlib
import json
import re
from functools import cache
from html import escape

from consent_core import locales
from consent_core.assets import asset_text, script_text, style_text
from consent_core.model.message import templates, tr
from consent_core.rooms import room as limits


@cache
def voting_page(language: str) -> tuple[str, str]:
    """The page, and the policy that lets only its own script run."""
    script = script_text("dom", "ballot", "vote-results", "vote-entry", "vote")
    with locales.speaking(language):
        parts = {
            "language": language,
            "title": escape(tr("vote-title")),
            "noscript": escape(tr("vote-needs-script")),
            "words": json.dumps(_words(), ensure_ascii=False).replace("<", "\\u003c"),
            "styles": style_text("content", "ballot", "vote"),
            "languages": _switch(language),
            "script": script,
        }
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = (
        "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{digest}'"
    )
    page = re.sub(r"/\*(\w+)\*/", lambda slot: parts[slot[1]], asset_text("templates/vote.html"))
    return page, policy


def _switch(language: str) -> str:
    options = "".join(
        f'<option value="{code}" lang="{code}"{" selected" if code == language else ""}>{name}</option>'
        for code, name in locales.names().items()
    )
    label = escape(tr("vote-language"))
    return f'<select aria-label="{label}" data-cookie="{locales.COOKIE}">{options}</select>'


def _words() -> dict[str, object]:
    """The script knows no plurals, so a message with a count comes once for each."""
    known = templates("vote", least=limits.SMALLEST_GROUP)
    unplaced = [tr("vote-unplaced", count=count) for count in range(limits.MAX_OPTIONS + 1)]
    return {**templates("order"), **known, "vote-unplaced": unplaced}
