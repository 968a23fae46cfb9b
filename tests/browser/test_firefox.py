"""The phone's page and Why? in a second browser."""

import pytest
from selenium.webdriver import ActionChains, Keys

from consent_core.engine.rules import RULES
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Store
from tests.browser.chromium import DESKTOP, PHONE, serving
from tests.browser.firefox import find_firefox, firefox
from tests.browser.visitor import CROWDED, HALL
from tests.conftest import unavailable


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    if not find_firefox():
        unavailable("these tests need Firefox and geckodriver on the PATH")
    return tmp_path_factory.mktemp("firefox")


@pytest.fixture(scope="module")
def server(folder):
    with serving(folder) as (url, _):
        yield url.replace("localhost", HALL)
    assert "Traceback" not in (folder / "server.log").read_text()


@pytest.fixture(scope="module")
def person(folder):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in (("SE_OFFLINE", "true"), ("SE_AVOID_STATS", "true"), ("no_proxy", "*")):
            patch.setenv(name, value)
        with firefox(folder) as launched:
            yield launched


@pytest.fixture
def she(person):
    person.faults.clear()
    yield person
    assert person.faults + person.run(CROWDED) == []


def test_a_phone_votes_changes_its_mind_and_sees_the_result(she, server, folder):
    store = Store(f"sqlite:///{folder}/rooms.db")
    host = Host(store, *store.create("Lunch?", ["Pizza", "<b>Sushi</b>", "Soup"], RULES["dvc"]))
    host.enter("2: A > C | B", "paper")
    she.open(f"{server}/vote", PHONE)
    she.find("input").send_keys(host.code.lower(), Keys.ENTER)
    she.click("Accept Soup")
    she.click("Accept Pizza")
    she.click("Send my ballot")
    she.sees("Not sent")
    she.click("Object to <b>Sushi</b>")
    she.driver.refresh()
    she.click("Send my ballot")
    she.sees("✓ Saved")
    she.click("Move Pizza up")
    she.click("Send")
    she.sees("✓ Saved")
    assert she.run(CROWDED) == [] and not she.run("() => isSecureContext")
    host.reveal()
    she.sees("“Pizza” and “Soup” have consent")
    profile = store.revealed(host.code)[0].profile
    assert (profile.voters, profile.approvals) == (3, (3, 0, 3))
    assert {tuple(row) for row in profile.ranks.tolist()} == {(0, 2, 1)}


def test_why_by_mouse_and_keyboard(she, server, folder):
    she.open(f"{server}/why", DESKTOP)
    she.sees("“Night club” is blocked, although 14 of 20")
    she.find("button.cc-segment.in").click()
    she.find("button.cc-segment.in").send_keys(Keys.ENTER)
    she.sees("Hypothetical: 2 objectors come to accept Night club")
    she.driver.refresh()
    she.sees("“Night club” has consent, and 16 of 20")
    she.click("Back to the real ballots")
    she.sees("“Night club” is blocked, although 14 of 20")
    dial = she.find(".cc-dial [type=range]")
    drag = ActionChains(she.driver).move_to_element(dial).click_and_hold()
    drag.move_by_offset(-dial.size["width"] * 2 // 5, 0).release().perform()
    she.sees("“Night club” has consent")
    she.click("Fair veto")
    she.sees("“Night club” is blocked")
    she.click("Market hall")
    she.sees("“Market hall” is blocked, and only 9 of 20")
    she.click("Veto with support")
    she.sees("More voters object than accept")
    assert "rule=awvc" in she.driver.current_url
    she.click("Save the picture as PNG")
    she.until(lambda: any(b"IEND" in file.read_bytes() for file in folder.glob("*.png")), "a PNG")


def test_why_at_a_phones_width(she, server):
    she.open(f"{server}/why?option=Night+club&rule=dvc", PHONE)
    she.sees("“Night club” is blocked, although 14 of 20")
    she.click("Neighbours: 6 object")
    she.sees("“Night club” is blocked, although 15 of 20")
