"""Ballots: bringing ballots in, and editing them."""
