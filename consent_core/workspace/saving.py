"""The ballots in use, as a file."""

from functools import partial

from consent_core import locales, workers
from consent_core.formats import stored
from consent_core.formats.writers import Written, write
from consent_core.model.labels import without_names
from consent_core.model.measures import cached
from consent_core.model.message import msg
from consent_core.model.profile import Profile
from consent_core.workspace.workspace import Workspace

OFFERED = {
    suffix: msg(f"ballots-format-{suffix[1:]}")
    for suffix in (".csv", ".xlsx", ".ballots", ".json", ".cat", ".toc")
}


def saved(workspace: Workspace, name: str) -> Written:
    """The file, in the format of its name. It holds people's names only if they are shown."""
    profile = workspace.ballots if workspace.names else without_names(workspace.ballots)
    key = (
        "file",
        locales.language.get(),
        name,
        profile.labels,
        profile.names,
        repr(profile.source),
    )
    cost = profile.ranks.size * (500 if name.endswith(".xlsx") else 50)
    written = cached(profile, key, lambda: workers.apart(cost, partial(write, profile, name)))
    if workspace.names:
        return written
    return Written(written.data, (*written.warnings, msg("ballots-names-not-saved")))


def as_json(ballots: Profile) -> str:
    """Our own format, without private names."""
    return workers.apart(20 * ballots.ranks.size, partial(stored.write, ballots))
