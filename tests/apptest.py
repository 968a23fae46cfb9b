"""Opens pages without a browser, and reads what they show."""

import html
import json
import re
import time
from pathlib import Path

from streamlit.components.v2.bidi_component.main import _make_trigger_id
from streamlit.testing.v1 import AppTest

from consent_core.session.session import Session
from consent_core.session.visits import Visit, find
from pages.parts.navigation import page_file


def open_page(path, session=None, query=None, **state):
    app = AppTest.from_file(str(Path(__file__).with_name("entry.py")), default_timeout=120)
    app.query_params.update(query or {})
    if query is None:
        visit = Visit()
        visit.values["session"], app.session_state["visit"] = session or Session(), visit.id
    app.run()
    for key, value in state.items():
        app.session_state[key.replace("_", "-")] = value
    app.switch_page(page_file(path)).run()
    assert not app.exception, app.exception[0].stack_trace
    return app


def held(app, key="session"):
    """Return one of the values that the app holds for this visit."""
    return find(app.session_state["visit"]).values[key]


def component_data(app):
    return [json.loads(part.proto.json) for part in app.get("bidi_component") if part.proto.json]


def text(app):
    assert not app.exception, app.exception[0].message
    pieces = [part.proto.body for part in app.get("html") if "<style>" not in part.proto.body]
    pieces += [data.get(key, "") for data in component_data(app) for key in ("html", "title")]
    inline = re.sub("</?em>", "", " ".join(pieces))
    return html.unescape(re.sub(r"\s*(<[^>]*>\s*)+", " ", inline))


def keyed(app, key):
    return next(button for button in app.button if (button.key or "").startswith(key))


def press(app, label, **state):
    """Press a button. AppTest forgets the open tab, so name it again in ``state``."""
    next(button for button in app.button if button.label.startswith(label)).click()
    return rerun(app, **state)


def rerun(app, **state):
    for key, value in state.items():
        app.session_state[key.replace("_", "-")] = value
    return app.run()


def act(app, key, action):
    """Name an action of the screen with this key, as a click on one of its controls would."""
    shown = next(part.proto for part in app.get("bidi_component") if part.proto.id.endswith(key))
    states = app._tree.get_widget_states()
    trigger = states.widgets.add(id=_make_trigger_id(shown.id, "events"))
    trigger.json_trigger_value = json.dumps(
        [{"event": "actions", "value": [[time.time_ns(), action]]}]
    )
    return app._run(states)
