# A formal meeting in a room.

meeting-formal = A formal meeting: roll, quorum, dates, choosing one
meeting-subtitle = The rule, the roll, the quorum and the way of choosing are fixed once the room opens.
meeting-choose = Choose one of the options with consent?
meeting-no-way = No, end with the shortlist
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
meeting-keep-until = Keep the room until
meeting-zone = Times are those of { $zone }.
meeting-about-dates = Times are those of { $zone }. Without dates, you close the vote yourself, and a meeting is kept for { $days } days. Both can be changed later.
meeting-save-dates = Save the dates
meeting-dates-saved = The dates are saved.
meeting-closes-in-the-past = The closing date has passed. Choose a later one, or leave it empty.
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
