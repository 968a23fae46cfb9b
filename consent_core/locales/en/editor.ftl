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
