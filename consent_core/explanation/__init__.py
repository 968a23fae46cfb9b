"""The reason for a verdict and its picture, shared by every front end."""
