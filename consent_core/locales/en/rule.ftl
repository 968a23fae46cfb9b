# The rules: their names, what they do, and mistakes in naming one.

rule-caption = { $plain } ({ $name })
rule-title = { $plain } ({ $name }, { $setting })

rule-name-dvc = Fair veto
rule-summary-dvc = Any group of objectors can rule out a smaller share of the options than its share of the voters, starting with those it likes least.
rule-name-omega-dvc = Adjustable veto
rule-summary-omega-dvc = The fair veto with a dial: at strength 2 every group reaches twice as far, and at strength 0 no group can block.
rule-name-awvc = Veto with support
rule-summary-awvc = The fewer voters accept an option, the easier it is to veto. Whatever passes is accepted by at least half of the voters.
rule-name-dss-awvc = Veto, then best
rule-summary-dss-awvc = First the veto with support. The options that it spares then meet head to head, and those that are clearly beaten drop out.
rule-name-threshold = Majority
rule-summary-threshold = An option has consent if enough voters accept it: half of them, unless you set another share. How strongly the others object does not count.
rule-name-pvc = Moulin's veto
rule-summary-pvc = The classic veto on rankings alone: even voters who accept an option can help to block it.
rule-name-alpha-awvc = Veto with broad support
rule-summary-alpha-awvc = The veto with support, stretched so that whatever passes is accepted by a share of your choice. This is our extension, not the paper's.
rule-name-dss = Head to head
rule-summary-dss = Options meet two at a time, and voters who accept both sit that contest out. Consent goes to the smallest group of options that each beat all the rest.
rule-name-dps = Nothing plainly better
rule-summary-dps = An option is out only if another one suits every voter at least as well, and some objector better.
rule-name-aru = Good on average
rule-summary-aru = An option has consent if the voters' scores for it add up to at least the sum of their lines.
rule-name-mmod = Least shortfall
rule-summary-mmod = Consent goes to the options that fall least far below the voters' lines, all added up.

## The paper's three reasons for a block

rule-principle-support = Too little support
rule-principle-minority = Minority protection
rule-principle-better = Something decisively better

## Mistakes

rule-unknown = There is no rule { $rule }. { $cure }
rule-no-parameter = The rule { $rule } has no parameter.
rule-stray-parameter = The rule { $rule } has no { $key }. Leave it out, or use { $takers }.
rule-wants-strength = ω is { $value }. Give 0 or more, like 1.5.
rule-wants-share = α is { $value }. Give a share from 0 to 1, like 2/3.
rule-wants-large-share = α is { $value }. Give a share from 1/2 up to, but not including, 1.
