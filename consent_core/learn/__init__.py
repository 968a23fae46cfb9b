"""Lessons and exercises. Their words are data under ``assets/lessons``; their numbers are computed."""
