# What a homework sheet's script says. It fills in one argument, and knows no plurals.

answering-saved = Saved as { $file }, among your downloads. Hand in that file.
answering-empty = Tasks without an answer: { $tasks }.
answering-unreadable = Tasks with a box that holds no possible number: { $tasks }.
answering-changed = You have changed an answer since. Save again.
