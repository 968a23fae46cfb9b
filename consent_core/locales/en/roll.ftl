# A room's roll of members.

roll-box = The roll, if any: a member a line, with any shares after a comma
roll-example = Flat 1, 2
    Flat 2, 1.5
    Flat 3, 1
roll-upload = Or upload it, as text, CSV or a workbook
roll-shares = Shares
roll-read = { $count } members with one vote each, such as { $names }.
roll-read-shares = { $count } members with { $shares } shares in all, such as { $names }.
roll-host-could = The host sees every code, and so could cast those that nobody uses.
roll-too-large = The roll is too large. It takes { $most } members, one a line.
roll-size = The roll has { $count } { $count ->
    [one] member
   *[other] members
  }, and takes { $least } to { $most }. Put each on a line of their own.
roll-more-cells = Line { $number } of the roll has more cells than its header. Put a name or a number that holds a comma in quotes.
roll-two-numbers = Line { $number } of the roll has several numbers. Write shares like 2.5, or add a first line that names the columns, like: flat, name, shares
roll-bad-name = Line { $number } of the roll needs a name. A name and an address take up to { $most } characters each.
roll-twice = Line { $number } of the roll: { $name } stands in line { $first } too. Remove one, or add what tells them apart.
roll-shares-missing = Line { $number } of the roll: { $name } has no shares, and others have. Add them.
roll-which-column = The roll has numbers that may be shares, or something else. Which are the shares?
roll-column-is-shares = The column that starts with { $column }
roll-no-shares = None: one vote each
roll-answer-first = The roll can be read in several ways. Answer the question under it first.

## The host's list

roll-print = Slips to print
roll-merge = Codes for a mail merge
roll-about-codes = A code casts one ballot in each round. It never shows or changes a ballot that is cast: only the voter's receipt does.
roll-find = Find a member
roll-nobody-found = No member's name holds that.
roll-seat = { $name } · { $use ->
    [voted] ✓ has voted
    [paper] ✓ on paper
   *[free] has not voted
  }
roll-slip = Slip
roll-reissue = Lost code
roll-mark = Votes on paper
roll-unmark = Not on paper after all
roll-ask-reissue = Void the code of { $name }, and issue a new one? The old slip stops working.
roll-yes-reissue = Yes, void it
roll-reissued = { $name } has a new code. “Slip” saves it.
roll-outdated = The line of { $name } has changed meanwhile, so nothing was done. Look at it again.
roll-has-voted = The code of { $name } is used in this round, so nothing was changed.

## Paper

roll-about-paper = Under “Members”, mark each member who takes a paper. Enter the papers here later, shuffled and with no code.{ $weighted ->
    [yes] {" "}Start each line with the paper's shares and a colon.
   *[no] {" "}If only one or two vote on paper, you will know how.
  }
roll-sealed-no-paper = A paper would have to show its shares, and so its voter. In a secret ballot with shares, pass this device around instead.
roll-paper-no-shares = Line { $number }: A line is one paper, and starts with its member's shares, like 4: B > A | C.
roll-too-many-papers = That would leave more papers ({ $entered }) than members who are marked for one ({ $marked }){ $weighted ->
    [yes] , among those with { $shares } shares
   *[no] {""}
  }. Nothing was changed. Mark the members under “Members”, or remove a paper.
roll-papers-missing = { $count ->
    [one] One member is marked for a paper that is not entered, and would not count.
   *[other] { $count } members are marked for papers that are not entered, and would not count.
  }
roll-local-slips = Slips saved now would lead to this computer alone. Let phones reach the app first; the codes stay the same.
