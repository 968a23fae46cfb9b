"""Our own JSON for a profile, which loses nothing. Links hold it too."""

import json
import re
from dataclasses import asdict
from fractions import Fraction
from typing import Any, get_args

import numpy as np

from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.exact import exact_text, simplest
from consent_core.model.profile import (
    Profile,
    ScoreKind,
    Scores,
    Source,
    borda_scores,
    clean_name,
    dense_ranks,
    make_profile,
)

FORMAT = 2
"""Version 2 adds thresholds, the kind of the scores, and people's names."""
_MAX_SCORE = 10**400


def read_json(text: str) -> dict[str, Any]:
    """A JSON object, or a message that names the place of the fault."""
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise ConsentError(
            f"Line {error.lineno}, column {error.colno}: This is not valid JSON ({error.msg}). "
            "Mend that place, or save the file again."
        ) from None
    except (ValueError, RecursionError):
        raise ConsentError(
            "The JSON is nested too deeply, or holds a huge number. Save the file again."
        ) from None
    if not isinstance(data, dict):
        raise ConsentError("The JSON is not an object in { }. Use a file that this app saved.")
    return data


def write(profile: Profile, names: bool = False) -> str:
    """A profile as JSON, one ballot a line. Private names are left out, unless ``names``."""
    ballots = []
    for row, label in enumerate(profile.labels):
        ballot: dict[str, Any] = {
            "count": int(profile.counts[row]),
            "ranks": (profile.ranks[row] + 1).tolist(),
            "accepts": profile.accepts[row].astype(int).tolist(),
        }
        if label:
            ballot["label"] = label
        if profile.names[row] and (names or profile.source.public_names):
            ballot["name"] = profile.names[row]
        if profile.thresholds is not None and profile.thresholds[row] is not None:
            ballot["threshold"] = exact_text(profile.thresholds[row])
        if profile.numbers[row] != row + 1:
            ballot["number"] = int(profile.numbers[row])
        if profile.blanks[row].any():
            ballot["blanks"] = profile.blanks[row].astype(int).tolist()
        if profile.scores is not None:
            ballot["scores"] = profile.scores[row].tolist()
        ballots.append(_dumps(ballot))
    head: dict[str, Any] = {"format": FORMAT, "options": profile.options}
    head["source"] = {key: value for key, value in asdict(profile.source).items() if value}
    if profile.score_scale != 1:
        head["score_scale"] = profile.score_scale
    if profile.score_kind != "points":
        head["score_kind"] = profile.score_kind
    return _dumps(head)[:-1] + ',"ballots":[\n' + ",\n".join(ballots) + "\n]}\n"


