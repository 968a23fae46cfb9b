"""How much input is taken. ``docs/limits.md`` lists the same figures."""

from consent_core.model.errors import ConsentError

MAX_OPTIONS = 1_000
MAX_CELLS = 5_000_000
MAX_VOTERS = 10**9
MAX_BYTES = 50 * 2**20
MAX_NAME = 200


def check_bytes(size: int) -> None:
    """Refuse a file that is too large to read."""
    if size > MAX_BYTES:
        raise ConsentError(
            "The file is larger than the limit of 50 MB. "
            "Merge equal ballots and give each a count, or split the file."
        )


def check_shape(ballots: int, options: int) -> None:
    """Refuse a profile that is too large. Readers call this before they allocate."""
    if options > MAX_OPTIONS:
        raise ConsentError(
            f"There are {options:,} options or more, and the limit is {MAX_OPTIONS:,}. "
            "Shorten the list of options."
        )
    if ballots * options > MAX_CELLS:
        raise ConsentError(
            f"{ballots:,} ballots × {options:,} options is past the limit of {MAX_CELLS:,} cells. "
            "Merge equal ballots and give each a count, or shorten the list of options."
        )


def check_voters(voters: int) -> None:
    """Refuse counts that add up to too many voters."""
    if voters > MAX_VOTERS:
        raise ConsentError(
            f"The counts add up to more than the limit of {MAX_VOTERS:,} voters. "
            "Divide all counts by a common factor: that changes no verdict."
        )
