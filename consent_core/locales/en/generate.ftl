# Random ballots.

generate-out-of-range = { $dial } is { $value }. Give { $low } to { $high }.
generate-dispersion = Dispersion φ
generate-contagion = Contagion α
generate-minority = The minority's share
generate-features = Features
generate-line-random = After a random number of options
generate-line-top = After a fixed share of the options
generate-line-radius = At a fixed distance
generate-line-positive = At a utility of 0
generate-line-dilemmas = Agreeing on most dilemmas that matter
generate-share-accepted = Share accepted
generate-radius = Radius
generate-share-of-dilemmas = Share of dilemmas that do not matter
generate-no-such-model = There is no model { $model }. { $cure }
generate-unsuited-line = The line { $line } does not suit this model. Use one of: { $lines }.
generate-too-many-for-dilemmas = The dilemma line is limited to 5,000 voters. Choose fewer, or another line.
generate-weights-not-linear = Weights go with the linear model only. Set model = "linear".
generate-number-of-voters = The number of voters is { $value }. Give a whole number, 1 or more.
generate-number-of-options = The number of options is { $value }. Give a whole number, 1 or more.
generate-model = Preferences
generate-box-voters = Voters
generate-box-options = Options
generate-box-seed = Seed
generate-where-line = Where voters draw the line
