"""What a first visit loads: the preview of a link's answer, and the small fonts."""

from streamlit import net_util
from streamlit.web.server.server_util import is_url_from_allowed_origins

from consent_core import decide, locales
from consent_core.explanation.answer import answer
from consent_core.formats import read_text
from consent_core.formats.link import pack_profile
from consent_core.screens.why.screen import preview_html
from pages.parts.adapter import stop_address_lookups
from scripts import fonts


def test_the_icon_font_has_every_icon_in_use():
    assert set(fonts.icons_in_use()) <= set((fonts.FOLDER / "icons.txt").read_text().split())


def test_a_link_previews_its_own_answer_as_text():
    profile = read_text('6: "<img src=x>" > park | pool\n4: park > pool | "<img src=x>"')
    query = {"ballots": pack_profile(profile), "rule": "awvc", "option": "pool"}
    with locales.speaking("de"):
        html = preview_html("why", query)
        assert (
            str(answer(decide(profile, "awvc"), profile.index("pool")).reason.sentences[0]) in html
        )
    assert "<img" not in html and "data-do" not in html


def test_a_link_that_cannot_be_opened_has_no_preview():
    for query in (
        {},
        {"ballots": "broken"},
        {"example": "none"},
        {"example": "town-square", "rule": "x"},
    ):
        assert preview_html("why", query) == ""


def test_a_foreign_origin_makes_the_server_ask_no_other_host(monkeypatch):
    asked = []
    monkeypatch.setattr(net_util, "get_internal_ip", lambda: None)
    monkeypatch.setattr(net_util, "get_external_ip", lambda: asked.append("a web service"))
    is_url_from_allowed_origins("http://elsewhere.test")
    stop_address_lookups()
    assert not is_url_from_allowed_origins("http://elsewhere.test") and len(asked) == 1
