"""The sections of the Ballots page: examples, random ballots, upload, paste, edit and save."""

from collections.abc import Callable
from functools import lru_cache, partial

import streamlit as st
from streamlit import column_config as config

from consent_core.engine.edits import Ballot, ballot_at
from consent_core.engine.model.errors import Question
from consent_core.engine.model.exact import decimal_text, typed_text
from consent_core.engine.model.limits import MAX_VOTERS
from consent_core.engine.model.message import msg, tr
from consent_core.engine.model.profile import Profile
from consent_core.explanation.ballot_strip import Strip
from consent_core.formats.examples import (
    FIRST,
    example_profile,
    examples,
    in_our_language,
    sample_file,
    samples,
)
from consent_core.formats.generate import MODELS, Recipe, Setting, line_dial
from consent_core.formats.text import CODE_PAGES
from consent_core.screens.ballots.editable import (
    BallotTable,
    BallotText,
    amount_of,
    option_rows,
    value_kind,
)
from consent_core.screens.ballots.editor import MOST_CELLS, Editing
from consent_core.screens.ballots.intake import Intake, rows_table
from consent_core.session.link import OFFERED, saved
from pages.parts import acting, draw, navigation, pickers
from pages.parts.adapter import (
    Callback,
    bound,
    bound_to,
    listening,
    per_visit,
    remembered,
    session,
    uploader,
)
from pages.parts.widgets import (
    Numbers,
    editable_rows,
    linked_choice,
    linked_number,
    linked_select,
    radio,
    row,
    segments,
    select,
    text_box,
)

_NUMBERS = {"voters": (50, 1, 2_000), "options": (5, 1, 100), "seed": (1, 0, 10**9)}
_drawn = lru_cache(maxsize=8)(Recipe.draw)


def example() -> None:
    """Show the section that previews an example and loads it."""
    titles = {key: each.title for key, each in examples().items()}
    in_use = session().state.real.example.partition(".")[0]
    choice, story = st.columns([2, 3], vertical_alignment="bottom")
    with choice:
        key = linked_select(tr("ballots-example"), "look", titles, in_use or FIRST)
    with story:
        draw.say(examples()[key].story)
    key = in_our_language(key)
    draw.pictures("example", Strip(example_profile(key), most=4))
    if st.button(tr("ballots-use"), type="primary"):
        session().load_example(key)
        navigation.go("results")
    open_tab = Callback(session().open_section, "generate")
    st.button(tr("ballots-or-generate"), type="tertiary", on_click=open_tab)


def generate() -> None:
    """Show the section that generates random ballots, previews them and loads them."""
    picture, controls = st.columns([3, 2], gap="medium")
    with controls:
        titles = {key: msg(f"note-model-{key}") for key in MODELS}
        key = linked_select(tr("generate-model"), "model", titles)
        with row():
            voters, options, seed = map(_number_box, _NUMBERS)
        lines = {line: msg(f"generate-line-{line}") for line in MODELS[key].lines}
        line = linked_select(tr("generate-where-line"), f"{key}-line", lines)
        cut = _slider(line_dial(MODELS[key], line), f"{key}-{line}")
        value = _slider(MODELS[key].dial, key)
    profile = _drawn(Recipe(key, voters, options, value, line, cut), seed)
    with picture:
        draw.pictures("drawn-strip", Strip(profile, most=4))
        if st.button(tr("ballots-use"), type="primary"):
            session().load(profile)
            navigation.go("results")


def _number_box(name: str) -> int:
    box = linked_number(name, *_NUMBERS[name], "value")
    return int(st.number_input(tr(f"generate-box-{name}"), width=125, **box))


def _slider(dial: Setting | None, name: str) -> float | None:
    if dial is None:
        return None
    kind = int if dial.whole else float
    number = linked_number(name, kind(dial.default), kind(dial.low), kind(dial.high), "value")
    return float(st.slider(str(dial.words), **number))


_ROW_KINDS, _MOST_BOXES = ("voter", "option", "answer", "ranking"), 150


