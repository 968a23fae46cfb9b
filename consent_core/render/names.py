"""Names that are cut to fit, and still differ."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise


def _cut(name: str, letters: int) -> str:
    return name if len(name) <= letters else name[: letters - 1].rstrip() + "…"


@lru_cache(maxsize=64)
def short_names(names: Sequence[str], letters: int) -> tuple[str, ...]:
    """Each name in so many letters. Those that begin alike show where they differ.

    >>> short_names(("The long plan for the north side", "The long plan for the south side"), 18)
    ('The… north side', 'The… south side')
    """
    short = [_cut(name, letters) for name in names]
    times, order = Counter(short), sorted(names)
    shared = dict.fromkeys(names, 0)
    for one, other in pairwise(order):
        length = next((k for k, letter in enumerate(one) if letter != other[k]), len(one))
        shared[one], shared[other] = max(shared[one], length), length
    for place, name in enumerate(names):
        if times[short[place]] > 1:
            head = name[: letters // 4].rstrip()
            room = letters - len(head) - 2
            start = max(name.rfind(" ", 0, shared[name]) + 1, shared[name] - room + 3)
            short[place] = f"{head}… {_cut(name[start:], room)}"
    times = Counter(short)
    return tuple(
        name if times[name] == 1 else f"{name} ({place})" for place, name in enumerate(short, 1)
    )
