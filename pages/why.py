"""Who blocked this option, or why could nobody? What would change it?"""

from functools import partial

from consent_core.rules import veto_stage
from pages.parts import draw, frame, pickers
from pages.parts.state import session
from pages.parts.why import builder, case, changes, closer

frame.in_use()
pickers.rule_picker()
decision = session().decision()
verdict = pickers.option_picker(decision)
case.show(decision, verdict)

views = {"What would change it": changes.show}
if veto_stage(verdict.evidence):
    views["Build a coalition"] = builder.show
if len(decision.verdicts) > 1:
    views["This and not that"] = closer.compare
views["Veto strength"] = closer.strength
if decision.rule in ("dvc", "omega-dvc") and not verdict.consent:
    views["Step by step"] = closer.steps
views["Save a record"] = closer.save
draw.sections("why-view", {name: partial(view, decision, verdict) for name, view in views.items()})
