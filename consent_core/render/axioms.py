"""The table of rules against axioms."""

from html import escape

from consent_core.render.table import Table
from consent_core.rules import RULES
from consent_core.search.axioms.table import Axiom, axioms, counterexample


def _name(axiom: Axiom) -> str:
    return f"{axiom.principle}: {axiom.title.lower()}" if axiom.principle else axiom.title


def _cell(key: str, rule: str) -> str:
    if counterexample(key, rule):
        return "✕ fails"
    return "✓ proved" if rule in axioms()[key].proved else "✓ search"


def axiom_table() -> Table:
    """For downloads."""
    rows = [
        (_name(axiom), *(_cell(key, rule) for rule in RULES)) for key, axiom in axioms().items()
    ]
    return Table("Rules against axioms", ("Axiom", *(rule.name for rule in RULES.values())), rows)


def axiom_grid(chosen_axiom: str, chosen_rule: str) -> str:
    """HTML in which every cell is a button."""
    head = "".join(f'<th scope="col">{escape(rule.name)}</th>' for rule in RULES.values())
    rows = []
    for key, axiom in axioms().items():
        cells = (
            f'<td><button data-pick="{key}.{rule}" class="{"no" if "✕" in text else "yes"}" '
            f'aria-pressed="{str((key, rule) == (chosen_axiom, chosen_rule)).lower()}">{text}</button></td>'
            for rule in RULES
            for text in [_cell(key, rule)]
        )
        rows.append(f'<tr><th scope="row">{escape(_name(axiom))}</th>{"".join(cells)}</tr>')
    return (
        '<div class="cc-table cc-control cc-axioms"><table><thead><tr><th scope="col">Axiom</th>'
        f"{head}</tr></thead><tbody>{''.join(rows)}</tbody></table></div>"
    )
