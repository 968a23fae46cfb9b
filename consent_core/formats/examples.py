"""The ballots that ship with the app, listed in ``assets/examples/index.toml``."""

import tomllib
from dataclasses import dataclass, replace
from functools import cache

from consent_core import locales
from consent_core.assets import asset_text
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import with_names
from consent_core.formats import read_text
from consent_core.formats.reading import unknown_name

FIRST, LARGE = "town-square", "city-budget"
_SAMPLES = (
    "scores ranks words resistance approvals-only utilities approvals paired long pairwise "
    "google-forms microsoft-forms"
)


@dataclass(frozen=True)
class Example:
    """Ballots with a story. Links hold the id, so an id and its ballots never change."""

    id: str
    option: str
    """The option that the story is about."""
    rule: str
    """The rule under which the story holds."""
    ballots: str = ""
    """The typed ballots, or "" if they are in a file named after the id."""

    @property
    def title(self) -> Message:
        return msg(f"example-title-{self.id}")

    @property
    def story(self) -> Message:
        """A sentence on what the example shows."""
        return msg(f"example-story-{self.id}")


@cache
def examples() -> dict[str, Example]:
    """Return all examples by id, in the order in which they are offered."""
    index = tomllib.loads(asset_text("examples/index.toml"))
    return {key: Example(key, **fields) for key, fields in index.items()}


def in_our_language(key: str) -> str:
    """Return the id of an example in the reader's language, such as ``town-square.de``, or else ``key``."""
    code = locales.language.get()
    translated = code != locales.ENGLISH and locales.needs(f"example-names-{key}") is not None
    return f"{key}.{code}" if translated else key


def example_of(key: str) -> Example:
    """Return an example by its id, with or without a language."""
    plain, _, code = key.partition(".")
    if plain not in examples() or (code and code not in locales.available()):
        raise unknown_name("read-no-such-example", key, examples())
    example = examples()[plain]
    return replace(example, option=_names(key).get(example.option, example.option))


def _names(key: str) -> dict[str, str]:
    """Map the English names of an example's options and groups to their translations."""
    plain, _, code = key.partition(".")
    if not code or locales.needs(names := f"example-names-{plain}") is None:
        return {}
    english, own = (
        locales.translate(each, names, {}).split(" | ") for each in (locales.ENGLISH, code)
    )
    return dict(zip(english, own, strict=True))


@cache
def example_profile(key: str) -> Profile:
    """Return the ballots of an example."""
    example, names = example_of(key), _names(key)
    text = example.ballots or asset_text(f"examples/{example.id}.ballots")
    profile = with_names(read_text(text))
    return replace(
        profile,
        options=tuple(names.get(name, name) for name in profile.options),
        labels=tuple(names.get(label, label) for label in profile.labels),
        source=replace(profile.source, title=example.title),
    )


def samples() -> dict[str, Message]:
    """Map each sample table's file name to a description of it."""
    return {f"{name}.csv": msg(f"example-table-{name}") for name in _SAMPLES.split()}


def sample_file(name: str) -> bytes:
    """Return a sample CSV file with a byte order mark, so that spreadsheets read it as UTF-8."""
    return asset_text(f"samples/{name}").encode("utf-8-sig")
