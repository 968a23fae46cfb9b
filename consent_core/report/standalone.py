"""One HTML file that brings its script, its styles and its data along."""

import hashlib
import json
import re
from base64 import b64encode
from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from consent_core.assets import LIBRARIES, app_styles, asset_text, script_text
from consent_core.model.message import Text, templates
from consent_core.render.templates import fill

_PIECES = re.compile(r"(?<=\n)|(?<=</g>)|(?<=</tr>)")


def standalone(template: str, script: str, styles: str, data: object, **values: Any) -> str:
    """A page that extends ``standalone.html``. Its script finds ``data`` in the element of that id."""
    code = script_text(*LIBRARIES[script], script)
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    page = fill(
        template,
        styles=Markup(styles),
        script=Markup(code),
        script_hash=Markup(b64encode(hashlib.sha256(code.encode()).digest()).decode()),
        data=Markup(text.replace("</", "<\\/").replace("<!", "\\u003c!")),
        **values,
    )
    return str(page)


def player(
    frames: Mapping[tuple[object, ...], str],
    start: Mapping[str, str],
    kind: str,
    mark: Text = "",
    **values: Any,
) -> str:
    """Ready-made screens by their keys, with the script that switches among them.

    Screens differ little, so each piece of markup is held once. ``mark`` goes on saved pictures.
    """
    pieces: dict[str, int] = {}
    numbered = {
        "|".join(map(str, key)): [
            pieces.setdefault(piece, len(pieces))
            for piece in _PIECES.split(re.sub(r"\n\s+", "\n", str(html)))
        ]
        for key, html in frames.items()
    }
    values = {"views": (), "rules": (), "options": ()} | values
    data = {
        "kind": kind,
        "start": start,
        "pieces": list(pieces),
        "frames": numbered,
        "rules": [rule.id for rule in values["rules"]],
        "saving": templates("saving"),
        "marks": [str(mark)],
    }
    styles = app_styles(presenting=False) + asset_text("styles/published.css")
    return standalone("published.html", "published", styles, data, **values)
