# Phrases that many areas use.

common-text = { $text }
common-quoted = “{ $text }”
common-more = { $count } more
common-voters = { $count } { $count ->
    [one] voter
   *[other] voters
  }
common-options = { $count } { $count ->
    [one] option
   *[other] options
  }
common-ballots = { $count } { $count ->
    [one] ballot
   *[other] ballots
  }
common-size = { $voters } { $voters ->
    [one] voter
   *[other] voters
  }, { $options } { $options ->
    [one] option
   *[other] options
  }
common-verdict = { $consent ->
    [yes] ✓ Consent
   *[no] ✕ Blocked
  }
common-hypothetical = Hypothetical: { $changes }.

# What stands around every page.

frame-section-group = For a group
frame-section-class = For a class
frame-section-research = For research
frame-page-start = Start
frame-page-ballots = Ballots
frame-page-results = Results
frame-page-why = Why?
frame-page-veto-power = Veto power
frame-page-budget-game = Budget game
frame-page-map = Map
frame-page-lab = Lab
frame-page-learn = Learn
frame-page-room = Room
frame-fault = Something went wrong on this page. Your ballots are safe: choose another page or rule. The server's log has the details.

frame-notation = Paper's notation
frame-presenting = Presenting
frame-language = Language
frame-names = Show people's names
frame-has-consent = has consent

## What is in use

frame-untitled = Your ballots
frame-too-large = Too many ballots for a link: this browser keeps them for a week.
frame-unshelve = Back to your earlier ballots
frame-back-to-real = Back to the real ballots
frame-keep = Keep this
frame-undo = Undo
frame-redo = Redo
frame-step = { $verb }: { $words }

## Sharing

frame-share = Share
frame-share-title = Share this view
frame-share-too-much = This is too much for a link. Send the file instead.
frame-share-local = This link opens on this computer only. To reach others, send the “Web page to send round”, under Results → Save a record.
frame-share-scene = The scene as a file
frame-share-ballots = Ballots as a file
frame-link-room = The link names the room, and works until that is deleted. Anyone who has it can read the revealed ballots, and vote in a later round.
frame-link-ballots = The link holds the ballots themselves, the rule and the option. Nothing is stored on the server, and anyone who has the link can read the ballots.
frame-link-no-hypothetical = The link leaves out the hypothetical. The file holds it.
frame-link-no-names = People's names are neither in the link nor in the file.
frame-link-names = The names that you typed or pasted are in the link and in the file.

## Downloads

frame-as-table = Show as a table
frame-question = The question, for the report's heading
frame-report = Report
frame-certificate = Certificate
frame-ballots = Ballots
frame-records = The report opens in any browser, offline, and prints. With the certificate and the ballots, anyone can check every verdict:
frame-fetching = Fetching the ballots that this browser has kept…

# The row of controls, and the dial.

controls-option = Option
controls-rule = Rule
controls-more = More
controls-more-rules = More rules
controls-dial-omega = Strength of vetoes (ω)
controls-dial-alpha = Support needed (α)
controls-exactly = Exactly

# Steps that can be undone. They follow “Undo:” and “Redo:”.

history-link-partly = Part of this link could not be opened. { $error }
history-link-too-many = Those ballots were too many for a link, and this browser has not kept them, so an example is shown instead. Upload their file again on the Ballots page.
history-link-too-large = Its hypothetical was too large for a link, so the real ballots are shown.
history-names-left-out = These ballots were restored from their link, which does not hold people's names. The votes are complete. To get the names back, load the file again.
history-open-round = load the room's ballots of round { $number }
history-unshelve = go back to your earlier ballots
history-switch = switch to { $rule }
history-drop = go back to the real ballots
history-keep = keep the hypothetical
history-room-stale = The room is shown as it last was. { $error }
history-room-deleted = That room has been deleted, with its ballots. These are other ballots.
history-open = open { $title }
history-open-own = open your ballots
history-try = try other ballots
history-set-name = name ballot { $number }
history-set-group = set the group of ballot { $number }
history-set-count = count the voters of ballot { $number }
history-set-threshold = set the threshold of ballot { $number }
history-change = change ballot { $number }
history-reorder = reorder ballot { $number }
history-add-ballot = add a ballot
history-duplicate = duplicate ballot { $number }
history-delete = delete ballot { $number }
history-rename = rename { $option }
history-remove = remove { $option }
history-add-option = add { $option }
history-edit-table = edit the table
history-edit-text = edit the text

