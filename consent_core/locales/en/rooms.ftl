# Rooms: errors and questions, for hosts and voters.

room-folder-locked = The data folder cannot be written. Set CONSENT_DATABASE_URL to another place.
room-bad-database-url = CONSENT_DATABASE_URL is no database address. Write it like postgresql://user@host/name.
room-no-driver = The Postgres driver is missing. Install it with: pip install "psycopg[binary]"
room-database-newer = The rooms' database comes from a newer release. Update the app.
room-database-silent = The rooms' database does not answer. Try again; if that fails, check the disk and CONSENT_DATABASE_URL.
room-other-round = That was meant for round { $meant }, and the room is now in round { $now }. Nothing was changed.
room-ballots-final = The results are known, so this round's ballots can no longer change.
room-stays-closed = The results of this round are known, so it stays closed. Start a new round.
room-round-not-over = This round is not over. Reveal its results first.
room-too-many-rounds = A room takes { $most } rounds. Open a new room.
room-correction-one-line = A correction is one line. Add the others as new ballots.
room-notes-unrevealed = Round { $number } is not revealed. Its notes can be read once it is.
room-nobody-voted = Nobody has voted yet, so there is nothing to reveal. Wait for a ballot.
room-entry-outdated = Paper entry { $number } was corrected or removed meanwhile, so nothing was changed. Look at the list again.
room-what-are-numbers = Nothing is added yet. What are the numbers before the colons?
room-box-empty = The box holds no ballot. Type one a line, like B > A | C.
room-which-spelling = Nothing is added yet. Some options are named by a letter. Which did you type?
room-spelling-letters = The letters on the printed ballots
room-spelling-names = The options' own names
room-paper-no-line = Line { $number }: This ballot has no |. Put it after the last option that the voter accepts, like B > A | C.
room-no-such-group = There is no group { $label }. { $cure }
room-numbers-numbering = Line numbers: { $count } { $count ->
    [one] ballot
   *[other] ballots
  }
room-numbers-counts = Counts: { $count } { $count ->
    [one] ballot
   *[other] ballots
  }
room-qr-code = QR code for the voting page
room-status-quo = Leave things as they are
room-who-sees = Once the results are revealed, anyone with the room's code can see and save all the ballots, without names, and the notes that the host ticks.
room-no-such-room = There is no such room. Check the code or link. The room may have been deleted.
room-change-too-late = Your change came too late. Your earlier ballot counts.
room-ballot-too-late = Your ballot came too late, and was not counted.
room-bad-question = The question is empty or too long. Write 1 to { $most } characters.
room-name-too-long = { $name } is longer than { $most } characters. Shorten it.
room-full = The room is full: a round takes { $most } ballots.
room-ballot-incomplete = The ballot is not complete. Place every option, and send it again.
room-ballot-other-group = That group is not one of this room's. Choose another.
room-note-too-long = A note is longer than { $most } characters. Shorten it.
room-name-twice = { $name } stands twice among the { $what ->
    [groups] groups
   *[options] options
  }. Remove one.
room-too-few-names = A room takes { $least } to { $most } { $what ->
    [groups] groups
   *[options] options
  }, and this has { $count }. Add more, each on a line of its own.
room-too-many-names = A room takes { $least } to { $most } { $what ->
    [groups] groups
   *[options] options
  }, and this has { $count }. Remove some.
room-too-many-rooms = The server holds its limit of { $most } rooms. Delete one, or wait until one expires.
room-ballot-malformed = The ballot is malformed. Reload the page, and send it again.
room-too-many-codes = Too many wrong codes came from this network. Scan the QR code, or wait a moment.
room-ballot-too-large = The ballot is too large. Shorten the notes.
room-rule = { $title }. { $summary }
room-opened-too-fast = Many rooms were opened from this network. Try again in a minute.

# The Room page.

