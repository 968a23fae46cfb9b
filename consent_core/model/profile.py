"""Ballots with counts: immutable, hashable, and never expanded into copies."""

import hashlib
import json
import unicodedata
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted, suggestion
from consent_core.model.message import Text, msg

Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Ranks = NDArray[np.int16]
Scores = NDArray[Any]
"""Whole numbers: int64, or Python integers (dtype object) where those would overflow."""

Thresholds = NDArray[np.object_]
"""An ``int``, a ``Fraction`` or None a ballot, on the scale of the scores."""
ScoreKind = Literal["points", "resistance", "borda"]
"""Points; a file's numbers negated, since lower was better; or an order as it was before lifting."""


class Statement(NamedTuple):
    """An option that its file knows by an id, with its whole text. A long name is cut."""

    option: str
    id: str
    text: str


@dataclass(frozen=True)
class Source:
    """Where ballots came from and how they were read. No verdict depends on it."""

    title: Text = ""
    settings: Mapping[str, Any] = field(default_factory=dict)
    """The reading flags that were in force."""
    notes: tuple[Text, ...] = ()
    """Sentences on how the file was read."""
    inverted: int = 0
    """Voters who put a rejected option above an accepted one."""
    tied: int = 0
    """Other voters, who tied a rejected option with an accepted one."""
    grouped_by: str = ""
    """The column that the group labels came from."""
    hypothetical: tuple[Text, ...] = ()
    """Changes that were tried on the real ballots."""
    approvals_apart: bool = False
    """Whether accepting was asked on its own, so that a blank score is not why a voter objects."""
    agreed: str = ""
    """The rule that the group fixed before it voted, such as ``omega-dvc 3/2``."""
    choosing: str = ""
    """How it had agreed to choose one option, with the lot's seed, such as ``head-to-head 17``."""
    warnings: tuple[Text, ...] = ()
    """What must be said wherever the result is, such as a quorum that was missed."""
    wishes: tuple[tuple[str, str], ...] = ()
    """Options, each with an objector's note on what would make it acceptable."""
    edited: bool = False
    """Whether the votes have been changed since they were read."""
    public_names: bool = False
    """Whether people's names may be shown and shared unasked, as when the user typed them."""
    weight_unit: Fraction | None = None
    """If each ballot is one person and its count a weight: the weight that a count of 1 is."""
    statements: tuple[Statement, ...] = ()


