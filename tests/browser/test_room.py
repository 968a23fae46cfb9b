"""A host, a projector and phones in one room."""

import re
from urllib.parse import parse_qs, urlsplit
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from consent_core.assets import ASSETS
from consent_core.engine.rules import RULES
from consent_core.rooms.roll import read_roll
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Meeting, Store
from tests.browser.chromium import PHONE, free_port, serving
from tests.browser.visitor import HALL, Visitor

OWN_SERVER = True

STORAGE = "JSON.stringify([localStorage, sessionStorage])"


def phones_link(host):
    link = host.page.get_by_role("link", name="Vote on this computer").get_attribute("href")
    return link.partition("#")[0]


def reveal(host):
    host.click("Reveal the results")
    host.click("Yes, reveal")
    host.click("The result")


def to_the_shortlist(projector):
    projector.sees("Option 1 of")
    projector.page.keyboard.press("End")


def type_in(visitor, label, text):
    """Leaves the cursor in the box, as people do before they click."""
    visitor.page.get_by_role("textbox", name=label).first.fill(text)


def double_click(visitor, name):
    visitor.page.get_by_role("button", name=name).first.dblclick(delay=60)
    visitor.wait()


def reload(visitor):
    visitor.page.reload()
    visitor.wait()


def in_view(visitor, text):
    expect(visitor.page.get_by_text(text).first).to_be_in_viewport(ratio=1, timeout=60_000)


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


def send_ballot(voter, words="Send my ballot"):
    """A voter with several objections is asked to confirm the strongest."""
    voter.click(words)
    if voter.page.get_by_role("dialog").count():
        voter.page.locator("dialog .primary").press("Enter")


def read_notes(host):
    host.page.get_by_text("Read the objectors' notes").click()
    host.wait()
    for folded in host.page.get_by_text(re.compile("on the list$|^Other options")).all():
        folded.click()


def test_a_facilitator_with_three_phones(visit, server, tmp_path):
    host = visit(server.replace("localhost", HALL) + "/ballots")
    host.click("Upload", "tab")
    host.upload(ASSETS / "samples/google-forms.csv")
    host.sees("These columns are left out: “Timestamp” and “Email Address”")
    host.click("Use these ballots")
    host.sees("“Park” and “Library” have consent")

    host.go("Room")
    host.fill("The question", "Where shall we eat?")
    host.fill("The options", "Pizza\n<b>Sushi</b>")
    host.click("Open the room")
    link = phones_link(host)
    host.click("Host link", "tab")
    secret = host.download("Save the host link", tmp_path).read_text().strip().rpartition(".")[2]
    projector = visit(host.page.url)
    assert not any(
        secret in place for place in (host.page.url, host.page.content(), projector.page.content())
    )
    assert "Reveal" not in projector.text

    names = ["Pizza", "<b>Sushi</b>", "Leave things as they are"]
    phones = [phone(visit, link) for _ in names]
    send_ballot(phones[0])
    phones[0].sees("Not sent: place the other 3 options")
    for k, voter in enumerate(phones):
        vote(voter, names[k : k + 1], (names * 2)[k + 1 : k + 3])
    phones[1].page.get_by_text("What would make them acceptable?").tap()
    phones[1].fill("Pizza", "A vegan *one*")
    phones[1].page.reload()
    for voter in phones:
        send_ballot(voter)
        voter.sees("✓ Saved")
    assert phones[1].blemishes() == []
    projector.sees("3 ballots")
    assert "Pizza" not in projector.text

    host.page.reload()
    reveal(host)
    to_the_shortlist(projector)
    for screen in (host, projector, *phones):
        screen.sees("No option has consent")
    read_notes(host)
    host.page.get_by_text("vegan").click()
    host.wait()
    host.click("Record the result", "tab")
    host.click("Ask why")
    host.sees("More voters object than accept")
    host.sees("A vegan *one*")
    host.click("Fair veto", "radio")
    host.sees("Only a comparison")

    host.go("Room")
    host.click("Amend and vote again", "tab")
    type_in(host, "Amend Pizza", "Vegan pizza")
    double_click(host, "Ask again")
    projector.sees("0 ballots")
    for voter in phones:
        voter.sees("It counts only if you send it again")
        voter.sees("Amended: “Pizza” is now “Vegan pizza”")
        send_ballot(voter)
        voter.sees("place the other option first")
        voter.page.get_by_role("button", name="Accept Vegan pizza in place 1").tap()
        send_ballot(voter)
        voter.sees("✓ Saved")
    reveal(host)
    phones[2].sees("“Vegan pizza” has consent")
    to_the_shortlist(projector)
    projector.sees("Consent, accepted by 3 of 3")
    projector.sees("Vegan pizza (amended from “Pizza”)")
    assert "taken off the list" not in projector.text

    host.click("Round 1", "radio")
    reload(host)
    host.sees("No option has consent")
    phones[2].sees("Round 2")
    host.click("Notes", "tab")
    read_notes(host)
    host.page.get_by_text("A vegan").last.click()
    host.wait()
    host.click("Record the result", "tab")
    host.click("Ask why")
    host.sees("(round 1)")
    assert "A vegan" not in host.text

    host.go("Room")
    host.click("Export or delete", "tab")
    export = host.download("Export", tmp_path)
    assert {"round-1.json", "round-2.json"} < set(ZipFile(export).namelist())
    host.click("Delete the room")
    host.click("Yes, delete it")
    projector.sees("There is no such room")
    host.go("Results")
    assert "Pizza" not in host.text
    assert "room=" not in host.page.url


