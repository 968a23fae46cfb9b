"""A cache of each scene's region of consent (its core), which is computed once and shared by all visitors."""

import math
import threading
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import lru_cache, partial
from weakref import WeakValueDictionary

from cachetools import LRUCache

from consent_core import jobs
from consent_core.engine.geometry.core import Core, core_of
from consent_core.engine.model.scene import Scene
from consent_core.engine.progress import offload
from consent_core.engine.rules import Rule

_FEW = 6
"""Up to this many kinds of voter, a core takes about 0.1 s, and so needs no job and no rough version."""
_Key = tuple[Scene, Rule]
_sharp = LRUCache[_Key, Core](256)
_locks = WeakValueDictionary[_Key, threading.Lock]()
_lock = threading.Lock()


@lru_cache(maxsize=16)
def bare(scene: Scene) -> Scene:
    """Return a scene without the names and sites, which make no difference to its core."""
    return Scene(scene.polygon, tuple(replace(voter, name="") for voter in scene.voters))


@lru_cache(maxsize=32)
def rough_core(scene: Scene, rule: Rule) -> Core:
    """Return an approximate core, which is quick enough to recompute during a drag."""
    return core_of(scene, rule, rough=True)


def is_sharp(scene: Scene, rule: Rule) -> bool:
    """Say whether the final core can be had at once."""
    return scene.kinds <= _FEW or (bare(scene), rule) in _sharp


def best_core(scene: Scene, rule: Rule) -> Core:
    """Return the final core if it can be had at once, and otherwise a rough one."""
    return sharp_core(scene, rule) if is_sharp(scene, rule) else rough_core(bare(scene), rule)


def sharp_core(scene: Scene, rule: Rule, tick: Callable[[], None] | None = None) -> Core:
    """Return the final core. While it waits it calls ``tick``, which may raise to give up.

    Only one caller does the work. If that one gives up, the next in line takes it over.
    """
    key = bare(scene), rule
    with _lock:
        lock = _locks.setdefault(key, threading.Lock())
    while not lock.acquire(timeout=0.1):
        if tick:
            tick()
    try:
        with _lock:
            core = _sharp.get(key)
        if core is None:
            with jobs.watched(lambda _: tick()) if tick else nullcontext():
                core = offload(0 if scene.kinds <= _FEW else math.inf, partial(core_of, *key))
            with _lock:
                _sharp[key] = core
        return core
    finally:
        lock.release()
