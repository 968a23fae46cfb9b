# Errors and questions while a file is read. An error gives the place, the cause and the cure.

read-cannot-open = Cannot open { $path }: { $cause }. Check the path.
read-approvals-without-table = A file of approvals goes with a table of scores or ranks, and this file is not one. Leave it out.
read-bad-characters = The file's characters cannot be read. Save it as UTF-8 text, and try again.
read-not-text = The file is not text. Save it as UTF-8 text, and try again.
read-line-twice = The line is given in more than one way. Keep one of { $flags }.
read-bad-top = --approve-top is { $value }. Give a whole number, 0 or more.
read-bad-flag = --{ $flag } is { $value }. Use { $allowed }.
read-which-round = This is a room's export with several rounds. Which one should be read?
read-round = Round { $number }
read-no-such-round = There is no round { $name }. { $cure }
read-link-newer = The link comes from a newer release. Update the app to open it.
read-link-damaged = The link is cut off or damaged. Ask for it again, and copy all of it; mail programs often break long links.
read-link-too-large = The link unpacks to more than the limit of 1 MB. Ask for a file.
read-which-decimal-mark = { $number } could be a decimal or a number in the thousands. Which is the decimal mark?
read-decimal-point = A point, as in 1.5
read-decimal-comma = A comma, as in 1,5

## Typed ballots, PrefLib and ABIF.

read-bad-count = The count { $text } is not a whole number of voters. Write 1 or more, like 12 or 40000.
read-at-line = Line { $number }: { $fault }
read-option-twice = { $name } appears twice. Keep one of them.
read-open-quote = A quote is not closed. Close it, and write a quote in a name as "".
read-beside-quoted-name = There is text beside a quoted name. A name that holds one of > = | : , # " goes in double quotes.
read-comma-in-name = { $name } holds a comma or a colon. Put > or = between options. A name that holds one of > = | : , # " goes in double quotes.
read-undeclared-option = { $name } is not among the options. { $cure }
read-two-lines = The ballot has more than one |. Keep one, after the last accepted option.
read-ballot-too-long = The ballot is too long. Put each ballot on a line of its own.
read-lone-sign = A > or = has no option beside it. Add an option, or remove the sign.
read-late-options = The options line must come first, and once. Move it up.
read-colon-in-ballot = There is a colon inside the ballot. A name that holds one of > = | : , # " goes in double quotes.
read-label-too-long = The label is longer than { $most } characters. Shorten it.
read-line-missing = Line { $number }: This ballot has no |, but the one on line { $other } has. Put | after the last option that the voter accepts, or first if there is none. If the line is a title, start it with #.
read-preflib-no-options = The header names no options. PrefLib files need a line for each, such as “# ALTERNATIVE NAME 1: Park”. Add them, or download the file again.
read-preflib-no-count = There is no count. Write a ballot like 3: 1,{"{"}2,4{"}"},3
read-preflib-braces = The braces do not pair up. Write a tie like {"{"}2,4{"}"}.
read-preflib-no-such-number = { $key } is not the number of an option. Use the header's numbers, { $first } to { $last }, with commas between them.
read-abif-bad-line = This is neither a ballot nor a name. Write a ballot like 12: A > B = C, and declare a name like =A:[Ann Lee].
read-abif-bad-entry = { $text } cannot be read. Put > or = between names, and a name with spaces in [ ].
read-abif-commas = Commas give no order. Rate the names, like A/5, or put > and = between them.

## Where the line is.

read-no-such-answer = { $name } is not one of the answers. { $cure }
read-only-the-line = { $name } is the only entry, so no option is left. Add one.
read-which-line = These ballots do not say which options each voter accepts. Where is the line?
read-which-line-of-answers = These ballots do not say which options each voter accepts. From best to worst, the answers are { $order }. Where is the line?
read-all-dropped = Every ballot puts a rejected option level with or above an accepted one, so dropping those leaves none. Use --conflicts lift or keep.

## Tables.

