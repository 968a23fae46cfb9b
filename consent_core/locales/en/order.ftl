# One ballot as a list, in the editor and on phones. A script fills these in, so they take no selectors.

order-the-line = the line
order-line = I can live with all above this line
order-tie = Tie with the option above
order-to-place = Still to place. Start with the one that you like best:
order-so-far = The ballot so far:
order-line-moved = The line is under { $above } of { $all } options.
order-now-accepted = { $name } is in place { $place }, and accepted.
order-now-rejected = { $name } is in place { $place }, and rejected.
order-now-tied-accepted = { $name } is in place { $place }, tied, and accepted.
order-now-tied-rejected = { $name } is in place { $place }, tied, and rejected.
order-move-up = Move { $name } up
order-move-down = Move { $name } down
order-accepted = accepted
order-rejected = rejected
order-tie-option = Tie { $name } with the option above
order-accept = Accept
order-accept-option = Accept { $name }
order-object = Object
order-object-option = Object to { $name }
