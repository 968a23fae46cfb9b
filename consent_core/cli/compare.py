"""``consent compare``."""

import json
from typing import Annotated, Any

import typer

from consent_core.cli.decide import print_table
from consent_core.cli.options import Alpha, File, Lang, Omega, RuleId, read_and_tell, reads_ballots
from consent_core.engine.model.message import tr
from consent_core.engine.rules import RULES, default_rule, judge, read_rule
from consent_core.screens.results.plain_vote import compare, vote_json, vote_tables


@reads_ballots
def compare_command(
    file: File,
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Say what familiar voting rules would pick."""
    chosen = read_rule(rule, omega, alpha)
    profile = read_and_tell(file, reading)
    chosen = chosen if rule else default_rule(profile)
    view = compare(judge(profile, chosen), list(RULES.values()))
    if as_json:
        print(json.dumps(vote_json(view), ensure_ascii=False, indent=2))
        return
    print(tr("report-sentence", text=view.finding), view.others)
    for table in vote_tables(view):
        print_table(table)
    how = (tr("results-note-on", name=each.name, note=each.how) for each in view.methods)
    print(view.blanks, *how, *view.warnings, sep="\n")
