# The voting page. A script fills these in, so only $count, $days and $least can select a variant.

vote-title = Your ballot
vote-needs-script = This page needs JavaScript. Ask the host for a paper ballot.
vote-no-connection = No connection. Trying again…
vote-deleted = This room has been deleted, with all its ballots and notes.
vote-change-missed = Your change was not sent before voting closed. Your earlier ballot counts.
vote-ballot-missed = Your ballot was not sent before voting closed, and was not counted.
vote-offline = Not saved yet: no connection. Keep this page open; it tries again by itself.
vote-sending = Sending…
vote-counts = ✓ Your ballot is saved and counts.
vote-none-sent = You sent no ballot in this round.
vote-saved = ✓ Saved. You can change it until voting closes.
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
vote-small-print = One ballot a browser, which is no proof of identity. The room is deleted after { $days } days.
vote-no-storage = This browser stores nothing, so do not reload the page.
vote-tap-for-reason = Tap an option for the reason.
vote-round-and-rule = Round { $round }. The rule: { $rule }
vote-wishes-shown = What would make it acceptable?
vote-quoted = “{ $text }”
