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
