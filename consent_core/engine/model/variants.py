"""Variants of a profile with the same votes: with other labels, or with blanks read the other way."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from consent_core.engine.model.cache import per_profile
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Bools, Ints, Profile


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
    """Return the title with a note that the ballots were edited, unless it is empty or has that note already."""
    if not title or (isinstance(title, Message) and title.id == "note-title-edited"):
        return title
    return msg("note-title-edited", title=title)


_NOTES = ("note-blanks", "note-all-blank", "note-blanks-abstain", "note-abstain-no-effect")


def blank_notes(
    counts: Ints, blanks: Bools, accepts: Bools, abstain: bool = False, weighted: bool = False
) -> Iterator[Message]:
    """Yield notes that say how many voters left blanks, and how those are counted."""
    people = counts.clip(max=1) if weighted else counts
    if voters := int(people[blanks.any(axis=1)].sum()):
        yield msg("note-blanks-abstain" if abstain else "note-blanks", count=voters)
        silent = int(people[blanks.all(axis=1) & ~accepts.any(axis=1)].sum())
        if silent and not abstain:
            yield msg("note-all-blank", count=silent)


def with_blanks(profile: Profile, abstain: bool) -> Profile:
    """Return the ballots with their blanks counted as abstentions, or as objections."""
    source = profile.source
    notes = [note for note in source.notes if getattr(note, "id", "") not in _NOTES]
    tables = profile.counts, profile.blanks, profile.accepts
    notes += blank_notes(*tables, abstain, profile.is_weighted)
    settings = {**source.settings, "blanks": "abstain" if abstain else "object"}
    source = replace(source, notes=tuple(notes), settings=settings)
    changed = replace(profile, abstain=abstain, source=source)
    if abstain != profile.abstain and (other := other_blanks(profile)):
        object.__setattr__(changed, "measures", other.measures)
    return changed


@per_profile
def other_blanks(profile: Profile) -> Profile | None:
    """Return the ballots under the other meaning of a blank, or None if that could change nothing."""
    if profile.source.approvals_apart or not (profile.blanks & ~profile.accepts).any():
        return None
    return replace(profile, abstain=not profile.abstain)
