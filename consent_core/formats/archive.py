"""A room's export: a zip file with the saved ballots of each round."""

import io
import re
import zipfile
import zlib

from consent_core.engine.model import limits
from consent_core.engine.model.errors import Choice, ConsentError, Question, quoted, suggestion
from consent_core.engine.model.message import msg

_ROUND = re.compile(r"(?:[^/]+/)?(round-(\d{1,4}))\.json")


def chosen_round(data: bytes, name: str | None) -> bytes | None:
    """Return the saved ballots of the round that ``--sheet`` names. None if the file is not a export."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            found = filter(None, map(_ROUND.fullmatch, archive.namelist()))
            rounds = {match[1]: match for match in sorted(found, key=lambda each: -int(each[2]))}
            if not rounds:
                return None
            if name is None and len(rounds) > 1:
                raise Question(
                    msg("read-which-round"),
                    [
                        Choice(msg("read-round", number=match[2]), {"sheet": key})
                        for key, match in rounds.items()
                    ],
                )
            if name is not None and name not in rounds:
                raise ConsentError(
                    msg("read-no-such-round", name=quoted(name), cure=suggestion(name, rounds))
                )
            with archive.open(rounds[name or next(iter(rounds))][0]) as member:
                content = member.read(limits.MAX_BYTES + 1)
    except ConsentError:
        raise
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OSError):
        return None
    limits.check_bytes(len(content))
    return content
