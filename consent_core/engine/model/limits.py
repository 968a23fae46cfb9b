"""Limits on the size of input. ``docs/limits.md`` lists the same numbers."""

from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg

MAX_OPTIONS = 1_000
MAX_CELLS = 5_000_000
MAX_VOTERS = 10**9
MAX_BYTES = 50 * 2**20
MAX_NAME = 200


def check_bytes(size: int) -> None:
    """Refuse a file that is too large to read."""
    if size > MAX_BYTES:
        raise ConsentError(msg("model-file-too-large"))


def check_shape(ballots: int, options: int) -> None:
    """Refuse a profile that is too large. Readers call this before they allocate."""
    if options > MAX_OPTIONS:
        raise ConsentError(msg("model-too-many-options", options=options, most=MAX_OPTIONS))
    if ballots * options > MAX_CELLS:
        fault = msg("model-too-many-cells", ballots=ballots, options=options, most=MAX_CELLS)
        raise ConsentError(fault)


def check_voters(voters: int) -> None:
    """Refuse counts that add up to too many voters."""
    if voters > MAX_VOTERS:
        raise ConsentError(msg("model-too-many-voters", most=MAX_VOTERS))
