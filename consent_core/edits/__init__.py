"""Changes to a profile. Each returns a new one."""
