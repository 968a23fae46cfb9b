"""Live rooms: their storage, their results, and the page on which phones vote."""
