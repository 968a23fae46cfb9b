"""Run an experiment from the command line or the Lab page, and keep and write its results."""

import json
import time
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import BoundedSemaphore
from typing import Any

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg, tr
from consent_core.formats.link import pack, unpack
from consent_core.formats.text import csv_text, spreadsheet_safe
from consent_core.jobs import WORKERS, run
from consent_core.lab import config, measures
from consent_core.lab.charts import DotPlot
from consent_core.lab.config import Election, Experiment
from consent_core.lab.measures import COLUMNS, METRICS, Row, measure, papers_shares

_CHUNK_CELLS, _RETRIES = 10_000, 2
PAGE_ELECTIONS, PAGE_CELLS, PAGE_BYTES, PAGE_SECONDS = 2_000, 40_000, 1_000_000, 300
_page_slots = BoundedSemaphore(WORKERS - 1)
"""Runs from the page leave one worker free for everyone else."""


def _cells(election: Election) -> int:
    recipe = election.recipe
    return (len(recipe.weights) or recipe.voters) * recipe.options if recipe else _CHUNK_CELLS


@dataclass
class Run:
    """An experiment, and the rows of each election that is done."""

    experiment: Experiment
    done: dict[int, list[Row]] = field(default_factory=dict)

    @property
    def rows(self) -> list[Row]:
        """All rows, in the order of the elections, whichever finished first."""
        return [row for number in sorted(self.done) for row in self.done[number]]

    @property
    def finished(self) -> bool:
        """Whether every election is done."""
        return len(self.done) == len(self.experiment.elections)

    @property
    def shortfall(self) -> str:
        """A label that says how much of an unfinished run is done, or "" for a finished run."""
        if self.finished:
            return ""
        return tr("lab-partial", done=len(self.done), all=len(self.experiment.elections))

    @property
    def paper(self) -> dict[str, Any]:
        """The paper's figures for the models that are finished; empty if there are none."""
        elections, paper = self.experiment.elections, self.experiment.paper
        waiting = {each.model for k, each in enumerate(elections) if k not in self.done}
        finished = {each.model for each in elections} - waiting
        shares = {m: row for m, row in paper.get("consent_share", {}).items() if m in finished}
        return paper | {"consent_share": shares} if shares else {}

    def file_name(self, name: str) -> str:
        """Return a file name, prefixed with ``partial-`` if the run is not finished."""
        return name if self.finished else f"partial-{name}"

    def _tasks(self) -> list[tuple[dict[int, Election], tuple[str, ...], bool, bool]]:
        """Split the elections that are left into chunks, as arguments for :func:`measure`."""
        plan, chunks, cells = self.experiment, list[dict[int, Election]](), _CHUNK_CELLS
        for number, election in enumerate(plan.elections):
            if number not in self.done:
                if cells >= _CHUNK_CELLS:
                    chunks.append({})
                    cells = 0
                chunks[-1][number] = election
                cells += max(_cells(election), 400)
        return [(chunk, plan.rules, plan.excess_budget, plan.lying) for chunk in chunks]

    def on_joblib(self, jobs: int, scheduler: str | None) -> Iterator[dict[int, list[Row]]]:
        """Run the remaining elections locally or on a Dask cluster, and yield each chunk's rows as it ends."""
        from joblib import Parallel, delayed, parallel_config

        with ExitStack() as stack:
            if scheduler:
                stack.enter_context(_client(scheduler))
                stack.enter_context(parallel_config("dask"))
            deaths, jobs = 0, -1 if scheduler else jobs
            while not self.finished:
                parallel = Parallel(jobs, return_as="generator_unordered", batch_size=1)
                try:
                    for part in parallel([delayed(measure)(*task) for task in self._tasks()]):
                        self.done |= part
                        deaths = 0
                        yield part
                except BrokenExecutor:
                    if (deaths := deaths + 1) > _RETRIES:
                        done, every = len(self.done), len(self.experiment.elections)
                        fault = msg("job-died-experiment", done=done, all=every)
                        raise ConsentError(fault) from None

    def on_page(self) -> Iterator[None]:
        """Run the remaining elections within the Lab page's limits, yielding so that it can show progress."""
        elections = self.experiment.elections
        large = any(_cells(each) > PAGE_CELLS or len(each.data) > PAGE_BYTES for each in elections)
        if large or len(elections) > PAGE_ELECTIONS:
            raise ConsentError(msg("lab-page-limits", elections=PAGE_ELECTIONS, cells=PAGE_CELLS))
        deadline = time.monotonic() + PAGE_SECONDS
        for task in self._tasks():
            while not _page_slots.acquire(timeout=0.5):
                yield
            try:
                part = run(measure, *task)
            finally:
                _page_slots.release()
            yield  # A caller that was stopped meanwhile ends here, with its results unchanged.
            self.done |= part
            yield
            if time.monotonic() > deadline:
                return

    def files(self) -> dict[str, str]:
        """Return the tables and charts, by file name. Those of a stopped run say so."""
        rows, paper = self.rows, self.paper
        summary = measures.summarise(rows)
        head = ("model", "rule", "metric", "value", "low", "high")
        files = {
            "elections.csv": _csv([COLUMNS, *(tuple(row.values()) for row in rows)]),
            "summary.csv": _csv([head, *((*key, *value) for key, value in summary.items())]),
        }
        if paper:
            files["paper.csv"] = measures.comparison_table(rows, paper).csv()
        for metric in METRICS:
            if (plot := DotPlot(summary, metric, papers_shares(paper), self.shortfall)).panels:
                files[f"{metric}.svg"] = plot.svg(titled=True)
        if not self.finished:
            files["run.txt"] = tr("lab-partial-figures", partial=self.shortfall) + "\n"
        return {self.file_name(name): content for name, content in files.items()}


