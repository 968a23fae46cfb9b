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
