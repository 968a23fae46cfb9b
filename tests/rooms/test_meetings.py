"""Rolls, quorums, secrecy, dates and minutes, on SQLite and on Postgres."""

import csv
import hashlib
import io
import json
import re
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient

from consent_core import ConsentError, decide
from consent_core.engine.rules import RULES
from consent_core.explanation.answer import explain, overview
from consent_core.export.published import published_decision
from consent_core.export.report import report
from consent_core.formats import read_bytes
from consent_core.rooms.dates import DAY, moment, moment_text
from consent_core.rooms.documents import code_slips, decision_minutes, mail_merge, minutes
from consent_core.rooms.model import Closed, CodeRefused, TooLate, deletion_warning
from consent_core.rooms.roll import read_roll
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.setup import MeetingForm
from consent_core.rooms.screens.visit import RoomVisit
from consent_core.rooms.storage import database
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Meeting, Store, ballots_of, store
from consent_core.rooms.voting import routes
from consent_core.session.workspace import NoRoom, Workspace
from tests.certificates import certificate

FLATS = "\n".join(f"Flat {k}" for k in range(1, 7))
POWERS = "Flat 1, 1\nFlat 2, 2\nFlat 3, 4\nFlat 4, 8\nFlat 5, 16"


def opened(where, roll=FLATS, **more):
    meeting = Meeting(roll=read_roll(roll, shares="1") if roll else None, **more)
    return Host(where, *where.create("Roof?", ["Tiles", "Tin", "Turf"], RULES["dvc"], (), meeting))


def codes(host):
    return [seat.code(host.secret) for seat in host.seats()]


def vote(host, voter, code=None, where=None, **more):
    sent = {"token": f"{voter:016}", "serial": 1, "round": host.room().round, "line": 2}
    sent |= {"places": [1, 2, 3], "member": codes(host)[voter] if code is None else code}
    return (where or host.store).vote(host.code, sent | more)


def revealed(host):
    host.reveal()
    return host.store.revealed(host.code)[-1]


def test_a_code_counts_once_across_devices_servers_and_restarts(url):
    host = opened(Store(url))
    stores, code = [host.store, Store(url)], codes(host)[0]

    def attempt(device):
        try:
            return vote(host, 100 + device, code.lower(), stores[device % 2])
        except CodeRefused:
            return 0

    with ThreadPoolExecutor(8) as pool:
        assert sum(pool.map(attempt, range(16))) == 1
    with pytest.raises(CodeRefused, match="has been used"):
        vote(host, 200, code, Store(url))
    for wrong in ("", "AAAA-AAAA-AAAA", host.code, codes(opened(host.store))[1]):
        with pytest.raises(CodeRefused, match="not on the roll"):
            vote(host, 201, wrong)
    assert host.store.turnout(host.room()).ballots == 1


def test_only_the_receipt_reads_or_replaces_a_ballot(url):
    host = opened(Store(url), POWERS, secrecy="open")
    room, code = host.room(), codes(host)[2]
    vote(host, 2, notes=["", "", "too heavy"], shares=99)
    for guess in (code, code.replace("-", ""), ""):
        with pytest.raises(ConsentError, match="No ballot has this receipt"):
            host.store.own_ballot(room, guess)
    assert host.store.own_ballot(room, f"{2:016}")["notes"][2] == "too heavy"
    assert vote(host, 2, codes(host)[4], serial=2, line=1) == 2
    assert [seat.use for seat in host.seats()] == ["free", "free", "voted", "free", "free"]
    (only,) = revealed(host).published
    mark = hashlib.sha256(f"{host.code}/1/{2:016}".encode()).hexdigest()[:10]
    assert only == (mark, (1, 2, 3), 1, 4)


def test_a_secret_ballot_never_changes(url):
    host = opened(Store(url), POWERS, secrecy="sealed")
    for voter in range(5):
        vote(host, voter)
        assert [vote(host, voter, serial=k, places=[3, 2, 1]) for k in (1, 2)] == [1, 1]
    assert dict(revealed(host).outcome.verdicts)["Turf"] is False


def test_a_member_is_named_only_until_their_code_is_used():
    host, client = opened(store()), TestClient(Starlette(routes=routes.ROUTES))

    def told(voter, token=""):
        headers = {"x-member": codes(host)[voter], "x-token": token}
        state = client.get(f"/vote/{host.code}/state", headers=headers).json()
        return state["member"], state["name"]

    assert [told(0), told(1)] == [("free", "Flat 1"), ("free", "Flat 2")]
    vote(host, 0)
    assert [told(0), told(0, f"{0:016}")] == [("used", ""), ("", "")]


