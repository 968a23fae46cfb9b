"""From a click to the new picture in Chromium, beside a Streamlit page with one plain chart."""

import sys
import tempfile
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.measure import report
from benchmarks.serving import DESKTOP, chromium, free_port, serving, settle
from consent_core.formats import stored
from consent_core.formats.generate import Recipe

_PLAIN = """
import plotly.graph_objects as go, streamlit as st
k = st.segmented_control("Power", ["One", "Two"], default="One")
st.html(f'<p class="cc-text">{k}</p>')
st.plotly_chart(go.Figure(go.Scatter(x=list(range(50)), y=[x ** (1 + (k == "Two")) for x in range(50)])), key="chart")
"""
# When the last input came, and when the words and the picture last changed. A nearest change that
# takes a search comes after them, and is timed apart.
_WATCH = """() => {
  for (const kind of ['pointerup', 'keydown']) addEventListener(kind, () => { window.asked = performance.now(); }, true);
  new MutationObserver((changes) => {
    const touched = (selector) => changes.some(({ target }) => (target.closest ? target : target.parentElement)?.closest(selector));
    if (touched('.cc-words, .cc-figure, .js-plotly-plot, [data-testid=stHtml]')) window.drawn = performance.now();
    if (touched('.cc-aftermath')) window.searched = performance.now();
  }).observe(document.body, {subtree: true, childList: true, attributes: true, characterData: true});
}"""
_WARM_UP, _ROUNDS = 2, 8


def timed(page: Any, actions: list[Any], until: str = "drawn") -> float:
    """The median seconds of some actions, taken in turn, after two to warm up."""
    times = []
    for action in islice(cycle(actions), _WARM_UP + _ROUNDS):
        action()
        page.wait_for_timeout(600)
        settle(page)
        times.append(page.evaluate(f"{until} - asked") / 1000)
        if times[-1] <= 0:
            raise SystemExit("An action changed nothing")
    return float(median(times[_WARM_UP:]))


def _radios(page: Any, *names: str) -> list[Any]:
    return [page.get_by_role("radio", name=name).first.click for name in names]


def _open(browser: Any, url: str) -> Any:
    page = browser.new_page(viewport=DESKTOP)
    page.goto(url)
    settle(page)
    page.evaluate(_WATCH)
    return page


def ballots(browser: Any, url: str, plain: Any, file: Path) -> None:
    """Switch rule, ω and option on one profile."""
    page = _open(browser, f"{url}/ballots")
    page.get_by_role("tab", name="Upload").click()
    page.locator("input[type=file]").set_input_files(file)
    page.get_by_role("button", name="Use these ballots").click()
    for title in ("Results", "Why?"):
        page.get_by_test_id("stSidebarNav").get_by_text(title).click()
        settle(page)
        dial, menu = page.get_by_role("slider"), page.get_by_role("combobox", name="Option")
        switches = {
            "rule": _radios(page, "Veto with support", "Adjustable veto"),
            "ω": [partial(dial.press, key) for key in ("ArrowLeft", "ArrowRight")],
        }
        if title == "Why?":  # Each option is new, so nothing about it has been worked out.
            switches["option"] = [partial(menu.press, "ArrowDown")]
        for what, actions in switches.items():
            if what == "option":
                menu.select_option(index=0)
                settle(page)
            beside = timed(plain, _radios(plain, "Two", "One"))
            report(f"{file.stem}, {title}, {what}", timed(page, actions), beside, "a plain chart")
    page.get_by_role("radio", name="Fair veto").click()
    menu.select_option(index=0)
    settle(page)
    late = timed(page, switches["option"], "searched")
    report(f"{file.stem}, the nearest change", late, beside, "a plain chart")
    page.close()


def main() -> None:
    """Serve both apps, and time them in turn."""
    with tempfile.TemporaryDirectory() as name, chromium() as browser:
        folder, port = Path(name), free_port()
        (folder / "plain.py").write_text(_PLAIN)
        flags = f"--server.port={port} --server.address=localhost --server.headless=true --browser.gatherUsageStats=false"
        command = [sys.executable, "-m", "streamlit", "run", "plain.py", *flags.split()]
        with serving(folder) as (url, _), serving(folder, port, command) as (plain_url, _):
            plain = _open(browser, plain_url)
            for n, m in ((2836, 12), (301, 100)):
                file = folder / f"{n} x {m}.json"
                file.write_text(stored.write(Recipe("linear", n, m).draw(1)))
                ballots(browser, url, plain, file)


if __name__ == "__main__":
    main()
