# The reveal in a room.

slide-first = From the start
slide-back = ← Back
slide-next = Next →
slide-shortlist = The shortlist
slide-place = { $last ->
    [yes] {""}
   *[no] Option { $number } of { $options }
  }
