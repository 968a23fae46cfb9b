"""The Budget game: objectors pay coins to rule options out."""