# Work that runs in another process.

job-working = Working… { $seconds } s
job-waiting = Waiting for other people's work to end… { $seconds } s
job-stop = Stop
job-stopped = The work was stopped. Nothing else has changed.
job-seen = OK
job-again = Start it again
job-too-slow = This was not done within its { $seconds } { $seconds ->
    [one] second
   *[other] seconds
  }, and was stopped. Try fewer options or ballots, or use the command line, which has no such limit.
job-died = The process that did this work was ended twice, perhaps for want of memory. Your ballots are safe. Try again, or with fewer options or ballots.
job-dropped = This page was idle while the server ran short of memory, and has been restored from its link. Steps to undo are gone, and so is any file that was not in use yet: upload it again.
job-died-experiment = Workers keep being ended, perhaps for want of memory. { $done } of { $all } elections are done and kept. Run the same command to resume, with fewer --jobs.

# Under every figure.

saving-as = Save the picture as

# Errors about ballots, names, numbers and limits. Each gives the place, the cause and the cure.

model-did-you-mean = Did you mean { $name }?
model-choose-from = Choose from { $names }.
model-add-a-flag = { $question } Add one of these:
model-file-too-large = The file is larger than the limit of 50 MB. Merge equal ballots and give each a count, or split the file.
model-too-many-options = There are { $options } options or more, and the limit is { $most }. Shorten the list of options.
model-too-many-cells = { $ballots } ballots × { $options } options is past the limit of { $most } cells. Merge equal ballots and give each a count, or shorten the list of options.
model-too-many-voters = The counts add up to more than the limit of { $most } voters. Divide all counts by a common factor: that changes no verdict.
model-no-options = There are no options. Name at least one.
model-no-ballots = There are no ballots. Add at least one, such as: Park > Library | Mall
model-count-below-one = Ballot { $number } has a count below 1. Raise or drop it.
model-option-unnamed = Option { $number } has no name. Name it, or remove it.
model-name-too-long = The name { $name } is longer than { $most } characters. Shorten it.
model-option-twice = Two options are called { $name }. Rename one of them.
model-no-such-option = There is no option { $name }. { $cure }
model-no-number = { $what } is { $value }, which is no number. Write it like 1.5 or 2/3.

## Rounded numbers.

model-about = about { $number }
model-just-over = just over { $share }
model-just-under = just under { $share }
model-server-busy = The server is busy with other searches. Try again in a minute.

# One ballot as a list, in the editor and on phones. A script fills these in, so they take no selectors.

order-the-line = the line
order-line = I can live with all above this line
order-tie = Tie with the option above
order-to-place = Go from the option that you like best to the one that you like least. Each tap gives the next place.
order-so-far = The ballot so far:
order-line-moved = The line is under { $above } of { $all } options.
order-now-accepted = { $name } is in place { $place }, and accepted.
order-now-rejected = { $name } is in place { $place }, and rejected.
order-now-tied-accepted = { $name } is in place { $place }, tied, and accepted.
order-now-tied-rejected = { $name } is in place { $place }, tied, and rejected.
order-move-up = Move { $name } up
order-move-down = Move { $name } down
order-accepted = accepted
order-rejected = rejected
order-tie-option = Tie { $name } with the option above
order-accept = Accept
order-accept-option = Accept { $name }
order-object = Object
order-object-option = Object to { $name }

