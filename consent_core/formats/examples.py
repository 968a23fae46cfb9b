"""The ballots that ship with the app, listed in ``assets/examples/index.toml``."""

import tomllib
from dataclasses import dataclass, replace
from functools import cache

from consent_core.assets import asset_text
from consent_core.formats import read_text
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.labels import relabelled, with_names
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile

FIRST, LARGE = "town-square", "city-budget"
_SAMPLES = (
    "scores",
    "ranks",
    "words",
    "resistance",
    "approvals-only",
    "utilities",
    "approvals",
    "paired",
    "long",
    "google-forms",
    "microsoft-forms",
)


@dataclass(frozen=True)
class Example:
    """Ballots with a story. Links hold the id, so an id and its ballots never change."""

    id: str
    option: str
    """The option that the story is about."""
    rule: str
    """The rule under which the story plays."""
    ballots: str = ""
    """Unless they stand here, they are in a file named after the id."""

    @property
    def title(self) -> Message:
        """Its name."""
        return msg(f"example-title-{self.id}")

    @property
    def story(self) -> Message:
        """What it shows."""
        return msg(f"example-story-{self.id}")


@cache
def examples() -> dict[str, Example]:
    """All examples by id, in the order in which they are offered."""
    index = tomllib.loads(asset_text("examples/index.toml"))
    return {key: Example(key, **fields) for key, fields in index.items()}


@cache
def example_profile(key: str) -> Profile:
    """The ballots of an example."""
    if key not in examples():
        raise ConsentError(
            msg("read-no-such-example", key=quoted(key), cure=suggestion(key, examples()))
        )
    example = examples()[key]
    profile = with_names(read_text(example.ballots or asset_text(f"examples/{key}.ballots")))
    return relabelled(profile, source=replace(profile.source, title=example.title))


def samples() -> dict[str, Message]:
    """The sample tables: from each file's name to what it shows."""
    return {f"{name}.csv": msg(f"example-table-{name}") for name in _SAMPLES}


def sample_file(name: str) -> bytes:
    """A sample table, with the mark that makes spreadsheets read it as UTF-8."""
    return asset_text(f"samples/{name}").encode("utf-8-sig")
