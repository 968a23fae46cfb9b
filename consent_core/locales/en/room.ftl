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
