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
learn-ask-weak = Under { $rule }, can an option that fewer than half accept avoid being blocked here?
learn-ask-ruled-out = Under { $rule }, how many of the { $m } options can { $size } of the { $n } voters be sure to veto?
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

# The paper's index. The entries are worded in assets/lessons/paper.toml.

paper-parts = What to show
paper-part-index = Index
paper-part-flow = Flow network
paper-part-contests = Contests
paper-part-independence = Independence
paper-part-glossary = Glossary
paper-title = The paper, number by number
paper-lead = Dong et al., “Where Should Society Draw the Line?” (2026), in our own words. It numbers no examples: its two worked ones are Figures 3 and 4.
paper-filter = Show only
paper-name = { $kind ->
    [definition] Definition
    [theorem] Theorem
    [proposition] Proposition
    [remark] Remark
    [figure] Figure
   *[table] Table
  } { $number }
paper-kind = { $kind ->
    [definition] Definitions
    [theorem] Theorems
    [proposition] Propositions
    [remark] Remarks
    [figure] Figures
    [table] Tables
   *[all] All
  }
paper-no-page = No page shows this.
paper-independence-title = Is each axiom needed?
paper-independence-lead = The paper gives no rules that show its axioms independent. These are ours, and are checked on small lists of options.
paper-without = { $axiom } is needed.
paper-other-rule = { $chosen } has no such picture, so this shows { $shown }.

# Mistakes in a course file.

course-fault = { $file }{ $line ->
    [0] {""}
   *[other] , line { $line }
  }{ $lesson ->
    [0] {""}
   *[other] , lesson { $lesson }
  }{ $step ->
    [0] {""}
   *[other] , step { $step }
  }{ $key ->
    [none] {""}
   *[other] , “{ $key }”
  }: { $fault }
course-not-toml = { $file } is not valid TOML: { $cause }. { $slashes ->
    [yes] Put a text with backslashes in single quotes, as in '$\omega$'.
   *[no] Check the quotes and brackets there.
  }
course-backslash = TOML has read a backslash in this text as a control character. Put the text in single quotes, as in '$\tau$'.
course-format = The course has format { $format }, and this version reads format { $known }. Update Collective Consent Explorer.
course-too-large = { $file } is too large: a course has at most { $most } steps and 2 MB. Split it, and put large ballots in files of their own.
course-needs = { $kind ->
    [lesson] A course needs lessons, each under a line {"[["}lesson{"]]"}.
    [step] A lesson needs steps, each under a line {"[["}lesson.step{"]]"}.
    [title] It needs a title, in quotes, of at most 200 letters.
    [number] This takes a number, like 2 or "3/2".
    [start] This takes a whole number without quotes.
    [point] This takes two numbers, like {"["}0.5, 0.25{"]"}.
    [stops] This takes a list in square brackets.
    [reading] This takes flags in braces, like {"{"} approve_from = 6 {"}"}.
   *[text] This takes a text in quotes, of at most 20,000 letters.
  }
