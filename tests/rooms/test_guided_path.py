"""A changed list, the cards for amending, and the page to send round."""

import re
from html import unescape

import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient

from consent_core import decide, locales
from consent_core.engine.model.message import sentences
from consent_core.engine.rules import RULES
from consent_core.export.published import published_decision
from consent_core.formats.writers import write_file
from consent_core.rooms import tally
from consent_core.rooms.documents import minutes, page_to_send_round, paper_ballots
from consent_core.rooms.roll import read_roll
from consent_core.rooms.screens.actions import HostActions
from consent_core.rooms.screens.projector import cards_of
from consent_core.rooms.screens.visit import RoomVisit
from consent_core.rooms.storage.host import Host
from consent_core.rooms.storage.store import Meeting, store
from consent_core.rooms.tally import veto_size
from consent_core.rooms.voting import replies, routes
from consent_core.rooms.voting.replies import voting_page
from tests.rooms.heating import FIRST_ROUND, OPTIONS, PUMP, QUESTION, QUIET, SOLAR, as_sent

WARNING = (
    "A veto took 3 of the voters and would now take 9. "
    "“Heat pump” and “Solar panels” would have consent with nobody changing their mind."
)
ROLL = "Name,Shares\n" + "\n".join(f"Flat {k},{1 + k // 24}" for k in range(25))


def revealed(ballots=FIRST_ROUND, options=OPTIONS, paper="", **settings):
    host = Host(store(), *store().create(QUESTION, options, RULES["awvc"], (), Meeting(**settings)))
    codes = [{"member": seat.code(host.secret)} for seat in host.seats()] or [{}] * len(ballots)
    for voter, ballot in enumerate(ballots):
        store().vote(host.code, as_sent(voter, ballot, options) | codes[voter])
    if paper:
        host.enter(paper, "batch")
    host.reveal()
    return host


def last(host):
    return store().revealed(host.code)[-1]


def drafted(host, new="", **boxes):
    """The host's actions, with the boxes of some options retyped: ``o2=""`` drops the third."""
    actions = HostActions(RoomVisit(dict), host.in_round(1), host.room())
    for key, text in boxes.items():
        actions.visit.type_in(actions.name(f"amend-{key[1:]}"), text)
    actions.visit.type_in(actions.name("new"), new)
    return actions


SIX_DROPPED = {f"o{d}": "" for d in range(2, 8)}


def words(page):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", page.partition("<body")[2])).split())


