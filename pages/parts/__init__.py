"""What the pages share: state, the address bar, safe text and common widgets."""
