"""The commands that read one file: decide, explain, compare, convert, report and publish."""

import json
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.options import File, Folder, Lang, reads_ballots, save, write_into
from consent_core.engine.certificate import certificate_text
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.exact import ratio_text
from consent_core.engine.model.message import msg, sentences, tr
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import with_names, without_names
from consent_core.engine.progress import progress
from consent_core.engine.rules import (
    RULES,
    Decision,
    default_rule,
    judge,
    judge_on_demand,
    read_rule,
)
from consent_core.engine.rules.choice import read_choosing
from consent_core.engine.solve.excess import excess_budget
from consent_core.explanation.answer import answer, explain, overview
from consent_core.explanation.decision import DecisionView, OptionRow
from consent_core.explanation.terms import size
from consent_core.formats import load, read_bytes, reading_from
from consent_core.formats.reading import FILES, Findings
from consent_core.formats.text import decode, is_scene
from consent_core.formats.writers import write_file
from consent_core.screens.ballots.intake import in_a_few_lines
from consent_core.ui.style import verdict_text
from consent_core.ui.table import Table

RuleId = Annotated[str | None, typer.Option("--rule", metavar="R")]
Omega = Annotated[str | None, typer.Option(metavar="W")]
Alpha = Annotated[str | None, typer.Option(metavar="A")]
Choose = Annotated[str | None, typer.Option(metavar="HOW")]
Seed = Annotated[int | None, typer.Option(metavar="N")]
Names = Annotated[bool, typer.Option("--names")]
AsJson = Annotated[bool, typer.Option("--json")]
QuestionText = Annotated[str, typer.Option(metavar="TEXT")]


def _read(file: Path, flags: dict[str, Any], data: bytes | None = None) -> Profile:
    """Read ballots, and summarise them on stderr. Pass ``data`` if the file's bytes are already loaded."""
    findings, reading = Findings(), reading_from(flags)
    profile = read_bytes(load(file)[0] if data is None else data, file.name, reading, findings)
    print(*in_a_few_lines(profile, findings), sep="\n", file=sys.stderr, flush=True)
    return profile