host-title = Let everyone here vote from their phones
host-subtitle = No accounts and no names. { $who_sees } A room is deleted after { $days } days.
host-back = Back to your room: { $question } ({ $code })
host-question = The question
host-question-example = What should we do with the town square?
host-options = The options, one a line
host-groups = Groups to pick from, if any. Those under { $least } stay unnamed.
host-also-offer = Also offer “{ $option }”
host-open = Open the room
host-no-address = This computer's address on the network could not be found. Join a network, or start the app with CONSENT_PUBLIC_URL set to that address, like http://192.168.1.20:8501.
host-unreachable = Phones cannot reach this app: it listens on this computer only. To let them in, stop it and start it as below. Rooms are kept.
host-cancel = Cancel
host-page-of = Page, of { $pages }
host-rounds = Round
host-round = Round { $round }
host-about = Round { $round } · Agreed rule: { $rule }
host-about-earlier = Round { $round } · Agreed rule: { $rule } · The room is now in round { $now }
host-qr = Scan this to vote.
host-scan = Or go to { $address }/vote and type
host-code = The room's code
host-vote-here = Vote on this computer
host-own-ballot = Open your own ballot
host-came = They came { $sources }.
host-nobody-yet = Nobody has voted yet.
host-voting-is = { $state ->
    [open] Voting is open.
   *[closed] Voting is closed.
  } Results stay hidden until the host reveals them.
host-close = Close the vote
host-reopen = Open it again
host-reveal = Reveal the results
host-ask-reveal = { $unadded ->
    [yes] Reveal round { $round }? After that, no ballot can be added or changed. The paper ballots that you typed are not added yet, and would not count.
   *[no] Reveal round { $round }? After that, no ballot can be added or changed.
  }
host-yes-reveal = Yes, reveal
host-go-results = Open in Results
host-go-why = Ask why
host-tab-test-with-one-phone = Test with one phone
host-tab-if-the-wifi-fails = If the wifi fails
host-tab-next-round = Amend and vote again
host-tab-members = Members
host-tab-roll = Members
host-tab-dates = Dates
host-tab-notes = Notes
host-tab-host-link = Host link
host-tab-export-or-delete = Export or delete
host-reached = Another device has reached this room. The others can follow.
host-not-reached = No phone has reached this room yet. Scan the code with one before you invite everyone; it need not vote.
host-if-it-does-not-load = If the page does not load: put the phone on the same wifi as this computer, and let the app through the firewall. Guest and campus networks often keep devices apart. Then start a hotspot on a phone or a travel router, join it with this computer and all phones, and reload this page. If you had let phones in, stop that and let them in again. A phone's hotspot takes about ten devices.
host-pass = Pass this device around
host-print = Ballots to print
host-paper = Paper ballots, one a line: best first, with = for a tie and | for the line
host-add = Add them
host-added = Added { $count } { $count ->
    [one] paper ballot
   *[other] paper ballots
  }.
host-take-back = Take them back
host-took-back = Took back { $count } { $count ->
    [one] paper ballot
   *[other] paper ballots
  }. What you typed is in the box again.
host-paper-so-far = { $count } { $count ->
    [one] paper ballot
   *[other] paper ballots
  } so far
host-entry = Entry { $number }
host-correct = Correct
host-save = Save
host-remove = Remove
host-removed = Removed entry { $number }: { $line }
host-put-back = Put it back
host-how-to-amend = Reword an option so that its objectors can live with it. Every option stays on the list, because a shorter list weakens the veto. To take one off all the same, empty its box.
host-amend = Amend { $option }
host-taken-off = { $option } (taken off the list)
host-new-options = New options, one a line
host-ask-again = Ask again
host-no-notes = Nobody wrote a note in this round.
host-who-reads-notes = Anyone with the room's code can read the notes that you tick: on phones, under Why? and in reports. Leave out any that give their writer away.
host-untick = Untick all
host-about-link = This browser remembers that you are the host. On another, you need the secret link, which cannot be recovered. Whoever has it controls the room, so it is never shown on this screen.
host-save-link = Save the host link
host-save-first = Save the host link before you go on
host-why-save = “{ $question }” is kept until { $date }, but a browser may forget after a week that you are its host. Only the host link then lets you reveal, export or extend the room, and it cannot be recovered. Keep it somewhere safe, because whoever has it controls the room.
host-link-saved = I have saved it
host-projector = For a projector on another computer, use this page's own address: it can only watch.
host-about-export = The room is deleted on { $date }. { $sealed ->
    [yes] An export holds the verdicts, the choice and the turnout of the revealed rounds.
   *[no] An export holds the ballots and certificates of the revealed rounds, and all their notes, ticked or not. It opens on the Ballots page.
  }
host-export = Export
host-another-room = Open another room
host-delete = Delete the room
host-ask-delete = Delete “{ $question }” with every ballot and note of all its rounds? That cannot be undone. Files that anyone has saved stay theirs.
host-yes-delete = Yes, delete it
host-deleted = The room is deleted, with all its ballots and notes.

## Before a room opens


# A formal meeting in a room.

