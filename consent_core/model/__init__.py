"""Plain data and the one error. Nothing here knows any other part."""
