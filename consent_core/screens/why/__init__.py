"""Why?: the reason for one option's verdict, and what would change it."""