def _client(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ConsentError(msg("lab-needs-dask")) from None
    try:
        return Client(address, timeout=10)
    except (OSError, ValueError):
        raise ConsentError(msg("lab-no-scheduler", address=quoted(address))) from None


def _csv(rows: list[tuple[object, ...]]) -> str:
    def cell(value: object) -> object:
        if isinstance(value, float):
            return f"{value:.6g}"
        return spreadsheet_safe(value) if isinstance(value, str) else value

    return csv_text((map(cell, row) for row in rows), lineterminator="\n")


class Journal:
    """A file with one line for each finished election, from which a stopped run resumes."""

    def __init__(self, folder: Path, experiment: Experiment) -> None:
        self._path, self.run = folder / "progress.jsonl", Run(experiment)
        self._head = json.dumps({"format": 1, "experiment": experiment.fingerprint})
        folder.mkdir(parents=True, exist_ok=True)
        text = self._path.read_text("utf-8", "replace") if self._path.exists() else ""
        lines = text.split("\n")[:-1]
        if len(lines) > 1 and lines[0] != self._head:
            raise ConsentError(msg("lab-other-run", folder=quoted(folder, 200)))
        for line in lines[1:]:
            with suppress(ValueError, TypeError):  # Redo an election whose line a crash cut off.
                number, rows = json.loads(line)
                if all(tuple(row) == COLUMNS for row in rows):  # Redo it if a measure is missing.
                    self.run.done[number] = rows
        self.rewrite()

    def add(self, part: dict[int, list[Row]]) -> None:
        """Append some finished elections to the journal."""
        with self._path.open("a", encoding="utf-8") as file:
            file.writelines(json.dumps(entry) + "\n" for entry in part.items())

    def rewrite(self) -> None:
        """Rewrite the journal in sorted order, so that it is the same for any number of workers."""
        fresh = self._path.with_suffix(".new")
        lines = [self._head, *map(json.dumps, sorted(self.run.done.items())), ""]
        fresh.write_text("\n".join(lines), encoding="utf-8")
        fresh.replace(self._path)


EXPERIMENTS = (*config.PRESETS, *config.DATA_PRESETS, config.OWN)
_KEPT_RUNS = 4


@dataclass
class LabVisit:
    """A visitor's state on the Lab page: their uploaded files and their latest runs."""

    files: dict[str, bytes] = field(default_factory=dict)
    runs: dict[str, Run] = field(default_factory=dict)
    chosen: dict[str, str] = field(default_factory=dict)
    """The measure and the election that are shown. They are not in the link, to keep file names out."""

    def run_for(self, text: str, seed: int | None) -> Run:
        """Return the run for a configuration, resuming a recent one if it is the same experiment."""
        experiment = config.read_experiment(text, self._uploads, seed)
        run = self.runs.pop(experiment.fingerprint, Run(experiment))
        run.experiment = experiment
        self.runs[experiment.fingerprint] = run
        for old in list(self.runs)[:-_KEPT_RUNS]:
            del self.runs[old]
        return run

    def _uploads(self, path: str) -> list[tuple[str, bytes]]:
        """Find uploaded files by name. A configuration on the page can never name the server's files."""
        found = [(name, data) for name, data in sorted(self.files.items()) if path in (".", name)]
        if not found:
            raise ConsentError(msg("lab-not-uploaded", any=path == ".", name=quoted(path)))
        return found


def linked_text(query: dict[str, str], name: str) -> str:
    """Return the configuration in a link's parameters, or the preset's if it is missing or damaged."""
    with suppress(ConsentError):
        if text := unpack(query.get("config", "")):
            return text
    return config.preset_text(name)


def link_text(query: dict[str, str], name: str, text: str) -> None:
    """Store a configuration in a link's parameters, unless it equals the preset's."""
    query.pop("config", None)
    if text != config.preset_text(name):
        query["config"] = pack(text) or "large"
