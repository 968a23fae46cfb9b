"""Find the reading behind a certificate that an earlier release wrote.

Earlier releases guessed code pages, trusted headers over cells and asked fewer questions, so the
flags that a certificate records may no longer give its ballots. Its hashes tell what was meant.
"""

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from charset_normalizer import from_bytes

from consent_core.engine.model.errors import ConsentError, Question
from consent_core.engine.model.labels import relabelled
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import Profile
from consent_core.formats import read_bytes
from consent_core.formats.reading import ReadOptions
from consent_core.formats.tables import workbook
from consent_core.formats.text import CODE_PAGES

_MOST_READINGS = 100


def is_certified(profile: Profile, certificate: Mapping[str, Any]) -> bool:
    """Tell whether a certificate's hashes are those of some ballots."""
    fingerprint = certificate.get("thresholds_sha256", profile.fingerprint)
    return (certificate.get("ballots_sha256"), fingerprint) == (profile.digest, profile.fingerprint)


def find_reading(
    data: bytes, name: str, recorded: ReadOptions, certificate: Mapping[str, Any]
) -> Profile | None:
    """Try the old rules, the old code pages and each answer to a question, until the hashes match."""
    old = replace(recorded, legacy=True)
    waiting = deque([old, *(replace(old, encoding=page) for page in _code_pages(data, old))])
    for _ in range(_MOST_READINGS):
        if not waiting:
            break
        reading = waiting.popleft()
        try:
            if is_certified(profile := read_bytes(data, name, reading), certificate):
                notes = (*profile.source.notes, msg("note-earlier-reading"))
                return relabelled(profile, source=replace(profile.source, notes=notes))
        except Question as question:
            waiting += (reading.answered(choice.settings) for choice in question.choices)
        except ConsentError:
            continue
    return None


def _code_pages(data: bytes, recorded: ReadOptions) -> Iterator[str]:
    """Yield the code pages that earlier releases could have detected in a file."""
    if recorded.encoding or workbook.recognises(data):
        return
    try:
        data.decode()
    except UnicodeError:
        if best := from_bytes(data[: data.rfind(b"\n", 0, 65536) + 1 or 65536]).best():
            yield best.encoding
        yield from CODE_PAGES
