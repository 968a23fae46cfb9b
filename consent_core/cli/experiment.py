"""``consent experiment``."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.commands import print_table
from consent_core.cli.options import Folder, reads_ballots, save
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.progress import progress
from consent_core.formats import load, reading_from
from consent_core.formats.reading import unknown_name
from consent_core.formats.text import decode
from consent_core.lab import config
from consent_core.lab.measures import comparison_table
from consent_core.lab.run import Journal


@reads_ballots
def experiment_command(
    name: Annotated[str, typer.Argument(metavar="NAME|CONFIG.toml|FOLDER")],
    out: Folder,
    data: Annotated[list[Path] | None, typer.Argument(metavar="[DATA]...")] = None,
    seed: Annotated[int | None, typer.Option(metavar="N")] = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", min=1, max=256)] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS")] = None,
    *,
    reading: dict[str, Any],
) -> None:
    """Run an experiment. Ctrl+C stops it, and the same command resumes it."""
    path = Path(name)
    if (name in config.DATA_PRESETS) != bool(data):
        raise ConsentError(msg("lab-stray-data" if data else "lab-needs-data", name=name))
    if name in config.PRESETS or data:
        text = config.preset_text(name)
    elif path.is_dir():
        text = config.preset_text(config.OWN)
    elif path.suffix:
        text, path = decode(load(path)[0]), path.parent
    else:
        raise unknown_name("lab-no-preset", name, config.PRESETS + config.DATA_PRESETS)
    try:
        flags = reading_from(reading) if reading else None
        experiment = config.read_experiment(text, config.files_under(*data or [path]), seed, flags)
        # Read every file first, so that an unreadable one stops the run before anything is written.
        for election in experiment.elections:
            if not election.recipe:
                election.profile()
        journal = Journal(out, experiment)
        run = journal.run
        for part in run.on_joblib(jobs or -1, scheduler):
            journal.add(part)
            progress(len(run.done) / len(experiment.elections))
        journal.rewrite()
    except OSError as error:
        place, cause = quoted(error.filename or out, 200), str(error.strerror)
        raise ConsentError(msg("lab-bad-path", path=place, cause=cause)) from None
    except KeyboardInterrupt:
        print(msg("lab-stopped"), file=sys.stderr)
        raise typer.Exit(130) from None
    for file, content in run.files().items():
        save(out / file, content.encode())
    print(msg("lab-written", title=experiment.title, count=len(run.done), folder=str(out)))
    if run.paper:
        table = comparison_table(run.rows, run.paper, only_differing=not data)
        print(msg("lab-as-sentence", title=table.title))
        print_table(table)
