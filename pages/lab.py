"""How do the rules behave over many elections?"""

from pages.parts import draw
from pages.parts.lab import findings, setup
from pages.parts.state import session

draw.alert(session().trouble, kind="error")
draw.heading(
    "How do the rules behave over many elections?",
    small="Rerun the paper's experiments, then change one and ask a question of your own.",
)
run = setup.show()
if run and run.done:
    findings.show(run)
