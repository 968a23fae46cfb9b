"""The roll of a formal meeting, and the register of who has voted."""