meeting-formal = A formal meeting: roll, quorum, dates
meeting-subtitle = The rule, the roll, the quorum and the way of choosing are fixed once the room opens.
meeting-choose = If several options have consent
meeting-no-way = End with that shortlist
meeting-way = One option is chosen by “{ $way }”. A tie goes to a lot with the seed { $seed }, drawn before the vote.
meeting-quorum-box = Quorum, if any: a number of ballots, or a part of the roll or its shares
meeting-quorum-example = 7, or 50%, or 2/3
meeting-quorum-range = The quorum is { $count }, and must be from 1 to { $most }. For a part of the roll or its shares, write 50% or 2/3.
meeting-quorum-unread = The quorum { $text } cannot be read. Write a number of ballots like 7, or a part like 50% or 2/3.
meeting-quorum-no-roll = The quorum is a part, and there is no roll for it to be a part of. Add the roll, or write a number of ballots.
meeting-quorum = { $met ->
    [yes] The quorum is met
   *[no] The quorum is not met
  }: it takes { $needed } { $what ->
    [shares] shares
   *[ballots] ballots
  }.
meeting-turnout-ballots = Ballots cast: { $count }.
meeting-turnout = { $count } of { $members } members voted.
meeting-turnout-shares = { $count } of { $members } members voted, with { $shares } of { $all } shares.

## Who sees what

meeting-secrecy = These shares differ, so a total can give its voters away. Choose before the vote:
meeting-secrecy-open = An open ballot. Every ballot is published with its shares, and voters are told so.
meeting-secrecy-sealed = A secret ballot. Everyone, you too, sees only the verdicts, the choice and the turnout: no reasons, receipts, paper or certificate.
meeting-choose-secrecy = The members' shares differ. Under the roll, choose between an open and a secret ballot.
meeting-sealed-no-groups = A secret ballot with shares shows no groups. Empty the box of groups, or choose the open ballot.
meeting-who-sees-secret = The host sees who has voted, and not how. Once the results are revealed, anyone with the room's code can see all the ballots, without names. The host reads all notes, and may show them.
meeting-who-sees-open = This is an open ballot. Each ballot is published with its shares, so others may be able to tell how you voted. The host reads all notes, and may show them.
meeting-who-sees-sealed = The host sees who has voted, and not how. Only the verdicts, the choice and the turnout are shown to anyone.
meeting-only-verdicts = Totals of shares could give voters away, so only the verdicts, the choice and the turnout are shown.
meeting-only-turnout = With fewer than { $least } ballots the result would show how each member voted, so only the turnout is shown.
meeting-no-result = No result is shown

## Codes and receipts

meeting-code-unknown = This code is not on the roll, or has been replaced. Check it, or ask the host.
meeting-code-used = This code has been used in this round, so this ballot was not counted.
meeting-no-such-receipt = No ballot has this receipt. Check it: a receipt has 16 characters, and is not your personal code.
meeting-published = The ballots of round { $round }
meeting-published-how = Each ballot stands under a mark that follows from its receipt. Options go from best to worst, and any that are missing were left blank.
meeting-column-mark = Mark
meeting-column-accepts = Accepts
meeting-column-objects = Objects to
meeting-column-shares = Shares

## Dates

meeting-moment = { $day } at { $clock } { $zone }
meeting-closes = Voting closes on { $moment }.
meeting-closes-on = Voting closes on
meeting-closes-at = At, or else at the day's end
meeting-no-closing = No closing date
meeting-keep-until = Keep the room until
meeting-zone = Times are those of { $zone }.
meeting-about-dates = Times are those of { $zone }. Without dates, you close the vote yourself, and a meeting is kept for { $days } days. Both can be changed later.
meeting-save-dates = Save the dates
meeting-dates-saved = The dates are saved.
meeting-closes-in-the-past = The closing date has passed. Choose a later one, or press “No closing date”.
meeting-closes-without-day = The closing time { $clock } has no day. Choose the day on which voting closes, or press “No closing date”.
meeting-kept-too-long = A room is kept for at most { $most } days from today. Choose earlier dates.
meeting-kept-too-short = The room must be kept for at least a day { $closes ->
    [yes] after voting closes
   *[no] from now
  }. Choose a later day to keep it until.
meeting-deleted-soon = “{ $question }” will be deleted with all its ballots on { $moment }. Until then the minutes can be saved, and the host can keep it longer under “Dates”.

## Descriptions