def test_a_refused_ballot_spends_no_code(url):
    host = opened(Store(url))
    with pytest.raises(ConsentError, match="not complete"):
        vote(host, 0, places=[1])
    assert vote(host, 0) == 1


def test_a_lost_code_is_voided_unless_it_is_used(url):
    host = opened(Store(url))
    lost, (seat, other, *_) = codes(host)[0], host.seats()
    host.reissue(seat)
    with pytest.raises(ConsentError, match="changed meanwhile"):
        host.reissue(seat)
    with pytest.raises(CodeRefused):
        vote(host, 0, lost)
    vote(host, 0)
    vote(host, 1)
    for stale, said in ((other, "changed meanwhile"), (host.seats()[1], "is used")):
        with pytest.raises(ConsentError, match=said):
            host.reissue(stale)
    host.reveal()
    host.next_round("Again?", "abc")
    assert vote(host, 1) == 1, "a code casts one ballot in each round"


def test_papers_need_members_who_are_marked(url):
    host = opened(Store(url))
    with pytest.raises(ConsentError, match="more papers"):
        host.enter("A | B", "x")
    for seat in host.seats()[:2]:
        host.mark_paper(seat, True)
    with pytest.raises(CodeRefused):
        vote(host, 0)
    (entry,) = host.enter("2 x: A | B", "x")
    for action in (
        lambda: host.mark_paper(host.seats()[0], False),
        lambda: host.correct(entry, "3 x: A |"),
    ):
        with pytest.raises(ConsentError, match="more papers"):
            action()
    host.correct(entry, "B |")
    host.mark_paper(host.seats()[0], False)
    assert (vote(host, 0), host.store.turnout(host.room()).ballots) == (1, 2)


def test_papers_carry_their_shares(url):
    host = opened(Store(url), "a, 1.5\nb, 2\nc, 2", secrecy="open")
    for seat in host.seats()[:2]:
        host.mark_paper(seat, True)
    for text, said in (
        ("A | B", "starts with"),
        ("2: A |\n2: B |", "number of shares is 2"),
        ("2: 3 x: A |", "starts"),
    ):
        with pytest.raises(ConsentError, match=said):
            host.enter(text, "x")
    host.enter("1,5: A | B\n2: B > A |", "x")
    first = host.paper()[0]
    assert host.correct(first, first.text).content == first.content
    profile = revealed(host).profile
    assert [a * profile.source.weight_unit for a in profile.approvals] == [Fraction(7, 2), 2, 0]


@pytest.mark.parametrize(
    ("roll", "quorum", "voters", "met"),
    [
        (FLATS, "4", 3, False),
        (FLATS, "50%", 3, True),
        (FLATS, "2/3", 3, False),
        (FLATS, "100 %", 5, False),
        (POWERS, "50%", 4, False),
        (POWERS, "4", 4, True),
        (POWERS, "15/31", 4, True),
        ("", "4", 3, False),
    ],
)
def test_a_missed_quorum_is_said_everywhere(consent, tmp_path, roll, quorum, voters, met):
    host = opened(store(), roll, quorum=quorum, secrecy="open", way="head-to-head")
    for voter in range(voters):
        vote(host, voter, None if roll else "")
    last, client = revealed(host), TestClient(Starlette(routes=routes.ROUTES))
    zipfile.ZipFile(io.BytesIO(host.export())).extractall(tmp_path)
    ballots, proof = tmp_path / "round-1.json", tmp_path / "round-1-certificate.json"
    verified = consent("verify", proof, ballots)
    places = [
        minutes([last]),
        report(last.decision),
        decision_minutes(last.decision, "", ""),
        str(overview(last.decision).warnings[-1:] and overview(last.decision).warnings[-1]),
        str(explain(last.decision, "Tin")),
        json.dumps(certificate(last.decision)),
        client.get(f"/vote/{host.code}/state").text,
        client.get(f"/vote/{host.code}/published/1").text,
        consent("decide", ballots).out,
        consent("compare", ballots).out,
        verified.out,
    ]
    assert ["No quorum" in place for place in places] == [not met] * len(places)
    assert re.search("[0-9a-f]{64}", verified.out)[0] in places[0]
    assert "Tiles is chosen" in verified.out and "“Tiles” is chosen" in places[0]


def everything_shown(host):
    """All that the host or anyone else can get of a revealed round."""
    client, rounds = TestClient(Starlette(routes=routes.ROUTES)), host.store.revealed(host.code)
    export = zipfile.ZipFile(io.BytesIO(host.export()))
    own = {"x-token": f"{0:016}"}
    paths = ("state", "published/1", "receipt")
    return [
        minutes(rounds),
        *(export.read(name).decode() for name in export.namelist()),
        *(client.get(f"/vote/{host.code}/{path}", headers=own).text for path in paths),
        repr(rounds[-1].notes),
    ]


