# The Room page.

host-title = Let everyone here vote from their phones
host-subtitle = No accounts and no names. { $who_sees } A room is deleted after { $days } days.
host-back = Back to your room: { $question } ({ $code })
host-question = The question
host-question-example = What should we do with the town square?
host-options = The options, one a line
host-groups = Groups to pick from, if any. Those under { $least } stay unnamed.
host-also-offer = Also offer “{ $option }”
host-rule-is-fixed = { $summary } The rule is fixed once the room opens.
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
host-tab-next-round = Next round
host-tab-members = Members
host-tab-roll = Members
host-tab-dates = Dates
host-tab-notes = Notes
host-tab-host-link = Host link
host-tab-export-or-delete = Export or delete
host-reached = Another device has reached this room. The others can follow.
host-not-reached = No phone has reached this room yet. Scan the code with one before you invite everyone; it need not vote.
host-if-it-does-not-load = If the page does not load: put the phone on the same wifi as this computer, and let the app through the firewall. Guest and campus networks often keep devices apart. Then start a hotspot on a phone or a travel router, join it with this computer and all phones, and reload this page. A phone's hotspot takes about ten devices.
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
host-how-to-amend = Reword an option to amend it, or empty its box to take it off the list. Everyone must place an amended or new option afresh.
host-amend = Amend { $option }
host-taken-off = { $option } (taken off the list)
host-new-options = New options, one a line
host-ask-again = Ask again
host-no-notes = Nobody wrote a note in this round.
host-who-reads-notes = Anyone with the room's code can read the notes that you tick: on phones, under Why? and in reports. Leave out any that give their writer away.
host-untick = Untick all
host-about-link = This browser remembers that you are the host. On another, you need the secret link, which cannot be recovered. Whoever has it controls the room, so it is never shown on this screen.
host-save-link = Save the host link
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

host-who-could-block = { $takes ->
    [0] { $rule } promises no group a veto among { $options } options.
   *[other] Under { $rule }, with { $options } options, { $takes } of { $voters } voters can be sure of ruling one out.
  }
