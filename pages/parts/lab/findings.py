"""A run's figures, and its single elections."""

import streamlit as st

from consent_core.formats.writers import zipped
from consent_core.lab.charts import DotPlot
from consent_core.lab.run import Run
from consent_core.lab.summary import METRICS, beside_paper, papers_shares, summarise
from pages.parts import draw, navigation
from pages.parts.state import desk


def show(run: Run) -> None:
    """The chart of one measure, the comparison with the paper, and a way into any election."""
    experiment, rows = run.experiment, run.rows
    summary = summarise(rows)
    if not run.finished:
        draw.alert(
            f"Stopped after {len(run.done):,} of {len(experiment.elections):,} elections. "
            "These figures are for those.",
            kind="warning",
        )
    measured = {metric for _, _, metric in summary}
    with st.container(horizontal=True, vertical_alignment="center"):
        metric = st.selectbox(
            "Measure",
            [key for key in METRICS if key in measured],
            format_func=lambda key: METRICS[key].words,
            label_visibility="collapsed",
            width=520,
        )
        draw.save(
            "All tables and charts", lambda: zipped(run.files()), "experiment.zip", quiet=True
        )
    plot = DotPlot(summary, metric, papers_shares(experiment.paper))
    draw.pictures("dots", plot)
    if st.toggle("Show as a table"):
        draw.table(plot.table(), "summary", 200)
    if experiment.paper:
        table = beside_paper(rows, summary, experiment.paper)
        draw.heading(
            table.title,
            level=2,
            small=experiment.paper["note"],
        )
        draw.table(table, "paper", 6)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        model = st.selectbox(
            "Model", dict.fromkeys(each.model for each in experiment.elections), width=260
        )
        elections = {each.name: each for each in experiment.elections if each.model == model}
        name = st.selectbox("Election", elections, width=200)
        if st.button("Open it in the explorer"):
            desk().load(elections[name].profile())
            navigation.go("results")
