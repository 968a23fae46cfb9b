# What the commands print.

command-wrote = Wrote { $size } to { $path }.
command-names-lost = Warning: People's names are not kept. Add --names to keep them as labels.
command-warning = Warning: { $warning }
command-cannot-listen = Cannot listen on { $host }, port { $port }: { $cause }. Choose another with --port or --host.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Ctrl+C stops it)
command-would-overwrite = { $path } holds the ballots, and would be lost. Choose another name.
command-cannot-write = Cannot write { $path }: { $cause }. Choose another place.
command-no-language = --lang { $code } is not a language that is installed. Use one of: { $known }.

# `--help`. A command's text is help-COMMAND. A flag's or an argument's is help-COMMAND-NAME or else
# help-flag-NAME, where NAME is that of the function's parameter.

help-consent = Which options can a group live with? Without a command, this starts the app.
help-consent-host = The address to listen on. Use 0.0.0.0 so that phones on the same network can connect.
help-decide = Say which options have consent.
help-decide-as-json = Print the decision as a JSON certificate, which consent verify can check.
help-decide-excess = Also print each option's excess budget ε*.
help-decide-at = A point of a scene, with a number for each of its dimensions.
help-decide-seed = For the bootstrap, a polytope's samples, and the lot that breaks a tie; 0 if not given.
help-decide-draws = If the voters are a sample, resample them this many times, such as 1000, to see how sure each verdict is.
help-explain = Say why one option has consent or is blocked.
help-explain-as-json = Print the explanation as JSON.
help-compare = Say what familiar voting rules would pick, beside the consent rules.
help-compare-as-json = Print the winners as JSON.
help-verify = Check a decision against its ballots. They are read as the decision records, unless you give other flags.
help-verify-decision = The file that consent decide --json wrote.
help-convert = Write ballots in another format.
help-convert-out = The file to write. Its name ends in one of: { $endings }
help-report = Write a record of the decision as one HTML file.
help-report-question = The heading; by default the file's title.
help-experiment = Run an experiment. Ctrl+C stops it, and the same command resumes it.
help-experiment-name = A preset: { $presets }.
help-experiment-seed = The random seed, in place of the one in the configuration.
help-experiment-jobs = How many processes to use; one for each core if not given.
help-experiment-scheduler = The address of a Dask scheduler, to run on a cluster.
help-flag-file = The ballots.
help-flag-rule = One of: { $rules }.
help-flag-omega = The strength of vetoes under omega-dvc; 2 if not given.
help-flag-alpha = The share of voters who must accept an option: 1/2 under threshold and 2/3 under alpha-awvc if not given.
help-flag-choose = Choose one option with consent: least-objection, most-accepted or head-to-head.
help-flag-seed = The random seed for drawing lots in a tie; 0 if not given.
help-flag-names = Show people's names from the file.
help-flag-line = Accepted means ranked above this entry, which is no option itself.
help-flag-approve-top = Accepted means among the first K places or categories.
help-flag-approve-from = Accepted means a score or word of X or better.
help-flag-approve = Accepted means ranked at all; or listed, or unlisted, in a form.
help-flag-approvals = A second table, with 1 where a voter accepts an option and 0 where not.
help-flag-values = Whether higher or lower numbers are better, or numbers name options.
help-flag-conflicts = What to do with a ballot that ranks a rejected option at or above an accepted one.
help-flag-order = The answers from best to worst, like "yes > maybe > no".
help-flag-skip = Leave a column out.
help-flag-use = Read a column as an option.
help-flag-group = The column that labels the groups.
help-flag-sheet = The workbook's sheet, or the round of a room's export.
help-flag-decimal = The decimal mark, if the file leaves it open.
help-flag-header = Whether a first row of numbers names the options.
help-flag-blanks = Whether a blank counts as an objection or as an abstention.
help-flag-weight = The column with each person's shares or delegate votes; decimals are fine.
help-flag-statements = The options' texts, such as Polis's comments.csv.
help-flag-encoding = The text's encoding, such as cp1250.
help-flag-header-row = The row that names the columns, from 1.
help-flag-count = The column that says how many voters a row stands for.
help-flag-voter = The column with people's names.
help-flag-skip-row = Leave a row out.
help-flag-use-row = Read a row as a ballot, as it stands.
help-flag-missing = A cell that stands for no answer, such as 99.
help-flag-hidden = Whether a workbook's hidden rows and columns count.
help-flag-repeats = Which rows count if someone answered twice.
help-flag-chosen = In a table of pairwise choices, the column with the option that won.
help-flag-rejected = The column with the option that lost.
help-flag-features = A table with a row for each option. Utilities are then linear in its columns.
help-flag-penalty = How strongly estimated utilities are held towards 0; 0.1 if not given.
help-flag-lang = The language of what is written.

# `--help` for the commands that teachers use. Ids are made as in help.ftl.

