"""The paper's way from a polarised profile, where a block is plain, to the real ballots."""

from fractions import Fraction

from consent_core.model.exact import plain_text
from consent_core.model.message import Message, msg
from consent_core.model.profile import Profile
from consent_core.solve.coalition import Coalition
from consent_core.views.groups import option_list

STEPS = ("polarised", "reordered", "moved", "lines", "real")
STEP_NAMES = tuple(msg(f"steps-name-{step}") for step in STEPS)


def step_text(
    profile: Profile, group: Coalition, step: int, notation: bool, omega: Fraction = Fraction(1)
) -> tuple[Message, Message]:
    """The title and the reason of a step, counted from 0."""
    key, scaled = STEPS[step], omega != 1
    text = msg(
        f"steps-text-{key}",
        name=profile.options[group.option],
        whole=not group.better,
        lower=option_list(profile, group.lower),
        bought=len(group.lower),
        options=group.purse,
        size=group.size,
        voters=profile.voters,
        scaled=scaled,
        omega=plain_text(omega),
    )
    if notation:
        text = msg("steps-with-axiom", text=text, axiom=msg(f"steps-axiom-{key}", scaled=scaled))
    return msg(f"steps-title-{key}"), text
