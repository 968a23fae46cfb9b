"""Our styles and scripts use nothing that the oldest browsers in docs/limits.md lack."""

import re

import pytest

from consent_core.assets import lean, web_files, web_text
from consent_core.library.notebook import _styles

SHEETS = {name: lean(web_text(name)) for name in sorted(web_files()) if name.endswith(".css")}
SHEETS["a notebook's cell"] = str(_styles())
FUNCTIONS = "attr calc clamp inset linear-gradient max min minmax polygon repeat rgb url var"
SELECTORS = "has is not nth-child"
NEWER_CSS = (
    r"&|@(?!media|container|keyframes|page)|\((width|height) *[<>]|\dr?lh\b|text-wrap|:user-"
)
NEWER_SCRIPT = (
    r"\.(checkVisibility|aria[A-Z]\w*|to(Sorted|Reversed|Spliced|Array)|with(Resolvers)?|groupBy"
    r"|fromAsync|canParse|union|intersection|difference|showPopover|startViewTransition)\b"
    r"|AbortSignal\.any|URL\.parse|RegExp\.escape|ompressionStream|requestIdleCallback"
    r"|\(\?<[=!]|\bstatic \{"
)


@pytest.mark.parametrize("name", SHEETS)
def test_a_style_sheet(name):
    text = re.sub(r'url\("[^"]*"\)', "url()", SHEETS[name])
    # Before adding a name to these lists, look up since when browsers have had it.
    assert set(re.findall(r"([a-z-]+)\(", text)) <= {*FUNCTIONS.split(), *SELECTORS.split()}
    assert not re.search(NEWER_CSS, text)
    assert not re.search(r";[^{}]*{", text), "a nested rule"
    for prefixed in re.findall(
        r"(?<!-)(?:mask[\w-]*|user-select|print-color-adjust): [^;]*;", text
    ):
        assert f"-webkit-{prefixed} {prefixed}" in text
    for content in re.findall(r'(content: [^;]*) / "";', text):
        assert f"{content}; {content} /" in text


@pytest.mark.parametrize("name", [name for name in sorted(web_files()) if name.endswith(".js")])
def test_a_script(name):
    """tsc holds the scripts to the library of 2022. These are what it lets through, or later will."""
    assert not re.search(NEWER_SCRIPT, lean(web_text(name)))


def test_a_notebook_s_styles_reach_nothing_outside_its_cell():
    plain = re.sub(r"@[^{]*{|\((?:[^()]|\([^()]*\))*\)", "", _styles())
    selectors = [one for rule in re.findall(r"([^{}]+){", plain) for one in rule.split(",")]
    assert len(selectors) > 200
    assert [one for one in selectors if not one.strip().startswith(".cc-notebook")] == []
    assert not re.search(r"\([^()]*\.cc-notebook", _styles())
