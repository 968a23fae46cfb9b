"""One visitor's history, link and memory, in plain Python."""
