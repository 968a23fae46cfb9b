"""With few options, try every set that a group might buy. No flow is needed."""

import math
from functools import cache

import numpy as np

from consent_core.model.profile import Bools, Ints, Profile

MAX_OPTIONS = 13


@cache
def set_sizes(m: int) -> Ints:
    """The size of each subset of m options, indexed by its bits."""
    return np.asarray(np.bitwise_count(np.arange(1 << m)).astype(np.int64))


def lower_bits(profile: Profile) -> Ints:
    """L_i(c) as bits, for every ballot and option."""
    ranks = np.ascontiguousarray(profile.ranks.T)
    bits = np.zeros(ranks.shape, np.uint16)
    for other, row in enumerate(ranks):
        bits |= (row >= ranks).astype(np.uint16) << other
    return bits.T.astype(np.int64)


def backing(bits: Ints, objects: Bools, counts: Ints) -> Ints:
    """For each option c and set T: how many objectors to c have their lower set inside T."""
    m = bits.shape[1]
    table = np.zeros(m << m, np.int64)
    np.add.at(table, (bits + (np.arange(m) << m)).ravel(), (objects * counts[:, None]).ravel())
    for bit in range(m):
        halves = table.reshape(-1, 2, 1 << bit)
        halves[:, 1] += halves[:, 0]
    return table.reshape(m, -1)


def densest_sets(table: Ints) -> Ints:
    """For each option, the largest T with the most backing per option in it."""
    m = len(table)
    density = table * (math.lcm(*range(1, m + 1)) // np.maximum(set_sizes(m), 1))
    # The best sets are closed under union, so the last of them holds all the others.
    sets: Ints = (1 << m) - 1 - density[:, ::-1].argmax(axis=1)
    return sets