course-unknown-key = There is no such key. { $cure }
course-misplaced = This belongs to a step. Put it under a line {"[["}lesson.step{"]]"}.
course-typed-answer = Answers are computed, never typed. Choose the kind of question with “ask”, and say why under “explanation”.
course-unknown = { $name } is not known. { $cure }
course-unknown-ballots = { $name } is no example, no file of ballots and no typed ballot. { $cure }
course-unknown-flag = { $name } under “reading” is no reading flag. { $cure }
course-unknown-fact = { $name } is not among what this step computes. { $cure }
course-no-facts = Give the step ballots or a scene, or put the braces in `code`.
course-image = Images are not shown, because a published course loads nothing. Name one of ours under “picture”, or link to yours.
course-maths-braces = The formula { $formula } lacks a brace, or what a command takes.
course-maths-command = The command { $command } cannot be typeset here. { $cure } Any sign can also be typed as it is.
course-both = A step has ballots or a scene, not both. Make it two steps.
course-needs-ballots = This needs a list of options. Give the step “ballots”.
course-needs-scene = This needs a map. Give the step a “scene”.
course-needs-picture = This dial turns only the picture “{ $picture }”. Name that under “picture”.
course-needs-size = Veto power needs the size of a group. Write do = "size".
course-stops-without-dial = The step has “stops”, and nothing that they are the stops of. Say what changes under “do”.
course-question-without-ask = Nothing computes an answer to this question. Give the step ballots or a scene, and name a kind under “ask”; or move the question into “text”.
course-unsuited = “{ $name }” has no meaning under { $rule }. Choose another, or another rule.
course-not-blocked = These moves start from a block under DVC or ω-DVC, with blanks that object, and { $name } has none. Choose an option that is blocked.
course-bad-start = The stops count from 0, and the last is { $last }.
course-bad-include = The built-in lessons have the numbers 1 to { $last }.
course-many-stops = A dial has at most { $most } stops. Name fewer under “stops”.
course-bad-stops = The dial “{ $do }” takes { $do ->
    [rule] rules, like stops = {"["}"dvc", "awvc"{"]"}
    [value] values, like stops = {"["}1, "3/2", 2{"]"}
    [option] names of options in quotes
    [versions] pairs of a label and ballots, like stops = {"[["}"Before", "a.csv"{"]"}, {"["}"After", "b.csv"{"]]"}
    [padding] stops = {"["}"first"{"]"} or stops = {"["}"last"{"]"}
    [polarised] numbers from 0 to 4
    [point] points, like stops = {"[["}0.2, 0.2{"]"}, {"["}0.5, 0.5{"]]"}
   *[voters] numbers of voters, from 0 to as many as there are
  }.
course-no-flag = { $flag } does not apply to a course, whose steps have their own. Leave it out.
course-with-command = --course starts the app, and takes no command. To publish the course, run: consent publish COURSE.toml -o FOLDER
course-own-ballots = As given

# Exercise sheets.

exercise-number = Sheet number
exercise-sheet-html = Sheet to print
exercise-sheet-tex = Sheet as LaTeX
exercise-solutions-html = Solutions to print
exercise-solutions-tex = Solutions as LaTeX
exercise-task = Task
exercise-check = Check
exercise-solution = Show a solution
exercise-marked = { $right ->
    [yes] Right.
   *[no] Not yet.
  } { $words }

exercise-source = Exercise sheet { $seed }
exercise-option-0 = Garden
exercise-option-1 = Gym
exercise-option-2 = Café
exercise-option-3 = Studio
exercise-group-0 = Bakers
exercise-group-1 = Cyclists
exercise-group-2 = Nurses
exercise-group-3 = Painters
exercise-rules = { $voters } voters judge { $options } options under the fair veto (DVC). Every voter holds { $options } coins, and every option costs { $voters }. A group of objectors blocks an option if it holds more than the price of that option and of all that any member likes no more.

## Task 1

exercise-set = The consent set
exercise-set-question = Which options have consent?
exercise-set-line = { $headline } { $reason }
exercise-set-right = { $options }: no group can block any of these.

## Task 2

exercise-coalition = A blocking coalition
exercise-coalition-question = Find a group that blocks { $name }. Parts of groups may join.
exercise-coalition-box = { $group }, of { $count }
exercise-coalition-accepts = The { $group } accept { $name }, so they may not help to block it.
exercise-coalition-too-many = From 0 to { $most } of the { $group } can join.
exercise-coalition-empty = The group is empty. Add some objectors.

## Task 3