def _dumps(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def read(text: str) -> Profile:
    """Read what :func:`write` wrote."""
    data = read_json(text)
    if "ballots" not in data:
        what = "a scene: open it on the Map page" if "polygon" in data else "not saved ballots"
        raise ConsentError(f"The JSON has no “ballots”, so it is {what}. Choose a file of ballots.")
    if data.get("format") not in (1, FORMAT):
        raise ConsentError(
            f"The ballots are in format {quoted(data.get('format'))}, and this release reads "
            f"formats up to {FORMAT}. Update the app."
        )
    options = _texts(data.get("options"), "“options”")
    ballots = data["ballots"]
    if not isinstance(ballots, list) or not all(isinstance(each, dict) for each in ballots):
        raise _fault("“ballots”", "a list of objects")
    limits.check_shape(len(ballots), len(options))
    m = len(options)

    def table(key: str, low: int, high: int, default: list[int] | None = None) -> list[list[int]]:
        rows = [ballot.get(key, default) for ballot in ballots]
        for number, row in enumerate(rows, 1):
            if not (isinstance(row, list) and len(row) == m and _within(row, low, high)):
                raise _fault(f"Ballot {number}: “{key}”", "a whole number in range for each option")
        return rows

    def column(key: str, defaults: Any) -> list[int]:
        values = [b.get(key, default) for b, default in zip(ballots, defaults, strict=True)]
        if not _within(values, 1, limits.MAX_VOTERS):
            raise _fault(f"Each “{key}”", f"a whole number from 1 to {limits.MAX_VOTERS:,}")
        return values

    numbers = column("number", range(1, len(ballots) + 1))
    if numbers != sorted(set(numbers)):
        raise _fault("Each “number”", "higher than the one before")
    scores = None
    if any("scores" in ballot for ballot in ballots):
        scores = np.array(table("scores", -_MAX_SCORE, _MAX_SCORE), dtype=object)
        if scores.size and abs(scores).max() < 2**62:
            scores = scores.astype(np.int64)
    if not _within([scale := data.get("score_scale", 1)], 1, _MAX_SCORE):
        raise _fault("“score_scale”", "a whole number, 1 or more")
    source = _source(data.get("source", {}))
    kind: ScoreKind = data.get("score_kind", "points")
    if kind not in get_args(ScoreKind):
        raise _fault("“score_kind”", "points, resistance or borda")
    if data["format"] == 1 and scores is not None and _stood_for_orders(scores, source):
        kind = "borda"
    return make_profile(
        options,
        table("ranks", 0, limits.MAX_CELLS),
        table("accepts", 0, 1),
        column("count", [1] * len(ballots)),
        numbers=numbers,
        blanks=table("blanks", 0, 1, [0] * m),
        scores=scores,
        score_scale=scale,
        score_kind=kind,
        thresholds=np.array([_threshold(ballot.get("threshold")) for ballot in ballots], object),
        names=_texts([ballot.get("name", "") for ballot in ballots], "Each “name”"),
        labels=_texts([ballot.get("label", "") for ballot in ballots], "Each “label”"),
        source=source,
    )


def _stood_for_orders(scores: Scores, source: Source) -> bool:
    """Version 1 held rankings that were lifted as Borda scores, and did not say so."""
    lifted = source.inverted or source.tied or source.title.endswith(", edited")
    return bool(lifted) and np.array_equal(scores, borda_scores(dense_ranks(-scores)))


def _threshold(text: Any) -> Fraction | int | None:
    if text is None:
        return None
    if not isinstance(text, str) or not re.fullmatch(r"-?\d{1,400}(/[1-9]\d{0,400})?", text):
        raise _fault("Each “threshold”", 'an exact number as text, like "5" or "11/2"')
    return simplest(Fraction(text))


def _source(data: Any) -> Source:
    if not isinstance(data, dict) or not isinstance(data.get("settings", {}), dict):
        raise _fault("“source”", "an object")
    tallies = [data.get("inverted", 0), data.get("tied", 0)]
    if not _within(tallies, 0, limits.MAX_VOTERS):
        raise _fault("“inverted” and “tied”", "whole numbers")
    title, grouped_by = _texts([data.get("title", ""), data.get("grouped_by", "")], "“title”")
    wishes = data.get("wishes", [])
    if not isinstance(wishes, list) or not all(isinstance(w, list) and len(w) == 2 for w in wishes):
        raise _fault("“wishes”", "a list of pairs")
    return Source(
        approvals_apart=data.get("approvals_apart") is True,
        public_names=data.get("public_names") is True,
        edited=data.get("edited") is True,
        agreed=_texts([data.get("agreed", "")], "“agreed”")[0],
        wishes=tuple((w[0], w[1]) for w in (_texts(wish, "“wishes”") for wish in wishes)),
        title=title,
        settings=data.get("settings", {}),
        notes=_texts(data.get("notes", []), "“notes”"),
        inverted=tallies[0],
        tied=tallies[1],
        grouped_by=grouped_by,
        hypothetical=_texts(data.get("hypothetical", []), "“hypothetical”"),
    )


def _within(values: list[Any], low: int, high: int) -> bool:
    return all(isinstance(value, int) and low <= value <= high for value in values)


def _texts(values: Any, place: str) -> tuple[str, ...]:
    if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
        raise _fault(place, "text")
    return tuple(clean_name(value[:2000]) for value in values)


def _fault(place: str, wanted: str) -> ConsentError:
    return ConsentError(f"{place} must be {wanted}. Mend it, or save the ballots again.")