read-in-approvals = The approvals, { $file }: { $fault }
read-no-such-sheet = There is no sheet { $name }. { $cure }
read-which-sheet = Several sheets look like ballots. Which one should be read?
read-sheet = The sheet { $name }
read-approvals-other-voters = None of its voters is in the first table. Use the same voters' ids in both files, or name their column with --voter.
read-weights-no-header = The table of weights needs a first row that names the features. Add one.
read-weights-gaps = The table of weights has empty cells. Give every voter a number for every feature.
read-approvals-other-size = They have { $rows } { $rows ->
    [one] row
   *[other] rows
  } and { $options } { $options ->
    [one] option
   *[other] options
  }, and the first table { $first_rows } and { $first_options }. Give both the same voters and options.
read-table-open-quote = Row { $number }: A quote is not closed, or a cell is huge. Close the quote, or shorten the cell.
read-workbook-damaged = The workbook is damaged, or of a kind that cannot be read. Save it as .xlsx or .csv, without a password.
read-workbook-hidden = The workbook has no visible sheet. Unhide the one with the ballots.
read-workbook-too-large = The workbook unpacks to more than the limit of 50 MB. Save the ballots as .csv.
read-workbook-formula = Cell { $cell } holds a formula that was never calculated. Open the workbook in a spreadsheet program, and save it again.
read-table-no-ballots = The table has no ballots. Put the options in one row, and one row for each voter below it.
read-table-only-header = The table has no ballots. Add one row for each voter below the header.
read-table-empty = The table is empty. Put the options in one row, and one row for each voter below it.
read-is-header = The first row looks like the rows below it. Is it a header?
read-header-yes = Yes, it names the columns
read-header-no = No, it is the first ballot
read-at-cell = Row { $row }, column { $column }: { $fault }
read-cell-no-mark = { $cell } is neither yes nor no. Write 1 or 0.
read-cell-unclear-count = { $cell } could be a few voters or thousands. Write the count without a point.
read-cell-no-count = { $cell } is not a count. Write a whole number from 1 to { $most }.
read-cell-no-line = The threshold is missing. Give the worst answer that this voter still accepts.
read-cell-no-answer = { $cell } is not among the answers. { $cure }
read-cell-no-number = { $cell } is not a number. Write one like 3 or 0.5, or leave the cell empty.
read-cell-stray-option = { $cell } lists { $name }, which is not an option. { $cure }
read-cell-no-name = A name is missing from this cell. Fill it in, or remove the row.
read-which-order = In which order do the answers go, from best to worst? You can also write your own order.
read-which-order-unknown = We do not know where the answer { $answer } belongs on the scale. { read-which-order }
read-higher-better = Higher is better: scores, stars or utilities
read-lower-better = Lower is better: ranks or resistance points
read-which-direction = The table does not say what its numbers mean. Is higher or lower better?
read-no-such-column = There is no column { $name }. { $cure }
read-no-option-columns = No column has scores, ranks or answers such as yes and no, so the file seems to hold no ballots. If it does, tick the columns that are options, or name each with --options.
read-listed-accepted = Voters accept the options that they list
read-listed-rejected = Voters reject the options that they list, and accept the rest
read-what-is-listed = The column { $column } lists options. What does that mean?
read-listed-neither = Neither: leave it out
read-answered-twice = Rows { $first } and { $second }: The same voter answers twice for { $option }. Which row counts?
read-column-twice = Two columns are called { $column }. Rename or remove one of them.
read-which-question = The file has several questions or contests. Which one should be read?
read-column-unpaired = The column { $column } has no partner. Each option needs a column in both questions, with its name spelt the same way.
read-what-is-yes = The question { $question } may ask what voters reject. What does a yes mean?
read-yes-rejects = The voter rejects the option
read-yes-accepts = The voter accepts it
read-no-such-example = There is no example { $name }. { $cure }

## Roles that could be either of two.

read-bad-row = --{ $flag } is { $value }. Give a row's number, from 1.
read-no-such-row = The table has no row { $number } that this flag could apply to. Give the number that a spreadsheet shows.
read-flag-for-tables = --{ $flag } goes with a table as it was exported, and this file is not one. Leave it out.
read-which-header = Two rows could name the columns. Which is the header?
read-headless-answers = { $count } columns beside the answers are filled, but have no header. What are they?
read-header-below = Options, which row { $number } names
read-headless-no-options = They are not options: leave them out
read-row-reads = Row { $number }: { $cells }
read-leave-rows-out = Leave { $count ->
    [one] the row
   *[other] those { $count } rows
  } out