def upload() -> None:
    """Show the section that imports an uploaded file."""
    intake = per_visit("uploaded", Intake)
    _file(tr("ballots-upload"), "file", intake.upload)
    if intake.name:
        _read(intake, "upload")
    with st.expander(tr("ballots-samples"), not intake.name), st.container(horizontal=True):
        for name, title in samples().items():
            draw.save(title, partial(sample_file, name), name, quiet=True, marked=False)


def paste() -> None:
    """Show the section that imports pasted text."""
    intake = per_visit("pasted", Intake)
    typed = bound_to(intake, "text", "pasted-text", argument="value")
    st.text_area(tr("ballots-paste"), placeholder=tr("ballots-paste-example"), height=170, **typed)
    st.button(tr("ballots-read"))
    if intake.text.strip():
        _read(intake, "paste")


def _file(label: str, key: str, take: Callable[[bytes, str], object]) -> None:
    uploader(label, key, lambda files: take(next(iter(files.values()), b""), next(iter(files), "")))


def _read(intake: Intake, key: str) -> None:
    with st.spinner(tr("ballots-reading")):
        result = intake.result()
    for place, question in enumerate(intake.asked):
        _ask(intake, question, f"{key}-question-{place}")
        if "rows" in question.choices[0].settings:
            _choose_columns(intake, key)
    draw.alert(intake.fault(), kind="error")
    if isinstance(result, Profile):
        _accept(intake, result, key)
    if encoding := intake.findings.encoding:
        draw.say(intake.findings.encoding_note)
        pages = {page: page for page in (encoding, *CODE_PAGES)}
        change = partial(intake.type_in, "encoding")
        select(tr("ballots-other-encoding"), pages, encoding, change, f"{key}-code-page", width=360)
    acting.show(intake.html(), f"{key}-reading", role=lambda rest: intake.act(f"role:{rest}"))
    if isinstance(result, Profile):
        _settle(intake, result, key)
    if intake.wants_statements:
        _file(tr("ballots-statements"), f"{key}-statements", partial(intake.add_file, "statements"))
    if intake.findings.shape == "pairwise":
        _file(tr("pairs-upload-features"), f"{key}-features", partial(intake.add_file, "features"))
    if intake.name or intake.findings.columns:
        with st.expander(tr("ballots-adjust"), expanded=bool(intake.fault())):
            _adjust(intake, key)


def _ask(intake: Intake, question: Question, key: str) -> None:
    chosen, choose = intake.chosen(question), partial(intake.choose, question)
    examples = [draw.label(choice.example) for choice in question.choices if choice.example]
    radio(question.text, question.captions(likely=True), chosen, choose, key, examples)
    if all("order" in choice.settings for choice in question.choices):
        _order_box(intake, key)
    with st.container(horizontal=True):
        if others := question.captions(likely=False):
            select(tr("ballots-other-answer"), others, chosen, choose, f"{key}-other")
        if intake.takes_number(question):
            least, change = intake.reading.approve_from, partial(intake.type_in, "approve_from")
            text_box(tr("ballots-worst-accepted"), least or "", change, f"{key}-from", width=260)


def _order_box(intake: Intake, key: str) -> None:
    order = intake.reading.order or " > ".join(intake.findings.words)
    text_box(tr("ballots-order"), order, partial(intake.type_in, "order"), f"{key}-order")


def _choose_columns(intake: Intake, key: str) -> None:
    """Offer the choice of columns that goes with the meaning of a row."""
    names, rows = intake.column_names(), intake.reading.rows
    if rows == "answers":
        with st.container(horizontal=True):
            for flag in ("voter", "option", "value"):
                value, change = getattr(intake.reading, flag), partial(intake.type_in, flag)
                label = tr(f"ballots-column-{flag}")
                select(label, names, value, change, f"{key}-{flag}", width=220)
    elif rows in ("voters", "rankings"):
        draw.small(tr("ballots-tick-options"))
        ticked = intake.option_columns()
        with st.container(horizontal=True):
            for place, (name, head) in enumerate(list(names.items())[:_MOST_BOXES]):
                tick = partial(intake.tick, name)
                box = bound(f"{key}-tick-{place}", name in ticked, tick, "value")
                st.checkbox(draw.label(head[:40]), **box)


