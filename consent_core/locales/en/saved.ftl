# Faults in saved ballots.

saved-json-invalid = Line { $line }, column { $column }: This is not valid JSON ({ $cause }). Mend that place, or save the file again.
saved-json-comment = Line { $line }: This is a comment, and JSON allows none. Remove it.
saved-json-too-deep = The JSON is nested too deeply, or holds a huge number. Save the file again.
saved-json-no-object = The JSON is not an object in {"{"} {"}"}. Use a file that this app saved.
saved-is-scene = The JSON has no “ballots”, so it is a scene: open it on the Map page. Choose a file of ballots.
saved-no-ballots = The JSON has no “ballots”, so it is not saved ballots. Choose a file of ballots.
saved-newer = The ballots are in format { $format }, and this release reads formats up to { $most }. Update the app.
saved-in-settings = In the saved “settings”: { $fault }
saved-at-ballot = Ballot { $number }: { $fault }
saved-must-be = { $field ->
    [format] { $name } must be a whole number.
    [options] { $name } must be a list of texts.
    [ballots] { $name } must be a list of objects.
    [source] { $name } must be an object.
    [settings] { $name } must be an object.
    [count] { $name } must be a whole number from 1 to { $most }.
    [number] { $name } must be a whole number up to { $most }, and higher than the one before.
    [inverted] { $name } must be a whole number from 0 to { $most }.
    [tied] { $name } must be a whole number from 0 to { $most }.
    [ranks] { $name } must be a whole number in range for each option.
    [scores] { $name } must be a whole number in range for each option.
    [accepts] { $name } must be 0 or 1 for each option.
    [blanks] { $name } must be 0 or 1 for each option.
    [threshold] { $name } must be an exact number as text, like "5" or "11/2".
    [score_scale] { $name } must be a whole number, 1 or more.
    [score_kind] { $name } must be points, resistance or borda.
    [notes] { $name } must be a list of texts, or of ids with arguments.
    [hypothetical] { $name } must be a list of texts, or of ids with arguments.
    [wishes] { $name } must be a list of pairs of texts.
    [approvals_apart] { $name } must be true or false.
    [edited] { $name } must be true or false.
    [public_names] { $name } must be true or false.
   *[other] { $name } must be text.
  } Mend it, or save the ballots again.
