"""``python -m consent_core`` is ``consent``."""

from consent_core.cli import main

if __name__ == "__main__":
    main()