def open_room(host, question):
    type_in(host, "The question", question)
    type_in(host, "The options", "Green")
    double_click(host, "Open the room")
    host.sees("0 ballots")


def tea_room(visit):
    host = visit("/room")
    open_room(host, "Tea?")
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
        send_ballot(device)
        if offline:
            device.sees("Not saved yet")
            device.page.context.set_offline(False)
        device.click("I am the next voter")
    host.sees("on a passed device (2) and on paper (3)")

    vote(device, ["Green"], ["Leave"])
    send_ballot(device)
    device.sees("Pass the device on")
    reveal(host)
    host.click("Ask why")
    host.page.reload()
    host.go("Room")
    host.click("Amend and vote again", "tab")
    host.click("Ask again")
    device.sees("Each tap gives the next place")
    assert "1. Green" not in device.text, "the last voter's ballot is gone"


def test_two_tabs_are_one_voter(visit):
    host = tea_room(visit)
    one = visit(
        phones_link(host),
        has_touch=True,
        flaky=True,
    )
    two = one.page.context.new_page()
    two.goto(one.page.url)
    vote(one, ["Green"], ["Leave"])
    send_ballot(one)
    two.get_by_text("✓ Saved").wait_for()
    two.get_by_role("button", name="Move the line up").click()
    one.sees("Your changes are not sent yet")
    two.close()
    one.page.context.set_offline(True)
    # A click this soon after the first could count as a double tap.
    one.page.get_by_role("button", name="Send my ballot").press("Enter")
    one.page.locator("dialog .primary").press("Enter")
    host.sees("1 ballot")
    reveal(host)
    host.sees("“Green” has consent")
    one.page.context.set_offline(False)
    one.sees("Your change came too late. Your earlier ballot counts")


def test_paper_ballots_as_people_type_them(visit):
    host = tea_room(visit)
    host.click("If the wifi fails", "tab")
    type_in(host, "Paper ballots", "A | B\nA > Z |")
    host.click("Add them")
    in_view(host, "Line 2: “Z” is not among the options")
    reload(host)
    expect(host.page.get_by_role("textbox", name="Paper ballots")).to_have_value("A | B\nA > Z |")

    type_in(host, "Paper ballots", "1: A | B\n2: B | A\n3: A = B |")
    host.click("Add them")
    in_view(host, "Counts: 6 ballots")
    type_in(host, "Paper ballots", "1: A | B\n2: B | A\n3: A = B |\n4: | A")
    host.click("Counts: 6 ballots")
    host.sees("Counts: 10 ballots")
    double_click(host, "Line numbers: 4 ballots")
    host.sees("4 paper ballots so far")
    type_in(host, "Paper ballots", "2 x: B > A |")
    double_click(host, "Add them")
    host.sees("6 paper ballots so far")

    reload(host)
    double_click(host, "Remove")
    host.sees("Removed entry 5: 2 x: B > A |")
    host.sees("4 paper ballots so far")
    host.click("Put it back")
    for line, count in (("3 x: B | A", 7), ("B > A |", 5)):
        host.click("Correct")
        type_in(host, "Entry 5", line)
        host.click("Save")
        host.sees(f"Entry 5 · {line}")
        host.sees(f"on paper ({count})")
    assert host.blemishes() == []

    type_in(host, "Paper ballots", "A |")
    double_click(host, "Reveal the results")
    in_view(host, "The paper ballots that you typed are not added yet")
    host.click("Cancel")
    host.sees("Voting is open")
    reveal(host)
    host.sees("3 of 5 accept")