exercise-endowment = The critical endowment
exercise-endowment-question = Multiply everyone's coins by ω. What is the largest ω at which { $name } is not blocked?
exercise-endowment-box = ω*, as a fraction
exercise-endowment-answer = The answer
exercise-endowment-who = For each option that it must buy, no group has more coins than this one: { $who }.
exercise-endowment-sums = They hold ω × { $coins } coins, and { $options } would cost { $count } × { $price }.
exercise-endowment-equal = The two are equal at ω* = { $cost }/{ $coins } = { $omega }.
exercise-endowment-close = That is close, but ω* is exact. Write it as a fraction of two whole numbers, with a slash between them.
exercise-endowment-low = That is too low: at a slightly higher ω, still no group has more than it must pay.
exercise-endowment-high = That is too high. { $who } would hold { $coins } coins, and a block takes more than { $cost }.

## Task 4

exercise-coins = Place the coins
exercise-coins-question = Show that nobody can block { $name }: place all { $purse } coins of each objector on options that they like no more than { $name }, so that no option takes more than { $price }. Each box takes the whole group's total.
exercise-coins-box = { $group } on { $option }
exercise-coins-line = The { $group } put { $coins } on { $option }.
exercise-coins-amount = The amount of the { $group } on { $option }
exercise-coins-negative = Coins cannot be taken off an option.
exercise-coins-preferred = The { $group } prefer { $option } to { $name }, so they do not pay for it.
exercise-coins-purse = The { $group } hold { $purse } coins, and have placed { $coins }.
exercise-coins-overpaid = { $option } takes { $coins }, more than its price of { $price }. Move some coins.
exercise-coins-right = Every coin is placed and no option is overpaid, so no group has more than its options cost.

# Rules against axioms. The axioms themselves are worded in assets/lessons/axioms.toml.

axiom-table = Rules against axioms
axiom-column = Axiom
axiom-of-principle = { $principle }: { $axiom }
axiom-cell = { $status ->
    [fails] ✕ fails
    [proved] ✓ proved
   *[search] ✓ tested
  }
axiom-cell-title = { $status ->
    [fails] { $rule } fails { $axiom }
    [proved] { $rule } meets { $axiom }
   *[search] { $rule } seems to meet { $axiom }
  }
axiom-proved = Proved: { $source }.
axiom-searched = This is tested, not proved: { $tried } small profiles gave no counterexample.
axiom-counterexample = A counterexample
axiom-found-by-search = Found by search

## Breaches

axiom-twin = Twin { $number }
axiom-newcomer = Newcomer
axiom-breach-swap = The voters swap ballots, and { $name } { $had ->
    [yes] loses
   *[no] gains
  } consent.
axiom-breach-otherwise = A voter of ballot { $ballot } votes otherwise, but not on whether to accept it, and { $name } { $had ->
    [yes] loses
   *[no] gains
  } consent.
axiom-breach-lower-line = A voter of ballot { $ballot } lowers their line to accept it, and { $name } loses consent.
axiom-breach-newcomer = A new voter joins who objects to it, and { $name } gains consent.
axiom-breach-twin = { $name } and its twin get different verdicts.
axiom-breach-beside-unanimous = Everyone accepts { $best }, yet { $name } has consent, and not everyone accepts that.
axiom-breach-unanimous = Everyone accepts { $name }, yet it is blocked.
axiom-breach-majority = { $name } has consent, although it is accepted by { $approvals } of { $voters }.
axiom-breach-minority = { $name } has consent, although { $size } of { $voters } reject it and rank it alone in last place.
axiom-breach-empty = No option has consent.

## A check on the visitor's ballots

axiom-check-breach = Under { $rule }: { $breach }
axiom-check-clean = Under { $rule }: No breach on your ballots, in { $tried } { $tried ->
    [one] trial
   *[other] trials
  }.
axiom-check-stopped = { axiom-check-clean } The check was stopped after { $seconds } seconds.

## Which rule suits us?

axiom-give-up = No rule gives all of that. Give up { $wishes }.
axiom-give-up-several = No rule gives all of that. Untick a few needs.
axiom-not-promised = It does not promise { $wishes }.

# Homework: the roster, the sheets and the marks.

