"""The same votes under other labels, names or source."""

from dataclasses import replace
from typing import Any

from consent_core.model.message import Message, Text, msg
from consent_core.model.profile import Profile


def relabelled(profile: Profile, **changes: Any) -> Profile:
    """With other ``labels``, ``names`` or ``source``. Measures are not computed again."""
    other = replace(profile, **changes)
    for name in ("measures", "voters", "approvals", "turnout", "digest", "fingerprint"):
        if name in vars(profile) and other.source.approvals_apart == profile.source.approvals_apart:
            object.__setattr__(other, name, vars(profile)[name])
    return other


def with_names(profile: Profile) -> Profile:
    """With people's names turned on: they become the labels."""
    if not any(profile.names):
        return profile
    labels = tuple(name or label for name, label in zip(profile.names, profile.labels, strict=True))
    return relabelled(profile, labels=labels, names=("",) * len(labels))


def without_names(profile: Profile) -> Profile:
    """For a file or a text that must not hold people's names."""
    return relabelled(profile, names=("",) * len(profile.names)) if any(profile.names) else profile


def publicly(profile: Profile) -> Profile:
    """As anyone may see them: with people's names only if those are public."""
    return with_names(profile) if profile.source.public_names else without_names(profile)


def edited_title(title: Text) -> Text:
    """A title that says, once, that the ballots were edited."""
    if not title or (isinstance(title, Message) and title.id == "note-title-edited"):
        return title
    return msg("note-title-edited", title=title)
