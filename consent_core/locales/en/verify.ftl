# What `consent verify` finds.

verify-fails = The certificate fails: { $finding }
verify-malformed = a field is missing or malformed ({ $cause }).
verify-stray-parameter = “{ $key }” is given, but the rule has none.
verify-other-options = its options are not the ballots'.
verify-out-of-range = { $symbol } is out of range.
verify-member-accepts = { $option }: ballot { $ballot } is in the coalition, but does not object.
verify-miscounted = { $option }: the coalition miscounts ballot { $ballot }.
verify-payer-accepts = { $option }: ballot { $ballot } pays, but does not object.
verify-bad-payment = { $option }: ballot { $ballot } may not pay so.
verify-too-fine = { $option }: the payments are too finely divided.
verify-unspent = { $option }: ballot { $ballot } does not spend its coins.
verify-overpaid = { $option }: the ledger overpays an option.
verify-wrong = the decision: “{ $key }” is wrong.
verify-wrong-of = { $option }: “{ $key }” is wrong.
verify-stray = the decision: “{ $key }” does not belong here.
verify-stray-of = { $option }: “{ $key }” does not belong here.
verify-too-large = The decision is larger than the limit of 500 MB. Check the path.
verify-wrong-reading = “reading” is wrong. { $fault }
verify-holds = The certificate holds: { $rule } consents to { $consented } of { $options }.
verify-read-with = The ballots were read with { $flags }. The verdicts hold for that reading alone.
verify-read-plainly = The ballots were read as they stand, with no reading flags.
verify-old-scaling = It uses the old scaling of release 1, which ignored thresholds and stretched each voter's scores to run from 0 to 1. Today's rule may decide otherwise: decide again.
verify-other-ballots = It was made from other ballots, or from these read another way.
