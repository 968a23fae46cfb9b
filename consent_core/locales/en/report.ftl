# The report, the exercise sheet, and a decision in the terminal.

report-untitled = A group's decision
report-reading = How the ballots were read
report-how-they-voted = Each voter put the options in order, and drew a line under those that they accept.
report-how-close = How close it was: { $close }
report-unpictured = The last { $count } { $count ->
    [one] option is
   *[other] options are
  } shown without pictures.
report-verify = How to verify this
report-verify-how = Anyone with the ballots' file and Collective Consent Explorer can repeat the decision, and have each verdict checked by adding up:
report-same-ballots = They are the same ballots if “ballots_sha256” in decision.json is { $digest }.
report-credit = The rules are those of Dong, Kraiczy, Vasishta, Brill, Holliday and Boehmer, “Where Should Society Draw the Line? A Social Choice Approach to Collective Consent”, 2026.

report-sheet-title = Collective consent: { $solved ->
    [yes] solutions to sheet
   *[no] sheet
  } { $seed }
report-sheet-ballots = The ballots
report-sheet-group = Group
report-sheet-voters = Voters
report-sheet-ballot = Best first; left of | is accepted

report-opening = { $rule }; { $size }.
report-sentence = { $text }.
report-rule = Rule: { $rule }.
report-no-scene = --at names a point of a scene, and this file holds ballots. Leave it out.
report-wrote = Wrote { $file }.
