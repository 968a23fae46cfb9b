"""The sections of the Room page."""
