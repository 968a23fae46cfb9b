"""A housing co-operative's meeting, from the roll to the minutes."""

import csv
import re
from datetime import date, timedelta
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from consent_core import decide, locales, read_profile
from consent_core.engine.model.message import tr
from tests.browser.chromium import PHONE
from tests.browser.test_room import STORAGE, double_click, reload, reveal, send_ballot, type_in
from tests.browser.visitor import HALL

SHARES = [3, 1, 2, 2, 1, 4, 1, 2, 3, 1, 2, 2]
ROLL = "Name;Anteile\n" + "\n".join(f"Flat {k};{s}" for k, s in enumerate(SHARES, 1))


def said(language, key, **arguments):
    with locales.speaking(language):
        return tr(key, **arguments)


def fill_in(voter, language, accepted, rejected):
    for key, names in (("order-accept-option", accepted), ("order-object-option", rejected)):
        for name in names:
            voter.page.get_by_role("button", name=said(language, key, name=name)).tap()


def send(voter, language):
    send_ballot(voter, said(language, "vote-send"))
    voter.sees(said(language, "vote-counts"))


def start_meeting(visit, server, secrecy, tmp_path):
    host = visit(server.replace("localhost", HALL) + "/room", timezone_id="Europe/Berlin")
    host.fill("The question", "Which roof?")
    host.fill("The options", "Tiles\nTin\nTurf")
    host.page.get_by_text("Also offer").click()
    host.wait()
    host.page.get_by_text("A formal meeting").click()
    host.wait()
    (roll := tmp_path / "roll.csv").write_text(ROLL, encoding="utf-16")
    host.upload(roll)
    host.sees("12 members with 24 shares in all")
    host.page.get_by_text("Another rule").click()
    host.wait()
    host.page.get_by_text("Least objection", exact=True).click()
    host.wait()
    type_in(host, "Quorum", "50%")
    host.click("Open the room")
    host.sees("choose between an open and a secret ballot")
    host.page.get_by_text(secrecy).first.click()
    host.wait()
    return host


def save_host_link(host, tmp_path):
    expect(host.page.get_by_role("button", name="I have saved it")).to_be_disabled()
    link = host.download("Save the host link", tmp_path).read_text().strip()
    host.click("I have saved it")
    return link


def links_of(host, tmp_path):
    merge = host.download("Codes for a mail merge", tmp_path)
    with merge.open(encoding="utf-8-sig") as rows:
        return list(csv.DictReader(rows))


