"""Searches that rerun the rules: smaller coalitions, and changes that would turn a verdict."""