@dataclass(frozen=True, eq=False, repr=False)
class Profile:
    """A group's ballots: for each voter, a weak order of the options and the set that they accept.

    Get one from :func:`read_profile`. It is immutable and hashable. ``options``, ``voters`` and
    ``digest`` are public. The rest is the engine's: arrays with a row a ballot and a column an
    option, which :func:`make_profile` checks and freezes.

    >>> import io
    >>> from consent_core import read_profile
    >>> profile = read_profile(io.StringIO("3: Park | Mall\\n2: Mall > Park |"))
    >>> profile.options
    ('Park', 'Mall')
    """

    options: tuple[str, ...]
    """The names, in the order of the file."""
    ranks: Ranks
    """0 is best; ties share a rank, and no rank is skipped."""
    accepts: Bools
    counts: Ints
    numbers: Ints
    """Each ballot's place in its file, from 1."""
    blanks: Bools
    """Left unranked or unscored."""
    scores: Scores | None
    """Scores as given, times ``score_scale``; higher is better."""
    score_scale: int
    score_kind: ScoreKind
    thresholds: Thresholds | None
    """The lowest score that each voter accepts, where the ballots say so."""
    labels: tuple[str, ...]
    """Each ballot's group, or ""."""
    names: tuple[str, ...]
    """Each ballot's person, or "". Nothing shows these: see :func:`labels.with_names`."""
    source: Source
    abstain: bool = False
    """Whether an option is judged only among the voters who did not leave it blank."""
    measures: dict[Hashable, Any] = field(default_factory=dict, init=False)
    """A slot for :mod:`consent_core.model.measures`, so that they live and travel with it."""

    @cached_property
    def voters(self) -> int:
        """n, the sum of the counts.

        >>> make_profile(["Park"], [[0], [0]], [[True], [False]], counts=[3, 2]).voters
        5
        """
        return int(self.counts.sum())

    @cached_property
    def approvals(self) -> tuple[int, ...]:
        """A, the voters who accept each option.

        >>> make_profile(["Park"], [[0], [0]], [[True], [False]], counts=[3, 2]).approvals
        (3,)
        """
        return tuple((self.counts @ self.accepts).tolist())

    @cached_property
    def objects(self) -> Bools:
        """Who objects to what: all who do not accept it, except those who abstain.

        >>> ballots = ["Park"], [[0], [0]], [[False], [False]]
        >>> make_profile(*ballots, blanks=[[True], [False]], abstain=True).objects.tolist()
        [[False], [True]]
        """
        abstaining = self.abstain and not self.source.approvals_apart
        return _frozen(~self.accepts & ~self.blanks if abstaining else ~self.accepts, np.bool_)

    @cached_property
    def answers(self) -> Bools:
        """Who has a say on what.

        >>> make_profile(["Park"], [[0]], [[False]], blanks=[[True]]).answers.tolist()
        [[True]]
        """
        return _frozen(self.accepts | self.objects, np.bool_)

    @cached_property
    def turnout(self) -> tuple[int, ...]:
        """For each option its n: the voters among whom it is judged.

        >>> make_profile(["Park"], [[0]], [[False]], blanks=[[True]], abstain=True).turnout
        (0,)
        """
        if not self.abstain:
            return (self.voters,) * len(self.options)
        return tuple((self.counts @ self.answers).tolist())

    @property
    def is_weighted(self) -> bool:
        """Whether each ballot is one person, and its count their shares.

        >>> make_profile(["Park"], [[0]], [[True]], counts=[3]).is_weighted
        False
        """
        return self.source.weight_unit is not None

    @cached_property
    def digest(self) -> str:
        """SHA-256 of the options, counts, orders, lines and scores. Certificates store it.

        Labels, names and the source do not count.

        >>> ballots = ["Park"], [[0]], [[True]]
        >>> make_profile(*ballots).digest == make_profile(*ballots, labels=["Students"]).digest
        True
        """
        sha = hashlib.sha256(json.dumps([self.options, len(self.counts)]).encode())
        sha.update(self.numbers.astype("<i8").tobytes())
        sha.update(self.counts.astype("<i8").tobytes())
        sha.update(self.ranks.astype("<i2").tobytes())
        sha.update(self.accepts.astype("u1").tobytes())
        if self.scores is not None:
            sha.update(json.dumps(self.scores.tolist()).encode())
        return sha.hexdigest()

    @property
    def is_scored(self) -> bool:
        """Whether the voters gave scores, and not only an order.

        >>> make_profile(["Park", "Mall"], [[0, 1]], [[True, False]]).is_scored
        False
        """
        return self.scores is not None and self.score_kind != "borda"

    @cached_property
    def fingerprint(self) -> str:
        """SHA-256 of all that verdicts depend on: the digest, thresholds and abstentions.

        >>> ballots, scores = (["Park"], [[0]], [[True]]), np.array([[7]])
        >>> low, high = (make_profile(*ballots, scores=scores, thresholds=[t]) for t in (3, 5))
        >>> low.digest == high.digest, low.fingerprint == high.fingerprint
        (True, False)
        """
        thresholds = [] if self.thresholds is None else list(map(str, self.thresholds))
        covered = [self.digest, self.is_scored, thresholds]
        if self.abstain:
            covered.append(hashlib.sha256(self.answers.tobytes()).hexdigest())
        return hashlib.sha256(json.dumps(covered).encode()).hexdigest()

    def index(self, option: str) -> int:
        """The column of an option. Letter case is forgiven, and a statement's id will do.

        >>> make_profile(["Park", "Mall"], [[0, 1]], [[True, False]]).index("mall")
        1
        """
        by_id = {each.id: each.option for each in self.source.statements}
        name = str(option)
        return find_option(name if name in self.options else by_id.get(name, name), self.options)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Profile):
            return NotImplemented
        same_people = (self.labels, self.names) == (other.labels, other.names)
        return self.fingerprint == other.fingerprint and same_people

    def __hash__(self) -> int:
        return hash(self.digest)

    def __repr__(self) -> str:
        return f"<Profile: {self.voters:,} voters, {len(self.options):,} options>"  # not shown


def make_profile(
    options: Sequence[str],
    ranks: ArrayLike,
    accepts: ArrayLike,
    counts: ArrayLike | None = None,
    *,
    numbers: ArrayLike | None = None,
    blanks: ArrayLike | None = None,
    scores: Scores | None = None,
    score_scale: int = 1,
    score_kind: ScoreKind = "points",
    thresholds: Thresholds | Sequence[Fraction | int | None] | None = None,
    labels: Sequence[str] = (),
    names: Sequence[str] = (),
    source: Source | None = None,
    abstain: bool = False,
) -> Profile:
    """Check and freeze ballots. ``ranks`` may be any numbers, lower being better."""
    given = np.asarray(ranks)
    if not len(options):
        raise ConsentError(msg("model-no-options"))
    if not len(given):
        raise ConsentError(msg("model-no-ballots"))
    rows = len(given)
    limits.check_shape(rows, len(options))
    weights = np.ones(rows, np.int64) if counts is None else np.asarray(counts)
    limits.check_voters(int(weights.max()))
    limits.check_voters(int(weights.sum()))
    if weights.min() < 1:
        raise ConsentError(msg("model-count-below-one", number=str(weights.argmin() + 1)))
    return Profile(
        options=checked_options(options),
        ranks=_frozen(dense_ranks(given), np.int16),
        accepts=_frozen(accepts, np.bool_),
        counts=_frozen(weights, np.int64),
        numbers=_frozen(np.arange(1, rows + 1) if numbers is None else numbers, np.int64),
        blanks=_frozen(np.zeros(given.shape, bool) if blanks is None else blanks, np.bool_),
        scores=None
        if scores is None
        else _frozen(scores, np.promote_types(scores.dtype, np.int64)),
        score_scale=score_scale,
        score_kind="points" if scores is None else score_kind,
        thresholds=None if scores is None else _given_thresholds(thresholds),
        labels=tuple(labels) or ("",) * rows,
        names=tuple(names) or ("",) * rows,
        source=source or Source(),
        abstain=abstain,
    )