read-is-ballot = It is a ballot
read-is-sum = Row { $number } is the sum or the mean of the rows above it. Is it a ballot?
read-is-example = Row { $number } looks like an example of how to answer. Is it a ballot?
read-hidden-rows = { $count ->
    [one] Row { $first } is hidden
   *[other] { $count } rows are hidden, from row { $first } on
  }. Should hidden cells be read?
read-hidden-columns = { $count ->
    [one] The column { $first } is hidden
   *[other] { $count } columns of answers are hidden, from { $first } on
  }. Should hidden cells be read?
read-hidden-skip = No, read only what the sheet shows
read-hidden-use = Yes, read hidden rows and columns too
read-repeats = { $count ->
    [one] Someone seems to have answered twice
   *[other] { $count } people seem to have answered twice or more
  }: rows { $first } and { $second } have the same { $column }. Which rows count?
read-repeats-last = The last row of each person
read-repeats-first = The first row of each person
read-repeats-all = All: they are different people
read-may-be-weight = The column { $column } may say how much each row counts. What is it?
read-off-the-scale = The column { $column } is off the scale of the others, which end at { $top }. What is it?
read-may-be-fact = The column { $column } may be about the voter, though its cells look like answers. What is it?
read-may-be-summary = The column { $column } has the header of a summary, but is not calculated from the others. What is it?
read-is-computed = The column { $column } could be worked out from the others, as their sum or average is. What is it?
read-partly-answers = Only some cells of the column { $column } are answers. What is it?
read-empty-column = Nobody answered under { $column }, although everyone answered everything else. What is it?
read-column-skip = Not an option: leave it out
read-column-use = An option
read-column-group = The voters' groups
read-column-count = How many voters a row stands for
read-column-weight = Each person's weight: shares, or delegates' votes
read-empty-count = { $count ->
    [one] Row { $first } has
   *[other] { $count } rows, from row { $first } on, have
  } an empty count under { $column }. Fill it in, or say what it means.
read-counts-one = An empty cell counts as 1
read-count-and-weight = The table has both a count, { $count }, and a weight, { $weight }. A weight belongs to one person, so give each person a row, or leave one column out with --skip.
read-cell-no-weight = { $cell } is not a weight. Write a number above 0, like 40, 2.5 or 1/3.
read-weights-too-fine = As whole numbers the weights add up to more than { $most }. Round them to fewer digits.
read-outlier = Row { $row }, column { $column }: { $value } is far off the scale, as the other answers go no further than { $top }. Correct the cell, or say what it means.
read-means-blank = { $cell } stands for no answer
read-as-it-stands = The number is correct as it is
read-zero-rank = Besides the places from 1 on, some ballots hold 0. What does it mean?
read-zero-best = 0 is the best of all
read-places-or-ranks = The columns from { $column } on hold numbers. Does a column stand for a place, or for an option?
read-cells-are-options = For a place: its cells are the numbers of options
read-cells-are-ranks = For an option: its cells are ranks
read-which-end = The header { $column } does not make clear which end of a list is the best. Which is it?
read-ranked-unasked = { $name } is ranked, but has no column that asks whether it is acceptable. { $cure }
read-only-totals = The file holds totals, and no ballots. Consent depends on what each voter said, so export a table with one row for each voter.

## Encodings, and the shapes of other programs.

