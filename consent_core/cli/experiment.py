"""``consent experiment``."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.decide import print_table
from consent_core.cli.options import reads_ballots, save
from consent_core.formats import load, reading_from
from consent_core.formats.text import decode
from consent_core.lab import config
from consent_core.lab.run import Journal
from consent_core.lab.summary import beside_paper, summarise
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.render.table import Table


@reads_ballots
def experiment_command(
    name: Annotated[
        str,
        typer.Argument(
            metavar="NAME|CONFIG.toml|FOLDER", help=f"A preset: {' '.join(config.PRESETS)}."
        ),
    ],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="FOLDER")],
    seed: Annotated[int | None, typer.Option(metavar="N")] = None,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=256, help="All cores if not given.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="A Dask cluster.")
    ] = None,
    *,
    reading: dict[str, Any],
) -> None:
    """Run an experiment. Ctrl+C stops it, and the same command resumes it."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    path = Path(name)
    if name in config.PRESETS:
        text = config.preset_text(name)
    elif path.is_dir():
        text = config.OWN_ELECTIONS
    elif path.suffix:
        text, path = decode(load(path)[0]), path.parent
    else:
        raise ConsentError(
            f"There is no preset or folder {quoted(name)}. {suggestion(name, config.PRESETS)}"
        )
    try:
        experiment = config.read_experiment(
            text, config.files_under(path), seed, reading_from(reading) if reading else None
        )
        for election in experiment.elections:
            if (
                not election.recipe
            ):  # A file that cannot be read stops the run before it leaves a trace.
                election.profile()
        journal = Journal(out, experiment)
        run = journal.run
        with Progress(
            *Progress.get_default_columns(),
            MofNCompleteColumn(),
            console=Console(stderr=True),
            transient=True,
        ) as bar:
            task = bar.add_task(
                "Elections", total=len(experiment.elections), completed=len(run.done)
            )
            for part in run.on_joblib(jobs or -1, scheduler):
                journal.add(part)
                bar.advance(task, len(part))
        journal.rewrite()
    except OSError as error:
        raise ConsentError(
            f"Cannot use {quoted(error.filename or out, 200)}: {error.strerror}. Check the path."
        ) from None
    except KeyboardInterrupt:
        print("Stopped. Run the same command to go on.", file=sys.stderr)
        raise typer.Exit(130) from None
    for file, content in run.files().items():
        save(out / file, content.encode())
    print(f"{experiment.title}: {len(run.done):,} elections. The tables and charts are in {out}.")
    if run.paper:
        table = beside_paper(run.rows, summarise(run.rows), run.paper)
        print(f"{table.title}.")
        print_table(
            Table(table.title, table.head, [row for row in table.rows if row[0] != "agrees"])
        )