homework-no-secret = --secret is empty. Give any text that students cannot guess.
homework-no-name-column = The roster has no column “name”. Its first row holds { $found }. Put “name” above the students' names.
homework-long-row = Row { $number } of the roster has more cells than its header. Put a name that holds a comma in quotes.
homework-bad-name = Row { $number } of the roster needs a name, of at most { $most } letters. Fill it in, or delete the row.
homework-students = The roster has { $count } students. It needs from 1 to { $most }, a row for each.
homework-namesakes = Warning: The roster repeats a name, and each row gets a sheet of its own: { $names }. Add a column “id” or “email” to tell them apart.
homework-other-secret = { $path } holds homework that was set with another secret, and could no longer be marked. Choose another folder.
homework-wrote = Wrote { $count } { $count ->
    [one] sheet
   *[other] sheets
  } to { $sheets }, for { $names }. Hand out only these: solutions and key.json stay with you.
homework-no-key = There is no { $path }. Name the folder that consent homework wrote.
homework-bad-key = { $path } is damaged. Delete it, and run consent homework again with the same roster and secret.
homework-newer-key = { $path } was written by a newer version. Update Collective Consent Explorer.
homework-no-answers = There is no { $path }. Name the folder that holds the students' files.

## On a sheet

homework-title = Homework on collective consent
homework-heading = { $title }: { $solved ->
    [yes] solutions for { $name }
   *[no] { $name }
  }
homework-how = Answer in the boxes, then save your answers at the bottom and hand in that file. Numbers are exact: 3/2 and 1.5 are the same, but 1.33 is not 4/3. An empty box counts as 0.
homework-no-script = Scripts are off, so this sheet cannot save. Open the file in a browser.
homework-part = { $number ->
    [1] The ballots for task 1
   *[other] Other ballots, for tasks 2 to 4
  }
homework-save = Save my answers

## The marks

homework-column-name = name
homework-column-id = id
homework-column-status = status
homework-column-points = points
homework-column-most = out of
homework-column-task = task { $number }
homework-column-reason = reason { $number }
homework-column-file = file
homework-column-note = note
homework-status = { $status ->
    [marked] marked
    [missing] missing
    [doubled] doubled
    [damaged] damaged
   *[unknown] unknown
  }
homework-no-answer = No answer was given.
homework-whole-voters = { $value } is no whole number of voters.
homework-missing = No file was handed in.
homework-one-of = This is one of { $count } files for this sheet, and none was saved later.
homework-doubled = Not counted: { $file } is for the same sheet, { $same ->
    [yes] and holds the same answers.
   *[no] with other answers, and was not saved earlier.
  }
homework-damaged = This is no file of answers, or it has been cut off or changed. Ask for the one that “Save my answers” makes.
homework-is-a-sheet = This is a web page, which holds no answers. Ask for the file that “Save my answers” makes.
homework-is-packed = This is an archive or an office document. Unpack it, or ask for the file that “Save my answers” makes.
homework-newer-answers = This was saved from a newer kind of sheet. Update Collective Consent Explorer.
homework-unknown = These answers are for no sheet of this homework. They may belong to another.
homework-marked = Wrote { $file }. Marked: { $marked } of { $students }. Missing: { $missing }. Doubled: { $doubled }. Damaged: { $damaged }. Unknown: { $unknown }.

# What a homework sheet's script says. It fills in one argument, and knows no plurals.

answering-saved = Saved as { $file }, among your downloads. Hand in that file.
answering-empty = Tasks without an answer: { $tasks }.
answering-unreadable = Tasks with a box that holds no possible number: { $tasks }.
answering-changed = You have changed an answer since. Save again.
axiom-breach-lie = A voter of ballot { $ballot } casts another ballot. That blocks { $name }, and leaves only options that they truly prefer to it.
learn-theorem-axioms = These are about which groups may block, so they have no cells above. The fair veto meets all four, and any rule that does blocks all that it blocks.
