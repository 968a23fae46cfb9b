"""Documents that open offline and print well."""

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
    """Return a whole page."""
    styles = style_text("content", "answer", "results", "document")
    return str(fill(template, styles=styles, **values))


def standalone(template: str, script: str, styles: str, data: object, **values: Any) -> str:
    """Return a page that extends ``standalone.html``. Its script finds ``data`` in the element of that id."""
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

    ``mark`` goes on saved pictures.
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
