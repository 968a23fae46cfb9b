# What we read: each column's role and each row's fate, with the reason.
# Saved ballots hold the reasons for rows by id, as they hold notes.

found-title-line = What we read
found-shape-table = a table
found-shape-sideways = a table with a column a voter
found-shape-paired = paired columns
found-shape-pairwise = pairwise choices
found-shape-polis-matrix = a Polis matrix
found-shape-polis-votes = Polis votes
found-shape-bettervoting = a BetterVoting export
found-shape-pref-voting = a pref_voting table
found-shape-loomio = a Loomio export
found-shape-qualtrics = a Qualtrics export
found-shape-surveymonkey = a SurveyMonkey export
found-shape-cast-votes = cast vote records
found-shape-nextcloud = a Nextcloud poll
found-shape-framadate = a Framadate poll
found-shape-pabulib = a Pabulib file
found-shape-blt = a BLT file
found-shape-debian = a Debian tally sheet
found-shape-typed = typed ballots
found-shape-abif = an ABIF file
found-shape-preflib = a PrefLib file
found-shape-stored = saved ballots
found-summary = Read as { $shape }: { $size }.
found-options = Options: { $options }.
found-role-columns = { $role }: { $columns }.
found-column = { $column } ({ $reason })
found-row = Row
found-role-of = The role of { $column }
found-unnamed = no header
found-more-columns = { $count ->
    [one] One more column of answers is
   *[other] { $count } more columns of answers are
  } not shown.
found-all-rows = Every row that was left out or repaired
found-what = What
found-why = Why
found-fate = { $repaired ->
    [yes] repaired
   *[no] left out
  }
found-all-kept = No row was left out or repaired.
found-role-option = Option
found-role-answers = Answers
found-role-voter = Voter
found-role-group = Group
found-role-count = Count
found-role-weight = Weight
found-role-threshold = Line
found-role-other = Left out
found-role-open = Not settled

## Why a column has its role. Each follows the column's name, in brackets.

found-flag = as you said
found-flag-instead = you named another
found-shape-says = as in every such file
found-open = awaits an answer
found-first = first, and without a header
found-headless = it has no header
found-head-count = headed as a count
found-head-threshold = headed as a threshold
found-head-voter = headed as a name
found-head-group = headed as a group
found-head-other = headed as a fact or a remark
found-head-record = a record about the ballot
found-stamps = dates or addresses
found-second = an earlier column has that role
found-hidden-column = hidden
found-counter = it numbers the rows
found-long-numbers = far longer numbers than the answers
found-computed = worked out from the others
found-answers-number = numbers on the shared scale
found-answers-word = answers on the shared scale
found-answers-text = the same answers as other columns
found-answers-empty = unanswered, among the options
found-other-number = numbers, where the answers are words
found-other-word = words, where the answers are numbers
found-other-text = free text
found-other-empty = nobody filled it in
found-other-question = not part of the question that is read
found-in-question = its header names a question and an option
found-place = place { $number } of a ranking
found-rankings = whole rankings
found-lists = it lists options
found-long = a row for each voter and option
found-sideways = one voter's answers
found-names-options = it names the options

## Rows.

found-rows = { $count ->
    [one] row
   *[other] rows
  }
found-lines = { $count ->
    [one] line
   *[other] lines
  }
found-rows-left-out = { $count } { $unit } left out ({ $numbers }): { $reason }.
found-rows-repaired = { $count } { $unit } repaired ({ $numbers }): { $reason }.
found-title = above the header
found-empty = empty
found-header-again = the header again
found-flag-row = as you said
found-hidden-row = hidden
found-hints = hints on how to answer, and no ballot
found-total = a total or a remark, and no ballot
found-sum = the sum or the mean of the rows above
found-remark = a remark under the table
found-merged = a merged cell counts for each cell that it covers
found-repeat-last = the same { $column } answered twice, and the last row counts
found-repeat-first = the same { $column } answered twice, and the first row counts
found-counts-one = the empty cell under { $column } counts as 1
found-counts-nothing = 0 under { $column }
found-no-voters = a count of 0
found-ranked-twice = a name that is ranked twice keeps its highest place
found-points-added = the points of a project that is named twice are added up
found-undervote = an undervote or a skipped place is a blank
found-overvote = an overvote names nobody, so its place is a blank
found-tie = names that share a place tie
found-later-vote = a later vote on the same statement counts
found-did-not-vote = no question was answered
found-preview = a preview, a test or spam
found-other-contest = the contest was not on this ballot
