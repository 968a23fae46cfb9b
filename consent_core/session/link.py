"""Write a workspace as the parameters of a link, and read it back. No private name is ever in a link.

Ballots that are too large for a link are packed for the browser's storage, and any can be saved as a file.
"""

import base64
import hashlib
import zlib
from collections.abc import Iterator, Mapping
from functools import partial

from consent_core import locales
from consent_core.engine.model import limits
from consent_core.engine.model.cache import cached
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import Message, Text, msg
from consent_core.engine.model.profile import Profile
from consent_core.engine.model.variants import without_names
from consent_core.engine.progress import offload
from consent_core.engine.rules import read_rule, rule_from_text
from consent_core.engine.rules.choice import read_choosing
from consent_core.formats import stored
from consent_core.formats.link import pack_profile, unpack_profile
from consent_core.formats.writers import Written, write_file
from consent_core.session.workspace import Workspace

TOO_LARGE, LEFT_OUT = "large", "left-out"
_BALLOT_KEYS = ("example", "ballots", "room", "tried", "names")
KEYS = (*_BALLOT_KEYS, "was", "rule", "omega", "alpha", "option", "choose", "lot")


def write(workspace: Workspace) -> dict[str, str]:
    """Return a link's parameters. Ballots that are too large for a link are written as ``TOO_LARGE``."""
    state, rule = workspace.state, workspace.rule
    query = {"rule": rule.id}
    if rule.parameter:
        query[rule.parameter.key] = str(rule.value)
    if workspace.option:
        query["option"] = workspace.option
    if choosing := workspace.choosing:
        query |= {"choose": choosing.way} | ({"lot": str(choosing.seed)} if choosing.seed else {})
    if room := workspace.room:  # Neither its ballots nor a changed copy may outlast the room.
        return query | {"room": f"{room.code}.{room.ticket}.{room.number}"}
    if state.real.example:
        query["example"] = state.real.example
    else:
        query["ballots"] = _packed(workspace.real_ballots)
    if workspace.has_private_names:
        query["names"] = LEFT_OUT
    if state.tried:
        query["tried"] = _packed(state.tried)
    return query


def _packed(ballots: Profile) -> str:
    key = ("link", ballots.labels, ballots.names, repr(ballots.source))
    return cached(ballots, key, lambda: pack_profile(ballots)) or TOO_LARGE


def restore(workspace: Workspace, query: Mapping[str, str], kept: object = "") -> None:
    """Restore a new workspace from a link, and from the packed ballots that the browser has ``kept`` for it.

    If a part cannot be opened, the reason is left in ``workspace.trouble``.
    """
    trouble: Text = ""
    for part in (partial(_ballots, kept=kept), _rule, _tried):
        try:
            if not (trouble and part is _tried):
                part(workspace, query)
        except ConsentError as error:
            trouble = msg("history-link-partly", error=error.message)
    if query.get("names") == LEFT_OUT and not trouble:
        trouble = msg("history-names-left-out")
    workspace.trouble = trouble
    workspace.option = query.get("option", workspace.option)


def _ballots(workspace: Workspace, query: Mapping[str, str], kept: object) -> None:
    if query.get("ballots") == TOO_LARGE:
        workspace.load(unpacked(kept), own=True)
    elif "ballots" in query:
        workspace.load(unpack_profile(query["ballots"]), own=True)
    elif "room" in query:
        code, ticket, number, *_ = [*query["room"].split("."), "", ""]
        workspace.open_room(code, ticket, int(number[:4]) if number.isdecimal() else 0)
    elif "example" in query:
        workspace.load_example(query["example"])
    workspace.forget_steps()


def _rule(workspace: Workspace, query: Mapping[str, str]) -> None:
    if "rule" in query:
        workspace.use_rule(read_rule(query["rule"], query.get("omega"), query.get("alpha")))
    if "choose" in query:
        workspace.choosing = read_choosing(query["choose"], query.get("lot"))


def _tried(workspace: Workspace, query: Mapping[str, str]) -> None:
    if "tried" not in query:
        return
    if query["tried"] == TOO_LARGE:
        raise ConsentError(msg("history-link-too-large"))
    tried, now = unpack_profile(query["tried"]), workspace.rule
    # In links of release 1, ``was`` is the rule before the hypothetical, and a tried rule counts as one.
    was = rule_from_text(query.get("was", ""))
    workspace.use_rule(was or now)
    if was and tried == workspace.real_ballots:
        workspace.try_rule(now)
    else:
        workspace.try_marked(tried, now)


def what_it_holds(state: Workspace, query: Mapping[str, str]) -> Iterator[Message]:
    """Yield what someone should know before passing a link on."""
    yield msg("frame-link-room" if query.keys() & {"room", "code"} else "frame-link-ballots")
    if state.state.tried and query.get("tried", TOO_LARGE) == TOO_LARGE:
        yield msg("frame-link-no-hypothetical")
    if state.has_private_names:
        yield msg("frame-link-no-names")
    elif "ballots" in query and any(state.ballots.names):
        yield msg("frame-link-names")


def number_in(
    place: Mapping[str, str], key: str, low: int, high: int, default: int | None = None
) -> int:
    """Read a number from a link. If it is missing or out of range, return the default, or else ``low``."""
    text = place.get(key, "")[:12]
    if text.isdecimal() and low <= int(text) <= high:
        return int(text)
    return low if default is None else default


def name_of(ballots: Profile) -> str:
    """Return the key under which the browser stores these ballots."""
    held = repr((ballots.fingerprint, ballots.labels, ballots.source))
    return hashlib.sha256(held.encode()).hexdigest()[:16]


def packed(ballots: Profile) -> str:
    """Pack ballots for the browser to keep. As in a link, no private name is included."""

    def pack() -> str:
        return base64.b64encode(zlib.compress(stored.write(ballots).encode(), 1)).decode()

    key = "kept", name_of(ballots)
    return cached(ballots, key, lambda: offload(20 * ballots.ranks.size, pack))


def unpacked(content: object) -> Profile:
    """Unpack the ballots that a browser has sent back."""
    try:
        data = zlib.decompressobj().decompress(base64.b64decode(str(content)), 4 * limits.MAX_BYTES)
        text = data.decode()
    except (ValueError, zlib.error):
        text = ""
    if not content or not text:
        raise ConsentError(msg("history-link-too-many"))
    return offload(5 * len(text), partial(stored.read, text))


OFFERED = {
    suffix: msg(f"ballots-format-{suffix[1:]}")
    for suffix in (".csv", ".xlsx", ".ballots", ".json", ".cat", ".toc")
}


def saved(workspace: Workspace, name: str) -> Written:
    """Write the ballots in the format of ``name``. People's names are included only if they are shown."""
    profile = workspace.ballots if workspace.names else without_names(workspace.ballots)
    key = "file", locales.language.get(), name, profile.labels, profile.names, repr(profile.source)
    cost = profile.ranks.size * (500 if name.endswith(".xlsx") else 50)
    written = cached(profile, key, lambda: offload(cost, partial(write_file, profile, name)))
    if workspace.names:
        return written
    return Written(written.data, (*written.warnings, msg("ballots-names-not-saved")))


def as_json(ballots: Profile) -> str:
    """Write ballots in our own format, without private names."""
    return offload(20 * ballots.ranks.size, partial(stored.write, ballots))
