"""A job ends: by its deadline, on request, or with a message. None waits for a larger one."""

import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

from consent_core import ConsentError, jobs, locales
from consent_core.engine import progress as clock
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.progress import keep, progress
from consent_core.engine.rules import RULES, judge, judge_on_demand
from consent_core.engine.search import changes
from consent_core.engine.search.smallest import Proof
from consent_core.engine.solve import strength
from consent_core.formats.generate import Recipe
from consent_core.jobs import WORKERS
from consent_core.lab import config, run
from consent_core.screens.why.changes import ballot_offers

pytestmark = pytest.mark.slow


def until(condition):
    for _ in range(1200):
        if found := condition():
            return found
        time.sleep(0.05)
    pytest.fail("it never happened")


def endless(note, kept=None):
    def work():
        if kept:
            keep(kept)
        progress(0.25)
        note.write_text(str(os.getpid()))
        time.sleep(600)

    return work


def pid_in(note):
    return int(until(lambda: note.exists() and note.read_text()))


def test_results_errors_and_the_language_come_through():
    def refuse():
        print("noise on stdout")
        raise ConsentError(msg("job-stop"))

    with pytest.raises(ConsentError, match="Stop"):
        jobs.run(refuse)
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        jobs.run(divmod, 1, 0)
    with locales.speaking("fr"):
        assert jobs.run(lambda: (locales.language.get(), os.getppid())) == ("fr", os.getpid())


def test_the_deadline_gives_what_was_kept_or_says_so(tmp_path):
    assert jobs.Job(endless(tmp_path / "a", "so far"), 1).result() == "so far"
    with pytest.raises(jobs.TooSlow, match="within its 1 second"):
        jobs.Job(endless(tmp_path / "b"), 1).result()
    until(lambda: not any(psutil.pid_exists(pid_in(tmp_path / name)) for name in "ab"))


def test_a_watcher_sees_the_progress_and_ends_the_process(tmp_path):
    def watch(job):
        if job.part == 0.25 and pid_in(tmp_path / "a"):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), jobs.watched(watch):
        jobs.run(endless(tmp_path / "a"))
    until(lambda: not psutil.pid_exists(pid_in(tmp_path / "a")))


def test_a_killed_worker_is_replaced_once(tmp_path):
    def work(deaths):
        if len(list(tmp_path.iterdir())) < deaths:
            (tmp_path / str(os.getpid())).touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return "done"

    assert jobs.run(work, 1) == "done"
    with pytest.raises(ConsentError, match="ended twice"):
        jobs.run(work, 3)


def test_a_small_job_passes_more_large_ones_than_there_are_workers(tmp_path, monkeypatch):
    monkeypatch.setattr(jobs, "SMALL_SECONDS", 0.3)
    large = [jobs.Job(endless(tmp_path / str(k))) for k in range(2 * WORKERS + 1)]
    try:
        assert jobs.run(sum, [1, 2]) == 3
        until(lambda: len(jobs.LARGE.waiting) == WORKERS + 1)
        notes = [tmp_path / str(k) for k, job in enumerate(large) if not job.is_waiting]
        assert [
            psutil.Process(pid_in(note)).nice() >= min(os.nice(0) + 10, 19) for note in notes
        ] == [True] * WORKERS
    finally:
        for job in large:
            job.cancel()
    until(lambda: jobs.SMALL.free == jobs.LARGE.free == WORKERS)


@pytest.mark.parametrize("rule", RULES)
def test_a_server_works_out_no_heavy_measure_itself(rule, monkeypatch):
    profile = Recipe("impartial", 30, 15).draw(1)
    expected = judge(Recipe("impartial", 30, 15).draw(1), RULES[rule]).consented
    monkeypatch.setattr(clock, "HEAVY", 0)
    monkeypatch.setattr(clock, "run_elsewhere", lambda *job: jobs.Job(*job).result())
    sent, real = [], Profile.__getstate__
    monkeypatch.setattr(Profile, "__getstate__", lambda self: sent.append(1) or real(self))
    assert judge(profile, RULES[rule]).consented == expected
    assert bool(sent) == (rule != "threshold")