read-which-encoding = The file is not UTF-8, and we cannot tell its encoding. Which of these previews is right?
read-wrong-encoding = The file is not in the encoding { $name }. Give another, or leave --encoding out.
read-no-such-encoding = There is no encoding { $name }. Give one like utf-8, cp1250 or mac_roman.
read-polis-no-ballots = This file of a Polis export holds no ballots. Read participants-votes.csv or votes.csv, and give comments.csv as --statements for the texts.
read-cell-no-polis-vote = { $cell } is not a vote. Polis writes 1, -1, 0 or nothing: export the file again.
read-in-statements = The statements, { $file }: { $fault }
read-statements-no-header = There are no columns of ids and texts. Give Polis's comments.csv, or a table with the columns “id” and “text”.
read-statements-other = No statement has the id of an option, such as { $name }. Give the statements of the same conversation.
read-loomio-no-votes = This Loomio export holds no votes. Export the poll again once people have voted.
read-blt-no-start = A BLT file starts with the numbers of candidates and seats, like “4 2”. Add that line.
read-blt-no-end = The ballots do not end. Put a line with a lone 0 between them and the names.
read-blt-open-ballot = The ballot does not end in 0. Write it like “3 1 2 0”.
read-blt-few-names = The file has { $candidates } candidates, but names only { $names }. Put each name in quotes after the ballots.
read-blt-no-such-number = { $key } is not the number of a candidate. Use 1 to { $last }.
read-debian-bad-vote = { $text } is not a vote. It needs a rank or a - for each of the { $count } options.
read-pabulib-no-section = The section { $name } is missing or empty. Download the file again.
read-pabulib-vote-type = The vote_type is { $text }. Use approval, choose-1, ordinal, cumulative or scoring.
read-pabulib-no-such-project = { $key } is not the id of a project. Use those under PROJECTS.
read-pabulib-points = The points do not match the projects. Give one number for each.

# What we read: each column's role and each row's fate, with the reason.
# Saved ballots hold the reasons for rows by id, as they hold notes.

found-title-line = What we read
found-shape-table = a table
found-shape-sideways = a table with one column per voter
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
found-role-open = Undecided

## Why a column has its role. Each follows the column's name, in brackets.

found-flag = as you chose
found-flag-instead = you chose another column
found-shape-says = as in every file of this format
found-open = depends on your answer
found-first = it comes first and has no header
found-headless = it has no header
found-head-count = its header suggests a count
found-head-threshold = its header suggests a threshold
found-head-voter = headed as a name
found-head-group = its header suggests a group
found-head-other = its header suggests a personal detail or a remark
found-head-record = it describes the ballot, and is not a vote
found-stamps = dates or addresses
found-second = an earlier column has that role
found-hidden-column = hidden
found-counter = it numbers the rows
found-long-numbers = far longer numbers than the answers
found-computed = worked out from the others
found-answers-number = numbers on the shared scale
found-answers-word = answers on the shared scale
found-answers-text = the same answers as other columns
found-answers-empty = it is empty, but stands among the options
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
found-header-again = a repeat of the header
found-flag-row = as you chose
found-hidden-row = hidden
found-hints = hints on how to answer, not a ballot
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

# Notes, marks and titles that saved ballots and links hold by id.
# Never rename one of these, and never make it need another argument.

note-look-alikes = { $one } and { $other } count as two options. If they are one, correct the spelling.
note-header-miscounts = The header says { $stated } voters, but the ballots add up to { $voters }. Check that the file is whole.
note-accept-ranked = Voters accept whatever they ranked at all.
note-accept-above = Voters accept what they ranked above { $name }.
note-accept-from = Voters accept what they gave { $value } or more.
note-accept-up-to = Voters accept what they gave { $value } or less.
note-accept-answers = Voters accept what they marked { $answers }.
note-accept-top = { $count ->
    [one] Voters accept their first place.
   *[other] Voters accept their first { $count } places.
  }
note-nobody-accepts = Nobody accepts any option. Check where the line is.
note-lifted = Accepted options were lifted above rejected ones.
note-kept = Both their order and their line were kept as given.
note-dropped = Those ballots were left out.
note-blanks = { $count } { $count ->
    [one] voter
   *[other] voters
  } left at least one option blank. Blanks tie at the bottom.
note-all-blank = { $count } left all blank, which objects to everything: remove any who meant to abstain.
note-blanks-abstain = { $count } { $count ->
    [one] voter
   *[other] voters
  } left at least one option blank. Blanks abstain: each option is judged among those who answered it.
