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
frame-fault = This page ran into a fault of ours. Your ballots are safe: choose another page or rule. The server's log has the details.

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

## Downloads

frame-as-table = Show as a table
frame-question = The question, for the report's heading
frame-report = Report
frame-certificate = Certificate
frame-ballots = Ballots
frame-records = The report opens in any browser, offline, and prints. With the certificate and the ballots, anyone can check every verdict:
frame-fetching = Fetching the ballots that this browser has kept…
