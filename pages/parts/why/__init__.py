"""The sections of the Why? page."""
