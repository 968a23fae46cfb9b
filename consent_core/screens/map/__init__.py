"""The map: consent where the options are the points of a polygon or a polytope."""
