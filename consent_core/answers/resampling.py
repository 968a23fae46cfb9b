"""A bootstrap that is under way: the chunks that are done, and the view of those."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from consent_core import workers
from consent_core.model.errors import whole_number
from consent_core.rules import Decision
from consent_core.rules.resampling import MAX_DRAWS, Draws, chunks, judge_draws
from consent_core.views.resampling import ResamplingView, resampling_view

DRAWS, SEED = 1000, 0


@dataclass
class Resampling:
    """It can be left after any chunk, and taken up again."""

    decision: Decision
    draws: int = DRAWS
    seed: int = SEED
    parts: list[Draws] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.draws = whole_number(self.draws, "draws", 1, MAX_DRAWS)
        self.seed = whole_number(self.seed, "seed", 0, 2**63 - 1)

    @property
    def done(self) -> int:
        """How many draws are judged."""
        return sum(len(part.consent) for part in self.parts)

    def steps(self, apart: bool = False) -> Iterator[int]:
        """Do what is left, and yield :attr:`done` after each chunk. ``apart`` uses the pool."""
        # Without its measures, which a worker has no use for.
        profile, rule, done = replace(self.decision.profile), self.decision.spec, self.done
        for number, chunk in list(enumerate(chunks(profile, rule, self.draws)))[len(self.parts) :]:
            task = profile, rule, self.seed, chunk
            part = workers.run(judge_draws, *task) if apart else judge_draws(*task)
            if apart:
                yield done  # A caller that was stopped meanwhile ends here, and its figures stay.
            self.parts[number : number + 1] = [part]  # Two callers may both have done it.
            yield (done := done + len(chunk))

    @property
    def view(self) -> ResamplingView:
        """Of the draws so far, of which there must be some."""
        return resampling_view(self.decision, self.parts, self.seed)
