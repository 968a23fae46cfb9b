"""Veto power: how many options a group of a given size can rule out."""
