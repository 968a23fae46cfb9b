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