def test_from_the_roll_to_the_minutes(visit, server, tmp_path):
    host = start_meeting(visit, server, "An open ballot", tmp_path)
    host.page.get_by_text("Describe the options").click()
    host.fill("Turf: description", "A <b>green</b> roof")
    reload(host)
    host.page.get_by_text("Describe the options").click()
    type_in(host, "Turf: link", "example.org/turf")
    double_click(host, "Open the room")
    save_host_link(host, tmp_path)
    host.sees(
        "0 of 12 members voted, with 0 of 24 shares. The quorum is not met: it takes 12 shares"
    )
    members = links_of(host, tmp_path)
    slips = visit(host.download("Slips to print", tmp_path).as_uri())
    assert slips.page.locator(".slip code").all_inner_texts() == [m["code"] for m in members]
    assert (slips.blemishes(), members[0]["code"] in host.page.content()) == ([], False)

    def phone(address, language):
        return visit(address, PHONE, flaky=True, has_touch=True, locale=language)

    languages = ("de", "es", "fr")
    phones = [phone(members[k]["link"], language) for k, language in enumerate(languages)]
    orders = (
        (["Tiles", "Turf"], ["Tin"]),
        (["Turf", "Tiles"], ["Tin"]),
        (["Tin"], ["Turf", "Tiles"]),
    )
    for voter, language, order in zip(phones, languages, orders, strict=True):
        voter.sees(said(language, "meeting-who-sees-open"))
        voter.sees("A <b>green</b> roof")
        fill_in(voter, language, *order)
        send(voter, language)
    assert (phones[0].blemishes(), "#" in phones[0].page.url) == ([], False)
    receipt = phones[0].page.locator(".new-receipt code").inner_text()
    phones[0].page.reload()
    phones[0].sees(said("de", "vote-counts"))

    again = phone(members[0]["link"].partition("#")[0], "en")
    for typed, answer in (
        ("AAAA-AAAA-AAAA", "is not on the roll"),
        (members[0]["code"].lower(), "has been used"),
    ):
        type_in(again, "Your personal code", typed)
        again.click("Go on")
        again.sees(answer)
    assert "Tiles" not in again.text
    for typed, answer in (
        (members[0]["code"], "No ballot has this receipt"),
        (receipt, "1. Tiles"),
    ):
        type_in(again, "Your receipt", typed)
        again.click("Look my ballot up")
        again.sees(answer)
    again.page.get_by_role("combobox", name="Language").select_option("fr")
    again.sees(said("fr", "vote-member"))

    host.sees("3 of 12 members voted, with 6 of 24 shares")
    host.click("Reveal the results")
    host.sees("No quorum: it takes 12 shares, and this round has 6")
    host.click("Yes, reveal")
    host.click("The result")
    host.sees("No quorum")
    phones[1].sees(said("es", "note-no-quorum", what="shares", needed=12, has=6))
    host.click("Open in Results")
    host.sees("No quorum")
    host.go("Room")
    host.click("Amend and vote again", "tab")
    host.click("Ask again")
    for voter, language, order, member in zip(phones, languages, orders, members, strict=False):
        type_in(voter, said(language, "vote-member"), member["code"])
        voter.click(said(language, "vote-go-on"))
        fill_in(voter, language, *order)
        send(voter, language)
    second_receipt = phones[0].page.locator(".new-receipt code").inner_text()
    assert second_receipt != receipt

    host.fill("Find a member", "flat 6")
    double_click(host, "Votes on paper")
    host.sees("Flat 6 · ✓ on paper")
    host.fill("Find a member", "flat 9")
    host.click("Lost code")
    host.click("Yes, void it")
    phone(members[8]["link"], "en").sees("is not on the roll, or has been replaced")
    ninth = phone(links_of(host, tmp_path)[8]["link"], "en")
    fill_in(ninth, "en", ["Turf", "Tiles"], ["Tin"])
    send(ninth, "en")
    host.click("If the wifi fails", "tab")
    type_in(host, "Paper ballots", "4: A > C | B")
    host.click("Add them")
    host.sees("5 of 12 members voted, with 13 of 24 shares. The quorum is met")
    reveal(host)
    host.sees("“Turf” is chosen")
    assert host.blemishes() == []
    phones[0].sees(said("de", "choice-chosen", name="„Turf“"))
    phones[0].page.get_by_text(said("de", "vote-pass-result")).tap()
    friend = phone(
        phones[0].page.get_by_role("textbox", name=said("de", "vote-pass-result")).input_value(),
        "en",
    )
    friend.page.locator("summary", has_text="Tiles").first.tap()
    friend.sees("It is on the shortlist, but “Turf” is chosen")
    phones[0].page.get_by_text(said("de", "vote-have-receipt")).tap()
    type_in(phones[0], said("de", "vote-receipt"), second_receipt)
    phones[0].click(said("de", "vote-look-up"))
    mark = phones[0].page.locator(".receipts code").inner_text()
    phones[0].click(said("de", "vote-all-ballots"), "link")
    row = phones[0].page.locator("tr", has_text=mark)
    expect(row.locator("td")).to_have_text(["Tiles > Turf", "Tin", "3"])

    host.click("Record the result", "tab")
    minutes = visit(host.download("Minutes", tmp_path).as_uri())
    host.click("Export or delete", "tab")
    ZipFile(host.download("Export", tmp_path)).extractall(tmp_path)
    for number in (1, 2):
        decision = decide(read_profile(tmp_path / f"round-{number}.json"), choose="least-objection")
        section = minutes.page.locator("section").nth(number - 1)
        assert decision.profile.digest in section.inner_text()
        assert f"“{decision.chosen}” is chosen" in section.inner_text()
        for verdict, row in zip(decision.verdicts, section.locator("tbody tr").all(), strict=True):
            part = round(100 * verdict.approvals / verdict.turnout)
            word = "Consent" if verdict.consent else "Blocked"
            assert re.search(rf"(?s)^{verdict.name}.*{word}.* {part}% of", row.inner_text())
    assert minutes.blemishes() == []
    assert len(re.findall(rb"/Type\s*/Page\b", minutes.page.pdf(format="A4"))) == 1


