"""Choose an experiment, and run it."""

from contextlib import suppress

import streamlit as st

from consent_core.formats.link import pack, unpack
from consent_core.lab import config
from consent_core.lab.run import Run
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.wording import listed
from pages.parts import draw
from pages.parts.state import bound, number_in, per_visit, remembered, session

_TITLES = {
    "synthetic": "The paper's six models",
    "pool-size": "From 5 to 50 options",
    "linear": "Like the kidney and Moral Machine studies (simulated)",
    "own": "My own elections",
}
_SEEDS, _KEPT_RUNS = 10**9, 4


def _uploads(path: str) -> list[tuple[str, bytes]]:
    """A configuration on the page names uploaded files, and never the server's."""
    files = sorted(per_visit("lab-files", dict[str, bytes]).items())
    if not (found := [(name, data) for name, data in files if path in (".", name)]):
        raise ConsentError(
            f"No file {'is' if path == '.' else f'{quoted(path)} is'} uploaded. Add it "
            "under “Change the experiment”."
        )
    return found


def _linked(place: dict[str, str]) -> str:
    """The configuration in the page's link, if it has a whole one."""
    with suppress(ConsentError):
        return unpack(place.get("config", ""))
    return ""


def _received() -> None:
    st.session_state["lab-files"] = {
        file.name: file.getvalue() for file in st.session_state["lab-upload"]
    }


def _seed(place: dict[str, str], text: str) -> int | None:
    """The seed of the box; None if the configuration has its own, which the box then shows."""
    if (own := config.own_seed(text)) is not None:
        st.text_input("Seed (in the TOML)", str(own), disabled=True)
        return None
    seed = number_in(place, "seed", 1, _SEEDS)
    st.number_input(
        "Seed", 1, _SEEDS, **bound("lab-seed", seed, lambda value: place.update(seed=str(value)))
    )
    return seed


def show() -> Run | None:
    """The controls. Returns the run for the present settings."""
    place, runs = session().place("lab"), per_visit("runs", dict[str, Run])
    name = place["experiment"] if place.get("experiment") in _TITLES else "synthetic"
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(
            "Experiment",
            _TITLES,
            format_func=_TITLES.__getitem__,
            width=420,
            **bound("experiment", name, lambda key: place.update(experiment=key, config="")),
        )
        seed_box = st.container(width=130)
        buttons = st.container(horizontal=True)
    with st.expander("Change the experiment", expanded=name == "own"):
        default = config.OWN_ELECTIONS if name == "own" else config.preset_text(name)
        text = st.text_area(
            "Its configuration, in TOML",
            height=160 if name == "own" else 300,
            **remembered(f"toml-{name}", _linked(place) or default),
        )
        place.pop("config", None)
        if text != default:
            place["config"] = pack(text) or "large"
        st.file_uploader(
            "Your elections, or a table of weights",
            accept_multiple_files=True,
            key="lab-upload",
            on_change=_received,
        )
        if names := sorted(per_visit("lab-files", dict[str, bytes])):
            draw.small(f"In use: {listed(names)}.")
        draw.small(
            "If the files have no line, say where it is under [[model]], like this: read = { approve_top = 2 }"
        )
    with seed_box:
        seed = _seed(place, text)
    stop, bar = buttons.empty(), st.empty()
    try:
        experiment = config.read_experiment(text, _uploads, seed)
        run = runs[experiment.fingerprint] = runs.pop(experiment.fingerprint, Run(experiment))
        run.experiment = experiment
        for old in list(runs)[:-_KEPT_RUNS]:
            del runs[old]
        if not run.finished and buttons.button(
            "Go on" if run.done else "Run", key="lab-run", type="primary"
        ):
            stop.button("Stop")  # Any click ends this script run, and with it the work.
            total = len(experiment.elections)
            for _ in run.on_page():
                bar.progress(len(run.done) / total, f"{len(run.done):,} of {total:,} elections")
            st.rerun()
    except ConsentError as error:
        stop.empty()
        bar.empty()
        draw.alert(
            str(error),
            kind="info" if name == "own" and not st.session_state.get("lab-files") else "error",
        )
        return None
    if not run.done:
        draw.say(
            f"{experiment.title}: {len(experiment.elections):,} elections under "
            f"{len(experiment.rules)} rules. Press Run."
        )
    return run
