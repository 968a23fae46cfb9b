# Errors about ballots, names, numbers and limits. Each gives the place, the cause and the cure.

model-did-you-mean = Did you mean { $name }?
model-choose-from = Choose from { $names }.
model-add-a-flag = { $question } Add one of these:
model-file-too-large = The file is larger than the limit of 50 MB. Merge equal ballots and give each a count, or split the file.
model-too-many-options = There are { $options } options or more, and the limit is { $most }. Shorten the list of options.
model-too-many-cells = { $ballots } ballots × { $options } options is past the limit of { $most } cells. Merge equal ballots and give each a count, or shorten the list of options.
model-too-many-voters = The counts add up to more than the limit of { $most } voters. Divide all counts by a common factor: that changes no verdict.
model-no-options = There are no options. Name at least one.
model-no-ballots = There are no ballots. Add at least one, such as: Park > Library | Mall
model-count-below-one = Ballot { $number } has a count below 1. Raise or drop it.
model-option-unnamed = Option { $number } has no name. Name it, or remove it.
model-name-too-long = The name { $name } is longer than { $most } characters. Shorten it.
model-option-twice = Two options are called { $name }. Rename one of them.
model-no-such-option = There is no option { $name }. { $cure }
model-no-number = { $what } is { $value }, which is no number. Write it like 1.5 or 2/3.

## Rounded numbers.

model-about = about { $number }
model-just-over = just over { $share }
model-just-under = just under { $share }
model-server-busy = The server is busy with other searches. Try again in a minute.
