"""A facilitator goes from a default start to an amendment that passes."""

import re

import httpx
import pytest
from playwright.sync_api import expect

from tests.browser.chromium import PHONE, serving
from tests.browser.test_room import type_in, vote
from tests.rooms import heating
from tests.rooms.heating import FIRST_ROUND, OPTIONS, PUMP, QUIET, REAR, SECOND_ROUND, SOLAR

WARNING = "A veto took 3 of the voters and would now take 9."


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    """The listener for phones stays on loopback."""
    folder = tmp_path_factory.mktemp("server")
    with serving(folder, CONSENT_PHONE_ADDRESS="127.0.0.1") as (url, _):
        yield url
    assert "Traceback" not in (folder / "server.log").read_text()


def step(host):
    return host.page.locator("[aria-current=step]").inner_text()


def test_from_the_rule_to_an_amendment_that_passes(visit, tmp_path, in_browsers=(0, 6, 24)):
    host = visit("/room")
    type_in(host, "The question", heating.QUESTION)
    host.fill("The options", "\n".join(OPTIONS[:-1]))
    host.page.get_by_role("spinbutton", name="how many people").fill("25")
    host.page.get_by_text("Most accepted", exact=True).click()
    host.sees("With 25 of us and 8 options, 3 people who object to an option and put it last")
    host.sees("It can happen that nothing passes.")
    assert (step(host), host.blemishes()) == ("Set up", [])
    host.click("Open the room")
    assert "Veto with support" in host.text and not host.page.locator(".cc-qr").count()
    host.click("Let phones in")
    expect(host.page.locator(".cc-qr svg")).to_be_visible()
    code = re.search("code=(\\w+)", host.page.url)[1]
    room = f"http://{re.search(r'Or go to (.+?/vote)', host.text)[1]}/{code}"
    http = httpx.Client(trust_env=False)

    def send_the_rest(ballots, options, number):
        for k, ballot in enumerate(ballots):
            if k not in in_browsers:
                sent = heating.as_sent(k, ballot, options, number)
                http.post(f"{room}/ballot", json=sent).raise_for_status()
        host.sees("25 ballots")
        host.click("Reveal the results")
        host.click("Yes, reveal")

    phones = {k: visit(room, PHONE, flaky=True, has_touch=True) for k in in_browsers}
    for k, phone in phones.items():
        accepted, rejected, notes = FIRST_ROUND[k]
        phone.sees("Your last place carries your veto")
        # The first voter starts with what they dislike most, and mends that when asked.
        vote(phone, accepted, rejected if k else [PUMP, *rejected[:-1]])
        for option, note in notes.items():
            phone.page.get_by_text("What would make them acceptable?").tap()
            type_in(phone, option, note)
        phone.click("Send my ballot")
        dialog = phone.page.get_by_role("dialog")
        if not k:
            expect(dialog).to_contain_text(f"Your strongest objection is to {heating.STATUS_QUO}.")
            dialog.get_by_role("button", name=PUMP).tap()
            assert phone.blemishes() == []
        expect(dialog).to_contain_text(f"Your strongest objection is to {rejected[-1]}.")
        dialog.get_by_role("button", name="Yes, send it").click(delay=450)
        phone.sees("✓ Saved")
    projector = visit(host.page.url)
    send_the_rest(FIRST_ROUND, OPTIONS, 1)
    host.sees("Option 1 of 8")
    assert step(host) == "Reveal" and not re.search("No option has|Amend Heat|✕|✓", host.text)

    projector.sees("Option 1 of 8")
    for screen in (host, projector):
        screen.click("The result")
        screen.sees("As agreed, the next step is to amend the options and vote again.")
        screen.sees("“Leave things as they are” is blocked too")
        shown = screen.page.locator(".cc-amend .cc-name").filter(visible=True)
        assert shown.all_inner_texts() == [PUMP, SOLAR, heating.LAUNDRY, heating.ROOF]
        screen.sees("At least 4 of the 6 who object must come round.")
        assert "Make it quiet" not in screen.page.content()
    host.page.get_by_text("Read the objectors' notes").click()
    host.page.get_by_text("Make it quiet").click()
    host.sees("Not under my")
    assert (step(host), host.blemishes()) == ("Amend", [])
    projector.sees("“Make it quiet” (4 people)")
    assert "Not under my" not in projector.text + phones[24].text

    host.page.get_by_text("4 more options stay on the list").click()
    for option in OPTIONS[2:]:
        host.fill(f"Amend {option}", "")
    host.click("Ask again")
    host.sees(
        f"{WARNING} “{PUMP}” and “{SOLAR}” would have consent with nobody changing their mind."
    )
    host.fill(f"Amend {PUMP}", QUIET)
    type_in(host, f"Amend {SOLAR}", REAR)
    host.click("Keep the list as it was")
    host.sees("0 ballots")
    for k, phone in phones.items():
        accepted, rejected, _ = SECOND_ROUND[k]
        order, missing = [*accepted, *rejected], {QUIET, REAR}
        phone.sees("Tap its place in your list")
        while missing:
            missing.remove(name := phone.page.locator(".asking b").inner_text())
            place = [each for each in order if each not in missing].index(name) + 1
            label = f"{'Accept' if name in accepted else 'Object to'} {name} in place {place}"
            phone.page.get_by_role("button", name=label).click(delay=450)
        assert phone.page.locator("ol bdi").all_inner_texts() == order
        phone.click("Send my ballot")
        phone.click("Yes, send it")
        phone.sees("✓ Saved")
    send_the_rest(SECOND_ROUND, [QUIET, REAR, *OPTIONS[2:]], 2)
    host.click("The result")
    for screen in (host, *phones.values()):
        screen.sees(f"“{QUIET}” is chosen.")
    assert step(host) == "Decide"

    minutes = visit(host.download("Minutes", tmp_path).as_uri()).text
    assert f"“{QUIET}” and “{REAR}” have consent. “{QUIET}” is chosen." in minutes
    assert "Round 1: No option has consent" in minutes and "Ballots cast: 25." in minutes
    assert WARNING not in minutes
    absent = visit(host.download("Web page to send round", tmp_path).as_uri(), PHONE)
    expect(absent.page.get_by_text(f"“{QUIET}” is chosen.").first).to_be_in_viewport()
    assert absent.blemishes() == []
    host.click("Open in Results")
    host.section("Compare the rules")
    assert "Another sample" not in host.text
    host.go("Room")
    host.click("Stop letting phones in")
    with pytest.raises(httpx.TransportError):
        http.get(room)
