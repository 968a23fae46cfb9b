"""When a vote closes, and how long its room is kept."""

import time
from datetime import UTC, date, datetime, tzinfo
from datetime import time as Clock
from zoneinfo import ZoneInfo

from consent_core import locales
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, msg
from consent_core.rooms.model.room import DAYS, MEETING_DAYS, MOST_DAYS, Room

DAY = 86_400
_WARNING_DAYS, _QUICK_WARNING_DAYS = 14, 2


def zone_named(name: str | None) -> tzinfo:
    """Return a browser's time zone, or UTC if it is none that we know."""
    try:
        return ZoneInfo(name) if name else UTC
    except (LookupError, ValueError, OSError):
        return UTC


def moment(day: str, clock: str, zone: str) -> int | None:
    """Seconds since the epoch, from ISO text. Without a clock it is the day's last minute."""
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
    from babel.dates import format_date

    return format_date(datetime.fromtimestamp(seconds, zone_named(zone)), "long", locales.region())


def moment_text(seconds: int, zone: str) -> Message:
    """Return the day and the time, with the zone."""
    from babel.dates import format_time

    local = datetime.fromtimestamp(seconds, zone_named(zone))
    clock = format_time(local, "short", local.tzinfo, locales.region())
    return msg(
        "meeting-moment", day=day_text(seconds, zone), clock=clock, zone=local.tzname() or ""
    )


def checked_expiry(keep: int | None, closes: int | None, is_meeting: bool) -> int:
    """Until when a room is kept. That leaves a day at least after its vote has closed."""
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


def deletion_warning(room: Room) -> Message | None:
    """Return the warning that a room will be deleted, if it is in its last days."""
    days = _WARNING_DAYS if room.is_meeting else _QUICK_WARNING_DAYS
    if room.expires - time.time() > days * DAY:
        return None
    when = moment_text(room.expires, room.procedure.zone)
    return msg("meeting-deleted-soon", question=room.question, moment=when)