meeting-describe = Describe the options, or link to more
meeting-description = { $option }: description
meeting-link = { $option }: link
meeting-description-long = The description of { $name } is longer than { $most } characters. Shorten it, and link to the rest.
meeting-bad-link = The link of { $name } is no web address of up to { $most } characters. Write it like https://example.org/plan.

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
    [yes] , among those whose number of shares is { $shares }
   *[no] {""}
  }. Nothing was changed. Mark the members under “Members”, or remove a paper.
roll-papers-missing = { $count ->
    [one] One member is marked for a paper that is not entered, and would not count.
   *[other] { $count } members are marked for papers that are not entered, and would not count.
  }
roll-local-slips = Slips saved now would lead to this computer alone. Let phones reach the app first; the codes stay the same.

# A room's minutes.

minutes-save = Minutes
minutes-title = Minutes: { $question }
minutes-date = Date
minutes-written = Written on
minutes-result = Result
minutes-turnout = Turnout
minutes-rule = Rule
minutes-ballot = Ballot
minutes-rounds = Rounds
minutes-unfinished = (round { $round } is not revealed yet)
minutes-ballot-quick = Anonymous, with no roll of members. Each browser could send one ballot, and nobody's identity was checked.
minutes-ballot-secret = With a personal code for each member, and published without names. The host saw the codes, and could have cast unused ones.
minutes-ballot-open = Open and by shares, with a personal code for each member. The host saw the codes, and could have cast unused ones.
minutes-ballot-sealed = Secret and by shares, with a personal code for each member. The host saw the codes, and could have cast unused ones.
minutes-round = Round { $number }: { $finding }
minutes-reason = { $reason } (Support: { $support }.)
minutes-hash = The ballots' SHA-256: { $digest }
minutes-verify = With the room's export, this checks every verdict and the choice, and prints the same hash:
minutes-verify-files = With the certificate and the ballots, this checks every verdict and the choice, and prints the same hash:
minutes-kept = The room { $room } is kept until { $day }.
minutes-chair = In the chair
minutes-secretary = For the minutes
minutes-came = The ballots came { $sources }.

# Paper ballots.

slip-title = Ballots
slip-how = Round { $round }. Number the options, with 1 for the one that you like best; equal numbers tie. Then tick all that you can live with. Do not write your name.
slip-option = Option
slip-place = Place
slip-accept = I can live with it
slip-amended = (amended from “{ $was }”)
slip-group = Your group (optional):
slip-own-shares = Shares:
slip-codes = Members' codes
slip-shares = Shares: { $shares }
slip-scan = Scan the square. Or go to { $address }/vote, join the room { $room }, and type your personal code:
slip-keep = It casts one ballot in each round. Keep it to yourself.

# The reveal in a room.

slide-first = From the start
slide-back = ← Back
slide-next = Next →
slide-shortlist = The result
slide-place = { $last ->
    [yes] {""}
   *[no] Option { $number } of { $options }
  }

# The voting page. A script fills these in, so only $count and $least can select a variant.

vote-title = Your ballot
vote-needs-script = This page needs JavaScript. Ask the host for a paper ballot.
vote-no-connection = No connection. Trying again…
vote-deleted = This room has been deleted, with all its ballots and notes.
vote-change-missed = Your change was not sent before voting closed. Your earlier ballot counts.
vote-ballot-missed = Your ballot was not sent before voting closed, and was not counted.
vote-offline = Not saved yet: no connection. Keep this page open; it tries again by itself.
vote-sending = Sending…
vote-counts = ✓ Your ballot is saved and counts.
vote-none-sent = No ballot was sent from this browser in this round.
vote-saved = ✓ Saved. You can change it until voting closes.
vote-changed-elsewhere = ✓ This ballot was changed on another device. You see the version that counts.
vote-unsent = Your changes are not sent yet. Your earlier ballot still counts.
vote-send = Send my ballot
vote-wishes = What would make them acceptable? (optional)
vote-group = Your group (optional)
vote-no-group = Rather not say
vote-closed = Voting has closed. The results appear here when the host reveals them.
vote-on-its-way = The ballot is on its way. The next voter can start once it is saved.
vote-pass-on = Thank you. Pass the device on.
vote-next-voter = I am the next voter
vote-join-title = Join a room
vote-code = The code on the screen
vote-join = Join
vote-last-round = Round { $round }: { $outcome }
vote-unplaced = { $count ->
    [one] Not sent: place the other option first.
   *[other] Not sent: place the other { $count } options first.
  }
