"""Consent when the options are all the points of a convex polygon or polytope."""
