"""The Why? page: who blocked this option, or why could nobody? What would change it?"""

from collections.abc import Callable
from functools import partial

from consent_core.engine.rules import Decision, Verdict, veto_stage
from consent_core.screens.why.argument import ARGUMENT, ArgumentState, arguable
from consent_core.screens.why.screen import SECTIONS, WhyState, try_nearest_change
from pages.parts import acting, draw, frame, pickers
from pages.parts import why_sections as sections
from pages.parts.adapter import session
from pages.parts.records import records

state = session()
frame.in_use()
screen, place = WhyState.of(state), state.place()
decision, verdict = screen.selection.decision, screen.selection.verdict
if place.get("view") == "veto-strength":
    place.update(view="what-would-change-it", first="strength")

views: dict[str, Callable[[Decision, Verdict], None] | None] = {
    "what-would-change-it": sections.what_if,
    "this-and-not-that": sections.compare if len(decision) > 1 else None,
    "tactics": sections.tactics,
    "check-the-sums": sections.sums,
    "every-ballot": sections.ballots,
    "build-a-coalition": sections.builder if veto_stage(verdict.evidence) else None,
    "notation": sections.notation,
    "save-a-record": lambda decision, _: records(decision),
}
if place.get("view") == ARGUMENT and (block := arguable(decision, verdict)):
    state.option = block.name
    acting.show(ArgumentState.of(state), "argument")
else:
    place.pop("step", None)
    if place.get("view") == ARGUMENT:
        del place["view"]
    acting.show(screen, "answer", show=partial(try_nearest_change, state))
    pickers.formula(state.rule)
    section = next((tabs for tabs in SECTIONS if place.get("view") in tabs), SECTIONS[0])
    offered = {slug: partial(view, decision, verdict) for slug in section if (view := views[slug])}
    draw.sections("why-view", offered, "why-tab", closed=True)
