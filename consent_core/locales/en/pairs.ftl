# Tables of pairwise choices, from which rankings are estimated.

pairs-warning = The rankings are estimated from pairwise choices, and the verdicts are those of the estimate.
pairs-estimated = Each voter's utilities are fitted by Bradley–Terry to their part of { $count } { $count ->
    [one] comparison
   *[other] comparisons
  }{ $features ->
    [0] {""}
    [one] , and are linear in one feature
   *[other] , and are linear in { $features } features
  }.
pairs-fit = They agree with { $agreement } of the choices, and predict { $predicted } of those held out of the fit; chance is 50%.
pairs-accept-from = Voters accept a utility of { $value } or more, where 0 is that of their average option.
pairs-namesakes = { $count ->
    [one] One voter's id differs
   *[other] { $count } voters' ids differ
  } from another's only in capitals or a full stop. Each id is read as a voter of its own: if they are one person, spell them alike.
pairs-which-line = Comparisons give an order, but do not say what a voter accepts. Where is the line?
pairs-above-average = Voters accept what they like at least as much as their average option.
pairs-which-voter = Which column says who made each choice?
pairs-mirror = an option compared with itself
pairs-upload-features = The options' features, if you have them: a row an option

## Why a column has its role

pairs-role-voter = who chose
pairs-role-chosen = what was chosen
pairs-role-rejected = what it was chosen over
pairs-role-first = one of the two options
pairs-role-second = the other of the two options
pairs-role-count = how often the choice was made
pairs-role-group = the voter's group
pairs-role-weight = the voter's weight
pairs-role-other = no part of a comparison

## Mistakes

pairs-which-columns = Pairwise choices need one column for the voter, one for the option that was chosen, and one for the option that was rejected. The table has { $columns }. Name the three with --voter, --chosen and --rejected.
pairs-no-voter = No column says who made each choice, and each voter is fitted apart. Add a column headed “voter”.
pairs-only-mirrors = Every row compares an option with itself. Check that the two columns are the right ones.
pairs-stray-flag = --{ $flag } does not go with pairwise choices. Leave it out.
pairs-bad-penalty = The penalty is { $value }. Give a number from 0.0001 to 1000.
pairs-no-side = { $cell } is neither of the row's two options. Write the one that won, the header of its column, or “tie”.
pairs-side-or-name = The cells of { $column } could name an option or a side. Write the header of the side's column instead.
pairs-fact-differs = Rows { $first } and { $second } are one voter's, but differ in { $column }. Give each voter one value there.
pairs-in-features = In the features, { $file }: { $fault }
pairs-no-features-of = The option { $name } was compared, and has no row. Add one. { $cure }
pairs-features-twice = The option { $name } has two rows. Keep one.
pairs-no-features = No column tells the options apart. Add a column of numbers for each feature.
pairs-feature-missing = A feature has no value. Fill it in, or remove the column.
pairs-feature-no-number = { $cell } is no number. Write one like 3 or 0.5. A column of words must become columns of 0 and 1, or be removed.
