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