def test_an_experiment_outlives_a_worker(tmp_path, monkeypatch):
    text = '[[model]]\nname = "x"\nmodel = "impartial"\nvoters = 5\noptions = 3\nelections = 60'
    real = run.measure

    def dying(*task):
        if len(list(tmp_path.iterdir())) < deaths:
            (tmp_path / str(os.getpid())).touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return real(*task)

    monkeypatch.setattr(run, "measure", dying)
    deaths, whole = 1, run.Run(config.read_experiment(text, None))
    assert list(whole.on_joblib(2, None)) and whole.finished
    deaths = 99
    with pytest.raises(ConsentError, match="0 of 60 elections are done and kept"):
        list(run.Run(whole.experiment).on_joblib(2, None))


@pytest.mark.parametrize("rule", ["dvc", "dss-awvc", "pvc"])
def test_whenever_time_runs_out_what_is_shown_is_true(rule, monkeypatch):
    """The clock moves a second at each look."""
    profile, looks = Recipe("impartial", 20, 14).draw(3), iter(range(10**9))
    decision = judge(profile, RULES[rule])
    verdict = next(each for each in decision.verdicts if not each.consent)
    whole, seen = changes.find_changes(decision, verdict.column, 600), set()
    monkeypatch.setattr(clock, "time", type("Clock", (), {"monotonic": lambda: next(looks)}))
    for seconds in (1, 5, 12, 25, 50, 100):
        start = next(looks)
        found = changes.find_changes(decision, verdict.column, seconds)
        assert next(looks) - start < seconds + 12
        for offer in ballot_offers(decision, verdict, found, profile):
            seen.add(offer.text.id)
            if offer.edit:
                assert judge(offer.edit(profile), decision.spec)[verdict.name].consent
        if found.win_over and found.win_over.proof is Proof.SMALLEST:
            assert found.win_over.group.size <= whole.win_over.group.size
    assert "changes-if-proved" in seen
    assert "changes-no-winning-over" not in seen


@pytest.mark.parametrize("rule", RULES)
def test_one_option_on_demand_is_judged_as_among_all(rule):
    for seed in range(3):
        alone, together = (Recipe("square", 25, 16).draw(seed) for _ in "12")
        on_demand = judge_on_demand(alone, RULES[rule]).verdicts
        assert [on_demand[c] for c in range(16)] == list(judge(together, RULES[rule]).verdicts)


@pytest.mark.parametrize("flags", [(), ("--json",), ("--rule", "awvc"), ("--rule", "threshold")])
def test_explaining_one_option_judges_no_other(consent, tmp_path, monkeypatch, flags):
    from consent_core.formats import stored

    (file := tmp_path / "x.json").write_text(stored.write(Recipe("square", 60, 30).draw(1)))
    judged, real = set(), strength.strongest_by_flow
    monkeypatch.setattr(
        strength,
        "strongest_by_flow",
        lambda p, options, everyone: judged.update(options) or real(p, options, everyone),
    )
    assert consent("explain", file, "Option 8", *flags).code == 0
    assert judged <= {7} and (judged or "threshold" in flags)


SERVER = """
import os, sys, time
from consent_core import jobs
sys.executable = sys.argv[1]
print(*jobs.run(lambda: (os.getpid(), os.getppid())), flush=True)
time.sleep(600)
"""


@pytest.mark.skipif(os.name == "nt", reason="there, every venv has such a launcher")
def test_workers_run_behind_a_launcher_and_end_with_their_server(tmp_path):
    """A Windows venv's python.exe starts the real interpreter as its child."""
    (launcher := tmp_path / "python").write_text(f'#!/bin/sh\n"{sys.executable}" "$@"\nexit $?\n')
    launcher.chmod(0o755)
    (script := tmp_path / "server.py").write_text(SERVER)  # It has no guard for __main__.
    with subprocess.Popen([sys.executable, script, launcher], stdout=subprocess.PIPE) as server:
        try:
            worker, parent = map(int, server.stdout.readline().split())
            assert parent != server.pid
        finally:
            server.kill()
    until(lambda: not psutil.pid_exists(worker))


def test_a_worker_that_is_killed_while_idle_is_not_used_again():
    killed = jobs.run(os.getpid)
    psutil.Process(killed).kill()
    assert jobs.run(os.getpid) != killed