note-inverted = { $count } { $count ->
    [one] ballot puts
   *[other] ballots put
  } a rejected option above an accepted one.
note-tied = { $count } { $count ->
    [one] ballot puts
   *[other] ballots put
  } a rejected option level with an accepted one.
note-no-header = The table has no header, so the options are numbered.
note-sideways = The table was read sideways: its rows under { $column } are the options, and its columns the voters.
note-higher-better = Higher numbers are better.
note-lower-better = Lower numbers are better.
note-best-first = Each list starts with the best option.
note-worst-first = Each list starts with the worst option.
note-only-approvals = These ballots say only yes or no. Without an order, a voter dislikes all rejected options equally, so a veto cannot single out the worst of them and minorities are protected less.
note-order = From best to worst, the answers are { $order }.
note-left-out = { $count ->
    [one] This column is
   *[other] These columns are
  } left out: { $columns }.
note-headless-column = one without a header
note-column-group = The column { $column } labels the groups.
note-column-count = The column { $column } counts the voters of each row.
note-column-weight = The column { $column } holds each person's shares.
note-encoding = The file is not UTF-8, and was read as { $name }. If names look wrong, give --encoding.
note-missing = A cell with { $cells } is a blank.
note-negatives = A number like { $cell } is negative: { $number }.
note-polis = Agreeing accepts a statement, and disagreeing objects. A pass is a blank, as is a statement that was not shown.
note-moderated = { $count ->
    [one] The statement that a moderator took out is
   *[other] The { $count } statements that a moderator took out are
  } left out: { $ids }.
note-no-text = { $count ->
    [one] One statement has
   *[other] { $count } statements have
  } no text: { $ids }.
note-withdrawn = Withdrawn, and so left out: { $names }.
note-costs-ignored = Costs and the budget play no part: each project is one option.
note-column-threshold = The column { $column } holds each voter's line.
note-accept-listed = Voters accept what they list under { $column }.
note-reject-listed = Voters reject what they list under { $column }.
note-unticked-missing = An option that nobody ticked is not in the file. Add it in the editor.
note-model-impartial = Impartial culture
note-model-mallows = Mallows
note-model-urn = Urn
note-model-line = Points on a line
note-model-square = Points in the plane
note-model-camps = Two camps
note-model-linear = Linear features, simulated weights
note-model-loaded = Linear features, loaded weights
note-title-simulated = Simulated: { $model }
note-drawn = These ballots are drawn at random, with seed { $seed }.
note-unknown = (a remark that this release cannot word: { $id })
note-title-edited = { $title }, edited
note-edited = These ballots have been edited. Any notes that follow are about them as they were read.
note-by-hand = the ballots are edited by hand
note-changed = Changed by the user: { $changes }.
note-source-phone = by phone ({ $count })
note-source-passed = on a passed device ({ $count })
note-source-paper = on paper ({ $count })
note-sources = The ballots came { $sources }. One ballot a browser is no proof of identity.
note-small-groups = Groups under { $least } are not named.
note-amends = “{ $name }” amends “{ $was }” of round { $round }.
note-title-round = { $question } (round { $round })
note-roll = { $count } of the { $members } members on the roll voted. The ballots came { $sources }.
note-no-quorum = No quorum: it takes { $needed } { $what ->
    [shares] shares
   *[ballots] ballots
  }, and this round has { $has }. Its result is not a valid decision.
note-quorum = The quorum is met.
note-revealed = Revealed on { $day }.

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
pairs-upload-features = The options' features, if you have them, with one row per option

## Why a column has its role

pairs-role-voter = who chose
pairs-role-chosen = what was chosen
pairs-role-rejected = what it was chosen over
pairs-role-first = one of the two options
pairs-role-second = the other of the two options
pairs-role-count = how often the choice was made
pairs-role-group = the voter's group
pairs-role-weight = the voter's weight
pairs-role-other = not part of a comparison

## Mistakes

