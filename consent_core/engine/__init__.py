"""The exact mathematics. Nothing here knows about files, processes or screens."""
