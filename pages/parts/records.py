"""Two sections about a whole decision: its downloads, and whether another sample would agree."""

from functools import partial

import streamlit as st

from consent_core import jobs
from consent_core.engine.certificate import certificate_text
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import Decision, judge
from consent_core.export.published import published_decision
from consent_core.export.report import report
from consent_core.rooms.documents import decision_minutes
from consent_core.screens.results.bootstrap import (
    DRAWS,
    SEED,
    Resampling,
)
from consent_core.session.link import as_json
from pages.parts import draw, widgets
from pages.parts.adapter import per_visit, remembered, session


def _page(decision: Decision, question: str, named: bool) -> str:
    # The decision on show may have names as its labels, but only the checkbox here may publish those.
    unnamed = judge(session().ballots, decision.spec, decision.choosing)
    return jobs.run(published_decision, unnamed, question, named, session().settings)


def records(decision: Decision) -> None:
    """Show the downloads: the minutes, the report, the shareable page, the certificate and its ballots."""
    ballots, title = session().file_name("ballots.json"), str(decision.profile.source.title)
    box = remembered(f"question-{title}", "")
    question = st.text_input(tr("frame-question"), placeholder=title, width=520, **box)
    files = f"{session().file_name('decision.json')} {ballots}"
    zone = str(st.context.timezone or "UTC")
    with st.container(horizontal=True):
        minutes = partial(jobs.run, decision_minutes, decision, question, files, zone)
        draw.save(msg("minutes-save"), minutes, "minutes.html")
        written = partial(jobs.run, report, decision, ballots, question=question)
        draw.save(msg("frame-report"), written, "report.html")
        certified = partial(jobs.run, certificate_text, decision)
        draw.save(msg("frame-certificate"), certified, "decision.json")
        draw.save(msg("frame-ballots"), partial(as_json, decision.profile), "ballots.json")
    with widgets.line():
        page, named = st.container(width="content"), False
        if any(session().ballots.names):
            named = st.checkbox(tr("publish-with-names"), **remembered(f"named-{title}", False))
        with page:
            published = partial(_page, decision, question, named)
            draw.save(msg("publish-button"), published, "index.html")
        draw.small(msg("publish-button-help"))
    draw.say(msg("frame-records"))
    st.code(f"consent verify {files}", language=None, wrap_lines=True)


_MOST_DRAWS, _KEPT = 10_000, 4


def another_sample(decision: Decision) -> None:
    """Show the bootstrap, on request. A run that was stopped goes on where it was."""
    found, row = st.container(), widgets.row(key="backstage-resampling")
    boxes = {"draws": (DRAWS, 100, _MOST_DRAWS), "seed": (SEED, 0, 10**9)}
    draws, seed = (
        int(row.number_input(tr(f"sample-{key}"), width=130, **widgets.linked_number(key, *box)))
        for key, box in boxes.items()
    )
    run, button = _run(decision, draws, seed), row.empty()
    with found:
        _show(run)
    go = tr("sample-run", begun=bool(run.done))
    if run.done < draws and button.button(go, key="resample", type="primary"):
        row.button(tr("sample-stop"))  # Any click ends this script run, and with it the work.
        bar = st.progress(run.done / draws, tr("sample-progress", done=run.done, all=draws))
        try:
            for done in run.steps(in_workers=True):
                bar.progress(done / draws, tr("sample-progress", done=done, all=draws))
        except ConsentError as error:
            draw.alert(str(error), kind="error")
        else:
            st.rerun()
    if run.done == draws:
        draw.downloads(run.view.table(), "another-sample")


def _run(decision: Decision, draws: int, seed: int) -> Resampling:
    runs, profile = per_visit("resamplings", dict[object, Resampling]), decision.profile
    key = profile.fingerprint, profile.is_weighted, decision.spec, draws, seed
    run = runs[key] = runs.pop(key, Resampling(decision, draws, seed))
    run.decision = decision
    for old in list(runs)[:-_KEPT]:
        del runs[old]
    return run


def _show(run: Resampling) -> None:
    if not run.done:
        draw.heading(tr("sample-question"), tr("sample-lead"), level=2)
        draw.small(tr("sample-only-samples"))
        return
    if run.done < run.draws:
        draw.alert(tr("sample-stopped", done=run.done, all=run.draws), kind="warning")
    draw.markup(run.view.html(), "resampling")
