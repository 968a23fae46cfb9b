"""Hundreds of statements: what leads, what is found, and in which order."""

import numpy as np
import pytest

from consent_core import decide
from consent_core.explanation.answer import overview
from consent_core.explanation.decision import decision_html
from consent_core.explanation.long_list import Query
from consent_core.formats import read_bytes
from consent_core.formats.reading import ReadOptions
from tests.explanation.test_numbers import arguments

LONG = "Café tables " + "all along the river " * 15 + "until midnight"


def conversation(voters=90, statements=200):
    """A Polis export with three groups, and its texts."""
    chance = np.random.default_rng(3)
    groups = chance.integers(0, 3, voters)
    votes = np.where(
        chance.random((voters, statements)) < chance.random((3, statements))[groups], 1, -1
    )
    cells = np.where(chance.random(votes.shape) < 0.6, "", votes.astype(str))
    rows = [f"{k},{groups[k]},0," + ",".join(row) for k, row in enumerate(cells)]
    head = "participant,group-id,n-votes," + ",".join(map(str, range(statements)))
    texts = [
        f"{k},1,{LONG if k == 7 else f'Plan {chr(97 + k % 26)} <b>' + 'x' * (k // 26)}"
        for k in range(statements)
    ]
    return "\n".join([head, *rows]), "\n".join(["comment-id,moderated,comment-body", *texts])


@pytest.fixture(scope="module")
def decision():
    votes, texts = conversation()
    reading = ReadOptions(statements="c.csv", statements_data=texts.encode())
    return decide(read_bytes(votes.encode(), "v.csv", reading), "awvc")


def test_common_ground_leads(decision):
    view, profile = overview(decision), decision.profile

    def has_majorities(c):
        own = (np.array(profile.labels) == label for label in "012")
        return all(profile.accepts[rows, c].sum() > profile.objects[rows, c].sum() for rows in own)

    common = {v.column for v in decision.verdicts if v.consent and has_majorities(v.column)}
    assert 0 < len(common) == arguments(view.lead[0])["count"] < len(decision.consented)
    assert {row.column for row in view.rows[: len(common)]} == common
    assert all(row.verdict.consent for row in view.rows[: len(decision.consented)])
    for row in view.rows:
        assert sum(each.accept for each in row.groups) == row.verdict.approvals
        assert sum(each.voters for each in row.groups) == row.terms.voters


@pytest.mark.parametrize("words", ["MIDNIGHT cafe", "#7"])
def test_a_search_looks_at_the_whole_text_and_the_id(decision, words):
    view = overview(decision, query=Query(words))
    assert [(row.statement.id, row.statement.text) for row in view.rows] == [("7", LONG)]
    assert LONG in decision_html(view, live=True)


def test_every_order_holds_every_statement(decision):
    orders = overview(decision).browsing.orders
    rows = {order: overview(decision, query=Query("", order)).rows for order in orders}
    assert all(sorted(row.column for row in each) == list(range(200)) for each in rows.values())
    assert [row.column for row in rows["file"]] == list(range(200))
    turnout = [row.terms.voters for row in rows["answers"]]
    assert turnout == sorted(turnout, reverse=True) and not rows["blocked"][0].verdict.consent
    nothing = decision_html(overview(decision, query=Query("<i>nothing", "nonsense")), live=True)
    assert "0 of 200 found" in nothing and "<i>nothing" not in nothing
