"""``consent compare``."""

import json
from typing import Annotated, Any

import typer

from consent_core.answers.familiar import compare
from consent_core.cli.decide import print_table
from consent_core.cli.options import Alpha, File, Lang, Omega, RuleId, read_and_tell, reads_ballots
from consent_core.model.message import tr
from consent_core.render.familiar import vote_tables
from consent_core.rules import RULES, judge, read_rule
from consent_core.views.familiar import vote_json


@reads_ballots
def compare_command(
    file: File,
    rule: RuleId = "dvc",
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Say what familiar voting rules would pick."""
    chosen = read_rule(rule, omega, alpha)
    view = compare(judge(read_and_tell(file, reading), chosen), list(RULES.values()))
    if as_json:
        print(json.dumps(vote_json(view), ensure_ascii=False, indent=2))
        return
    print(tr("report-sentence", text=view.finding), view.others)
    for table in vote_tables(view):
        print_table(table)
    how = (tr("results-note-on", name=each.name, note=each.how) for each in view.methods)
    print(view.blanks, *how, *view.warnings, sep="\n")
