# Errors and questions while a file is read. An error gives the place, the cause and the cure.

read-cannot-open = Cannot open { $path }: { $cause }. Check the path.
read-approvals-without-table = A file of approvals goes with a table of scores or ranks, and this is none. Leave it out.
read-bad-characters = The file's characters cannot be read. Save it as UTF-8 text, and try again.
read-not-text = The file is not text. Save it as UTF-8 text, and try again.
read-line-twice = The line is given in more than one way. Keep one of { $flags }.
read-bad-top = --approve-top is { $value }. Give a whole number, 0 or more.
read-bad-flag = --{ $flag } is { $value }. Use { $allowed }.
read-which-round = This is a room's export with several rounds. Which one is to be read?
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
read-option-twice = { $name } stands twice. Keep one of them.
read-open-quote = A quote is not closed. Close it, and write a quote in a name as "".
read-beside-quoted-name = There is text beside a quoted name. A name that holds one of > = | : , # " goes in double quotes.
read-comma-in-name = { $name } holds a comma or a colon. Put > or = between options. A name that holds one of > = | : , # " goes in double quotes.
read-undeclared-option = { $name } is not among the options. { $cure }
read-two-lines = The ballot has more than one |. Keep one, where accepting ends.
read-ballot-too-long = The ballot is too long. Put each ballot on a line of its own.
read-lone-sign = A > or = has no option beside it. Add one, or drop it.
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

read-no-such-answer = No answer is { $text }. { $cure }
read-only-the-line = { $name } is the only entry, so no option is left. Add one.
read-which-line = These ballots do not say which options each voter accepts. Where is the line?
read-which-line-of-answers = These ballots do not say which options each voter accepts. From best to worst, the answers are { $order }. Where is the line?
read-all-dropped = Every ballot puts a rejected option level with or above an accepted one, so dropping those leaves none. Use --conflicts lift or keep.

## Tables.

read-in-approvals = The approvals, { $file }: { $fault }
read-no-such-sheet = There is no sheet { $name }. { $cure }
read-which-sheet = Several sheets look like ballots. Which one is to be read?
read-sheet = The sheet { $name }
read-approvals-other-voters = Their voters are not those of the first table. Name the same voters in both, each once.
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
read-table-no-ballots = The table has no ballots. Put the options in one row, and a row a voter under it.
read-table-only-header = The table has no ballots. Add a row a voter under the header.
read-table-empty = The table is empty. Put the options in one row, and a row a voter under it.
read-is-header = The first row holds only numbers. Is it a header?
read-header-yes = Yes, they name the options
read-header-no = No, it is the first ballot
read-at-cell = Row { $row }, column { $column }: { $fault }
read-cell-no-mark = { $cell } is neither yes nor no. Write 1 or 0.
read-cell-unclear-count = { $cell } could be a few voters or thousands. Write the count without a point.
read-cell-no-count = { $cell } is no count. Write a whole number from 1 to { $most }.
read-cell-no-line = The cell holds no line. Give the worst answer that this voter still accepts.
read-cell-no-answer = { $cell } is not among the answers. { $cure }
read-cell-no-number = { $cell } is no number. Write one like 3 or 0.5, or leave the cell empty.
read-cell-stray-option = { $cell } lists { $name }, which is no option. { $cure }
read-cell-no-name = An empty cell stands where a name must. Fill it in, or remove the row.
read-which-order = In which order do the answers go, from best to worst? You can also write your own order.
read-which-order-unknown = { $answer } is no answer that we know. { read-which-order }
read-higher-better = Higher is better: scores, stars or utilities
read-lower-better = Lower is better: ranks or resistance points
read-which-direction = The table does not say which way its numbers run. Is higher or lower better?
read-no-such-column = There is no column { $name }. { $cure }
read-no-option-columns = The file holds no ballots: no column has scores, ranks or answers such as yes and no. Give each option a column, with its name at the top and a row a voter.
read-listed-accepted = Voters accept the options that they list
read-listed-rejected = Voters reject the options that they list, and accept the rest
read-what-is-listed = The column { $column } lists options. What does that mean?
read-listed-neither = Neither: leave it out
read-answered-twice = Rows { $first } and { $second }: The same voter answers twice for { $option }. Keep one of the rows.
read-column-twice = Two columns are called { $column }. Rename or remove one of them.
read-which-question = The file has several questions or contests. Which one is to be read?
read-column-unpaired = The column { $column } has no partner. Give each option both columns, spelt alike.
read-what-is-yes = The question { $question } may ask what voters reject. What does a yes mean?
read-yes-rejects = The voter rejects the option
read-yes-accepts = The voter accepts it
read-no-such-example = There is no example { $key }. { $cure }

