"""Change a profile's labels, names or source, and leave its votes as they are."""

from dataclasses import replace
from typing import Any

from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile


def relabelled(profile: Profile, **changes: Any) -> Profile:
    """Return the profile with other ``labels``, ``names`` or ``source``. It keeps its cached results."""
    other = replace(profile, **changes)
    for name in ("measures", "voters", "approvals", "turnout", "digest", "fingerprint"):
        if name in vars(profile) and other.source.approvals_apart == profile.source.approvals_apart:
            object.__setattr__(other, name, vars(profile)[name])
    return other


def with_names(profile: Profile) -> Profile:
    """Return the profile with people's names as its labels."""
    if not any(profile.names):
        return profile
    labels = tuple(name or label for name, label in zip(profile.names, profile.labels, strict=True))
    return relabelled(profile, labels=labels, names=("",) * len(labels))


def without_names(profile: Profile) -> Profile:
    """Return the profile without people's names, for a file or a text that must not hold them."""
    return relabelled(profile, names=("",) * len(profile.names)) if any(profile.names) else profile


def publicly(profile: Profile) -> Profile:
    """Return the profile as anyone may see it, which is with people's names only if those are public."""
    return with_names(profile) if profile.source.public_names else without_names(profile)


def edited_title(title: Text) -> Text:
    """Return a title that says, once, that the ballots were edited."""
    if not title or (isinstance(title, Message) and title.id == "note-title-edited"):
        return title
    return msg("note-title-edited", title=title)
