"""A visitor's ballots and their history, in plain Python."""