## Roles that could be either of two.

read-bad-row = --{ $flag } is { $value }. Give a row's number, from 1.
read-no-such-row = The table has no row { $number } that could be meant. Give the number that a spreadsheet shows.
read-flag-for-tables = --{ $flag } goes with a table as it was exported, and this is none. Leave it out.
read-which-header = Two rows could name the columns. Which is the header?
read-headless-answers = { $count } columns beside the answers are filled, but have no header. What are they?
read-header-below = Options, which row { $number } names
read-headless-no-options = No options: leave them out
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
  }. Does what is hidden count?
read-hidden-columns = { $count ->
    [one] The column { $first } is hidden
   *[other] { $count } columns of answers are hidden, from { $first } on
  }. Does what is hidden count?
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
read-may-be-summary = The column { $column } is headed like a summary, but is not worked out from the others. What is it?
read-is-computed = The column { $column } could be worked out from the others, as their sum or average is. What is it?
read-partly-answers = Only some cells of the column { $column } are answers. What is it?
read-empty-column = Nobody answered under { $column }, though all answered everything else. What is it?
read-column-skip = No option: leave it out
read-column-use = An option
read-column-group = The voters' groups
read-column-count = How many voters a row stands for
read-column-weight = Each person's weight: shares, or delegates' votes
read-empty-count = { $count ->
    [one] Row { $first } has
   *[other] { $count } rows, from row { $first } on, have
  } an empty count under { $column }. Fill it in, or say what it means.
read-counts-one = An empty cell counts as 1
read-count-and-weight = The table has both a count, { $count }, and a weight, { $weight }. A weight is one person's: give each person a row, or leave one column out with --skip.
read-cell-no-weight = { $cell } is no weight. Write a number above 0, like 40, 2.5 or 1/3.
read-weights-too-fine = As whole numbers the weights add up to more than { $most }. Round them to fewer digits.
read-outlier = Row { $row }, column { $column }: { $value } is far off the scale, as the other answers go no further than { $top }. Correct the cell, or say what it means.
read-means-blank = { $cell } stands for no answer
read-as-it-stands = It is meant as it stands
read-zero-rank = Besides the places from 1 on, some ballots hold 0. What does it mean?
read-zero-best = 0 is the best of all
read-places-or-ranks = The columns from { $column } on hold numbers. Does a column stand for a place, or for an option?
read-cells-are-options = For a place: its cells are the numbers of options
read-cells-are-ranks = For an option: its cells are ranks
read-which-end = The header { $column } does not settle which end of a list is the best. Which is it?
read-ranked-unasked = { $name } is ranked, but has no column that asks whether it is acceptable. { $cure }
read-only-totals = The file holds totals for each { $column }, and no ballots. Consent rests on what each voter said: export a row a voter.

## Encodings, and the shapes of other programs.

read-which-encoding = The file is not UTF-8, and its encoding cannot be told for sure. Which words are right?
read-wrong-encoding = The file is not in the encoding { $name }. Give another, or leave --encoding out.
read-no-such-encoding = There is no encoding { $name }. Give one like utf-8, cp1250 or mac_roman.
read-polis-no-ballots = This file of a Polis export holds no ballots. Read participants-votes.csv or votes.csv, and give comments.csv as --statements for the texts.
read-cell-no-polis-vote = { $cell } is no vote. Polis writes 1, -1, 0 or nothing: export the file again.
read-in-statements = The statements, { $file }: { $fault }
read-statements-no-header = There are no columns of ids and texts. Give Polis's comments.csv, or a table with the columns “id” and “text”.
read-statements-other = None has the id of an option, such as { $name }. Give the statements of the same conversation.
read-loomio-no-votes = This Loomio export holds no votes. Export the poll again once people have voted.
read-blt-no-start = A BLT file starts with the numbers of candidates and seats, like “4 2”. Add that line.
read-blt-no-end = The ballots do not end. Put a line with a lone 0 between them and the names.
read-blt-open-ballot = The ballot does not end in 0. Write it like “3 1 2 0”.
read-blt-few-names = The file has { $candidates } candidates, but names only { $names }. Put each name in quotes after the ballots.
read-blt-no-such-number = { $key } is not the number of a candidate. Use 1 to { $last }.
read-debian-bad-vote = { $text } is no vote. It needs a rank or a - for each of the { $count } options.
read-pabulib-no-section = The section { $name } is missing or empty. Download the file again.
read-pabulib-vote-type = The vote_type is { $text }. Use approval, choose-1, ordinal, cumulative or scoring.
read-pabulib-no-such-project = { $key } is not the id of a project. Use those under PROJECTS.
read-pabulib-points = The points do not match the projects. Give one number for each.
