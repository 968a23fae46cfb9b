"""``consent decide`` and ``consent explain``."""

import json
import sys
from typing import Annotated, Any

import typer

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
from consent_core.engine.certificate import certificate_text
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import ratio_text
from consent_core.engine.model.labels import with_names
from consent_core.engine.model.message import msg, sentences, tr
from consent_core.engine.progress import progress
from consent_core.engine.rules import Decision, default_rule, judge, judge_on_demand, read_rule
from consent_core.engine.rules.choice import read_choosing
from consent_core.engine.solve.excess import excess_budget
from consent_core.explanation.answer import answer, explain, overview
from consent_core.explanation.decision import DecisionView, Row
from consent_core.explanation.groups import size
from consent_core.formats import load
from consent_core.formats.scenes import is_scene, read_any_scene
from consent_core.formats.text import decode
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table


@reads_ballots
def decide_command(
    file: File,
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    excess: Annotated[bool, typer.Option("--excess-budget")] = False,
    names: Names = False,
    at: Annotated[list[str] | None, typer.Option(metavar="X,Y,…")] = None,
    region: Annotated[bool, typer.Option("--region")] = False,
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
        from consent_core.cli.scene import decide_scene

        decide_scene(read_any_scene(decode(data)), at or [], chosen, as_json, seed or 0, region)
        return
    if region:
        raise ConsentError(msg("scene-region-needs-polygon"))
    if at:
        raise ConsentError(msg("report-no-scene"))
    if seed is not None and choosing is None and draws is None:
        raise ConsentError(msg("sample-seed-alone"))
    profile = read_and_tell(file, reading, data)
    chosen = chosen if rule else default_rule(profile)
    decision = judge(with_names(profile) if names else profile, chosen, choosing)
    redrawn = None
    if draws is not None:
        from consent_core.screens.results import bootstrap

        run = bootstrap.Resampling(decision, draws, seed or bootstrap.SEED)
        for done in run.steps():
            progress(done / draws)
        redrawn = run.view
    if as_json:
        text = certificate_text(decision, excess)
        if redrawn:
            added = json.dumps(bootstrap.resampling_json(redrawn))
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
        print_table(bootstrap.resampling_table(redrawn))
        print(*redrawn.method, *redrawn.cautions, sep="\n")


@reads_ballots
def explain_command(
    file: File,
    name: Annotated[str, typer.Argument(metavar="OPTION")],
    rule: RuleId = None,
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
    chosen = chosen if rule else default_rule(profile)
    if rule is None and len(profile.options) == 1:
        print(msg("note-lone-option"), file=sys.stderr)
    decision = judge_on_demand(with_names(profile) if names else profile, chosen)
    if as_json:
        view = answer(decision, decision[name].column)
        print(json.dumps(view.as_json(), ensure_ascii=False, indent=2))
    else:
        print(explain(decision, name), tr("report-rule", rule=decision.title), sep="\n")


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
    whole = terms.tally(terms.voters) if terms.weighted else terms.voters
    return tr("chart-of", count=terms.amount(row.approvals), voters=whole)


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