# Tables and charts of a whole decision.

chart-option = Option
chart-options = Options
chart-verdict = Verdict
chart-reason = Reason
chart-accept = Accept
chart-of = { $count } of { $voters }
chart-compared = The rules compared
chart-support-and-objection = Support and objection
chart-objection = Objection (1 = a fair veto)
chart-spared-up-to = Not blocked up to strength (ω*)
chart-x = Voters who accept it
chart-y = Strength of the objection
chart-hover = { $verdict }, objection { $objection }
chart-title = { $finding } under { $rule }
chart-note = A veto blocks the options above its line, and the majority rule those to the left of its line.{ $case ->
    [staged] {" "}The contests can then block more options.
    [none] {" "}{ $rule } has no line here: support and objection alone do not settle it.
   *[line] {""}
  } ● has consent, ✕ is blocked, ▲ lies above the chart.
chart-fallen = At strength { $omega }, { $fallen } of { $options } { $options ->
    [one] option
   *[other] options
  } { $fallen ->
    [one] is
   *[other] are
  } blocked

# The rules: their names, what they do, and mistakes in naming one.

rule-caption = { $plain } ({ $name })
rule-title = { $plain } ({ $name }, { $setting })

rule-name-dvc = Fair veto
rule-summary-dvc = The bigger a group of objectors, the more options it may veto, starting with the one that it likes least.
rule-name-omega-dvc = Adjustable veto
rule-summary-omega-dvc = The fair veto with a dial. At strength 2 a veto takes about half as many voters, and at strength 0 no group has one.
rule-name-awvc = Veto with support
rule-summary-awvc = The fewer voters accept an option, the easier it is to veto. An option needs at least half of the voters to accept it.
rule-name-dss-awvc = Veto, then best
rule-summary-dss-awvc = This rule has two tests. First, objectors may veto options, more easily if few accept them. The remaining options then meet two at a time, and those that clearly lose are blocked too.
rule-name-threshold = Majority
rule-summary-threshold = An option has consent if enough voters accept it: half of them, unless you set another share. How strongly the others object does not count.
rule-name-pvc = Moulin's veto
rule-summary-pvc = The classic veto on rankings alone: even voters who accept an option can help to block it.
rule-name-alpha-awvc = Veto with broad support
rule-summary-alpha-awvc = Like the veto with support, but you choose how many voters must accept an option. This is our extension, not the paper's.
rule-name-dss = Head to head
rule-summary-dss = Options meet two at a time, and voters who accept both sit that contest out. Consent goes to the smallest group of options that each beat all the rest.
rule-name-dps = Nothing plainly better
rule-summary-dps = An option is out only if another one suits every voter at least as well, and some objector better.
rule-name-aru = Good on average
rule-summary-aru = An option has consent if the voters' scores for it add up to at least the sum of their lines.
rule-name-mmod = Least shortfall
rule-summary-mmod = Consent goes to the options that fall least far below the voters' lines, all added up.

## Mistakes

rule-unknown = There is no rule { $rule }. { $cure }
rule-no-parameter = The rule { $rule } has no parameter.
rule-stray-parameter = The rule { $rule } has no { $key }. Leave it out, or use { $takers }.
rule-wants-strength = ω is { $value }. Give 0 or more, like 1.5.
rule-wants-share = α is { $value }. Give a share from 0 to 1, like 2/3.
rule-wants-large-share = α is { $value }. Give a share from 1/2 up to, but not including, 1.
frame-preview-loading = The rest of the page is loading, with more explanation and the other options.
order-place = Place { $place }
order-strongest = Strongest objection
order-where = Where does { $name } go? Tap its place in your list.
order-gap-accept = Accept it, here
order-gap-object = Object to it, here
order-gap-accepted = Accept { $name } in place { $place }
order-gap-rejected = Object to { $name } in place { $place }
