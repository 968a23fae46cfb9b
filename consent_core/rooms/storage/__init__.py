"""Rooms in a database: the tables, what anyone may do, and what only the host may do."""
