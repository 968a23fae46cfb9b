"""The profile: immutable, hashable ballots, each stored with a count and never expanded into copies."""

import hashlib
import json
import unicodedata
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import msgspec
import numpy as np
from numpy.typing import ArrayLike, NDArray

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted, suggestion
from consent_core.engine.model.message import Text, msg

if TYPE_CHECKING:
    from pandas import DataFrame

Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Ranks = NDArray[np.int16]
Scores = NDArray[Any]
"""Whole numbers: int64, or Python integers (dtype object) where those would overflow."""

Thresholds = NDArray[np.object_]
"""An ``int``, a ``Fraction`` or None for each ballot, on the scale of the scores."""
ScoreKind = Literal["points", "resistance", "borda"]
"""What the scores are: points, negated numbers (lower was better), or Borda scores of the order as given."""


RECENT = "recent"
"""The prefix of those keys in ``Profile.measures`` whose cached results may be evicted."""


class Statement(NamedTuple):
    """An option that has an id and a full text in its file. ``option`` is its name, which may be truncated."""

    option: str
    id: str
    text: str


class Fit(NamedTuple):
    """How well one voter's estimated utilities match their comparisons."""

    comparisons: int
    agreement: float
    held_out: float
    """The share of held-out comparisons that the fit predicts correctly. It is NaN if none was held out."""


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
    """Whether approval was asked separately from the scores, so that a blank score is not why a voter objects."""
    agreed: str = ""
    """The rule that the group fixed before it voted, such as ``omega-dvc 3/2``."""
    choosing: str = ""
    """How the group agreed to choose one option, with the tie-breaking seed, such as ``head-to-head 17``."""
    warnings: tuple[Text, ...] = ()
    """Warnings that must be shown with every result, such as a missed quorum."""
    wishes: tuple[tuple[str, str], ...] = ()
    """Options, each with an objector's note on what would make it acceptable."""
    edited: bool = False
    """Whether the votes have been changed since they were read."""
    public_names: bool = False
    """Whether people's names may be shown and shared unasked, as when the user typed them."""
    weight_unit: Fraction | None = None
    """For weighted ballots, each of which is one person: the weight that a count of 1 stands for."""
    statements: tuple[Statement, ...] = ()
    row_labels: Sequence[Hashable] = field(default=(), compare=False, repr=False)
    """The row labels of the source frame or array, in the order of the ballots' numbers. They are never saved."""
    fits: tuple[Fit, ...] = field(default=(), compare=False, repr=False)
    """For estimated rankings, each ballot's fit, in the order of the ballots' numbers. They are never saved."""