@pytest.mark.parametrize("voters", [1, 7, 25, 200])
@pytest.mark.parametrize("options", [2, 3, 8])
def test_the_size_that_is_always_enough_for_a_veto(voters, options):
    assert veto_size(RULES["awvc"], voters, options) == str(voters // (options + 1) + 1)


def test_a_shorter_list_is_held_back_and_the_main_button_keeps_the_list():
    host = revealed()
    notice = drafted(host, o0=QUIET, **SIX_DROPPED).ask_again()
    assert notice.text == WARNING.replace(PUMP, QUIET) and host.room().round == 1
    assert notice.recommends_first and next(iter(notice.buttons.values()))() is None
    assert (host.room().options, host.room().list_change) == ((QUIET, *OPTIONS[1:]), None)


def test_going_on_with_a_shorter_list_is_told_to_everyone():
    host, client = revealed(), TestClient(Starlette(routes=routes.ROUTES))
    list(drafted(host, **SIX_DROPPED).ask_again().buttons.values())[1]()
    assert WARNING in client.get(f"/vote/{host.code}/state").json()["listChange"]
    assert WARNING in words(paper_ballots(host.room()))
    for voter, (accepted, rejected, _) in enumerate(FIRST_ROUND):
        same = [[name for name in side if name in (PUMP, SOLAR)] for side in (accepted, rejected)]
        store().vote(host.code, as_sent(voter, (*same, {}), [PUMP, SOLAR], 2))
    host.reveal()
    assert last(host).decision.consented == (PUMP, SOLAR), "the warning was true"
    assert WARNING in client.get(f"/vote/{host.code}/state").json()["results"]["warnings"][0]
    assert WARNING in words(minutes(store().revealed(host.code)))
    assert WARNING in words(page_to_send_round(last(host)))
    assert "list-veto-size" in str(write_file(last(host).profile, "round.json").data)


def test_going_on_holds_only_for_the_effect_that_was_shown():
    actions = drafted(host := revealed(), **SIX_DROPPED)
    go_on = list(actions.ask_again().buttons.values())[1]
    actions.visit.type_in(actions.name("amend-2"), "Lift")
    assert "would now take 7" in go_on().text and host.room().round == 1


@pytest.mark.parametrize("boxes", [{}, {"o0": QUIET}, {"o3": ""}])
def test_a_list_that_turns_no_verdict_goes_straight_to_the_vote(boxes):
    assert drafted(host := revealed(), **boxes).ask_again() is None
    assert (host.room().round, host.room().list_change) == (2, None)


def test_new_options_can_weaken_a_veto_too():
    host = revealed([(["a", "b"], ["c"], {})] * 3 + [(["c", "b"], ["a"], {})] * 2, list("abc"))
    assert "a" not in last(host).decision.consented and "c" not in last(host).decision.consented
    assert last(host).effect_of(list("abcd"), ()) is None
    host = revealed([(["a", "b"], ["c"], {})] * 7 + [(["c", "b"], ["a"], {})] * 3, list("abc"))
    said = drafted(host, new="d").ask_again().text
    assert "“a” would have consent" in said and "puts the new options last" in said


def test_a_secret_ballot_is_never_replayed_and_its_cards_tell_nothing(monkeypatch):
    monkeypatch.setattr(tally, "turned_verdicts", None)
    host = revealed(roll=read_roll(ROLL), secrecy="sealed")
    said = [drafted(host, **boxes).ask_again().text for boxes in (SIX_DROPPED, {"o3": ""})]
    assert said == [f"A veto took 3 of the shares and would now take {k}." for k in (9, 4)]
    cards = cards_of(last(host), private=True)
    assert [card.name for card in cards] == OPTIONS
    assert {(c.consent, c.is_close, c.support, c.change, c.notes) for c in cards} == {
        (False, True, None, None, ())
    }
    page = words(page_to_send_round(last(host)))
    assert re.findall(r"\d+", page) == ["25", "25", "26", "26"] and "No option has consent" in page


def test_cards_merge_equal_notes_and_show_others_only_those_that_are_ticked():
    host = revealed()
    pump = cards_of(last(host), private=True)[0]
    assert [(n.text, len(n.places)) for n in pump.notes] == [
        ("Make it quiet", 4),
        ("Not under my <b>window</b>", 1),
    ]
    assert "quiet" not in pump.html() and not any(card.notes for card in cards_of(last(host)))
    host.tick(pump.notes[1].places, True)
    for shown in (
        cards_of(last(host))[0].html(),
        page_to_send_round(last(host)),
        minutes([last(host)]),
    ):
        assert "my &lt;b&gt;window" in shown and "it quiet" not in shown


@pytest.mark.parametrize(
    ("firm", "mild", "paper", "first"),
    [
        (6, 5, "", "firm"),
        (4, 5, "", "mild"),
        (6, 4, "", "mild"),
        (4, 5, "2 x: B > C > D | A", "mild"),
    ],
)
def test_the_blockers_notes_come_first_only_if_that_names_nobody(firm, mild, paper, first):
    blocker, objector = (list("bcd"), ["a"]), (["b"], list("acd"))
    ballots = [(*blocker, {"a": "firm"}), *[(*blocker, {})] * (firm - 1)]
    ballots += [(*objector, {"a": "mild"})] * mild + [(list("abcd"), [], {})] * 10
    cards = cards_of(last(revealed(ballots, list("abcd"), paper)), private=True)
    (card,) = (card for card in cards if card.name == "a")
    assert (card.consent, card.notes[0].text) == (False, first)


def test_the_page_to_send_round_starts_with_what_an_absent_member_asks():
    host = revealed(fallback="leave")
    host.tick([last(host).notes.index((SOLAR, "Only at the rear"))], True)
    page = words(page_to_send_round(last(host)))
    order = [QUESTION, "No option has consent", "Only at the rear", "things stay as they are"]
    order += ["A plain vote picks Heat pump", "Budgets"]
    assert sorted(order, key=page.index) == order


def test_the_page_keeps_a_strength_that_was_set_for_another_rule(town):
    page = published_decision(decide(town, "awvc"), settings=[RULES["omega-dvc"].at(2)])
    assert "ω = 2" in page and "ω = 1" not in page


def test_the_status_quo_is_known_in_any_language():
    host = revealed(fallback="amend")
    with locales.speaking("de"):
        assert "Auch „Leave things as they are“" in sentences(last(host).what_next)


def test_a_large_reveal_is_searched_once_for_all_languages(monkeypatch):
    calls, answers = [], replies.answers
    monkeypatch.setattr(replies, "is_quick", lambda _: False)
    monkeypatch.setattr(replies, "answers", lambda *given: calls.append(1) or answers(*given))
    host, client = revealed(), TestClient(Starlette(routes=routes.ROUTES))
    asked = (client.get(f"/vote/{host.code}/state?lang={code}") for code in locales.available())
    assert (len({reply.json()["results"]["finding"] for reply in asked}), calls) == (4, [1])


@pytest.mark.parametrize("language", locales.available())
def test_the_ballot_is_light_in_every_language(language):
    assert len(voting_page(language)[0].encode()) < 50_000


@pytest.mark.parametrize(("accepted", "has_line"), [("ab", True), ("a", False)])
def test_minutes_that_end_with_a_shortlist_leave_a_line_for_the_choice(accepted, has_line):
    ballot = (list(accepted), [each for each in "abc" if each not in accepted], {})
    host = revealed([ballot] * 3, list("abc"))
    assert ("The meeting then chose" in minutes([last(host)])) == has_line
