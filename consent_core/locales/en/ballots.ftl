# The Ballots page.

ballots-title = Enter your group's ballots
ballots-subtitle = A ballot puts the options in order, and draws a line under those that the voter accepts.
ballots-tab-examples = Examples
ballots-tab-upload = Upload
ballots-tab-paste = Paste
ballots-tab-edit = Edit
ballots-tab-generate = Generate
ballots-tab-save = Save
ballots-example = Example
ballots-or-generate = Or generate random ballots
ballots-use = Use these ballots
ballots-upload = A spreadsheet (CSV, XLSX, XLS, ODS), the export of a form, poll or election, typed or saved ballots, or a room's export
ballots-samples = Samples of every kind of table
ballots-paste = Cells copied from a spreadsheet; or one ballot per line, with the best option first, = for a tie, and | after the accepted options
ballots-paste-example =
    options: Park, Library, Night club
    6 x Neighbours: Park > Library | Night club
    3: Night club > Park = Library |
    Chair: Library | Night club
ballots-read = Read them
ballots-reading = Reading…
ballots-in-file = { $file }: { $fault }
ballots-file-reads-as = { $file } reads as { $size } ({ $shape }).
ballots-text-reads-as = The text reads as { $size } ({ $shape }).
ballots-nothing-to-settle = No ballot has a blank, and none ranks a rejected option level with or above an accepted one.
ballots-other-answer = Or another answer
ballots-worst-accepted = Or the worst value that is accepted
ballots-adjust = Change how it is read
ballots-header-row = The number of the header row, if we chose the wrong one
ballots-encoding = The encoding, such as cp1250
ballots-statements = The statements' texts: Polis's comments.csv, or a table of ids and texts
ballots-blanks = What a blank means
ballots-blanks-object = It objects
ballots-blanks-abstain = It abstains: an option is judged among those who answered it
ballots-order = The answers, from best to worst
ballots-approvals = A second table of approvals, with 1 for yes and 0 for no
ballots-conflicts = Ballots whose order and line disagree
ballots-conflicts-lift = Lift accepted options above rejected ones
ballots-conflicts-keep = Keep them as given
ballots-conflicts-drop = Leave them out
ballots-format = Format
ballots-format-csv = CSV, for any spreadsheet
ballots-format-xlsx = Excel workbook
ballots-format-ballots = Typed ballots
ballots-format-json = JSON, which keeps everything
ballots-format-cat = PrefLib categories (.cat)
ballots-format-toc = PrefLib orders (.toc)
ballots-writing = Writing the file…
ballots-names-not-saved = People's names are hidden, so they are not saved. Turn on “Show people's names” to keep them.
ballots-save = Save the ballots

# The ballot editor.

editor-last-ballot = That is the last ballot. Add another one first.
editor-no-decimal = The score { $number } is not a decimal number. Write one like 3 or 0.5.
editor-last-option = That is the last option. Add another one first.
editor-place-first = First, and accepted
editor-place-last-accepted = Last of the accepted
editor-place-first-rejected = First of the rejected
editor-place-last = Last, and rejected
editor-new-supporters = New supporters
editor-new-objectors = New objectors
editor-at-row = Row { $number }: { $fault }
editor-threshold-empty = The threshold is empty. Give the worst score that is accepted.
editor-the-threshold = The threshold
editor-the-count = The count
editor-the-shares = The number of shares
editor-no-shares = The number of shares must be above 0. To take a ballot out, delete it.
editor-the-line = “Accepts”
editor-the-cell = The cell of { $option }
editor-whole-missing = { $place } is empty. Give a whole number, { $least } or more.
editor-not-whole = { $place } is { $typed }. Give a whole number, { $least } or more.
editor-no-line = No ballot has a line. Put | after the last option that each voter accepts.
editor-order-from-brackets = The order follows the numbers in brackets. Change those to change it.
editor-no-number = { $option } has no number. Add one, like [3].
editor-the-number = The number of { $option }
editor-no-place = { $what } is not a place. Give a whole number, 1 or more.

## On the page.

editor-refused = { $fault } The ballots are kept as they were.
editor-views = Edit
editor-view-ballots = Ballots
editor-view-options = Options
editor-view-table = Table
editor-view-text = Text
editor-view-afresh = Start afresh
editor-too-many-cells = This view holds up to { $most } cells. Edit one ballot at a time instead.
editor-names-hidden = People's names are hidden, and stay with their ballots. The sidebar shows them.
editor-see-reasons = See the reasons
editor-ballot = Ballot
editor-ballot-of = Ballot, of { $count }
editor-field-name = Name
editor-field-group = Group
editor-field-count = Voters
editor-field-shares = Shares
editor-shares = Shares: { $shares }
editor-field-line = Accepts
editor-field-threshold = Threshold
editor-do-add = Add a voter or group
editor-do-duplicate = Duplicate
editor-do-delete = Delete
editor-option = Option
editor-value = { $kind ->
    [points] Score
    [resistance] Resistance
   *[places] Place
  }
editor-accepted = Accepted
editor-accepts = Accepts { $option }
editor-threshold = Threshold: the worst score that is accepted
editor-no-threshold = None given
editor-rename = Rename it
editor-remove = Remove it
editor-new-option = A new option
editor-new-place = Where does it go on the ballots?
editor-tied-with = Tied with { $option }
editor-add-option = Add it
editor-choose-place = Choose where it goes. An option that nobody places would count as rejected by everyone.
editor-neighbours-score = On each ballot, a new option gets the score of its neighbour there.
editor-numbers-are = { $kind ->
    [points] The numbers are scores: higher is better.
    [resistance] The numbers are scores: lower is better.
   *[places] The numbers are places: 1 is best, and equal numbers tie.
  }
editor-by-line = { $numbers } “Accepts” is the last place that is accepted. A new row counts once it has that number and at least one place.
editor-by-threshold = { $numbers } A voter accepts what reaches their threshold. A new row counts once it has a threshold and at least one score.
editor-by-ticks = { $numbers } The ticks on the right say what is accepted. A new row counts once it has a number.
editor-text = One ballot per line, with the best option first, = for a tie, and | after the accepted options
editor-apply = Apply
editor-brackets = { $numbers } The order follows them.
editor-line-numbers = The # at a line's end says which ballot it is, so its name and threshold stay with it.
editor-line-shares = The number at a line's start is that person's shares.
editor-fresh-options = Your options, one per line
editor-start = Start new ballots
ballots-other-encoding = If that looks wrong, choose another encoding
ballots-tick-options = Tick the columns that hold the options.
ballots-column-voter = The column of voters
ballots-column-option = The column of options
ballots-column-value = The column of answers
ballots-rows = Each row is
