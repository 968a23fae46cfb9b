# The ballot editor.

editor-last-ballot = That would leave no ballot. Add another one first.
editor-no-decimal = The score { $number } is no decimal. Write one like 3 or 0.5.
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
editor-the-line = “Accepts”
editor-the-cell = The cell of { $option }
editor-whole-missing = { $place } is empty. Give a whole number, { $least } or more.
editor-not-whole = { $place } is { $typed }. Give a whole number, { $least } or more.
editor-no-line = No ballot has a line. Put | after the last option that each voter accepts.
editor-order-from-brackets = The order follows the numbers in brackets. Change those to change it.
editor-no-number = { $option } has no number. Add one, like [3].
editor-the-number = The number of { $option }
editor-no-place = { $what } is no place. Give a whole number, 1 or more.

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
editor-choose-place = Choose where it goes. An option that nobody places would be rejected by silence.
editor-neighbours-score = On each ballot, a new option gets the score of its neighbour there.
editor-numbers-are = { $kind ->
    [points] The numbers are scores: higher is better.
    [resistance] The numbers are scores: lower is better.
   *[places] The numbers are places: 1 is best, and equal numbers tie.
  }
editor-by-line = { $numbers } “Accepts” is the last place that is accepted. A new row counts once it has that and a place.
editor-by-threshold = { $numbers } A voter accepts what reaches their threshold. A new row counts once it has that and a score.
editor-by-ticks = { $numbers } The ticks on the right say what is accepted. A new row counts once it has a number.
editor-text = One ballot a line, best first, with = for a tie and | for the line
editor-apply = Apply
editor-brackets = { $numbers } The order follows them.
editor-line-numbers = The # at a line's end says which ballot it is, so its name and threshold stay with it.
editor-fresh-options = Your options, one a line
editor-start = Start new ballots
