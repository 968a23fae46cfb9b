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
minutes-ballot-quick = Anonymous, with no roll. One ballot a browser is no proof of identity.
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
