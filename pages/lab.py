"""The Lab page: how do the rules behave over many elections?"""

from functools import partial
from typing import Any

import streamlit as st

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import listed, sentences, tr
from consent_core.formats.writers import zipped
from consent_core.lab import config, measures
from consent_core.lab.charts import DotPlot, published_plot
from consent_core.lab.run import EXPERIMENTS, LabVisit, Run, link_text, linked_text
from pages.parts import draw, navigation, widgets
from pages.parts.adapter import bound, per_visit, remembered, session, uploader

lab, place = per_visit("lab", LabVisit), session().place("lab")
name = place["experiment"] if place.get("experiment") in EXPERIMENTS else EXPERIMENTS[0]
own = name not in config.PRESETS


def configuration() -> str:
    box = remembered(f"toml-{name}", linked_text(place, name))
    text: str = st.text_area(tr("lab-toml"), height=160 if own else 300, **box)
    link_text(place, name, text)
    uploader(tr("lab-upload"), "lab-upload", partial(setattr, lab, "files"), many=True)
    if lab.files:
        draw.small(tr("lab-in-use", files=listed(sorted(lab.files))))
    draw.small(tr("lab-line-help"))
    return text


def seed_box(text: str) -> int | None:
    if (fixed := config.own_seed(text)) is None:
        return int(st.number_input(tr("lab-seed"), **widgets.linked_number("seed", 1, 1, 10**9)))
    st.text_input(tr("lab-seed-fixed"), str(fixed), disabled=True)
    return None


def work(run: Run) -> None:
    stop.button(tr("lab-stop"))  # Any click ends this script run, and with it the work.
    total = len(run.experiment.elections)
    for _ in run.on_page():
        bar.progress(len(run.done) / total, tr("lab-progress", done=len(run.done), all=total))
    st.rerun()


def choice(key: str, captions: dict[str, Any], **look: Any) -> str:
    value = lab.chosen[key] if lab.chosen.get(key) in captions else next(iter(captions))
    change = partial(lab.chosen.__setitem__, key)
    widgets.select(tr(f"lab-column-{key}"), captions, value, change, f"lab-{key}", **look)
    return value


def findings(run: Run) -> None:
    figures, paper = measures.summarise(run.rows), run.paper
    if not run.finished:
        draw.alert(tr("lab-partial-figures", partial=run.shortfall), kind="warning")
    with st.container(horizontal=True, vertical_alignment="center"):
        names = {key: measures.metric_name(key) for _, _, key in figures}
        metric = choice("measure", names, label_visibility="collapsed", width=520)
        archive = run.file_name("experiment.zip")
        draw.save(tr("lab-save"), lambda: zipped(run.files()), archive, quiet=True, key="lab")
    plot = DotPlot(figures, metric, measures.papers_shares(paper))
    draw.pictures("dots", plot)
    if st.toggle(tr("lab-as-table"), **remembered("lab-as-table", False)):
        draw.table(plot.table(), run.file_name("summary"), 200)
    if paper:
        table = measures.comparison_table(run.rows, paper)
        only = "" if run.finished else tr("lab-only-finished")
        draw.heading(table.title, level=2, small=sentences([only, tr("lab-paper-note")]))
        draw.table(table, run.file_name("paper"), 6)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        model = choice("model", {e.model: e.model for e in run.experiment.elections}, width=260)
        elections = {e.name: e for e in run.experiment.elections if e.model == model}
        election = elections[choice("election", {key: key for key in elections}, width=200)]
        if st.button(tr("lab-open")):
            session().load(election.profile())
            navigation.go("results")


draw.alert(session().trouble, kind="error")
draw.heading(tr("lab-title"), small=tr("lab-lead"))
row = st.container(horizontal=True, vertical_alignment="bottom")
titles = {key: tr(f"lab-experiment-{key}") for key in EXPERIMENTS}
picked = bound("experiment", name, lambda key: place.update(experiment=key, config=""))
row.selectbox(tr("lab-experiment"), titles, format_func=titles.__getitem__, width=420, **picked)
with st.container(key="backstage-lab"), st.expander(tr("lab-change"), expanded=own):
    text = configuration()
with row.container(width=130):
    seed = seed_box(text)
buttons = row.container(horizontal=True)
stop, bar = buttons.empty(), st.empty()
try:
    run = lab.run_for(text, seed)
    go = tr("lab-run", begun=bool(run.done))
    if not run.finished and buttons.button(go, key="lab-run", type="primary"):
        work(run)
except ConsentError as error:
    stop.empty()
    bar.empty()
    draw.alert(str(error), kind="info" if own and not lab.files else "error")
else:
    if run.done:
        findings(run)
    else:
        published = published_plot(run.experiment.paper)
        draw.say(sentences([run.experiment.plan, tr("lab-until-run") if published else ""]))
        draw.pictures("dots", published)
