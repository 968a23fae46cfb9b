"""When a room's vote closes and when it is deleted, in the time zone of its host."""

import time
from datetime import UTC, date, datetime, tzinfo
from datetime import time as Clock
from zoneinfo import ZoneInfo

from babel.dates import format_date, format_time

from consent_core import locales
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, msg

DAYS, MEETING_DAYS, MOST_DAYS = 7, 90, 730
"""The default number of days for which a quick room and a meeting are kept, and the maximum."""
DAY = 86_400


def zone_named(name: str | None) -> tzinfo:
    """Return a browser's time zone, or UTC if it is none that we know."""
    try:
        return ZoneInfo(name) if name else UTC
    except (LookupError, ValueError, OSError):
        return UTC


def moment(day: str, clock: str, zone: str) -> int | None:
    """Convert an ISO date and time to seconds since the epoch, or None if invalid. The time defaults to 23:59."""
    try:
        local = datetime.combine(date.fromisoformat(day), Clock.fromisoformat(clock or "23:59"))
    except ValueError:
        return None
    return int(local.replace(tzinfo=zone_named(zone)).timestamp())


def day_text(seconds: int, zone: str) -> str:
    """Return the day, in the reader's language.

    >>> day_text(86_399, "Europe/Paris")
    '2 January 1970'
    """
    return format_date(datetime.fromtimestamp(seconds, zone_named(zone)), "long", locales.region())


def moment_text(seconds: int, zone: str) -> Message:
    """Return the day and the time, with the zone."""
    local = datetime.fromtimestamp(seconds, zone_named(zone))
    clock = format_time(local, "short", local.tzinfo, locales.region())
    day = day_text(seconds, zone)
    return msg("meeting-moment", day=day, clock=clock, zone=local.tzname() or "")


def checked_expiry(keep: int | None, closes: int | None, is_meeting: bool) -> int:
    """Return when a room is deleted, which must be at least a day after its vote has closed."""
    now = int(time.time())
    if closes is not None and closes <= now:
        raise ConsentError(msg("meeting-closes-in-the-past"))
    latest, end = now + (MOST_DAYS + 1) * DAY, closes or now
    if keep is None:
        keep = min(end + (MEETING_DAYS if is_meeting or closes else DAYS) * DAY, latest)
    if keep > latest or end + DAY > latest:
        raise ConsentError(msg("meeting-kept-too-long", most=MOST_DAYS))
    if keep < end + DAY:
        raise ConsentError(msg("meeting-kept-too-short", closes=closes is not None))
    return keep