def _adjust(intake: Intake, key: str) -> None:
    reading, words = intake.reading, intake.findings.words
    with st.container(horizontal=True):
        header, encode = str(reading.header_row or ""), partial(intake.type_in, "encoding")
        text_box(tr("ballots-header-row"), header, intake.set_header_row, f"{key}-header")
        text_box(tr("ballots-encoding"), reading.encoding or "", encode, f"{key}-encoding")
    asked = {flag for question in intake.asked for flag in question.choices[0].settings}
    if intake.findings.columns and "rows" not in asked:
        kinds = {f"{kind}s": tr(f"read-row-is-{kind}") for kind in _ROW_KINDS}
        select(tr("ballots-rows"), kinds, reading.rows, intake.set_rows, f"{key}-rows")
        _choose_columns(intake, key)
    if (words or reading.order) and "order" not in asked:
        _order_box(intake, key)
    _file(tr("ballots-approvals"), f"{key}-approvals", partial(intake.add_file, "approvals"))


def _accept(intake: Intake, profile: Profile, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(tr("ballots-use"), type="primary", key=f"{key}-use"):
            session().load(intake.for_use(profile), own=True)
            session().option = ""
            navigation.go("results")
        draw.heading(tr("found-title-line"), intake.headline(profile), level=2)


def _settle(intake: Intake, profile: Profile, key: str) -> None:
    if intake.has_more_rows:
        every = partial(rows_table, intake.findings)
        draw.save(msg("found-all-rows"), lambda: every().csv(), "rows.csv", True, marked=False)
    for flag, (ways, way) in intake.choices(profile).items():
        words = {each: tr(f"ballots-{flag}-{each}") for each in ways}
        change = partial(intake.type_in, flag)
        radio(tr(f"ballots-{flag}"), words, way, change, f"{key}-{flag}", horizontal=True)
    if not intake.findings.columns and not profile.is_weighted:
        draw.pictures(f"{key}-strip", Strip(profile, most=4))


_MOST_LISTED = 200


def edit() -> None:
    """Show the editor, in one of its views of the ballots."""
    views = {
        "ballots": _one,
        "options": _options,
        "table": _table,
        "text": _text,
        "afresh": _afresh,
    }
    here = per_visit("editing", partial(Editing, session()))
    choice = linked_choice("edit", [*views])
    here.open(st.session_state[choice["key"]])
    left, right = st.columns([9, 4] if here.view == "table" else [5, 3], gap="small")
    with left:
        segments(tr("editor-views"), {view: tr(f"editor-view-{view}") for view in views}, **choice)
        with st.container():
            draw.alert(here.refusal, kind="error")
        if here.view in ("table", "text") and session().ballots.ranks.size > MOST_CELLS:
            draw.say(tr("editor-too-many-cells", most=MOST_CELLS))
        else:
            views[here.view](here)
        if not session().names:
            draw.small(tr("editor-names-hidden"))
    with right:
        pickers.show_verdicts(session().decision(), "edited", captioned=True)
        navigation.link("results", tr("editor-see-reasons"))


def _one(here: Editing) -> None:
    profile, at, choose = session().ballots, here.row, partial(setattr, here, "row")
    ballot, rows = ballot_at(profile, at), len(profile.counts)
    with row():
        if rows > _MOST_LISTED:
            number = bound("ballot-number", at + 1, lambda number: choose(number - 1), "value")
            st.number_input(tr("editor-ballot-of", count=rows), 1, rows, **number)
        else:
            select(tr("editor-ballot"), here.captions(), at, choose, "ballot")
        for field in ("name", "group") if session().names else ("group",):
            change = partial(here.set_field, at, field)
            text_box(tr(f"editor-field-{field}"), getattr(ballot, field), change, f"ballot-{field}")
        amount, recount = amount_of(profile, ballot), partial(here.set_count, at)
        if profile.is_weighted:
            text_box(_count_label(), typed_text(amount), recount, "ballot-shares", width=130)
        else:
            count = bound("ballot-count", int(amount), recount, "value")
            st.number_input(_count_label(), 1, MAX_VOTERS, width=130, **count)
    if profile.is_scored or ballot.line is None:
        _numbers(here, at, ballot)
    else:
        changed = listening("order", "ballot", partial(here.reorder, at))
        draw.component("order", "dom", "ballot")(data=here.order(ballot), **changed)
    with st.container(horizontal=True):
        for action in ("add", "duplicate", "delete"):
            st.button(tr(f"editor-do-{action}"), on_click=Callback(getattr(here, action), at))


def _count_label() -> str:
    return tr("editor-field-shares" if session().ballots.is_weighted else "editor-field-count")


def _numbers(here: Editing, at: int, ballot: Ballot) -> None:
    profile = session().ballots
    columns = {
        "option": config.TextColumn(tr("editor-option"), disabled=True),
        "value": Numbers(tr("editor-value", kind=value_kind(profile))),
        "accepted": config.CheckboxColumn(tr("editor-accepted")),
    }
    editable_rows(
        "one-ballot",
        lambda: (session().state, here.row),
        lambda _: option_rows(profile, ballot),
        columns,
        lambda _, rows: here.set_values(at, rows),
        fixed=True,
    )
    if profile.is_scored:
        shown = "" if ballot.threshold is None else decimal_text(ballot.threshold)
        change, none = partial(here.set_threshold, at), tr("editor-no-threshold")
        text_box(tr("editor-threshold"), shown, change, "ballot-threshold", placeholder=none)


def _options(here: Editing) -> None:
    options, d = session().ballots.options, here.column
    with row():
        choose = partial(setattr, here, "column")
        select(tr("editor-option"), dict(enumerate(options)), d, choose, "renaming")
        text_box(tr("editor-rename"), options[d], partial(here.rename, d), "rename")
        st.button(tr("editor-remove"), on_click=Callback(here.remove, d, len(options)))
    with row():
        st.text_input(tr("editor-new-option"), **bound_to(here, "new_option", argument="value"))
        choose = partial(setattr, here, "new_place")
        select(tr("editor-new-place"), here.places(), here.new_place, choose, "new-place")
        if st.button(tr("editor-add-option")):
            here.add_option()
            st.rerun()
    if session().ballots.is_scored:
        draw.small(tr("editor-neighbours-score"))


def _table(here: Editing) -> None:
    ballots = session().ballots
    columns = {
        "name": config.TextColumn(tr("editor-field-name"), pinned=True),
        "group": config.TextColumn(tr("editor-field-group"), pinned=not session().names),
        "count": Numbers(_count_label(), default="1"),
        **{field: Numbers(tr(f"editor-field-{field}")) for field in ("line", "threshold")},
    }
    for d, name in enumerate(ballots.options):
        columns[str(d)] = Numbers(name)
        columns[f"{d}+"] = config.CheckboxColumn(tr("editor-accepts", option=name))
    draw.small(editable_rows("table", here.table, BallotTable.rows, columns, here.set_table).hint)


def _text(here: Editing) -> None:
    written = BallotText(session().ballots, session().names)
    change = partial(here.set_text, written, session().state)
    box = bound("edited-text", here.text(written), change, "value")
    st.text_area(tr("editor-text"), height=230, **box)
    st.button(tr("editor-apply"))
    draw.small(*written.hints())


def _afresh(here: Editing) -> None:
    text = st.text_area(tr("editor-fresh-options"), height=150, **remembered("fresh", "", "value"))
    if st.button(tr("editor-start"), type="primary"):
        if here.start_afresh(text):
            session().place("ballots")["edit"] = "ballots"
        st.rerun()


def save() -> None:
    """Show the section that downloads the ballots, with warnings of what the chosen format cannot hold."""
    name = "ballots" + linked_select(tr("ballots-format"), "format", OFFERED, width=320)
    with st.spinner(tr("ballots-writing")):
        written = saved(session(), name)
    draw.alert(*written.warnings, kind="warning")
    draw.save(msg("ballots-save"), lambda: written.data, name)
