# The Ballots page.

ballots-title = Get your group's views in
ballots-subtitle = A ballot puts the options in order, and draws a line under those that the voter accepts.
ballots-tab-examples = Examples
ballots-tab-upload = Upload
ballots-tab-paste = Paste
ballots-tab-edit = Edit
ballots-tab-generate = Generate
ballots-tab-save = Save
ballots-example = Example
ballots-or-generate = Or generate random ballots
ballots-use = Use these ballots
ballots-upload = A spreadsheet (CSV, XLSX, XLS, ODS), the export of a form, poll or election, typed or saved ballots, or a room's export
ballots-samples = Samples of every kind of table
ballots-paste = Cells copied from a spreadsheet; or one ballot a line, best first, with = for a tie and | for the line
ballots-paste-example =
    options: Park, Library, Night club
    6 x Neighbours: Park > Library | Night club
    3: Night club > Park = Library |
    Chair: Library | Night club
ballots-read = Read them
ballots-reading = Reading…
ballots-in-file = { $file }: { $fault }
ballots-file-reads-as = { $file } reads as { $size } ({ $shape }).
ballots-text-reads-as = The text reads as { $size } ({ $shape }).
ballots-nothing-to-settle = No blanks, and no ballot whose order and line disagree.
ballots-other-answer = Or another answer
ballots-worst-accepted = Or the worst value that is accepted
ballots-adjust = Change how it is read
ballots-header-row = The header's row, if we took the wrong one
ballots-encoding = The encoding, such as cp1250
ballots-statements = The statements' texts: Polis's comments.csv, or a table of ids and texts
ballots-blanks = What a blank means
ballots-blanks-object = It objects
ballots-blanks-abstain = It abstains: an option is judged among those who answered it
ballots-order = The answers, from best to worst
ballots-approvals = A second table of approvals, in 0 and 1
ballots-conflicts = Ballots whose order and line disagree
ballots-conflicts-lift = Lift accepted options above rejected ones
ballots-conflicts-keep = Keep them as given
ballots-conflicts-drop = Leave them out
ballots-format = Format
ballots-format-csv = CSV, for any spreadsheet
ballots-format-xlsx = Excel workbook
ballots-format-ballots = Typed ballots
ballots-format-json = JSON, which keeps everything
ballots-format-cat = PrefLib categories (.cat)
ballots-format-toc = PrefLib orders (.toc)
ballots-writing = Writing the file…
ballots-names-not-saved = People's names are hidden, so they are not saved. Turn on “Show people's names” to keep them.
ballots-save = Save the ballots
