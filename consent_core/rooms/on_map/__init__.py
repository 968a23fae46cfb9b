"""Quick rooms that ask their question on a map."""
