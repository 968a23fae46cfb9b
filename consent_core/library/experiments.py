"""The Lab's tables for the user's own profiles."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from consent_core.engine.model.errors import ConsentError, require
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.rules import Rule, find_rule

if TYPE_CHECKING:
    from pandas import DataFrame

_TABLES = {
    "selectivity": {"consent_share": ("consent_share", "mean"), "empty": ("empty", "sum")},
    "sufficient_support": {
        "below_majority": ("options_below_majority", "some"),
        "lowest_support": ("lowest_support", "median"),
    },
    "minority_protection": {
        "below_fair_veto": ("options_below_fair_veto", "some"),
        "lowest_omega": ("lowest_omega", "median"),
    },
    "unanimity": {
        "with_unanimous_option": ("unanimity_breaches", "count"),
        "breaches": ("unanimity_breaches", "some"),
        "options": ("unanimity_breaches", "sum"),
    },
    "rank_consistency": {
        "measured": ("kendall_tau", "count"),
        "spearman": ("rank_correlation", "mean"),
        "kendall": ("kendall_tau", "mean"),
    },
}
"""The paper's tables. Each column is (measure, aggregate), where ``some`` counts the elections above 0."""


def lab_tables(
    profiles: Iterable[Profile] | Mapping[Hashable, Iterable[Profile]],
    *,
    rules: Sequence[str] | None = None,
    excess_budget: bool = True,
    lying: bool = False,
) -> "dict[str, DataFrame]":
    """Return the paper's tables for your own elections: a list of profiles, or several lists by name.

    ``rules`` are ids, with a value where they take one, like ``"omega-dvc 3/2"``; by default the
    Lab's eight. ``excess_budget=False`` skips ε*, the slow measure. ``lying=True`` fills the column
    ``one_can_gain``: whether some single voter gains by another full ranking, under the veto rules
    and up to 13 options. That goes beyond the paper. The result holds these frames:

    - ``elections``: a row for each election and rule;
    - ``summary``: each of the Lab's metrics, with its 95% interval;
    - ``selectivity``, ``sufficient_support``, ``minority_protection`` and ``unanimity``: the
      paper's tables, with a row for each list and rule, which count elections as it does;
    - ``rank_consistency``: the mean Spearman's ρ and Kendall's τ-b between ω* and ε*, under ``dvc``.

    Reference: Dong et al., "Where Should Society Draw the Line?" (2026), "Empirical Evaluation".

    >>> from io import StringIO
    >>> from consent_core import read_profile
    >>> texts = ["6: a > b | c\\n4: c > b | a", "9: a | b > c\\n1: b | c > a"]
    >>> tables = lab_tables([read_profile(StringIO(text)) for text in texts], rules=["dvc", "awvc"])
    >>> tables["selectivity"].loc["yours", "consent_share"].round(2).to_dict()
    {'dvc': 0.33, 'awvc': 0.33}
    """
    import pandas

    from consent_core.lab import config, measures

    named = [rules] if isinstance(rules, str) else rules or config.RULES
    chosen = {str(text): _rule(str(text)) for text in named}
    rows = [
        row | {"rule": text}
        for name, elections in _by_name(profiles).items()
        for number, profile in enumerate(elections)
        for text, rule in chosen.items()
        for row in measures.rows_of(profile, name, number, [rule], excess_budget, lying)
    ]
    table = pandas.DataFrame(rows, columns=measures.COLUMNS)
    table = table.astype({key: float for key in measures.COLUMNS[3:] if table[key].dtype == object})
    figures = [(*key, *value) for key, value in measures.summarise(rows).items()]
    columns = ["model", "rule", "metric", "value", "low", "high"]
    tables = {"elections": table, "summary": pandas.DataFrame(figures, columns=columns)}
    groups = table.groupby(["model", "rule"], sort=False)
    for name, wanted in _TABLES.items():
        ways = {key: (of, _some if way == "some" else way) for key, (of, way) in wanted.items()}
        tables[name] = groups.agg(elections=("voters", "size"), **ways)
    tables["unanimity"] = tables["unanimity"].astype(int)
    tables["rank_consistency"] = tables["rank_consistency"].dropna()
    return tables


def _some(values: Any) -> int:
    return int((values > 0).sum())


def _rule(text: str) -> Rule:
    key, _, value = text.strip().partition(" ")
    return find_rule(key).at(value) if value else find_rule(key)


def _by_name(given: Any) -> dict[Hashable, list[Profile]]:
    lists = dict(given) if isinstance(given, Mapping) else {"yours": given}
    if not all(isinstance(each, Iterable) for each in lists.values()):
        raise ConsentError(msg("library-no-profiles"))
    lists = {name: list(each) for name, each in lists.items()}
    if not lists or not all(lists.values()):
        raise ConsentError(msg("library-no-profiles"))
    for each in lists.values():
        for profile in each:
            require(profile, Profile, "lab_tables")
    return lists
