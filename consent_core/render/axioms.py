"""The table of rules against axioms."""

from html import escape

from consent_core.model.message import tr
from consent_core.render.table import Table
from consent_core.rules import RULES
from consent_core.search.axioms.table import Axiom, axioms, status


def _name(axiom: Axiom) -> str:
    if not axiom.principle:
        return axiom.title
    return tr("axiom-of-principle", principle=axiom.principle, axiom=axiom.in_sentence)


def _head() -> list[str]:
    return [tr("axiom-column"), *(rule.name for rule in RULES.values())]


def axiom_table() -> Table:
    """For downloads."""
    rows = [
        (_name(axiom), *(tr("axiom-cell", status=status(key, rule)) for rule in RULES))
        for key, axiom in axioms().items()
    ]
    return Table(tr("axiom-table"), _head(), rows)


def _button(key: str, rule: str, chosen: bool) -> str:
    known = status(key, rule)
    return (
        f'<td><button data-do="{key}.{rule}" class="{"no" if known == "fails" else "yes"}" '
        f'aria-pressed="{str(chosen).lower()}">{escape(tr("axiom-cell", status=known))}</button></td>'
    )


def axiom_grid(chosen_axiom: str, chosen_rule: str) -> str:
    """HTML in which every cell is a button."""
    head = "".join(f'<th scope="col">{escape(name)}</th>' for name in _head())
    rows = []
    for key, axiom in axioms().items():
        cells = (_button(key, rule, (key, rule) == (chosen_axiom, chosen_rule)) for rule in RULES)
        rows.append(f'<tr><th scope="row">{escape(_name(axiom))}</th>{"".join(cells)}</tr>')
    return (
        f'<div class="cc-table cc-control cc-axioms"><table><thead><tr>{head}</tr></thead>'
        f"<tbody>{''.join(rows)}</tbody></table></div>"
    )
