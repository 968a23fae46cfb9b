"""Homework: a roster, a sheet for each student, the key that holds them, and marking."""
