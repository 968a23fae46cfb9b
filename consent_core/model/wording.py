"""English for counts and lists."""

from collections.abc import Sequence


def counted(count: int, one: str, many: str = "") -> str:
    """``1 voter``, ``2,836 voters``."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def agree(count: int, one: str, many: str) -> str:
    """The form of a verb or pronoun that goes with the count."""
    return one if count == 1 else many


def listed(items: Sequence[str], most: int = 4, joint: str = "and") -> str:
    """``a, b and c``; past ``most`` items, ``a, b, c and 9 more``."""
    shown = list(items)
    if len(shown) > most:
        shown = [*shown[: most - 1], f"{len(shown) - most + 1:,} more"]
    return f" {joint} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
