"""What is remembered about a profile is bounded, kind by kind."""

from consent_core.engine.model.cache import cached, known
from consent_core.formats import read_text


def test_many_answers_of_one_kind_push_out_only_each_other():
    profile = read_text("a | b")
    cached(profile, ("link", 0), lambda: "packed")
    for strength in range(1500):
        cached(profile, ("ledger", strength), lambda: "paid")
    keys = [("link", 0), ("ledger", 0), ("ledger", 1499)]
    assert [known(profile, key) for key in keys] == [True, False, True]
