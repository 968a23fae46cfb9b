"""Searches that rerun the rules: smaller coalitions, and changes that would reverse a verdict."""