def test_a_sealed_round_shows_nothing_but_verdicts_choice_and_turnout():
    """Two rounds that agree on those are shown in the very same words."""
    shown = []
    for doubter in (0, 1):
        host = opened(store(), POWERS, secrecy="sealed", way="most-accepted")
        for voter in range(5):
            line = 1 if voter == doubter else 2
            vote(host, voter, line=line, notes=["", "", f"from {doubter}"])
        last, room = revealed(host), host.room()
        own = rf"{room.shown_code}|{room.ticket}|\b{room.seed}\b|{room.expires}"
        shown.append([re.sub(own, "", text) for text in everything_shown(host)])
        with pytest.raises(ConsentError, match="could give voters away"):
            Workspace(look_up=ballots_of).open_room(room.code, room.ticket, 1)
    assert shown[0] == shown[1]
    assert last.outcome.verdicts == (("Tiles", True), ("Tin", True), ("Turf", False))
    assert "“Tiles” is chosen" in shown[0][0] and "with 31 of 31 shares" in shown[0][0]
    assert not re.search("[0-9a-f]{64}", "".join(shown[0]))


def test_one_or_two_ballots_show_only_the_turnout():
    host = opened(store())
    vote(host, 0, notes=["", "", "mine"])
    vote(host, 1)
    host.reveal()
    public = [text for text in everything_shown(host) if '"mark"' not in text]
    public = [text.replace("Consent Headings", "") for text in public]  # The name of a font.
    assert not any(word in text for text in public for word in ("Consent", "Blocked", "mine"))
    assert "2 of 6 members voted" in public[0]


def test_no_name_stands_beside_a_ballot():
    host = opened(store())
    for voter in range(4):
        vote(host, voter)
    host.reveal()
    assert not any("Flat" in text for text in everything_shown(host))
    with host.store.database.reading() as connection:
        tables = (database.members, database.used, database.ballots)
        stored = repr([connection.execute(table.select()).all() for table in tables])
    assert not any(code.replace("-", "") in stored.replace("-", "") for code in codes(host))


@pytest.mark.parametrize(
    ("meeting", "said"),
    [
        ({"roll": POWERS}, "choose between an open and a secret"),
        ({"quorum": "7"}, "from 1 to 6"),
        ({"quorum": "half"}, "cannot be read"),
        ({"quorum": "150%"}, "cannot be read"),
        ({"roll": "", "quorum": "1/2"}, "no roll"),
        ({"closes": 5}, "has passed"),
        ({"keep": 2**40}, "at most 730 days"),
        ({"details": {"Tin": ("", "javascript:alert(1)")}}, "link of “Tin”"),
        ({"details": {"Tin": ("x" * 501, "")}}, "longer than 500"),
    ],
)
def test_mistakes_in_opening(meeting, said):
    with pytest.raises(ConsentError, match=said):
        opened(store(), **meeting)


def test_dates(url, monkeypatch):
    now = int(time.time())
    host = opened(Store(url), closes=now + 3 * DAY)
    assert host.room().expires == now + 93 * DAY
    vote(host, 0)
    with pytest.raises(ConsentError, match="a day after voting closes"):
        host.set_dates(now + 3 * DAY, now + 3 * DAY)
    monkeypatch.setattr(time, "time", lambda: now + 3 * DAY)
    with pytest.raises(TooLate):
        vote(host, 1)
    host.set_dates(None, now + 20 * DAY)
    assert (host.room().state, deletion_warning(host.room())) == ("closed", None)
    host.set_open(True)
    vote(host, 1)
    monkeypatch.setattr(time, "time", lambda: now + 7 * DAY)
    assert "will be deleted" in str(deletion_warning(host.room()))
    host.reveal()
    with pytest.raises(Closed):
        host.set_open(True)
    monkeypatch.setattr(time, "time", lambda: now + 20 * DAY)
    with pytest.raises(NoRoom):
        host.room()
    host.store.sweep()
    with host.store.database.reading() as connection:
        assert connection.execute(database.members.select()).all() == []


def test_a_closing_time_needs_a_day():
    host, visit = opened(store()), RoomVisit(dict)

    def hosting(**typed):
        now = HostActions(visit, host, host.room())
        for part, text in typed.items():
            visit.type_in(f"{now.name('dates')}-closes-{part}", text)
        return now

    visit.type_in("room-formal", True)
    visit.type_in("room-closes-clock", "18:30:00")
    visit.type_in(hosting().form("next").name("closes-clock"), "18:30:00")
    for action in (
        hosting(clock="18:30:00").move_dates,
        hosting().ask_again,
        lambda: MeetingForm(visit).meeting("UTC"),
    ):
        with pytest.raises(ConsentError, match="18:30 has no day"):
            action()
    day = time.strftime("%Y-%m-%d", time.gmtime(time.time() + 3 * DAY))
    hosting(day=day).move_dates()
    assert host.room().closes == moment(day, "18:30", "UTC")
    hosting(day="").move_dates()
    assert host.room().closes is None, "emptying the day removes the date"


