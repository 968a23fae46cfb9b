"""Blanks on a ballot, which count either as objections or as abstentions."""

from collections.abc import Iterator
from dataclasses import replace

from consent_core.engine.model.cache import per_profile
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Bools, Ints, Profile

_NOTES = ("note-blanks", "note-all-blank", "note-blanks-abstain", "note-abstain-no-effect")


def blank_notes(
    counts: Ints, blanks: Bools, accepts: Bools, abstain: bool = False, weighted: bool = False
) -> Iterator[Message]:
    """Yield how many voters left blanks, and what those mean."""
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
    notes += blank_notes(
        profile.counts, profile.blanks, profile.accepts, abstain, profile.is_weighted
    )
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
