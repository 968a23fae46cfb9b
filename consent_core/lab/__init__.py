"""Experiments over many elections."""