def test_a_host_keeps_every_room_through_restarts(browser, tmp_path):
    port = free_port()
    with serving(tmp_path, port) as (url, _):
        host = Visitor(browser, f"{url}/room")
        for question in ("First?", "Second?"):
            open_room(host, question)
            host.click("Export or delete", "tab")
            host.click("Open another room")
        assert host.page.get_by_role("button", name="Back to your room").count() == 2
        host.click("Back to your room: Second")
        reload(host)
        host.click("Export or delete", "tab")
        host.click("Open another room")
        host.click("Back to your room: First")
        host.click("If the wifi fails", "tab")
        host.fill("Paper ballots", "A | B")
    with serving(tmp_path, port):
        # Only the new server can know of this ballot, so the count shows that the tab is back.
        stored = Store(f"sqlite:///{tmp_path}/rooms.db")
        code = parse_qs(urlsplit(host.page.url).query)["code"][0]
        stored.vote(code, {"token": "t" * 16, "serial": 1, "round": 1, "places": [1, 2], "line": 1})
        host.sees("by phone (1)")
        host.sees("First?")
        host.click("Add them")
        host.sees("by phone (1) and on paper (1)")
    with serving(tmp_path, port):
        reload(host)
        host.click("Export or delete", "tab")
        host.click("Delete the room")
        host.sees("That cannot be undone")
        assert stored.room(code).question == "First?"
        host.click("Yes, delete it")
        in_view(host, "The room is deleted")
        host.sees("Back to your room: Second")
        assert "First?" not in host.text
        assert code not in host.page.url + host.page.evaluate(STORAGE)
    host.page.context.close()
    assert "Traceback" not in (tmp_path / "server.log").read_text()


@pytest.fixture(scope="module")
def rooms(browser, tmp_path_factory):
    """A server, and its store for a host who needs no browser."""
    folder = tmp_path_factory.mktemp("rooms")
    with serving(folder) as (url, _):
        yield url, Store(f"sqlite:///{folder}/rooms.db")


@pytest.fixture
def lunch(rooms, visit):
    """A host, and a way to open the room on a phone."""
    url, store = rooms
    host = Host(store, *store.create("Lunch?", ["Soup", "Pie", "Rice"], RULES["dvc"]))
    return host, lambda: visit(f"{url}/vote/{host.code}", PHONE, flaky=True, has_touch=True)


def double_tap(voter, button):
    box = button.bounding_box()
    for _ in range(2):
        voter.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def test_a_double_tap_is_one_tap(lunch):
    voter = lunch[1]()
    voter.sees("anyone with the room's code can see and save all the ballots")
    # With the clock stopped, the two taps are close together on a machine of any speed.
    voter.page.evaluate("Object.defineProperty(Event.prototype, 'timeStamp', {get: () => 0}) && 0")
    accepted, order = voter.page.locator("ol .yes bdi"), []
    for _ in range(3):
        row = voter.page.locator(".loose").first
        order.append(row.locator("bdi").inner_text())
        double_tap(voter, row.get_by_role("button", name="Accept"))
        assert accepted.all_inner_texts() == order
    voter.page.get_by_role("heading").tap()
    double_tap(voter, voter.page.get_by_role("button", name=f"Move {order[1]} up"))
    assert accepted.all_inner_texts() == [order[1], order[0], order[2]]


