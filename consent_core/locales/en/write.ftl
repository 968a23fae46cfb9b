# What a format cannot hold.

write-scores-lost = Scores and thresholds are not kept, only the order, so ARU and MMOD may decide otherwise.
write-lifted = Accepted options are lifted above rejected ones, so some verdicts may change.
write-read-with-keep = Some ballots put a rejected option above an accepted one: read the file with --conflicts keep.
write-line-lost = This format has no line, so it does not say what voters accept. Use .cat to keep that.
write-labels-lost = The names of groups and voters are not kept.
write-names-in-groups-lost = A line holds a group or a name, so the names of people in groups are not kept.
write-ties = Some ballots have ties, which .{ $kind } cannot hold. Use .toc, or .cat to keep the line too.
write-unknown-ending = { $name } does not end like a format that we write. Use one of: { $endings }
write-rule-lost = The rule that the group agreed on is not kept. Use .json to keep it.
write-wishes-lost = The objectors' notes are not kept. Use .json to keep them.
write-apart-lost = Whether accepting was a question of its own is not kept, so the notes on blocks that rest on blanks may differ.
write-blanks-lost = Blanks become a tie for the last place.
write-weights-lost = This format has no weights. They are written as whole numbers of voters, in the same proportions.
write-read-with-abstain = This format does not say that blanks abstain. Read it with --blanks abstain.
write-warning-lost = Only .json keeps this warning: { $warning }
