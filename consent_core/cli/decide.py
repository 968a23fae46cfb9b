"""``consent decide`` and ``consent explain``."""

import json
import sys
from typing import Annotated, Any

import typer

from consent_core.answers import explain, overview, search_remedy
from consent_core.answers.resampling import SEED, Resampling
from consent_core.certificate import certificate_text
from consent_core.cli.options import (
    Alpha,
    Choose,
    File,
    Lang,
    Names,
    Omega,
    RuleId,
    Seed,
    read_and_tell,
    reads_ballots,
)
from consent_core.cli.scene import decide_scene
from consent_core.formats import load
from consent_core.formats.text import decode
from consent_core.model.errors import ConsentError
from consent_core.model.exact import ratio_text
from consent_core.model.labels import with_names
from consent_core.model.message import msg, sentences, tr
from consent_core.render.resampling import resampling_table
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.rules import Decision, judge, judge_on_demand, read_rule
from consent_core.rules.choice import read_choosing
from consent_core.solve.excess import excess_budget
from consent_core.spaces.files import is_scene
from consent_core.spaces.polytope.files import read_any_scene
from consent_core.views.decision import DecisionView, Row
from consent_core.views.groups import size
from consent_core.views.option import option_json, option_words
from consent_core.views.resampling import ResamplingView, resampling_json


@reads_ballots
def decide_command(
    file: File,
    rule: RuleId = "dvc",
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    excess: Annotated[bool, typer.Option("--excess-budget")] = False,
    names: Names = False,
    at: Annotated[list[str] | None, typer.Option(metavar="X,Y,…")] = None,
    choose: Choose = None,
    draws: Annotated[int | None, typer.Option("--bootstrap", metavar="DRAWS")] = None,
    seed: Seed = None,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Say which options have consent."""
    chosen, choosing = (
        read_rule(rule, omega, alpha),
        read_choosing(choose, seed if choose else None),
    )
    data, _ = load(file)
    if is_scene(data):
        if draws is not None:
            raise ConsentError(msg("sample-not-for-scenes"))
        if choosing:
            raise ConsentError(msg("choice-no-scene"))
        decide_scene(read_any_scene(decode(data)), at or [], chosen, as_json, seed or 0)
        return
    if at:
        raise ConsentError(msg("report-no-scene"))
    if seed is not None and choosing is None and draws is None:
        raise ConsentError(msg("sample-seed-alone"))
    profile = read_and_tell(file, reading, data)
    decision = judge(with_names(profile) if names else profile, chosen, choosing)
    redrawn = None if draws is None else _redrawn(Resampling(decision, draws, seed or SEED))
    if as_json:
        text = certificate_text(decision, excess)
        if redrawn:
            added = json.dumps(resampling_json(redrawn))
            text = f'{text.rstrip().removesuffix("}")},\n "bootstrap": {added}}}\n'
        sys.stdout.write(text)
        return
    view = overview(decision)
    print(tr("report-opening", rule=decision.title, size=size(profile)))
    print(tr("report-sentence", text=view.finding))
    if view.choice:
        print(sentences([view.choice.headline, view.choice.reason, view.choice.ours]))
    print_table(_verdicts(decision, view, excess))
    offer = [view.other_blanks.with_flag] if view.other_blanks else []
    for line in (*view.lead, *offer, *view.cautions, *profile.source.notes, *view.warnings):
        print(line)
    if redrawn:
        print(f"\n{redrawn.finding}")
        print_table(resampling_table(redrawn))
        print(*redrawn.method, *redrawn.cautions, sep="\n")


def _redrawn(run: Resampling) -> ResamplingView:
    """A whole bootstrap, with a bar on stderr if that is a terminal."""
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(tr("sample-draws"), total=run.draws)
        for done in run.steps():
            bar.update(task, completed=done)
    return run.view


@reads_ballots
def explain_command(
    file: File,
    option: Annotated[str, typer.Argument(metavar="OPTION")],
    rule: RuleId = "dvc",
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    names: Names = False,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Say why one option has consent or is blocked."""
    chosen = read_rule(rule, omega, alpha)
    profile = read_and_tell(file, reading)
    decision = judge_on_demand(with_names(profile) if names else profile, chosen)
    if as_json:
        column = decision[option].column
        view = option_words(decision, column, search_remedy(decision, column))
        print(json.dumps(option_json(view), ensure_ascii=False, indent=2))
    else:
        print(explain(decision, option), tr("report-rule", rule=decision.title), sep="\n")


def _verdicts(decision: Decision, view: DecisionView, excess: bool) -> Table:
    head = [tr("chart-option"), tr("chart-verdict"), tr("chart-accept"), "ω*", tr("chart-reason")]
    rows = []
    for row in sorted(view.rows, key=lambda row: row.column):
        line = [row.line, msg("results-on-blanks")] if row.rests_on_blanks else [row.line]
        cells = [row.name, verdict_text(row.consent), _support(row), row.endowment_text]
        if excess:
            cells.append(ratio_text(excess_budget(decision.profile, row.column)))
        rows.append([*cells, sentences(line)])
    if excess:
        head.insert(-1, "ε*")
    return Table(str(view.finding), head, rows)


def _support(row: Row) -> str:
    terms = row.terms
    if terms.unit is None and not terms.partial:
        return terms.amount(row.approvals)
    return str(terms.say("chart-of", count=row.approvals, voters=terms.voters))


def print_table(table: Table) -> None:
    """Print a table. Its text is never read as markup, and a pipe gets one line a row."""
    from rich import box
    from rich.cells import cell_len, set_cell_size
    from rich.console import Console
    from rich.table import Table as Printed

    if not sys.stdout.isatty():  # Nothing wraps, and Rich takes long to find that out.
        lines = [table.head, *table.rows]
        widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
        head, *rows = (f"  {'   '.join(map(set_cell_size, line, widths))}  " for line in lines)
        print("", head, f" {'─' * (cell_len(head) - 2)}", *rows, "", sep="\n")
        return
    grid = Printed(box=box.SIMPLE_HEAD)
    for heading in table.head:
        grid.add_column(heading, overflow="fold")
    for row in table.rows:
        grid.add_row(*row)
    Console(markup=False, emoji=False, highlight=False).print(grid)