def test_a_phone_says_what_came_too_late(lunch):
    host, join = lunch
    changer, late, slow = join(), join(), join()
    for voter in (changer, late, slow):
        vote(voter, ["Soup", "Pie"], ["Rice"])
    send_ballot(changer)
    changer.sees("✓ Saved")
    changer.click("Move the line up")
    late.page.route("**/ballot", lambda route: route.abort())
    send_ballot(late)
    host.set_open(False)
    changer.sees("Your change was not sent before voting closed. Your earlier ballot counts.")
    slow.sees("Your ballot was not sent before voting closed, and was not counted.")

    host.reveal()
    host.next_round("Again?", ["Soup", "Pie"])
    slow.sees("Round 1: Your ballot was not sent")
    with late.page.expect_response("**/state"):
        late.page.reload()
    late.page.unroute("**/ballot")
    late.sees("Round 1: Your ballot came too late, and was not counted.")
    assert host.store.revealed(host.code)[0].profile.approvals == (1, 1, 0)


def test_a_phone_follows_warnings_notes_and_the_deletion(lunch):
    host, join = lunch
    voter = join()
    vote(voter, ["Soup", "Pie"], ["Rice"])
    voter.page.get_by_text("What would make them acceptable?").tap()
    voter.fill("Rice", "With beans")
    send_ballot(voter)
    voter.sees("✓ Saved")
    host.enter("4 x: A | B", "x")
    host.reveal()
    voter.sees("This block rests on blanks")
    voter.page.locator("summary", has_text="Rice").tap()
    host.tick([0], True)
    voter.sees("With beans")
    assert voter.blemishes() == []
    host.tick([0], False)
    expect(voter.page.get_by_text("With beans")).to_have_count(0, timeout=60_000)
    assert "With beans" in voter.page.evaluate(STORAGE)
    host.delete()
    voter.sees("This room has been deleted")
    assert ("Rice" in voter.text, voter.page.evaluate(STORAGE)) == (False, "[{},{}]")


def look_up(voter, receipt):
    voter.page.get_by_text("I have voted, and have a receipt").tap()
    type_in(voter, "Your receipt", receipt)
    voter.click("Look my ballot up")


def test_a_change_on_another_device_reaches_the_first(lunch):
    host, join = lunch
    first, second = join(), join()
    vote(first, ["Soup", "Pie"], ["Rice"])
    send_ballot(first)
    first.sees("✓ Saved")
    first.page.route("**/state", lambda route: route.abort())
    look_up(second, first.page.locator(".receipts code").text_content())
    second.sees("✓ Saved")
    second.click("Move the line up")
    send_ballot(second)
    second.sees("✓ Saved")
    send_ballot(first)  # It has not heard of the change yet.
    first.page.unroute("**/state")
    first.sees("This ballot was changed on another device")
    assert first.page.locator("ol .yes bdi").all_inner_texts() == ["Soup"]
    send_ballot(first)
    host.reveal()
    assert host.store.revealed(host.code)[0].profile.approvals == (1, 0, 0)


def test_the_next_round_keeps_a_passed_result_and_gives_no_option_anothers_place(lunch, visit):
    host, join = lunch
    voter = join()
    vote(voter, ["Soup"], ["Pie", "Rice"])
    send_ballot(voter)
    voter.sees("✓ Saved")
    host.reveal()
    voter.page.get_by_text("Pass this result on").tap()
    link = voter.page.get_by_role("textbox", name="Pass this result on").input_value()
    host.next_round("Supper?", ["Rice", "Pie"], {"Soup": "Rice", "Rice": ""})
    voter.sees("Amended: “Soup” is now “Rice”")
    assert voter.page.locator(".asking bdi").all_inner_texts() == ["Rice"]
    assert voter.page.locator("ol bdi").all_inner_texts() == ["Pie"]
    friend = visit(link, PHONE)
    friend.sees("“Soup” has consent")
    assert ("Lunch?" in friend.text, friend.blemishes()) == (True, [])
    friend.click("Go to the room's current round", "link")
    friend.sees("Supper?")


@pytest.fixture
def meeting(rooms):
    """A host, the room's address and the members' codes."""
    url, store = rooms
    agreed = Meeting(roll=read_roll("Flat 1\nFlat <b>2\nFlat 3"))
    host = Host(store, *store.create("Lunch?", ["Soup", "Pie"], RULES["dvc"], (), agreed))
    codes = [seat.code(host.secret).replace("-", "") for seat in host.seats()]
    return host, f"{url}/vote/{host.code}", codes


