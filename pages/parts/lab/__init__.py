"""The sections of the Lab page."""