def _given_thresholds(values: Any) -> Thresholds | None:
    if values is None:
        return None
    thresholds = _frozen(values, object)
    return thresholds if any(each is not None for each in thresholds) else None


def _frozen(values: ArrayLike, dtype: Any) -> NDArray[Any]:
    array = np.array(values, dtype=dtype, order="C")
    array.flags.writeable = False
    return array


def dense_ranks(values: NDArray[Any]) -> Ranks:
    """Number each row's distinct values from 0, lowest first."""
    if (
        len(values) > 1000
        and values.dtype.kind == "i"
        and values.shape[1] <= 24
        and values.max() >= 64
    ):
        # Among few options, counting the lower values is quicker than sorting.
        columns, below = np.ascontiguousarray(values.T), np.zeros(values.shape[::-1], np.int8)
        for column in columns:
            below += column < columns
        values = below.T
    if values.size > 1000 and values.dtype.kind == "i" and 0 <= values.min() <= values.max() < 64:
        # Small values are bits of one word a row, and a rank is the count of the bits below.
        word = np.min_scalar_type(1 << int(values.max()))
        bits = word.type(1) << values.astype(word)
        present = np.bitwise_or.reduce(bits, axis=1, keepdims=True)
        return np.asarray(np.bitwise_count(present & (bits - 1)), np.int16)
    order = np.argsort(values, axis=1)
    rows = np.arange(len(values))[:, None]
    ordered = values[rows, order]
    steps = np.zeros(values.shape, np.int16)
    np.cumsum(ordered[:, 1:] != ordered[:, :-1], axis=1, out=steps[:, 1:])
    ranks = np.empty_like(steps)
    ranks[rows, order] = steps
    return ranks


def lifted(ranks: Ranks, accepts: Bools) -> Ranks:
    """Ranks with every accepted option above every rejected one. They may skip numbers."""
    return np.asarray(ranks + ~accepts * np.int16(ranks.shape[-1]))


def borda_scores(ranks: Ranks) -> Ints:
    """Twice the Borda scores, ties averaged, so that they stay whole."""
    rows, m = ranks.shape
    cells = ranks + np.arange(rows)[:, None] * m
    sizes = np.bincount(cells.ravel(), minlength=rows * m).reshape(rows, m)
    by_rank = 2 * (m - sizes.cumsum(axis=1)) + sizes - 1
    return np.asarray(by_rank.ravel()[cells], np.int64)


def merge_rows(rows: NDArray[Any], counts: Ints) -> tuple[Ints, Ints, Ints]:
    """Merge equal rows: each kind's first row, each row's kind, and each kind's total count."""
    packed = np.ascontiguousarray(np.packbits(rows, axis=1) if rows.dtype == bool else rows)
    keys = packed.view(np.dtype((np.void, packed.shape[1] * packed.itemsize))).ravel()
    _, first, kind = np.unique(keys, return_index=True, return_inverse=True)
    totals = np.zeros(len(first), np.int64)
    np.add.at(totals, kind, counts)
    return first, kind, totals


def clean_name(text: str) -> str:
    """A name as it is compared and shown: composed, on one line, without stray spaces."""
    if not (text.isascii() and text.isprintable()):
        text = "".join(
            " " if unicodedata.category(ch) in ("Cc", "Cs") or ch in "\ufffe\uffff" else ch
            for ch in unicodedata.normalize("NFC", text)
            if ch not in "\u200b\ufeff"
        )
    return " ".join(text.split())


def numbered_option(number: int) -> str:
    """The name of an option that has none. Digests hold it, so it is the same in every language."""
    return f"Option {number}"


def checked_options(options: Sequence[str]) -> tuple[str, ...]:
    """Option names, cleaned. They must be distinct, not empty and not too long."""
    seen: dict[str, None] = {}
    for place, name in enumerate(map(clean_name, options), 1):
        if not name:
            raise ConsentError(msg("model-option-unnamed", number=str(place)))
        if len(name) > limits.MAX_NAME:
            raise ConsentError(msg("model-name-too-long", name=quoted(name), most=limits.MAX_NAME))
        if name in seen:
            raise ConsentError(msg("model-option-twice", name=quoted(name)))
        seen[name] = None
    return tuple(seen)


def find_option(name: str, options: Sequence[str]) -> int:
    """The place of a name among options, forgiving letter case where that leaves one match."""
    name = clean_name(str(name))
    if name in options:
        return options.index(name)
    alike = [i for i, other in enumerate(options) if other.casefold() == name.casefold()]
    if len(alike) == 1:
        return alike[0]
    raise ConsentError(
        msg("model-no-such-option", name=quoted(name), cure=suggestion(name, options))
    )
