"""Who blocked this option, or why could nobody? What would change it?"""

from functools import partial

from consent_core.answers.closer import has_steps
from consent_core.answers.why import why_screen
from consent_core.rules import veto_stage
from pages.parts import acting, draw, frame, pickers
from pages.parts.state import session
from pages.parts.why import changes, sums

state = session()
frame.in_use()
decision = state.decision()
verdict = state.verdict(decision)
screen = why_screen(state.question(notation=state.notation), state.mistake())
acting.show(screen, "answer", tap=state.tap, show=state.make_nearest_change)
pickers.formula(state.rule)

views = {
    "what-would-change-it": changes.offers,
    "check-the-sums": sums.sums,
    "every-ballot": sums.ballots,
    "build-a-coalition": sums.builder if veto_stage(verdict.evidence) else None,
    "this-and-not-that": changes.compare if len(decision) > 1 else None,
    "veto-strength": changes.strength,
    "step-by-step": sums.steps if has_steps(decision, verdict) else None,
    "notation": sums.notation,
    "save-a-record": sums.save,
}
offered = {slug: partial(view, decision, verdict) for slug, view in views.items() if view}
draw.sections("why-view", offered, "why-tab", closed=True)