usage-publish = Write ballots, a scene or a course as one page that needs no server.
usage-publish-file = Ballots, a scene, or a course that ends in .toml.
usage-publish-out = The folder in which index.html is written.
usage-publish-rule = The rule that the page opens with. One of: { $rules }.
usage-publish-question = The heading; by default the file's title.
usage-publish-at = Where the point of a scene starts.
usage-consent-course = A course file, whose lessons the Learn page then opens with.
usage-homework = Write a sheet for each student, with worked solutions apart.
usage-homework-roster = A table with a column “name”, and perhaps one “id” or “email”.
usage-homework-secret = Any text that students cannot guess. The same one gives the same sheets.
usage-homework-out = The folder for sheets/, solutions/ and key.json. Hand out only the sheets.
usage-homework-title = The heading of every sheet.
usage-mark = Mark the files that students have saved from their sheets.
usage-mark-folder = The folder that consent homework wrote.
usage-mark-answers = The folder of the students' files. Its subfolders are read too.
usage-mark-out = The CSV file to write, with a line for each student and for each file that does not count.

# What `consent verify` finds.

verify-fails = The certificate fails: { $finding }
verify-malformed = a field is missing or malformed ({ $cause }).
verify-stray-parameter = “{ $key }” is given, but the rule has none.
verify-other-options = its options are not the ballots'.
verify-out-of-range = { $symbol } is out of range.
verify-member-accepts = { $option }: ballot { $ballot } is in the coalition, but does not object.
verify-miscounted = { $option }: the coalition miscounts ballot { $ballot }.
verify-payer-accepts = { $option }: ballot { $ballot } pays, but does not object.
verify-bad-payment = { $option }: ballot { $ballot } may not pay so.
verify-too-fine = { $option }: the payments are too finely divided.
verify-unspent = { $option }: ballot { $ballot } does not spend its coins.
verify-overpaid = { $option }: the ledger overpays an option.
verify-wrong = the decision: “{ $key }” is wrong.
verify-wrong-of = { $option }: “{ $key }” is wrong.
verify-stray = the decision: “{ $key }” does not belong here.
verify-stray-of = { $option }: “{ $key }” does not belong here.
verify-too-large = The decision is larger than the limit of 2 GB. Check the path.
verify-wrong-reading = “reading” is wrong. { $fault }
verify-holds = The certificate holds: { $rule } consents to { $consented } of { $options }.
verify-read-with = The ballots were read with { $flags }. The verdicts hold for that reading alone.
verify-read-plainly = The ballots were read as they stand, with no reading flags.
verify-old-scaling = It uses the old scaling of release 1, which ignored thresholds and stretched each voter's scores to run from 0 to 1. Today's rule may decide otherwise: decide again.
verify-other-ballots = It was made from other ballots, or from these read another way.

# The Python library: frames, arrays, and arguments of the wrong kind.

library-wrong-type = { $function }() needs a { $wanted }, and got a value of type { $given }. { $wanted ->
    [Profile] Make one with read_profile(), Profile.from_utilities() or Profile.from_pairwise().
   *[Decision] Make one with decide(profile).
  }
library-not-a-file = A value of type { $given } is no table. Give a path, an open file or a pandas DataFrame. For an array of utilities, use Profile.from_utilities().
library-unknown-keyword = The keyword { $name } is unknown. { $cure }
library-flag-for-files = “{ $flag }” is for files: a frame has its header already. Leave it out.
library-empty-frame = The frame has no rows or no columns. Give it a row for each voter and a column for each option.
library-nested-cells = The column { $column } holds lists or other collections. Give each cell one number or text, or drop the column.
library-index = the frame's index
library-other-labels = “{ $what }” has other { $columns ->
    [yes] columns
   *[no] labels in its index
  } than the ballots. Give both the same ones, or pass a plain array.
library-one-line = Say what voters accept in exactly one way: threshold=, approvals= or approve_top=.
library-not-a-matrix = The utilities have the shape { $shape }. Give a row for each voter and a column for each option.
library-not-numbers = “{ $what }” ({ $given }) is no table of numbers. Give numbers only, in rows of equal length, with NaN for a blank.
library-other-shape = “{ $what }” has the shape { $shape }. Give it the shape { $wanted }, to match the utilities.
library-options = “options” must be a list with a name for each of the utilities' columns, of which there are { $count }.
library-bad-cell = { $place } is { $value }. { $cure }
library-infinite = Give a finite number, or NaN for a blank.
library-no-mark = Give True or False, or 1 or 0.
library-no-threshold = Give each voter a finite threshold.
library-no-weight = Give a weight above 0, or drop the row.
library-no-whole = “{ $what }” is { $value }. Give a whole number from { $low } to { $high }.
library-no-profiles = lab_tables() needs a list of profiles, or a dict from names to such lists, and none may be empty.
library-no-power = The veto power of { $rule } is not known. Use one of: { $others }.
library-more-options = { $count } more { $count ->
    [one] option is
   *[other] options are
  } not drawn: to_frame() has all.
library-as-keywords = In Python each flag is a keyword. The first answer is: { $keywords }
help-flag-rows = What each row of a table is.
help-flag-options = A column that is an option. Repeat it for each; no other column is then one.
help-flag-option = The column that names the options, with --rows answers or options.
help-flag-value = The column that holds the answers, with --rows answers.
help-flag-threshold = The column with the worst answer that each voter still accepts.
help-experiment-data = For kidney and political: your copy of the data, as files or folders.
help-decide-region = For a scene with a polygon: find the whole region with consent.
command-working = Working
help-consent-version = Print the version.