pairs-which-columns = Pairwise choices need one column for the voter, one for the option that was chosen, and one for the option that was rejected. The table has { $columns }. Name the three with --voter, --chosen and --rejected.
pairs-no-voter = These are pairwise choices, but no column says who made each choice. Add a column headed “voter”, or name one with --voter.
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
pairs-feature-no-number = { $cell } is not a number. Write one like 3 or 0.5. A column of words must become columns of 0 and 1, or be removed.

# Faults in saved ballots.

saved-json-invalid = Line { $line }, column { $column }: This is not valid JSON ({ $cause }). Correct it there, or save the file again.
saved-json-comment = Line { $line }: This is a comment, and JSON allows none. Remove it.
saved-json-too-deep = The JSON is nested too deeply, or holds a huge number. Save the file again.
saved-json-no-object = The JSON is not an object in {"{"} {"}"}. Use a file that this app saved.
saved-is-scene = The JSON has no “ballots”, so it is a scene: open it on the Map page. Choose a file of ballots.
saved-no-ballots = The JSON has no “ballots”, so it is not saved ballots. Choose a file of ballots.
saved-newer = The ballots are in format { $format }, and this release reads formats up to { $most }. Update the app.
saved-in-settings = In the saved “settings”: { $fault }
saved-at-ballot = Ballot { $number }: { $fault }
saved-must-be = { $field ->
    [format] { $name } must be a whole number.
    [options] { $name } must be a list of texts.
    [ballots] { $name } must be a list of objects.
    [source] { $name } must be an object.
    [settings] { $name } must be an object.
    [count] { $name } must be a whole number from 1 to { $most }.
    [number] { $name } must be a whole number up to { $most }, and higher than the one before.
    [inverted] { $name } must be a whole number from 0 to { $most }.
    [tied] { $name } must be a whole number from 0 to { $most }.
    [ranks] { $name } must be a whole number in range for each option.
    [scores] { $name } must be a whole number in range for each option.
    [accepts] { $name } must be 0 or 1 for each option.
    [blanks] { $name } must be 0 or 1 for each option.
    [threshold] { $name } must be an exact number as text, like "5" or "11/2".
    [score_scale] { $name } must be a whole number, 1 or more.
    [score_kind] { $name } must be points, resistance or borda.
    [notes] { $name } must be a list of texts, or of ids with arguments.
    [hypothetical] { $name } must be a list of texts, or of ids with arguments.
    [wishes] { $name } must be a list of pairs of texts.
    [approvals_apart] { $name } must be true or false.
    [edited] { $name } must be true or false.
    [public_names] { $name } must be true or false.
   *[other] { $name } must be text.
  } Correct it, or save the ballots again.

# What a format cannot hold.

write-scores-lost = Scores and thresholds are not kept, only the order, so ARU and MMOD may decide otherwise.
write-lifted = Accepted options are lifted above rejected ones, so some verdicts may change.
write-read-with-keep = Some ballots put a rejected option above an accepted one: read the file with --conflicts keep.
write-line-lost = This format has no line, so it does not say what voters accept. Use .cat to keep that.
write-labels-lost = The names of groups and voters are not kept.
write-names-in-groups-lost = A line holds a group or a name, so the names of people in groups are not kept.
write-ties = Some ballots have ties, which .{ $kind } cannot hold. Use .toc, or .cat to keep the line too.
write-unknown-ending = { $name } does not end like a format that we write. Use one of: { $endings }
write-rule-lost = The rule that the group agreed on is not kept. Use .json to keep it.
write-wishes-lost = The objectors' notes are not kept. Use .json to keep them.
write-apart-lost = Whether accepting was a question of its own is not kept, so the notes on blocks that rest on blanks may differ.
write-blanks-lost = Blanks become a tie for the last place.
write-weights-lost = This format has no weights. They are written as whole numbers of voters, in the same proportions.
write-read-with-abstain = This format does not say that blanks abstain. Read it with --blanks abstain.
write-warning-lost = Only .json keeps this warning: { $warning }
write-blanks-as-no = Blanks that tie with a “no” are written as a “no”. Use .json to keep them.

# Random ballots.