def enter_code(voter, code):
    type_in(voter, "Your personal code", code)
    voter.click("Go on")


def test_members_who_share_a_phone_never_see_each_others_ballots(meeting, visit):
    host, url, codes = meeting
    shared = visit(f"{url}#m={codes[0]}", PHONE, flaky=True, has_touch=True)
    shared.sees("You are voting as Flat 1.")
    shared.sees("only typing that receipt opens the ballot again")
    vote(shared, ["Soup"], ["Pie"])
    shared.page.reload()
    shared.sees("1. Soup")
    assert shared.blemishes() == []
    double_tap(shared, shared.page.get_by_role("button", name="Send my ballot"))
    shared.sees("✓ Your ballot is saved and counts")
    receipt = shared.page.locator(".new-receipt code").inner_text()

    def left_behind():
        held = shared.text + shared.page.evaluate(STORAGE)
        private = ("Soup", "Flat 1", codes[0], receipt, receipt.replace("-", ""))
        return [each for each in private if each in held]

    assert (left_behind(), shared.blemishes()) == ([receipt], [])
    shared.page.goto(url.rpartition("/")[0])
    type_in(shared, "The code on the screen", host.code)
    shared.click("Join")
    shared.sees("Your personal code")
    assert (left_behind(), "counts" in shared.text) == ([], False)
    enter_code(shared, codes[2])
    shared.click("That is not me")
    enter_code(shared, codes[1])
    shared.sees("You are voting as Flat <b>2.")
    vote(shared, ["Pie"], ["Soup"])
    send_ballot(shared)
    shared.click("Vote with another code")

    shared.page = shared.page.context.new_page()
    shared.page.goto(url)
    enter_code(shared, codes[0])
    shared.sees("This code has been used in this round")
    assert left_behind() == []
    type_in(shared, "Your receipt", receipt)
    shared.click("Look my ballot up")
    shared.sees("1. Soup")
    assert "Flat 1" not in shared.text and "Soup" not in shared.page.evaluate(STORAGE)
    shared.click("Move the line down")
    send_ballot(shared)
    shared.sees("✓ Your ballot is saved and counts")
    assert left_behind() == []

    shared.page.goto(f"{url}#m={codes[2]}")
    vote(shared, ["Pie"], ["Soup"])
    send_ballot(shared)
    shared.sees("Thank you for voting")
    host.reveal()
    assert host.store.revealed(host.code)[0].profile.approvals == (1, 3)
    shared.sees("“Pie” has consent")
    expect(shared.page.locator(".new-receipt code")).to_be_visible()
    shared.page.goto(url)
    shared.sees("“Pie” has consent")
    assert shared.page.locator("footer").inner_text() == "", "it cannot know who holds it"


def test_a_members_ballot_waits_through_a_reload_and_then_gets_its_receipt(meeting, visit):
    host, url, codes = meeting
    voter = visit(f"{url}#m={codes[0]}", PHONE, flaky=True, has_touch=True)
    vote(voter, ["Soup"], ["Pie"])
    voter.page.route("**/ballot", lambda route: route.abort())
    send_ballot(voter)
    voter.page.reload()
    voter.sees("The ballot is on its way")
    voter.page.unroute("**/ballot")
    receipt = voter.page.locator(".new-receipt code").inner_text().replace("-", "")
    assert host.store.own_ballot(host.room(), receipt)["places"] == [1, 2]


def test_a_phone_drops_the_members_ballots_that_an_earlier_release_kept(meeting, visit):
    host, url, codes = meeting
    sent = {"token": "T" * 16, "serial": 1, "round": 1, "places": [1, 2], "line": 1}
    host.store.vote(host.code, sent | {"member": codes[0]})
    kept = sent | {"places": {":Soup": 1, ":Pie": 2}, "notes": {}, "order": [0, 1], "saved": sent}
    voter = visit(url.rpartition("/")[0], PHONE)
    for key in (host.code, f"{codes[0]}-{host.code}"):
        keep = "([key, kept]) => localStorage.setItem(key, JSON.stringify(kept))"
        voter.page.evaluate(keep, [f"consent-vote-{key}", kept])
    voter.page.goto(url)
    voter.sees("Your personal code")
    assert "Soup" not in voter.text + voter.page.evaluate(STORAGE)


