"""What phones talk to: the voting page, its HTTP routes, and the listener that lets phones in."""
