"""``consent report``."""

from pathlib import Path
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
    save,
)
from consent_core.engine.model.labels import with_names
from consent_core.engine.model.message import tr
from consent_core.engine.rules import default_rule, judge, read_rule
from consent_core.engine.rules.choice import read_choosing
from consent_core.export.report import report
from consent_core.formats.reading import FILES


@reads_ballots
def report_command(
    file: File,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="OUT.html")],
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    names: Names = False,
    question: Annotated[str, typer.Option(metavar="TEXT")] = "",
    choose: Choose = None,
    seed: Seed = None,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Write a record of the decision as one HTML file."""
    chosen, choosing = read_rule(rule, omega, alpha), read_choosing(choose, seed)
    profile = read_and_tell(file, reading)
    chosen = chosen if rule else default_rule(profile)
    decision = judge(with_names(profile) if names else profile, chosen, choosing)
    save(
        out,
        report(decision, file.name, flags=file.suffix != ".json", question=question).encode(),
        file,
        *map(reading.get, FILES),
    )
    print(tr("report-wrote", file=str(out)))
