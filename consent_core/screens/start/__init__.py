"""Start: the idea of consent, taught on one small town."""
