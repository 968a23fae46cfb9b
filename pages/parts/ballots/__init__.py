"""The sections of the Ballots page."""