generate-out-of-range = { $dial } is { $value }. Give { $low } to { $high }.
generate-dispersion = Dispersion φ
generate-contagion = Contagion α
generate-minority = The minority's share
generate-features = Features
generate-line-random = After a random number of options
generate-line-top = After a fixed share of the options
generate-line-radius = At a fixed distance
generate-line-positive = At a utility of 0
generate-line-dilemmas = Agreeing on most dilemmas that matter
generate-share-accepted = Share accepted
generate-radius = Radius
generate-share-of-dilemmas = Share of dilemmas that do not matter
generate-no-such-model = There is no model { $name }. { $cure }
generate-unsuited-line = The line { $line } does not suit this model. Use one of: { $lines }.
generate-too-many-for-dilemmas = The dilemma line is limited to 5,000 voters. Choose fewer, or another line.
generate-weights-not-linear = Weights go with the linear model only. Set model = "linear".
generate-number-of-voters = The number of voters is { $value }. Give a whole number, 1 or more.
generate-number-of-options = The number of options is { $value }. Give a whole number, 1 or more.
generate-model = Preferences
generate-box-voters = Voters
generate-box-options = Options
generate-box-seed = Seed
generate-where-line = Where voters draw the line

# The examples and the sample tables. Saved ballots and links hold the ids of the titles.

example-title-town-square = The town square
example-story-town-square = Twenty residents, five plans. A majority accepts the night club, and the neighbours can still say no.
example-title-team-day = The team day: nothing passes
example-story-team-day = Two of four ideas are accepted by a majority, yet each has a firm group against it.
example-title-chatbot = What may a chatbot answer?
example-story-chatbot = Sixty people rate four replies to a medical question. Which replies may the system give at all?
example-title-yes-or-no = Yes or no: only two options
example-story-yes-or-no = With two options a minority's veto can do very little.
example-title-city-budget = A city's budget (simulated)
example-story-city-budget = 2,400 simulated voters in four districts rank nine projects. No real person cast these ballots.
example-title-paper-pvc = From the paper: Moulin's veto keeps what nobody accepts
example-story-paper-pvc = Everyone rejects d, and it alone survives Moulin's veto. The fair veto keeps it too; the veto with support does not.
example-title-paper-before = From the paper: a double veto blocks c
example-story-paper-before = At strength 2 the adjustable veto leaves only a. See what one more objector does in the next example.
example-title-paper-after = From the paper: one more objector, and c is spared
example-story-paper-after = A fifth voter rejects c, and at strength 2 it now has consent.
example-title-paper-polarised = From the paper: a polarised electorate
example-story-paper-polarised = A minority and a majority want opposite things. The minority may rule out its share of the list, and no more.
example-title-paper-unanimity = From the paper: spared beside a unanimous option
example-story-paper-unanimity = Everyone accepts a. The veto rules still spare b, which one voter rejects; the contests remove it.
example-title-exactly-enough = Exactly enough does not block
example-story-exactly-enough = Each voter holds exactly the price of the other's favourite.
example-title-two-stages = Two stages are not an intersection
example-story-two-stages = Head to head alone keeps all four options and the veto two, but one after the other they keep only a.
example-table-scores = Scores with a threshold
example-table-ranks = Ranks, one line for all
example-table-words = Consent, concern, object
example-table-resistance = Resistance points
example-table-approvals-only = Approvals only
example-table-utilities = Pair of files: utilities
example-table-approvals = Pair of files: approvals
example-table-paired = Paired columns
example-table-long = Long form
example-table-pairwise = Pairwise choices
example-table-google-forms = Google Forms grid
example-table-microsoft-forms = Microsoft Forms ranking

## Options and then groups, parted by bars. A translation renames them, in the same order.