def test_a_secret_ballot_with_shares_on_one_device(visit, server, tmp_path):
    host = start_meeting(visit, server, "A secret ballot", tmp_path)
    host.click("Open the room")
    save_host_link(host, tmp_path)
    members = links_of(host, tmp_path)
    link = host.page.get_by_role("link", name="Vote on this computer").get_attribute("href")
    device = visit(link, PHONE, has_touch=True)
    for member in members[:3]:
        type_in(device, "Your personal code", member["code"])
        device.click("Go on")
        fill_in(device, "en", ["Tiles"], ["Tin", "Turf"])
        device.sees("you can neither see it again nor change it")
        send_ballot(device)
        device.sees("Thank you for voting")
        assert not re.search("Tiles|receipt", device.text)
        device.click("Vote with another code")
        assert member["code"].replace("-", "") not in device.page.evaluate(STORAGE)
    host.click("Dates", "tab")
    host.page.get_by_test_id("stTimeInput").get_by_role("spinbutton").first.click()
    host.page.keyboard.type("1830")
    host.click("Save the dates")
    host.sees("The closing time 18:30 has no day")
    host.click("No closing date")
    day = date.today() + timedelta(days=5)
    host.page.get_by_test_id("stDateInput").last.get_by_role("spinbutton").first.click()
    host.page.keyboard.type(f"{day:%d%m%Y}")
    host.click("Save the dates")
    host.sees(f"will be deleted with all its ballots on {day.day} {day:%B %Y}")
    host.click("Reveal the results")
    host.click("Yes, reveal")
    for screen in (host, device):
        screen.sees("“Tiles” is chosen")
        screen.sees("3 of 12 members voted")
        assert not re.search("accept|Ask why|receipt", screen.text)
        assert screen.blemishes() == []


def test_the_host_link_is_saved_first_and_its_secret_is_in_no_request(visit, server, tmp_path):
    host = start_meeting(visit, server, "An open ballot", tmp_path)
    host.click("Open the room")
    for _ in range(2):
        host.sees("Save the host link before you go on")
        assert "Reveal" not in host.text
        reload(host)
    assert host.blemishes() == []
    link = save_host_link(host, tmp_path)
    host.sees("Reveal the results")
    address, secret = host.page.url, link.rpartition(".")[2]
    host.page.goto("about:blank")
    host.page.goto(address)
    host.sees("Reveal the results")

    def requests_with_secret(link):
        other, requests = visit(link.partition("/room")[0] + "/vote"), []
        other.is_app = True
        other.page.on("request", lambda request: requests.append(request))
        other.page.goto(link)
        other.sees("Reveal the results")
        assert secret not in other.page.url and len(requests) > 10
        return [each.url for each in requests if secret in each.url + str(each.headers)]

    old_link = link.replace("#", "?")
    assert (requests_with_secret(link), requests_with_secret(old_link)) == ([], [old_link])
    visit(link[:-1]).sees("There is no such room")


@pytest.mark.parametrize("language", ["de", "es", "fr"])
def test_the_app_speaks_the_browsers_language(visit, language):
    reader = visit("/why", PHONE, locale=language)
    reader.sees(said(language, "example-names-town-square").split(" | ")[4])
    assert reader.page.evaluate("document.documentElement.lang") == language
    assert ("is blocked" in reader.text, reader.blemishes()) == (False, [])
    english = visit(reader.page.url)
    english.sees("is blocked, although 14 of 20 accept it")
    english.page.get_by_role("combobox", name="Language").click()
    english.page.get_by_role("option", name=locales.names()[language]).click()
    english.sees(said(language, "frame-page-results"))
    later = english.page.context.new_page()
    later.goto(english.page.url.partition("/why")[0] + "/vote")
    expect(later.get_by_role("heading")).to_have_text(said(language, "vote-join-title"))
