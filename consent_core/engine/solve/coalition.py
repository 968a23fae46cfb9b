"""A coalition of voters against one option, and the options that it would have to veto."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import numpy as np

from consent_core.engine.model.exact import Extended
from consent_core.engine.model.profile import Bools, Ints, Profile


@dataclass(frozen=True, eq=False)
class Coalition:
    """A group S of voters against ``option``. It has ``counts[k]`` voters from the ballot in row ``rows[k]``."""

    option: int
    rows: Ints
    counts: Ints
    size: int
    lower_bits: int
    """A bit mask of the options that some member likes no more than this one (L_S)."""
    purse: int
    """The coins that each voter holds, which equals the number of options (m)."""

    @property
    def members(self) -> dict[int, int]:
        """How many voters it takes from each row."""
        return dict(zip(self.rows.tolist(), self.counts.tolist(), strict=True))

    @property
    def lower(self) -> tuple[int, ...]:
        """L_S: the options that some member likes no more than this one."""
        return _options_in(self.lower_bits)

    @property
    def better(self) -> tuple[int, ...]:
        """B_S(c): the options that every member strictly prefers."""
        return _options_in((1 << self.purse) - 1 - self.lower_bits)

    @property
    def coins(self) -> int:
        """The coins of all its members, which is m·|S|."""
        return self.purse * self.size

    @property
    def strength(self) -> Fraction:
        """The highest price that the group can match."""
        return Fraction(self.coins, self.lower_bits.bit_count() or 1)

    def cost(self, price: Extended) -> Extended:
        """Return the cost of buying every option in the group's lower set (L_S)."""
        return price * len(self.lower) if self.lower else Fraction(0)

    def blocks(self, price: Extended) -> bool:
        """Say whether the group is stronger than the price. Matching it exactly does not block."""
        return self.size > 0 and self.strength > price


def union_of(lower: Bools) -> int:
    """Return the union of the members' lower sets (L_S) as a bit mask, given a row for each member."""
    return int.from_bytes(np.packbits(lower.any(axis=0), bitorder="little").tobytes(), "little")


@lru_cache(maxsize=64)
def _options_in(bits: int) -> tuple[int, ...]:
    return tuple(option for option, digit in enumerate(f"{bits:b}"[::-1]) if digit == "1")


def opponents(profile: Profile, everyone: bool = False) -> Bools:
    """Return, for each ballot and option, whether the ballot may join a group against it."""
    return profile.answers if everyone else profile.objects


def objectors(profile: Profile, option: int, everyone: bool = False) -> Ints:
    """Return the rows that object to an option, or with ``everyone`` all rows that do not abstain on it."""
    return np.flatnonzero(opponents(profile, everyone)[:, option])


def lower_sets(profile: Profile, option: int, rows: Ints) -> Bools:
    """Return L_i, the options that a ballot likes no more than this one, for each of the rows."""
    ranks = profile.ranks[rows]
    lower: Bools = ranks >= ranks[:, option, None]
    return lower


def coalition_of(profile: Profile, option: int, members: Mapping[int, int]) -> Coalition:
    """Return the coalition with ``members[row]`` voters from each row."""
    rows = np.array(sorted(row for row, count in members.items() if count), np.int64)
    counts = np.array([members[row] for row in rows.tolist()], np.int64)
    lower = union_of(lower_sets(profile, option, rows))
    return Coalition(option, rows, counts, int(counts.sum()), lower, len(profile.options))


def take(counts: Ints, size: int) -> Ints:
    """Take ``size`` voters from the ballots in order, and return how many come from each ballot."""
    return np.asarray(np.clip(size - (np.cumsum(counts) - counts), 0, counts))


def first_voters(profile: Profile, rows: Ints, size: int) -> dict[int, int]:
    """Take ``size`` voters from the given rows in order, and return how many come from each row."""
    taken = zip(rows.tolist(), take(profile.counts[rows], size).tolist(), strict=True)
    return {row: count for row, count in taken if count}


def voters_needed(vetoes: int, price: Fraction, options: int) -> int:
    """Return how many voters it takes to hold so many vetoes at a finite price."""
    return max(price.numerator, 0) * vetoes // (price.denominator * options) + 1


def vetoes_held(size: int, price: Extended, options: int) -> int:
    """Return how many vetoes a group holds, which is at most one for each option."""
    if not size or price == math.inf:
        return 0
    return options if price < size else math.ceil(options * size / price) - 1


def coalition_of_rows(
    profile: Profile, option: int, rows: Ints, lower: int | None = None
) -> Coalition:
    """Return the coalition of all voters in some sorted rows. ``lower`` is their lower set's bit mask, if known."""
    if lower is None or not len(rows):
        lower = union_of(lower_sets(profile, option, rows))
    counts = profile.counts[rows]
    return Coalition(option, rows, counts, int(counts.sum()), lower, len(profile.options))
