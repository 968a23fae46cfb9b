"""B_S(c) in four steps: one objector, a second, their overlap, and the rest against their share."""

from collections.abc import Sequence
from dataclasses import dataclass

from consent_core.engine.geometry.group import PointGroup
from consent_core.engine.geometry.point import PointVerdict
from consent_core.engine.geometry.strength import group_at
from consent_core.engine.model.message import Message, msg
from consent_core.engine.model.scene import Scene
from consent_core.screens.map.reason import area_share, group_sentences

STEPS = 4


@dataclass(frozen=True)
class OverlapStep:
    """What one step says, and whose preferences it draws."""

    heading: Message
    sentences: tuple[Message, ...]
    alone: tuple[PointGroup, ...] = ()
    together: PointGroup | None = None


def overlap_step(verdict: PointVerdict[Scene], pair: Sequence[int], step: int) -> OverlapStep:
    """Return a step, from 1, for two voters who may veto. The verdict's rule must have a price."""
    scene, everyone = verdict.scene, verdict.rule.everyone
    if not pair:
        return OverlapStep(msg("map-build-no-pair"), (msg("map-build-find-a-pair"),))
    alone = tuple(group_at(scene, verdict.point, [i]) for i in pair)
    heading = msg(f"map-build-heading-{step}", everyone=everyone)
    if step <= 2:
        index = pair[step - 1]
        told = msg(
            "map-build-alone",
            name=scene.voter_name(index),
            linear=scene.voters[index].linear,
            share=area_share(alone[step - 1]),
        )
        return OverlapStep(heading, (told,), alone[:step])
    both = group_at(scene, verdict.point, pair)
    if step == 3:
        shared = msg("map-build-overlap", share=area_share(both), agrees=bool(both.agrees))
        return OverlapStep(heading, (shared, msg("map-build-name")), alone, both)
    return OverlapStep(heading, tuple(group_sentences(verdict, both)), (), both)
