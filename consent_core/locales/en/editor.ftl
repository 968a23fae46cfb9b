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
