# The paper's index. The entries are worded in assets/lessons/paper.toml.

paper-parts = What to show
paper-part-index = Index
paper-part-flow = Flow network
paper-part-contests = Contests
paper-part-independence = Independence
paper-part-glossary = Glossary
paper-title = The paper, number by number
paper-lead = Dong et al., “Where Should Society Draw the Line?” (2026), in our own words. It numbers no examples: its two worked ones are Figures 3 and 4.
paper-filter = Show only
paper-name = { $kind ->
    [definition] Definition
    [theorem] Theorem
    [proposition] Proposition
    [remark] Remark
    [figure] Figure
   *[table] Table
  } { $number }
paper-kind = { $kind ->
    [definition] Definitions
    [theorem] Theorems
    [proposition] Propositions
    [remark] Remarks
    [figure] Figures
    [table] Tables
   *[all] All
  }
paper-no-page = No page shows this.
paper-independence-title = Is each axiom needed?
paper-independence-lead = The paper gives no rules that show its axioms independent. These are ours, and are checked on small lists of options.
paper-without = { $axiom } is needed.
paper-other-rule = { $chosen } has no such picture, so this shows { $shown }.