@pytest.mark.parametrize(("is_formal", "days"), [(False, 7), (True, 90)])
def test_a_formal_meeting_without_any_setting_is_kept_as_long_as_the_form_says(is_formal, days):
    place, drafts = {}, {"room-question": "Roof?", "room-options": "Tin", "room-formal": is_formal}
    visit = RoomVisit(lambda: place, drafts=drafts)
    MeetingForm(visit).open_room(RULES["dvc"], "", "UTC")
    assert round((visit.room().expires - time.time()) / DAY) == days


def test_a_room_that_outlives_a_week_needs_its_host_link_saved():
    quick, meeting, place = opened(store(), ""), opened(store()), {}
    visit = RoomVisit(lambda: place)
    assert [visit.must_save_link(host.room()) for host in (quick, meeting)] == [False, True]
    quick.set_dates(None, int(time.time()) + 8 * DAY)
    assert visit.must_save_link(quick.room())
    visit.hear({"visit": "v", "opened": f"{meeting.code}.{meeting.secret}"}, "v")
    assert not visit.must_save_link(visit.room())
    assert meeting.secret not in repr(place)


def test_a_date_is_the_hosts_local_one():
    closes = moment("2027-07-01", "18:30", "Europe/Berlin")
    assert str(moment_text(closes, "UTC")) == "1 July 2027 at 16:30 UTC"
    assert str(moment_text(closes, "Europe/Berlin")) == "1 July 2027 at 18:30 CEST"
    assert moment("2027-07-01", "", "../no/where") == closes + 7 * 3600 + 29 * 60


def test_the_seed_is_fixed_before_the_vote_and_the_library_agrees():
    host = opened(store(), way="least-objection", details={"Tin": ("Loud", "example.org/tin")})
    client = TestClient(Starlette(routes=routes.ROUTES))
    before, seed = client.get(f"/vote/{host.code}/state").json(), host.room().seed
    assert f"seed {seed}," in before["rule"]
    assert before["details"] == [["Tin", "Loud", "https://example.org/tin"]]
    for voter in range(3):
        vote(host, voter)
    last, saved = revealed(host), read_bytes(host.export(), "room.zip")
    assert last.decision.choice.by == "lot"
    assert last.decision.chosen == decide(saved, choose="least-objection", seed=seed).chosen
    assert "Only a comparison" in report(decide(saved, choose="least-objection", seed=seed + 1))


def test_the_mail_merge_writes_shares_as_decimals():
    host = opened(store(), "name,shares\nA,125.5\nB,30\nC,0.25", secrecy="open")
    merge = mail_merge(host.room(), host.seats(), host.secret, "http://hall").lstrip("\ufeff")
    assert [row["shares"] for row in csv.DictReader(io.StringIO(merge))] == ["125.5", "30", "0.25"]


def test_slips_and_the_mail_merge_keep_text_as_text():
    host = opened(store(), "name,email\n=1+1,a@example.org\n<b>B</b>,\nC,")
    room, seats = host.room(), host.seats()
    merge = mail_merge(room, seats, host.secret, "http://hall").lstrip("\ufeff")
    first = next(csv.DictReader(io.StringIO(merge)))
    assert (first["name"], first["email"], first["code"]) == (
        "'=1+1",
        "a@example.org",
        codes(host)[0],
    )
    assert first["link"].endswith("#m=" + codes(host)[0].replace("-", ""))
    slips = code_slips(room, list(zip(seats, codes(host), strict=True)), "http://hall")
    assert (slips.count("<svg"), "<b>B" in slips) == (
        3 + slips.partition("<main")[0].count("<svg"),
        False,
    )


def test_a_phone_is_sent_nothing_that_it_has():
    host, client = opened(store(), ""), TestClient(Starlette(routes=routes.ROUTES))
    path = f"/vote/{host.code}/state"
    known = {"if-none-match": client.get(path).headers["etag"]}
    assert client.get(path, headers=known).status_code == 304
    host.set_open(False)
    assert client.get(path, headers=known).json()["state"] == "closed"


def test_the_page_to_send_round_holds_the_quorum_and_the_choice():
    host = opened(store(), quorum="4", way="most-accepted")
    for voter in range(3):
        vote(host, voter)
    page = published_decision(revealed(host).decision)
    assert "No quorum" in page and " is chosen." in page
