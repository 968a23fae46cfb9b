"""Search for a counterexample to every axiom under every rule, and store what is found.

Run ``python -m scripts.counterexamples`` after adding a rule or an axiom. It takes some minutes.
"""

import json

from consent_core.assets import ASSETS
from consent_core.engine.rules import RULES, Rule, judge
from consent_core.engine.search.axioms import CHECKS, run_check, smallest
from consent_core.formats import typed
from consent_core.learn.axioms import COUNTEREXAMPLES

PROFILES = 3000


def search(axiom: str, rule: Rule) -> str | None:
    """The smallest breach found, as typed ballots."""
    found = smallest(lambda p: bool(run_check(axiom, judge(p, rule)).breach), PROFILES, 12)
    print(axiom, rule.id, found, flush=True)
    return None if found is None else typed.write(found)


if __name__ == "__main__":
    found = {
        axiom: {key: ballots for key, rule in RULES.items() if (ballots := search(axiom, rule))}
        for axiom in CHECKS
    }
    text = json.dumps({"profiles_tried": PROFILES, "found": found}, indent=1)
    (ASSETS / COUNTEREXAMPLES).write_text(text + "\n", encoding="utf-8")
