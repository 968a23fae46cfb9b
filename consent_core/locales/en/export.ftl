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
report-verify-how = With the ballots' file alone, you can repeat the decision and check the new certificate:
report-same-ballots = They are the same ballots if “ballots_sha256” in the certificate is { $digest }.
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
report-verify-certificate = If you were given the certificate and the ballots' file, Collective Consent Explorer checks each verdict in the certificate by adding up:

# A published file, and the ways to make one.

publish-button = Web page to send round
publish-button-help = Every result and reason in one file, which needs no server and no network.
publish-with-names = With people's names
publish-wrote = Wrote { $file } ({ $size } kB). Open it in a browser, send it round, or copy it to any web host.
publish-needs-list = { $rule } needs a list of options, and this file holds a scene. Choose another rule.
publish-no-voters = The scene has no voters, so there is nothing to show. Add some first.

## On the page

publish-views = What to show
publish-view-results = Results
publish-view-why = Why?
publish-view-budgets = Budgets
publish-view-power = Veto power
publish-no-script = Scripts are off, so this is only the first screen. Open the file in a browser to use its buttons.
publish-no-coins = { $rule } uses no coins. Choose another rule to see the budgets.
publish-no-budgets = This page holds the budgets of the first { $count } options in the results. The others need the full app.
publish-unanswered = Nobody answered { $name }, so no coins are spent on it.
publish-no-power = The paper gives no veto power for { $rule }. Choose another rule to see the curves.
publish-places = Drag the point. It stops at { $count } places, which were judged beforehand.
publish-needs-decision = Everything on this page was worked out beforehand. To change ballots, try another veto strength or play the budget game yourself, you need the full app, Collective Consent Explorer.
publish-needs-scene = Everything on this page was worked out beforehand, and the regions are drawn from a grid. To move voters, judge any other point or try another veto strength, you need the full app, Collective Consent Explorer.
publish-needs-course = Everything on this page was worked out beforehand. To change a step's ballots or try other rules, you need the full app, Collective Consent Explorer.
publish-embed = Embed this picture
publish-embed-how = Put this file beside another page, and this line into that page. It shows only the picture that is open now.
publish-decided = What was decided
publish-objections = The objectors' reasons
publish-more-objections = { $count ->
    [one] One more option
   *[other] { $count } more options
  }
publish-what-next = What happens next
publish-next = { $count ->
    [0] Nothing is adopted. The group can amend the options and vote again.
    [one] The group can go ahead with this decision.
   *[other] The group can go ahead with any of the { $count } options that have consent, and still has to choose among them.
  }
publish-plain-vote = What a plain vote would have done
publish-closer-look = A closer look