@reads_ballots
def decide_command(
    file: File,
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: AsJson = False,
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
    chosen = read_rule(rule, omega, alpha)
    choosing = read_choosing(choose, seed if choose else None)
    data, _ = load(file)
    if is_scene(data):
        if draws is not None:
            raise ConsentError(msg("sample-not-for-scenes"))
        if choosing:
            raise ConsentError(msg("choice-no-scene"))
        from consent_core.cli.scene import decide_scene
        from consent_core.formats.scenes import read_any_scene

        decide_scene(read_any_scene(decode(data)), at or [], chosen, as_json, seed or 0, region)
        return
    if region:
        raise ConsentError(msg("scene-region-needs-polygon"))
    if at:
        raise ConsentError(msg("report-no-scene"))
    if seed is not None and choosing is None and draws is None:
        raise ConsentError(msg("sample-seed-alone"))
    profile = _read(file, reading, data)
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
            added = json.dumps(redrawn.as_json())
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
        print_table(redrawn.table())
        print(*redrawn.method, *redrawn.cautions, sep="\n")


@reads_ballots
def explain_command(
    file: File,
    name: Annotated[str, typer.Argument(metavar="OPTION")],
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: AsJson = False,
    names: Names = False,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Say why one option has consent or is blocked."""
    chosen = read_rule(rule, omega, alpha)
    profile = _read(file, reading)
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
        verdict, omega = row.verdict, ratio_text(row.verdict.critical_endowment)
        cells = [verdict.name, verdict_text(verdict.consent), _support(row), omega]
        if excess:
            cells.append(ratio_text(excess_budget(decision.profile, row.column)))
        rows.append([*cells, sentences(line)])
    if excess:
        head.insert(-1, "ε*")
    return Table(str(view.finding), head, rows)


def _support(row: OptionRow) -> str:
    terms = row.terms
    if terms.unit is None and not terms.partial:
        return terms.amount(row.verdict.approvals)
    whole = terms.tally(terms.voters) if terms.weighted else terms.voters
    return tr("chart-of", count=terms.amount(row.verdict.approvals), voters=whole)


def print_table(table: Table) -> None:
    """Print a table, never reading its text as markup. If stdout is not a terminal, rows do not wrap."""
    from rich.cells import cell_len, set_cell_size

    if not sys.stdout.isatty():  # Nothing wraps, and Rich takes long to find that out.
        lines = [table.head, *table.rows]
        widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
        head, *rows = (f"  {'   '.join(map(set_cell_size, line, widths))}  " for line in lines)
        print("", head, f" {'─' * (cell_len(head) - 2)}", *rows, "", sep="\n")
        return
    from rich import box, console
    from rich import table as tables

    grid = tables.Table(
        *(tables.Column(head, overflow="fold") for head in table.head), box=box.SIMPLE_HEAD
    )
    for row in table.rows:
        grid.add_row(*row)
    console.Console(markup=False, emoji=False, highlight=False).print(grid)


@reads_ballots
def compare_command(
    file: File,
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    as_json: AsJson = False,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Say what familiar voting rules would pick."""
    from consent_core.screens.results.plain_vote import compare

    chosen = read_rule(rule, omega, alpha)
    profile = _read(file, reading)
    chosen = chosen if rule else default_rule(profile)
    view = compare(judge(profile, chosen), list(RULES.values()))
    if as_json:
        print(json.dumps(view.as_json(), ensure_ascii=False, indent=2))
        return
    print(tr("report-sentence", text=view.finding), view.others)
    for table in view.tables():
        print_table(table)
    how = (tr("results-note-on", name=each.name, note=each.how) for each in view.methods)
    print(view.blanks, *how, *view.warnings, sep="\n")


@reads_ballots
def convert_command(
    file: File,
    out: Annotated[Path, typer.Argument(metavar="OUT")],
    names: Names = False,
    *,
    reading: dict[str, Any],
) -> None:
    """Write ballots in another format."""
    profile = _read(file, reading)
    hidden = out.suffix.lower() == ".json" and not names and not profile.source.public_names
    shown = with_names(profile) if names else without_names(profile) if hidden else profile
    written = write_file(shown, out.name)
    save(out, written.data, file, *map(reading.get, FILES))
    print(msg("command-wrote", size=size(profile), path=str(out)), *profile.source.notes, sep="\n")
    if hidden and any(profile.names):
        print(msg("command-names-lost"), file=sys.stderr)
    for warning in written.warnings:
        print(msg("command-warning", warning=warning), file=sys.stderr)


@reads_ballots
def report_command(
    file: File,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="OUT.html")],
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    names: Names = False,
    question: QuestionText = "",
    choose: Choose = None,
    seed: Seed = None,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Write a record of the decision as one HTML file."""
    from consent_core.export.report import report

    chosen, choosing = read_rule(rule, omega, alpha), read_choosing(choose, seed)
    profile = _read(file, reading)
    chosen = chosen if rule else default_rule(profile)
    decision = judge(with_names(profile) if names else profile, chosen, choosing)
    page = report(decision, file.name, flags=file.suffix != ".json", question=question)
    save(out, page.encode(), file, *map(reading.get, FILES))
    print(tr("report-wrote", file=str(out)))


@reads_ballots
def publish_command(
    file: File,
    out: Folder,
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    names: Names = False,
    question: QuestionText = "",
    at: Annotated[str | None, typer.Option(metavar="X,Y")] = None,
    choose: Choose = None,
    seed: Seed = None,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Write ballots, a scene or a course as one page that needs no server."""
    from consent_core.export.published import published_decision, published_scene
    from consent_core.formats.scenes import read_point, read_scene
    from consent_core.learn.course import read_course
    from consent_core.learn.screens import published_course

    chosen, (data, _) = read_rule(rule, omega, alpha), load(file)
    choosing = read_choosing(choose, seed)
    if file.suffix.lower() == ".toml":
        own = {"rule": rule, "at": at, "choose": choose} | dict.fromkeys(reading, True)
        if stray := next((key for key, given in own.items() if given), None):
            raise ConsentError(msg("course-no-flag", flag=f"--{stray.replace('_', '-')}"))
        page = published_course(read_course(file, names), question)
    elif is_scene(data):
        if choosing:
            raise ConsentError(msg("choice-no-scene"))
        scene = read_scene(decode(data))
        point = scene.inside(read_point(at, "--at")) if at else None
        page = published_scene(scene, chosen, question, names, point)
    elif at:
        raise ConsentError(msg("report-no-scene"))
    else:
        profile = _read(file, reading, data)
        decision = judge(profile, chosen if rule else default_rule(profile), choosing)
        page = published_decision(decision, question, names)
    write_into(out, {Path("index.html"): page}, file, *map(reading.get, FILES))
    print(tr("publish-wrote", file=str(out / "index.html"), size=-(-len(page.encode()) // 1000)))
