"""``consent decide`` and ``consent explain``."""

import sys
from typing import Annotated, Any

import typer

from consent_core.certificate import certificate_text
from consent_core.cli.options import Alpha, File, Names, Omega, RuleId, reads_ballots
from consent_core.cli.scene import decide_scene
from consent_core.formats import load, read_bytes, read_profile, reading_from
from consent_core.formats.text import decode
from consent_core.model.errors import ConsentError
from consent_core.model.exact import ratio_text
from consent_core.model.labels import with_names
from consent_core.render.style import verdict_text
from consent_core.render.table import Table
from consent_core.rules import Decision, judge, read_rule
from consent_core.solve.excess import excess_budget
from consent_core.spaces.files import is_scene, read_scene
from consent_core.views import explain, overview, reason


@reads_ballots
def decide_command(
    file: File,
    rule: RuleId = "dvc",
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the certificate.")] = False,
    excess: Annotated[bool, typer.Option("--excess-budget", help="Add ε*.")] = False,
    names: Names = False,
    at: Annotated[list[str] | None, typer.Option(metavar="X,Y", help="A point of a scene.")] = None,
    *,
    reading: dict[str, Any],
) -> None:
    """Say which options have consent."""
    chosen = read_rule(rule, omega, alpha)
    data, name = load(file)
    if is_scene(data):
        decide_scene(read_scene(decode(data)), at or [], chosen, as_json)
        return
    if at:
        raise ConsentError(
            "--at names a point of a scene, and this file holds ballots. Leave it out."
        )
    profile = read_bytes(data, name, reading_from(reading))
    decision = judge(with_names(profile) if names else profile, chosen)
    if as_json:
        sys.stdout.write(certificate_text(decision, excess))
        return
    print(f"{decision.title}; {overview.size(profile)}.\n{overview.finding(decision)}.")
    print_table(_verdicts(decision, excess))
    for line in (
        *overview.standing(decision),
        *overview.nothing_passes(decision),
        *overview.cautions(decision),
        *profile.source.notes,
    ):
        print(line)
    _say_if_hypothetical(decision)


@reads_ballots
def explain_command(
    file: File,
    option: Annotated[str, typer.Argument(metavar="OPTION")],
    rule: RuleId = "dvc",
    omega: Omega = None,
    alpha: Alpha = None,
    names: Names = False,
    *,
    reading: dict[str, Any],
) -> None:
    """Say why one option has consent or is blocked."""
    chosen = read_rule(rule, omega, alpha)
    profile = read_profile(file, **reading)
    decision = judge(with_names(profile) if names else profile, chosen)
    print(f"{explain(decision, option)}\nRule: {decision.title}.")
    _say_if_hypothetical(decision)


def _say_if_hypothetical(decision: Decision) -> None:
    for change in decision.profile.source.hypothetical:
        print(f"Hypothetical: {change}.")


def _verdicts(decision: Decision, excess: bool) -> Table:
    rows = [
        (
            verdict.name,
            verdict_text(verdict.consent),
            f"{verdict.approvals:,}",
            ratio_text(verdict.critical_endowment),
            *([ratio_text(excess_budget(decision.profile, verdict.column))] if excess else []),
            reason(decision, verdict).short,
        )
        for verdict in decision.verdicts
    ]
    return Table(
        "Verdicts", ("Option", "Verdict", "Accept", "ω*", *["ε*"] * excess, "Reason"), rows
    )


def print_table(table: Table) -> None:
    """Print a table. Its text is never read as markup, and a pipe gets one line a row."""
    from rich import box
    from rich.console import Console
    from rich.table import Table as Grid

    grid = Grid(box=box.SIMPLE_HEAD)
    for heading in table.head:
        grid.add_column(heading, overflow="fold")
    for row in table.rows:
        grid.add_row(*row)
    width = None if sys.stdout.isatty() else 1000
    Console(markup=False, emoji=False, highlight=False, width=width).print(grid)
