# The Learn page. The lessons themselves are worded in assets/lessons/lessons.toml.

learn-tab-lessons = Lessons
learn-tab-exercises = Exercises
learn-tab-axioms = Axioms
learn-tab-which-rule = Which rule?
learn-tab-glossary = Glossary
learn-open = Open in the explorer

## Lessons

learn-lesson = Lesson
learn-numbered = { $number }. { $title }
learn-back = Back
learn-next = Next
learn-step = Step { $number } of { $steps }
learn-predict = Predict: { $question }
learn-yes = Yes
learn-no = No
learn-outcome = { $question } { $right }{ $hit ->
    [yes] , as you predicted.
   *[no] . You predicted “{ $yours }”.
  } { $answer }
learn-source = From a lesson
learn-changed = the ballots were changed in a lesson
learn-filler = Filler { $number }
learn-point = the point { $place }
learn-nothing = nothing
learn-move = { $title }. { $text }

## Axioms

learn-axioms = No rule has every virtue
learn-axioms-help = Choose a cell to see its counterexample, or what backs it. ω and α are at their defaults.
learn-counterexample = { $breach } This is the smallest counterexample that a search found.
learn-before = Before: { $finding }
learn-after = After: { $finding }
learn-check = Run this check on the ballots in use
learn-checking = Checking…
learn-differ = Where do two rules differ?
learn-rule-one = One rule
learn-rule-other = Another
learn-search = Search
learn-searching = Searching…
learn-under = { $rule }: { $finding }.
learn-agree = They agree on every small profile that the search tried.

## Which rule?

learn-guide = Which rule suits us?
learn-guide-help = Tick what your group needs, and agree on the rule before anyone votes.
learn-use = Use this rule