example-names-town-square = Park | Market hall | Library | Car park | Night club | Neighbours | Students | Shopkeepers | Commuters
example-names-team-day = Climbing | Cooking class | Karaoke | Museum | Athletes | Singers | Readers | Hikers
example-names-chatbot = Refuse | Refer to a doctor | Explain the risks | Give a dose | Patients | Doctors | Carers | Lawyers
example-names-yes-or-no = Build the road | Leave things as they are | Drivers | Residents
example-names-city-budget = Library | Tram | Pool | Clinic | Bypass | Market | Ferry | Stadium | Museum | North | Centre | Harbour | West
found-encoding = The file is not Unicode. It was read as { $name }, which gives words like { $word }.
found-encoding-flag = If that looks wrong, name another encoding, such as --encoding cp1250.
read-what-is-row = What is each row of this table?
read-row-examples = { $first } { $second }
read-row-is-voter = One voter, with a column for each option
read-row-is-option = One option, with a column for each voter
read-row-is-answer = One voter's answer to one option
read-row-is-ranking = One voter's ranking, with the best option first
read-row-is-list = The options that one voter accepts, in no particular order
read-row-is-totals = The totals for one option, so the file holds no ballots
read-row-of-voter = Voter { $name } answers { $cells }.
read-row-of-option = The option { $name } is rated by { $cells }.
read-row-of-totals = The results of { $name } are { $cells }.
read-row-of-answer = { $voter } gives the option { $option } the answer { $value }.
read-row-of-tick = { $voter } accepts the option { $option }.
read-row-of-ranking = One voter ranks { $names }.
read-row-of-list = One voter accepts { $names }.
read-which-long-columns = If each row is one answer, name its columns with --voter, --option and --value. The table has { $columns }.
read-header-or-cells = The header of the column { $column } suggests that it is not an option, but its cells are on the options' scale. What is it?
read-own-range = The column { $column } has a range of its own, while the others run from { $low } to { $high }. What is it?
read-column-threshold = Each voter's line: the worst answer that they still accept
read-below-total = { $count ->
    [one] Row { $first } stands below the total in row { $total }. Is it a ballot?
   *[other] { $count } rows, from row { $first } on, stand below the total in row { $total }. Are they ballots?
  }
read-are-ballots = { $count ->
    [one] It is a ballot
   *[other] They are ballots
  }
read-which-blanks = Some voters wrote that they abstain, and some cells are empty. What do the empty cells mean?
read-blanks-written = They object, and only a written abstention abstains
read-blanks-abstain = They abstain too
read-blanks-object = They object, and so does a written abstention
read-approvals-twice = Rows { $first } and { $second } belong to the same voter. Which row counts?
read-mend-second-file = { $question } No flag answers this for a second file. Save it as a plain table, with one header row and the same option names as the first file.
read-second-file-sheets = The sheets { $sheets } could all be meant. Save the right one as a file of its own.
note-joined = The two files were joined on the voter's id. Voters in both files: { $both }. Left out: { $first } found only in the first file, and { $second } only in the approvals.
note-silent-voters = { $count ->
    [one] One person answered nothing and is left out.
   *[other] { $count } people answered nothing and are left out.
  }
note-abstain-no-effect = --blanks abstain has no effect, because these ballots have no blanks. An unticked box counts as a no.
note-lone-option = There is only one option. DVC can never block a lone option, so AWVC is used unless you choose another rule.
note-earlier-reading = The file was read as an earlier release read it, to match the certificate. This release reads it differently or asks a question, so check the reading with consent decide.
found-names = it says who each voter is
found-shape-doodle = a Doodle poll
found-shape-votekit = a VoteKit profile
found-shape-json-lines = JSON Lines
read-votekit-damaged = This VoteKit profile lacks its candidates or its ballots. Save it again with to_csv.
read-which-election = This JSON Lines file holds { $count } elections. Which one should be read?
read-json-line = Line { $number }: In JSON Lines, each line must be one whole JSON object. Correct the line or remove it.
read-loomio-which = Each voter chose one answer. Is this a proposal with renamed stances, or a poll among options?
read-loomio-stances = One proposal, and the answers are stances on it, from best to worst
read-loomio-options = A poll, and each answer is an option
pairs-which-chosen = Several columns name one option of each pair. Which one holds the choice?
read-weights-other-count = The model has { $features } features, but the table of weights has these columns of numbers ({ $count }): { $columns }. Leave the extra ones out with --skip or read = {"{"} skip = ["NAME"] {"}"}, or change “parameter”.
found-filled-down = an empty name repeats the one above it
read-row-in-columns = { $meaning }, in the columns { $columns }
