"""A host, a projector and phones in one room."""

from consent_core.assets import ASSETS
from tests.browser.chromium import PHONE
from tests.browser.visitor import HALL


def phone(visit, url):
    """On plain HTTP and a slow network that loses the reply to every other ballot."""
    voter, sent = visit(url, PHONE, flaky=True, has_touch=True), []
    slow = {
        "offline": False,
        "latency": 300,
        "downloadThroughput": 40_000,
        "uploadThroughput": 20_000,
    }
    voter.page.context.new_cdp_session(voter.page).send("Network.emulateNetworkConditions", slow)
    voter.page.expose_function("replied", lambda: sent.append(1) or len(sent) % 2)
    lose = """{ const real = fetch; window.fetch = async (...asked) => {
      const reply = await real(...asked);
      if (asked[1].method === 'POST' && await replied()) throw new TypeError('lost');
      return reply; } }"""
    voter.page.add_init_script(lose)
    voter.page.reload()
    assert not voter.page.evaluate("isSecureContext")
    return voter


def vote(voter, accepted, rejected):
    for verb, names in (("Accept", accepted), ("Object to", rejected)):
        for name in names:
            voter.page.get_by_role("button", name=f"{verb} {name}").tap()


def test_a_facilitator_with_three_phones(visit, server, tmp_path):
    host = visit(server.replace("localhost", HALL) + "/ballots")
    host.click("Upload", "tab")
    host.upload(ASSETS / "samples/google-forms.csv")
    host.sees("These columns are left out: “Timestamp” and “Email Address”")
    host.click("Use these ballots")
    host.sees("Park and Library have consent")

    host.go("Room")
    host.fill("The question", "Where shall we eat?")
    host.fill("The options", "Pizza\n<b>Sushi</b>")
    host.click("Veto with support", "radio")
    host.click("Open the room")
    link = host.page.get_by_role("link", name="Vote on this computer").get_attribute("href")
    host.click("Host link", "tab")
    secret = host.download("Save the host link", tmp_path).read_text().strip().rpartition(".")[2]
    projector = visit(host.page.url)
    assert not any(
        secret in place for place in (host.page.url, host.page.content(), projector.page.content())
    )
    assert "Reveal" not in projector.text

    names = ["Pizza", "<b>Sushi</b>", "Leave things as they are"]
    phones = [phone(visit, link) for _ in names]
    phones[0].click("Send my ballot")
    phones[0].sees("Not sent: place the other 3 options")
    for k, voter in enumerate(phones):
        vote(voter, names[k : k + 1], (names * 2)[k + 1 : k + 3])
    phones[1].page.get_by_text("What would make them acceptable?").tap()
    phones[1].fill("Pizza", "A vegan *one*")
    phones[1].page.reload()
    for voter in phones:
        voter.click("Send my ballot")
        voter.sees("✓ Saved")
    assert phones[1].blemishes() == []
    projector.sees("3 ballots")
    assert "consent" not in projector.text

    host.page.reload()
    host.click("Reveal the results")
    for screen in (host, projector, *phones):
        screen.sees("No option has consent")
    host.click("Notes", "tab")
    host.page.get_by_text("vegan").click()
    host.wait()
    host.click("Ask why")
    host.sees("Pizza is blocked: 1 of 3 accepts it")
    host.sees("A vegan *one*")
    host.click("Fair veto", "radio")
    host.sees("Only a comparison")

    host.go("Room")
    host.click("Next round", "tab")
    host.fill("The options", "Vegan pizza\n<b>Sushi</b>\nLeave things as they are")
    host.click("Ask again")
    projector.sees("0 ballots")
    for voter in phones:
        voter.sees("It counts only if you send it again")
        voter.click("Send my ballot")
        voter.sees("place the other option first")
        vote(voter, ["Vegan pizza"], [])
        voter.click("Send my ballot")
        voter.sees("✓ Saved")
    host.click("Reveal the results")
    phones[2].sees("Vegan pizza has consent")
    projector.sees("Consent, accepted by 3 of 3")
    projector.sees("taken off the list")


def tea_room(visit):
    host = visit("/room")
    host.fill("The question", "Tea?")
    host.fill("The options", "Green")
    host.click("Open the room")
    return host


def test_when_the_wifi_fails(visit, tmp_path):
    host = tea_room(visit)
    host.click("If the wifi fails", "tab")
    assert "B. <bdi>Leave things" in host.download("Ballots to print", tmp_path).read_text(
        encoding="utf-8"
    )
    host.fill("Paper ballots", "3: A | B")
    host.click("Add them")
    device = visit(
        host.page.get_by_role("link", name="Pass this device").get_attribute("href"),
        has_touch=True,
        flaky=True,
    )
    for offline in (False, True):
        vote(device, ["Green"], ["Leave"])
        device.page.context.set_offline(offline)
        device.click("Send my ballot")
        if offline:
            device.sees("Not saved yet")
            device.page.context.set_offline(False)
        device.click("I am the next voter")
    host.sees("on a passed device (2) and on paper (3)")

    vote(device, ["Green"], ["Leave"])
    device.click("Send my ballot")
    device.sees("Pass the device on")
    host.click("Reveal the results")
    host.click("Ask why")
    host.page.reload()
    host.go("Room")
    host.click("Back to your room")
    host.click("Ask again")
    device.sees("Still to place")
    assert "1. Green" not in device.text, "the last voter's ballot is gone"


def test_two_tabs_are_one_voter(visit):
    host = tea_room(visit)
    one = visit(
        host.page.get_by_role("link", name="Vote on this").get_attribute("href"),
        has_touch=True,
        flaky=True,
    )
    two = one.page.context.new_page()
    two.goto(one.page.url)
    vote(one, ["Green"], ["Leave"])
    one.click("Send my ballot")
    two.get_by_text("✓ Saved").wait_for()
    two.get_by_role("button", name="Move the line up").click()
    one.sees("Your changes are not sent yet")
    two.close()
    one.page.context.set_offline(True)
    one.click("Send my ballot")
    host.sees("1 ballot")
    host.click("Reveal the results")
    host.sees("Green has consent")
    one.page.context.set_offline(False)
    one.sees("Your earlier ballot counts")
