"""A run's figures, and its single elections."""

from functools import partial
from typing import Any

import streamlit as st

from consent_core.formats.writers import zipped
from consent_core.lab.charts import DotPlot
from consent_core.lab.run import Run
from consent_core.lab.summary import METRICS, beside_paper, papers_shares, summarise
from pages.parts import draw, navigation, widgets
from pages.parts.state import per_visit, remembered, session


def show(run: Run) -> None:
    """The chart of one measure, the comparison with the paper, and a way into any election."""
    rows, paper = run.rows, run.paper
    summary = summarise(rows)
    if not run.finished:
        draw.alert(f"{run.shortfall} These figures are for those.", kind="warning")
    measured = {metric for _, _, metric in summary}
    with st.container(horizontal=True, vertical_alignment="center"):
        words = {key: metric.words for key, metric in METRICS.items() if key in measured}
        metric = _choice("Measure", "measure", words, label_visibility="collapsed", width=520)
        archive = run.file_name("experiment.zip")
        draw.save("All tables and charts", lambda: zipped(run.files()), archive, quiet=True)
    plot = DotPlot(summary, metric, papers_shares(paper))
    draw.pictures("dots", plot)
    if st.toggle("Show as a table", **remembered("lab-as-table", False)):
        draw.table(plot.table(), run.file_name("summary"), 200)
    if paper:
        table = beside_paper(rows, summary, paper)
        only = "" if run.finished else "Only the models that are finished are compared. "
        draw.heading(table.title, level=2, small=only + paper["note"])
        draw.table(table, run.file_name("paper"), 6)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        every = run.experiment.elections
        model = _choice("Model", "model", {each.model: each.model for each in every}, width=260)
        elections = {each.name: each for each in every if each.model == model}
        name = _choice("Election", "election", {name: name for name in elections}, width=200)
        if st.button("Open it in the explorer"):
            session().load(elections[name].profile())
            navigation.go("results")


def _choice(label: str, name: str, captions: dict[str, str], **settings: Any) -> str:
    """A select box that falls back on its first entry. Users' file names stay out of the link."""
    chosen = per_visit("lab-chosen", dict[str, str])
    value = chosen[name] if chosen.get(name) in captions else next(iter(captions))
    widgets.select(
        label, captions, value, partial(chosen.__setitem__, name), f"lab-{name}", **settings
    )
    return value
