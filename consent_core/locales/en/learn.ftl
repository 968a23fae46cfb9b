# The Learn page. The lessons themselves are worded in assets/lessons/lessons.toml.

learn-tab-lessons = Lessons
learn-tab-exercises = Exercises
learn-tab-axioms = Axioms
learn-tab-which-rule = Which rule?
learn-tab-paper = The paper
learn-open = Open in the explorer

## Lessons

learn-lesson = Lesson
learn-numbered = { $number }. { $title }
learn-back = Back
learn-next = Next
learn-step = Step { $number } of { $steps }
learn-other-course = Go to: { $title }
learn-slides = { $on ->
    [yes] Leave the slides
   *[no] Slides
  }
learn-keys = ← → step, ↑ ↓ turn the dial
learn-reveal = Show the answer
learn-predict = Predict:
learn-yes = Yes
learn-no = No
learn-ask-verdict = Under { $rule }, does { $option } have consent?
learn-ask-count = Under { $rule }, how many of the { $m } options have consent?
learn-ask-weak = Does { $rule } keep an option that fewer than half accept?
learn-ask-ruled-out = Under { $rule }, how many of the { $m } options can { $size } of the { $n } voters be sure to rule out?
learn-ask-weakest = As the veto grows stronger, which option falls first?
learn-outcome = { $right }{ $hit ->
    [yes] , as you predicted.
    [no] . You predicted “{ $yours }”.
   *[none] .
  }
learn-outcome-start = (That is before anything is changed.)
learn-task-option = Choose an option
learn-task-rule = Switch the rule
learn-task-value = Turn the dial
learn-task-versions = Compare the ballots
learn-task-win-over = Win over some of the strongest group
learn-task-newcomers = Add voters who accept it
learn-task-padding = Add options to the list
learn-task-polarised = Go through the moves
learn-task-size = Change the size of the group
learn-task-payments = Step through the payments
learn-task-paths = Send the coins, path by path
learn-task-point = Move the point
learn-contests-of-all = These are the contests of all options, as { $rule } holds them.
learn-for-teachers = For teachers
learn-own-course = These lessons are a text file. Change it, or write your own, and start the app with: consent --course course.toml
learn-publish = These lessons as one web page
learn-course-file = The built-in lessons as a course file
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
learn-open-side = { $side ->
    [0] Open the ballots before
   *[other] Open the ballots after
  }
learn-papers-own = The paper's own counterexample (Figure 4)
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
