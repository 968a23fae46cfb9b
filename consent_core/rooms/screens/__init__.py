"""The state, the actions and the markup behind the Room page and the projector."""
