# Notes, marks and titles that saved ballots and links hold by id.
# Never rename one of these, and never make it need another argument.

note-look-alikes = { $one } and { $other } count as two options. If they are one, correct the spelling.
note-header-miscounts = The header says { $stated } voters, but the ballots add up to { $voters }. Check that the file is whole.
note-accept-ranked = Voters accept whatever they ranked at all.
note-accept-above = Voters accept what they ranked above { $name }.
note-accept-from = Voters accept what they gave { $value } or more.
note-accept-up-to = Voters accept what they gave { $value } or less.
note-accept-answers = Voters accept what they marked { $answers }.
note-accept-top = { $count ->
    [one] Voters accept their first place.
   *[other] Voters accept their first { $count } places.
  }
note-nobody-accepts = Nobody accepts any option. Check where the line is.
note-lifted = Accepted options were lifted above rejected ones.
note-kept = Both their order and their line were kept as given.
note-dropped = Those ballots were left out.
note-blanks = { $count } { $count ->
    [one] voter
   *[other] voters
  } left at least one option blank. Blanks tie at the bottom.
note-all-blank = { $count } left all blank, which objects to everything: remove any who meant to abstain.
note-blanks-abstain = { $count } { $count ->
    [one] voter
   *[other] voters
  } left at least one option blank. Blanks abstain: each option is judged among those who answered it.
note-inverted = { $count } { $count ->
    [one] ballot puts
   *[other] ballots put
  } a rejected option above an accepted one.
note-tied = { $count } { $count ->
    [one] ballot puts
   *[other] ballots put
  } a rejected option level with an accepted one.
note-no-header = The table has no header, so the options are numbered.
note-sideways = The table was read sideways: its rows under { $column } are the options, and its columns the voters.
note-higher-better = Higher numbers are better.
note-lower-better = Lower numbers are better.
note-best-first = Each list starts with the best option.
note-worst-first = Each list starts with the worst option.
note-only-approvals = These ballots say only yes or no. Without an order, a voter dislikes all rejected options equally, so a veto cannot single out the worst of them and minorities are protected less.
note-order = From best to worst, the answers are { $order }.
note-left-out = { $count ->
    [one] This column is
   *[other] These columns are
  } left out: { $columns }.
note-headless-column = one without a header
note-column-group = The column { $column } labels the groups.
note-column-count = The column { $column } counts the voters of each row.
note-column-weight = The column { $column } holds each person's shares.
note-encoding = The file is not UTF-8, and was read as { $name }. If names look wrong, give --encoding.
note-missing = A cell with { $cells } is a blank.
note-negatives = A number like { $cell } is negative: { $number }.
note-polis = Agreeing accepts a statement, and disagreeing objects. A pass is a blank, as is a statement that was not shown.
note-moderated = { $count ->
    [one] The statement that a moderator took out is
   *[other] The { $count } statements that a moderator took out are
  } left out: { $ids }.
note-no-text = { $count ->
    [one] One statement has
   *[other] { $count } statements have
  } no text: { $ids }.
note-withdrawn = Withdrawn, and so left out: { $names }.
note-costs-ignored = Costs and the budget play no part: each project is one option.
note-column-threshold = The column { $column } holds each voter's line.
note-accept-listed = Voters accept what they list under { $column }.
note-reject-listed = Voters reject what they list under { $column }.
note-unticked-missing = An option that nobody ticked is not in the file. Add it in the editor.
note-model-impartial = Impartial culture
note-model-mallows = Mallows
note-model-urn = Urn
note-model-line = Points on a line
note-model-square = Points in the plane
note-model-camps = Two camps
note-model-linear = Linear features, simulated weights
note-model-loaded = Linear features, loaded weights
note-title-simulated = Simulated: { $model }
note-drawn = These ballots are drawn at random, with seed { $seed }.
note-unknown = (a remark that this release cannot word: { $id })
note-title-edited = { $title }, edited
note-edited = These ballots have been edited. Any notes that follow are about them as they were read.
note-by-hand = the ballots are edited by hand
note-changed = Changed by the user: { $changes }.
note-source-phone = by phone ({ $count })
note-source-passed = on a passed device ({ $count })
note-source-paper = on paper ({ $count })
note-sources = The ballots came { $sources }. One ballot a browser is no proof of identity.
note-small-groups = Groups under { $least } are not named.
note-amends = “{ $name }” amends “{ $was }” of round { $round }.
note-title-round = { $question } (round { $round })
note-roll = { $count } of the { $members } members on the roll voted. The ballots came { $sources }.
note-no-quorum = No quorum: it takes { $needed } { $what ->
    [shares] shares
   *[ballots] ballots
  }, and this round has { $has }. Its result is not a valid decision.
note-quorum = The quorum is met.
note-revealed = Revealed on { $day }.
