"""The ballots that ship with the app, listed in ``assets/examples/index.toml``."""

import tomllib
from dataclasses import dataclass, replace
from functools import cache

from consent_core.assets import asset_text
from consent_core.formats import read_text
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.labels import relabelled, with_names
from consent_core.model.profile import Profile

FIRST = "town-square"


@dataclass(frozen=True)
class Example:
    """Ballots with a story. Links hold the id, so an id and its ballots never change."""

    id: str
    title: str
    story: str
    option: str
    """The option that the story is about."""
    rule: str
    """The rule under which the story plays."""
    ballots: str


@cache
def examples() -> dict[str, Example]:
    """All examples by id, in the order in which they are offered."""
    index = tomllib.loads(asset_text("examples/index.toml"))
    return {key: Example(key, **fields) for key, fields in index.items()}


@cache
def example_profile(key: str) -> Profile:
    """The ballots of an example."""
    if key not in examples():
        raise ConsentError(f"There is no example {quoted(key)}. {suggestion(key, examples())}")
    example = examples()[key]
    profile = with_names(read_text(example.ballots))
    return relabelled(profile, source=replace(profile.source, title=example.title))


def samples() -> dict[str, str]:
    """The sample tables: from each file's name to what it shows."""
    return tomllib.loads(asset_text("samples/index.toml"))


def sample_file(name: str) -> bytes:
    """A sample table, with the mark that makes spreadsheets read it as UTF-8."""
    return asset_text(f"samples/{name}").encode("utf-8-sig")
