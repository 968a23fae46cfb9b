"""Would another sample agree? A section of Results."""

import streamlit as st

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import tr
from consent_core.engine.rules import Decision
from consent_core.screens.results.bootstrap import (
    DRAWS,
    SEED,
    Resampling,
    resampling_html,
    resampling_table,
)
from pages.parts import draw, widgets
from pages.parts.adapter import per_visit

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
            for done in run.steps(apart=True):
                bar.progress(done / draws, tr("sample-progress", done=done, all=draws))
        except ConsentError as error:
            draw.alert(str(error), kind="error")
        else:
            st.rerun()
    if run.done == draws:
        draw.downloads(resampling_table(run.view), "another-sample")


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
    draw.markup(resampling_html(run.view), "resampling")