vote-reopened = Voting is open again, so you can send it now.
vote-reopened-shared = Voting is open again, so you can fill it in anew.
vote-again = Round { $round }. Your last ballot is filled in. It counts only if you send it again.
vote-amended = Amended: “{ $was }” is now “{ $name }”.
vote-privacy = No name is asked or kept. { $who_sees } The host reads all notes.
vote-small-groups = A group is named only if { $least } or more chose it.
vote-rule = The rule: { $rule }
vote-no-proof = Each browser can send one ballot. Nobody's identity is checked.
vote-kept = The room is kept until { $day }.
vote-no-storage = This browser stores nothing, so do not reload the page.
vote-tap-for-reason = Tap an option for the reason.
vote-round-and-rule = Round { $round }. The rule: { $rule }
vote-wishes-shown = What objectors say would make it acceptable
vote-quoted = “{ $text }”
vote-language = Language
vote-about = About the options
vote-member = Your personal code, from your slip or letter
vote-go-on = Go on
vote-member-unknown = This code is not on the roll, or has been replaced. Check it, or ask the host.
vote-member-used = This code has been used in this round, and counts only once. If that was not you, tell the host.
vote-member-unused = No ballot was sent with this code in this round.
vote-voting-as = You are voting as { $name }.
vote-not-me = That is not me
vote-needs-receipt = Once your ballot is sent, this device forgets it. You get a receipt, and only typing that receipt opens the ballot again.
vote-is-final = This is a secret ballot. Once you have sent it, you can neither see it again nor change it.
vote-thanks = Thank you for voting
vote-another-code = Vote with another code
vote-is-reopened = Your receipt has opened this ballot.
vote-close-ballot = Close my ballot
vote-receipt = Your receipt
vote-have-receipt = I have voted, and have a receipt
vote-receipt-of = Round { $round }:
vote-about-receipt = Note it down. It finds your ballot among the published ones, and lets you change it from another device while voting is open. Whoever has it can see how you voted.
vote-look-up = Look my ballot up
vote-find = Find my ballot
vote-published-as = Your ballot of round { $round } is listed under the mark { $mark }.
vote-all-ballots = All published ballots
vote-note-receipt = Write it down now, because this device does not keep it. Show it to nobody: it reveals how you voted, and can change your ballot.
vote-noted = Hide the receipt
vote-pass-result = Pass this result on
vote-about-link = Whoever has this link sees this round's result and can enter the room. It holds neither a personal code nor your ballot.
vote-to-the-room = Go to the room's current round
maproom-kinds = What do people choose?
maproom-kind = { $kind ->
    [list] One of some options
    [place] A place on a map
   *[split] A budget split three ways
  }
maproom-shares = The three things that share the budget, one on each line
maproom-three-shares = The budget needs exactly three names, and the box has { $count }. Write one on each line.
maproom-outline = Phones will show the outline from the Map page, which has { $corners } corners and { $sites ->
    [0] no landmarks
    [one] one landmark
   *[other] { $sites } landmarks
  }.
maproom-edit-outline = Load an outline, or pin sites as landmarks
maproom-rule = Rule
maproom-about = On a map the fair veto is the usual choice, because the veto with support often leaves nothing. Up to { $most } people can vote.
maproom-who-sees = Nobody sees a point before the reveal. Then all points are shown, without names.
maproom-revealed = { $count } { $count ->
    [one] person is
   *[other] people are
  } on the map.
maproom-show = Show the map
maproom-about-export = The room is deleted on { $date }. An export holds each revealed round as a scene, which the Map page opens.
maproom-bad-ballot = This ballot has no point on the map. Tap the map, and send it again.
pin-privacy-place = Your point will be shown to everyone, without your name. Do not mark your home.
pin-privacy-split = Your point will be shown to everyone, without your name.
pin-how-place = Tap the place that you would like best.
pin-how-split = Tap the split that you would like best. Nearer to a corner means more for it.
pin-then-reach = Now drag the diamond until the circle holds all that you could accept.
pin-reach-label = How far from your point is still acceptable?
pin-ideal = Your point. Arrow keys move it.
pin-reach = How far you accept. Arrow keys change it.
pin-all-to = All to { $name }
pin-missing = Tap the map first.
pin-working = The map is being worked out…
pin-tap = Tap any place to see whether it has consent, and why.

# The guided path: setting up, letting phones in, amending, and a changed list.