@dataclass(frozen=True, eq=False, repr=False)
class Profile:
    """A group's ballots: for each voter, a weak order of the options and the set that they accept.

    Get one from :func:`read_profile`, :meth:`from_utilities` or :meth:`from_pairwise`. It is
    immutable and hashable. ``options`` holds the names, in the order of the file. The arrays that
    it holds are the engine's, and private.

    >>> import io
    >>> from consent_core import read_profile
    >>> profile = read_profile(io.StringIO("3: Park | Mall\\n2: Mall > Park |"))
    >>> profile.options
    ('Park', 'Mall')
    """

    options: tuple[str, ...]
    """The names, in the order of the file."""
    ranks: Ranks
    """Each ballot's rank for each option. 0 is best, ties share a rank, and no rank is skipped."""
    accepts: Bools
    counts: Ints
    numbers: Ints
    """Each ballot's position in its file, counted from 1."""
    blanks: Bools
    """For each ballot and option, whether it was left unranked or unscored."""
    scores: Scores | None
    """Scores as given, times ``score_scale``; higher is better."""
    score_scale: int
    score_kind: ScoreKind
    thresholds: Thresholds | None
    """The lowest score that each voter accepts, where the ballots say so."""
    labels: tuple[str, ...]
    """Each ballot's group, or ""."""
    names: tuple[str, ...]
    """The name of each ballot's voter, or "". Names are shown only through :func:`variants.with_names`."""
    source: Source
    abstain: bool = False
    """Whether an option is judged only among the voters who did not leave it blank."""
    measures: dict[Hashable, Any] = field(default_factory=dict, init=False)
    """The storage for :mod:`consent_core.engine.model.cache`, so that cached results stay with the profile."""

    @classmethod
    def from_utilities(
        cls,
        utilities: Any,
        *,
        threshold: Any = None,
        approvals: Any = None,
        approve_top: int | None = None,
        options: Sequence[Hashable] | None = None,
        weights: Any = None,
        blanks: str | None = None,
        conflicts: str | None = None,
    ) -> "Profile":
        """Ballots from an array or a frame of utilities u, with a row for each voter. NaN is a blank.

        Give one of three ways to draw the line: ``threshold`` τ, one for all or one each, who
        then accepts c if u(c) ≥ τ; ``approvals``, true or false for each cell; or ``approve_top``
        places. ``options`` names the columns, and ``weights`` says how much each row counts.
        ``blanks`` and ``conflicts`` are the reading flags. A float means the decimal that it prints
        as. Beside a frame, other frames and series are matched by their labels.

        Reference: Dong et al., "Where Should Society Draw the Line?" (2026), "Preliminaries".

        >>> from consent_core import decide
        >>> utilities = [[0.9, 0.2, -0.4], [-0.7, 0.1, 0.6], [0.3, 0.5, float("nan")]]
        >>> profile = Profile.from_utilities(utilities, threshold=0, options=["a", "b", "c"])
        >>> decide(profile, "awvc").consented
        ('b',)
        """
        from consent_core.formats.arrays import from_utilities

        flags: Any = {"approve_top": approve_top, "blanks": blanks, "conflicts": conflicts}
        return from_utilities(utilities, threshold, approvals, options, weights, **flags)

    @classmethod
    def from_pairwise(
        cls,
        comparisons: Any,
        *,
        voter: Hashable | None = None,
        chosen: Hashable | None = None,
        rejected: Hashable | None = None,
        approve_top: int | None = None,
        threshold: float | str | None = None,
        features: Any = None,
        penalty: float = 0.1,
        **flags: Any,
    ) -> "Profile":
        """Ballots estimated from a frame or a file with a row for each pairwise choice.

        Each voter's utilities are fitted by Bradley–Terry: they choose a over b with the chance
        1 / (1 + exp(u(b) − u(a))). The fit maximises the log-likelihood less ``penalty`` / 2 times
        the squared parameters, so it is finite even for a voter who never contradicts themselves.
        An option that a voter never compared is a blank, and abstains.

        With ``features``, a frame or a file with a row per option, utilities are linear in the
        standardised features, and every voter ranks every option in it.

        ``voter``, ``chosen`` and ``rejected`` name the columns, unless their headers say. The line
        is at ``approve_top`` options, or at a ``threshold`` of utility, where 0 is the voter's
        average option. Other keywords are reading flags. ``notes`` and ``fit`` say how well the
        estimate fits.

        Reference: Dong et al., "Where Should Society Draw the Line?" (2026), appendix "Dataset 1:
        The Moral Machine".

        >>> import pandas as pd
        >>> from consent_core import decide
        >>> rows = [(1, "a", "b"), (1, "b", "c"), (2, "b", "a"), (2, "a", "c"), (2, "b", "c")]
        >>> frame = pd.DataFrame(rows, columns=["annotator", "chosen", "rejected"])
        >>> profile = Profile.from_pairwise(frame, voter="annotator", approve_top=2)
        >>> decision = decide(profile)
        >>> decision.consented, decision["c"].coalition
        (('a', 'b'), [1, 2])
        """
        from consent_core.formats import read_profile

        named = {"voter": voter, "chosen": chosen, "rejected": rejected, "features": features}
        line = {"approve_top": approve_top, "approve_from": threshold}
        # Giving a penalty tells the reader that the table holds comparisons.
        return read_profile(comparisons, penalty=str(penalty), **(named | line | flags))

    @cached_property
    def voters(self) -> int:
        """n, the sum of the counts.

        >>> Profile.from_utilities([[1, 0], [0, 1]], threshold=1, weights=[3, 2]).voters
        5
        """
        return int(self.counts.sum())

    @property
    def notes(self) -> tuple[str, ...]:
        """How the ballots were read, and for estimated rankings how well they fit.

        >>> Profile.from_utilities([[1, 0], [0, 1]], threshold=1).notes
        ('Voters accept what they gave 1 or more.',)
        """
        return tuple(map(str, self.source.notes))

    def to_frame(self) -> "DataFrame":
        """Return the scores or utilities: ballots in rows, options in columns, and NaN for a blank.

        Ballots that give only an order have their places instead, from 1 for the best.

        >>> Profile.from_utilities([[0.5, None]], threshold=0, options=["a", "b"]).to_frame()
             a   b
        0  0.5 NaN
        """
        from consent_core.library.notebook import scores_frame

        return scores_frame(self)

    @property
    def fit(self) -> "DataFrame | None":
        """For each voter of :meth:`from_pairwise`, how well the estimate fits. Otherwise None.

        ``agreement`` is the share of their ``comparisons`` that the ranking agrees with, and
        ``held_out`` the share that is predicted when it is left out of the fit. A tie counts half.

        >>> from io import StringIO
        >>> table = StringIO("voter,chosen,rejected\\nAna,a,b\\nAna,b,c\\nAna,a,c")
        >>> Profile.from_pairwise(table, approve_top=1).fit["agreement"].to_dict()
        {'Ana': 1.0}
        """
        from consent_core.library.notebook import fit_frame

        return fit_frame(self)

    def row_labels(self, rows: Ints) -> list[Hashable]:
        """Return what the frame or the array calls some ballots; for a file, their numbers from 1.

        >>> make_profile(["Park"], [[0], [0]], [[True], [False]]).row_labels(np.array([1]))
        [2]
        """
        numbers, given = self.numbers[rows].tolist(), self.source.row_labels
        return [given[number - 1] if given else number for number in numbers]

    @cached_property
    def approvals(self) -> tuple[int, ...]:
        """A, the voters who accept each option.

        >>> make_profile(["Park"], [[0], [0]], [[True], [False]], counts=[3, 2]).approvals
        (3,)
        """
        return tuple((self.counts @ self.accepts).tolist())

    @cached_property
    def objects(self) -> Bools:
        """For each ballot and option, whether the ballot objects: it neither accepts nor abstains.

        >>> ballots = ["Park"], [[0], [0]], [[False], [False]]
        >>> make_profile(*ballots, blanks=[[True], [False]], abstain=True).objects.tolist()
        [[False], [True]]
        """
        abstaining = self.abstain and not self.source.approvals_apart
        return _frozen(~self.accepts & ~self.blanks if abstaining else ~self.accepts, np.bool_)

    @cached_property
    def answers(self) -> Bools:
        """For each ballot and option, whether the ballot accepts or objects, and so does not abstain.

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

        >>> low, high = (Profile.from_utilities([[1, 3]], threshold=t) for t in (1, 2))
        >>> low.digest == high.digest
        False
        """
        sha = hashlib.sha256(json.dumps([self.options, len(self.counts)]).encode())
        sha.update(self.numbers.astype("<i8").tobytes())
        sha.update(self.counts.astype("<i8").tobytes())
        sha.update(self.ranks.astype("<i2").tobytes())
        sha.update(self.accepts.astype("u1").tobytes())
        if self.scores is not None:
            # This is the text of json.dumps, which takes five times as long.
            sha.update(msgspec.json.encode(self.scores.tolist()).replace(b",", b", "))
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
        thresholds = [] if self.thresholds is None else list(map(str, self.thresholds.tolist()))
        covered = [self.digest, self.is_scored, thresholds]
        if self.abstain:
            covered.append(hashlib.sha256(self.answers.tobytes()).hexdigest())
        return hashlib.sha256(json.dumps(covered).encode()).hexdigest()

    def index(self, option: str) -> int:
        """Return the column of an option. Letter case is forgiven, and a statement's id will do.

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

    def __getstate__(self) -> dict[str, Any]:
        """Pickle the profile with its permanent cached results, and without those that may be evicted."""
        lasting = {k: v for k, v in list(self.measures.items()) if not str(k).startswith(RECENT)}
        return vars(self) | {"measures": lasting}

    def __hash__(self) -> int:
        return hash(self.digest)

    def __repr__(self) -> str:
        size = f"{self.voters:,} voters, {len(self.options):,} options"
        return f"<Profile: {size}{', estimated' if self.source.fits else ''}>"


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
        scores=None if scores is None else _frozen(scores, np.result_type(scores.dtype, np.int64)),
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
    is_tall = len(values) > 1000 and values.shape[1] <= 24
    if is_tall and values.dtype.kind == "i" and values.max() >= 64:
        # Among few options, counting the lower values is quicker than sorting.
        columns, below = np.ascontiguousarray(values.T), np.zeros(values.shape[::-1], np.int8)
        for column in columns:
            below += column < columns
        values = below.T
    if values.size > 1000 and values.dtype.kind == "i" and 0 <= values.min() <= values.max() < 64:
        # Each row's values become the bits of one word, and a value's rank is the number of set bits below it.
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
    """Return ranks that put every accepted option above every rejected one. They may skip numbers."""
    return np.asarray(ranks + ~accepts * np.int16(ranks.shape[-1]))


def borda_scores(ranks: Ranks) -> Ints:
    """Return twice the Borda scores, so that they stay whole when ties are averaged."""
    rows, m = ranks.shape
    cells = ranks + np.arange(rows)[:, None] * m
    sizes = np.bincount(cells.ravel(), minlength=rows * m).reshape(rows, m)
    by_rank = 2 * (m - sizes.cumsum(axis=1)) + sizes - 1
    return np.asarray(by_rank.ravel()[cells], np.int64)


def merge_rows(rows: NDArray[Any], counts: Ints) -> tuple[Ints, Ints, Ints]:
    """Merge equal rows.

    Return the first row of each kind, the kind of each row, and each kind's total count.
    """
    packed = np.ascontiguousarray(np.packbits(rows, axis=1) if rows.dtype == bool else rows)
    keys = packed.view(np.dtype((np.void, packed.shape[1] * packed.itemsize))).ravel()
    _, first, kind = np.unique(keys, return_index=True, return_inverse=True)
    totals = np.zeros(len(first), np.int64)
    np.add.at(totals, kind, counts)
    return first, kind, totals


def clean_name(text: str) -> str:
    """Normalise a name for comparison and display: Unicode NFC, on one line, without extra spaces."""
    if not (text.isascii() and text.isprintable()):
        text = "".join(
            " " if unicodedata.category(ch) in ("Cc", "Cs") or ch in "\ufffe\uffff" else ch
            for ch in unicodedata.normalize("NFC", text)
            if ch not in "\u200b\ufeff"
        )
    return " ".join(text.split())


def numbered_option(number: int) -> str:
    """Return the default name of an unnamed option. It goes into digests, so it is never translated."""
    return f"Option {number}"


def checked_options(options: Sequence[str]) -> tuple[str, ...]:
    """Clean the options' names, and check that they are distinct, not empty and not too long."""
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
    """Return the index of a name among the options, ignoring letter case if that leaves exactly one match."""
    name = clean_name(str(name))
    if name in options:
        return options.index(name)
    alike = [i for i, other in enumerate(options) if other.casefold() == name.casefold()]
    if len(alike) == 1:
        return alike[0]
    cure = suggestion(name, options)
    raise ConsentError(msg("model-no-such-option", name=quoted(name), cure=cure))
