# Steps that can be undone. They follow “Undo:” and “Redo:”.

history-link-partly = Part of this link could not be opened. { $error }
history-link-too-many = Those ballots were too many for a link, so an example is shown instead. Upload their file again on the Ballots page.
history-link-too-large = Its hypothetical was too large for a link, so the real ballots are shown.
history-open-round = open round { $number } of a room
history-unshelve = go back to your earlier ballots
history-switch = switch to { $rule }
history-drop = go back to the real ballots
history-keep = keep the hypothetical
history-room-stale = The room is shown as it last was. { $error }
history-room-deleted = That room has been deleted, with its ballots. These are other ballots.
history-open = open { $title }
history-open-own = open your ballots
history-try = try other ballots