def test_this_computer_never_shows_the_last_ballot(visit):
    host = tea_room(visit)

    def next_voter():
        with host.page.context.expect_page() as opened:
            host.page.get_by_role("link", name="Vote on this computer").click()
        expect(opened.value.locator(".loose")).to_have_count(2, timeout=60_000)
        opened.value.get_by_role("button", name="Accept Green").click()
        return opened.value

    next_voter().close()  # This one walks away half done.
    for _ in range(2):
        page = next_voter()
        page.get_by_role("button", name="Object to Leave").click()
        page.get_by_role("button", name="Send my ballot").click()
        page.get_by_text("Pass the device on").wait_for()
        assert "Green" not in page.locator("body").inner_text() + page.evaluate(STORAGE)
        page.close()
    host.sees("on a passed device (2)")


ANSWER = """answer => ['.cc-reason', '.cc-crowd', '.cc-list', '.cc-aftermath section > p']
  .map((part) => answer.querySelector(part).textContent)
  .map((text) => text.replace(/Show me.*$/, '').trim().replace(/\\s+/g, ' '))"""
FIGURE = "figure"
SMALL_PHONE = {"width": 320, "height": 700}


@pytest.mark.parametrize(("size", "scheme"), [(PHONE, "light"), (SMALL_PHONE, "dark")])
def test_a_phone_gives_the_answers_of_the_why_page(lunch, rooms, visit, size, scheme):
    host, url = lunch[0], rooms[0]
    host.enter("4 x: A > B |\n3 x: B | A", "x")
    host.reveal()
    voter = visit(f"{url}/vote/{host.code}", size, has_touch=True, color_scheme=scheme)
    voter.sees("This block rests on blanks: 7 voters left")
    for name in ("Soup", "Pie", "Rice"):
        voter.page.locator("summary", has_text=name).first.tap()
    answers, room = voter.page.locator(".cc-answer"), f"{host.code}.{host.room().ticket}.1"
    for place, name in ((0, "Soup"), (2, "Rice")):
        why = visit(f"{url}/why?room={room}&option={name}", PHONE).page.locator(".cc-answer")
        assert answers.nth(place).evaluate(ANSWER) == why.evaluate(ANSWER)
    assert "It would no longer be blocked if" in answers.nth(2).inner_text()
    assert answers.nth(2).locator(".cc-reason + .cc-wishes").count() == 1
    assert answers.locator("button, a").count() == 0
    assert voter.blemishes() == []


@pytest.mark.parametrize(
    ("page", "caption"),
    [
        ("/ballots?view=examples", "No option is accepted by more voters than Park"),
        ("/ballots?view=generate", "No option is accepted by more voters than Option 5"),
        ("/room?code={code}&k={ticket}&round=1", "“Soup” has consent"),
        ("/room?code={code}&k={ticket}&round=2", "“Pie” has consent"),
    ],
)
def test_the_main_figure_comes_first_and_states_its_finding(lunch, rooms, visit, page, caption):
    host = lunch[0]
    for ballots in ("A | B > C", "B | A"):
        host.enter(ballots, ballots)
        host.reveal()
        host.next_round("Lunch?", ["Soup", "Pie"])
    url = rooms[0] + page.format(code=host.code, ticket=host.room().ticket)
    figure = visit(f"{url}&presenting=1").page.locator(FIGURE).first
    expect(figure).to_contain_text(caption)
    expect(figure).to_be_in_viewport(ratio=0.99)
    visitor = visit(url, PHONE)
    assert visitor.page.locator(FIGURE).first.bounding_box()["y"] < 500
    visitor.page.set_viewport_size(SMALL_PHONE)
    visitor.wait()
    assert visitor.blemishes() == []
    tables = visitor.page.locator(".cc-table")
    assert (
        tables.evaluate_all("all => all.filter((t) => t.scrollWidth > t.clientWidth).length") == 0
    )
