"""What to say and show, as frozen data. Searches run before a view is built."""
