"""Write documents that open offline and print well: each is one HTML file with its styles and script."""

import hashlib
import json
from base64 import b64encode
from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from consent_core.assets import LIBRARIES, app_styles, script_text, style_text, web_text
from consent_core.engine.model.message import Text, templates
from consent_core.session.screen import packed
from consent_core.ui.templates import fill


def render(template: str, **values: Any) -> str:
    """Return a whole page that has no script."""
    styles = style_text("content", "answer", "results", "strip", "document")
    return str(fill(template, styles=styles, **values))


def embedded_json(data: object) -> Markup:
    """Return JSON that is safe inside a ``<script>`` element."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return Markup(text.replace("</", "<\\/").replace("<!", "\\u003c!"))


def script_hash(code: str) -> Markup:
    """Return the hash by which a content security policy allows a script."""
    return Markup(b64encode(hashlib.sha256(code.encode()).digest()).decode())


def standalone(template: str, script: str, styles: str, data: object, **values: Any) -> str:
    """Return a page that extends ``standalone.html``. Its script finds ``data`` in the element of that id."""
    code = Markup(script_text(*LIBRARIES[script], script))
    values |= {"styles": Markup(styles), "data": embedded_json(data)}
    return str(fill(template, script=code, script_hash=script_hash(code), **values))


def player(
    frames: Mapping[tuple[object, ...], str],
    start: Mapping[str, str],
    kind: str,
    mark: Text = "",
    **values: Any,
) -> str:
    """Return a page that holds prerendered screens by their keys, and the script that switches among them.

    ``mark`` is the warning, such as that the ballots are hypothetical, that is added to saved pictures.
    """
    values = {"views": (), "rules": (), "options": (), "summary": ""} | values
    data = {
        "kind": kind,
        "start": start,
        **packed({"|".join(map(str, key)): html for key, html in frames.items()}),
        "rules": [rule.id for rule in values["rules"]],
        "saving": templates("saving"),
        "marks": [str(mark)],
    }
    styles = app_styles(presenting=False) + web_text("published.css")
    return standalone("published.html", "published", styles, data, **values)