step-all = The steps of the meeting
step-setup = Set up
step-vote = Vote
step-reveal = Reveal
step-amend = Amend
step-decide = Decide
setup-voters = About how many people will vote?
setup-rule = The rule, which is fixed once the room opens
setup-recommended = { $rule } (recommended)
setup-why-recommended = The research paper behind this app recommends it. An option passes only if at least half accept it and no firm minority vetoes it.
setup-other-rule = Another rule
setup-go = See what that means for your group
setup-if-nothing = If no option has consent
setup-fallback-amend = Amend the options and vote again
setup-fallback-leave = Leave things as they are
setup-fallback-agreed = If no option has consent, { $fallback ->
    [leave] things stay as they are
   *[amend] we amend the options and vote again
  }.
setup-way-about-least-objection = Choose the one that is furthest from a veto.
setup-way-about-most-accepted = Choose the one that the most people can live with.
setup-way-about-head-to-head = Choose the one that wins the most comparisons with the others.
setup-way-agreed = If several options have consent, one is chosen by “{ $way }”.
setup-about-status-quo = It can be blocked like any other option. That shows that people want a change, but it gives no other option consent.
setup-read-aloud = To read aloud before the vote
setup-print = Save it to print
setup-how-to-vote = We are looking for an option that we can live with. Each of us puts the options in order, from best to worst, and accepts or objects to each one.
setup-veto = With { $voters } of us and { $options } options, { $takes ->
    [one] one person who objects to an option and puts it last is
   *[other] { $takes } people who object to an option and put it last are
  } always enough to veto it.
setup-veto-shares = If all members vote on { $options } options, members with { $takes } of the shares who object to an option and put it last are always enough to veto it.
setup-may-be-empty = It can happen that nothing passes.
phones-about = Phones cannot reach this room yet. The button opens its voting page, and nothing else of the app, to the network that this computer is on.
phones-let-in = Let phones in
phones-stop = Stop letting phones in
phones-are-in = Phones on this network can reach this room at { $address }.
phones-wait = The QR code appears here once the host lets phones in.
phones-not-here = Phones can only be let in from a browser on the computer that runs the app. Open the room there.
phones-no-network = This computer is on no network. Join the wifi or a hotspot that the phones use, and try again.
phones-no-port = No port from { $port } upwards could be opened on { $address }. Check that this is the computer's address, or start the app with another --port.
list-changed = The list of options has changed since the round before.
list-shorter = On a shorter list, a veto can take more voters.
list-veto-size = A veto took { $took } { $shares ->
    [yes] of the shares
   *[no] of the voters
  } and would now take { $takes }.
list-veto-gone = A veto took { $took } { $shares ->
    [yes] of the shares
   *[no] of the voters
  }, and now no group would be sure of one.
list-gain = { $options } { $count ->
   *[other] would have
  } consent with nobody changing their mind.
list-lose = { $options } { $count ->
   *[other] would be
  } blocked with nobody changing their mind.
list-new-options-last = That assumes that everyone puts the new options last.
list-keep = Keep the list as it was, and ask again
list-go-on = Change the list, and tell the voters
next-nothing = { $fallback ->
    [leave] As agreed before the vote, things stay as they are.
    [amend] As agreed, the next step is to amend the options and vote again.
   *[open] The group can amend the options and vote again.
  }
next-status-quo-blocked = “{ $option }” is blocked too: people want a change, but have not yet agreed on one.
next-voted-again = The question was put again in round { $round }.
next-undecided = Too few have voted for this round to settle the question.
minutes-next = What follows
amend-note = “{ $text }”{ $count ->
    [one] {""}
   *[other] {" "}({ $count } people)
  }
amend-read-notes = Read the objectors' notes ({ $count }). They are for you alone, so not while this screen is projected.
amend-others = { $count ->
    [one] One more option stays
   *[other] { $count } more options stay
  } on the list
amend-others-earlier = Other options ({ $count })
amend-more = Add options, or change the question
host-tab-record = Record the result
vote-last-place = Your last place carries your veto, so rank the option that you object to most last.
vote-strongest = Your strongest objection is to { $name }.
vote-no-objection = You accept every option.
vote-confirm = Yes, send it
vote-or-another = If you object to another more, tap it:
vote-back = Back to my ballot
vote-add-note = First say what would make it acceptable
amend-come-round = At least { $count } of the { $objectors } who object must come round.
minutes-chosen = The meeting then chose
minutes-note = An objector wrote: “{ $note }”
setup-veto-fewer = Fewer can be enough if the option has little support.
host-ballots-so-far = So far, { $count } { $count ->
    [one] ballot has
   *[other] ballots have
  } arrived.
