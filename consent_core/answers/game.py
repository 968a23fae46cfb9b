"""The Budget game's first screen: watching the ledger pour, and playing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from markupsafe import Markup

from consent_core.answers.screen import Frames, Screen, appearance, digest, picker_screen
from consent_core.model.message import Text, listed, msg
from consent_core.render.figures import option_html
from consent_core.render.names import short_names
from consent_core.render.templates import fill
from consent_core.rules import Rule, veto_stage
from consent_core.rules.contests import Staged
from consent_core.views.game import Game
from consent_core.views.groups import option_list
from consent_core.views.jars import Jars, drawn_coins, pouring
from consent_core.views.option import option_view
from consent_core.views.play import Play, challenges

CONTESTS = "contests"
"""The step after the last: the second stage of a rule that has one."""


@dataclass(frozen=True)
class Turn:
    """What a player has in hand, and has just done."""

    play: Play
    pile: int = 0
    handful: int = 1
    challenge: str = ""
    asked: bool = False
    refusal: Text = ""


def game_token(game: Game) -> str:
    """Equal for two games only if a step or a play means the same in both."""
    return digest(game.profile.fingerprint, game.decision.spec.text, game.verdict.column)


def _jars(game: Game, picture: Jars | None, **values: object) -> Markup:
    names = short_names(game.profile.options, 26)
    defaults = {
        "headline": game.headline,
        "reason": game.setting,
        "turn": None,
        "aside": "",
        "still": False,
    }
    return fill(
        "parts/game.html",
        game=game,
        picture=picture,
        names=names,
        name=short_names(game.profile.options, 50)[game.verdict.column],
        drawn_coins=drawn_coins,
        **(defaults | values),
    )


def _bar(game: Game, rules: Sequence[Rule], mistake: tuple[str, Text] | None) -> Markup:
    decision = game.decision
    return Markup(picker_screen(decision.spec, rules, decision, game.verdict.column, mistake).html)


def watch_frames(game: Game, still: bool = False) -> dict[str, Callable[[], Markup]]:
    """What draws each step of the ledger, by its action. ``step:`` is the last.

    A ``still`` offers nothing that needs the app.
    """
    if game.ledger is None:
        return {"step:": partial(_jars, game, None)}
    steps, staged = pouring(game), isinstance(game.verdict.evidence, Staged)
    supporters = game.profile.voters - int(game.ledger.counts.sum())
    aside = msg("jars-supporters", count=supporters) if supporters else ""
    draw = partial(_jars, game, last=len(steps) - 1, staged=staged, aside=aside, still=still)
    frames: dict[str, Callable[[], Markup]] = {
        f"step:{k}": partial(draw, picture, step=k) for k, picture in enumerate(steps)
    }
    if staged:
        frames[f"step:{CONTESTS}"] = partial(_contests, game)
    return frames | {"step:": frames[f"step:{len(steps) - 1}"]}


def watch_screen(
    game: Game, rules: Sequence[Rule], step: str, mistake: tuple[str, Text] | None = None
) -> Screen:
    """One step of the ledger, by default the last, with a frame for every other."""
    bar, frames = _bar(game, rules, mistake), watch_frames(game)
    shown = frames.get(f"step:{step}", frames["step:"])
    if game.ledger is None:
        return Screen(bar + shown())

    def every() -> Frames:
        return {action: bar + frame() for action, frame in frames.items()}

    state = digest(game_token(game), bar, game.money, *appearance(game.decision))
    return Screen(bar + shown(), state, ahead=[every])


def _contests(game: Game) -> Markup:
    """The option's own contest; if it is vetoed, that of an option which comes through."""
    decision = game.decision
    spared = [v for v in decision.verdicts if (veto := veto_stage(v.evidence)) and veto.consent]
    words = [msg("jars-contests", count=len(spared), options=listed(v.name for v in spared))]
    if not game.veto.consent:
        words.append(game.words("jars-no-part"))
    winner = next((v for v in spared if v.consent), game.verdict)
    view = option_view(decision, (game.verdict if game.veto.consent else winner).column)
    contest = option_html(view, game.profile.options, aftermath=False)
    return fill("parts/second-stage.html", words=words, contest=contest)


def play_screen(
    turn: Turn, rules: Sequence[Rule], mistake: tuple[str, Text] | None = None
) -> Screen:
    """The visitor's play; once they have asked, the reply of any group that can do better."""
    play, game = turn.play, turn.play.game
    outcome, profile = play.outcome, game.profile
    offered = list(challenges(game.decision))
    taken = next((each for each in offered if each.id == turn.challenge), None)
    out = [d for d in range(len(profile.options)) if d not in outcome.survivors]
    left = option_list(profile, outcome.survivors)
    headline = msg("jars-remaining", count=len(outcome.survivors), options=left)
    headline, reason = headline if out else msg("jars-all-left"), [msg("jars-how")]
    state = msg("jars-state", count=len(out), options=option_list(profile, out))
    picture = replace(play.picture, caption=(turn.refusal, state))
    group = outcome.deviation if turn.asked else None
    if turn.asked:
        picture = play.deviation(group) if group else picture
        picture = replace(picture, caption=tuple(game.reply(outcome)))
        headline = msg("jars-deviation") if group else headline
    if taken and taken.is_solved(play, turn.asked):
        headline = msg("jars-solved", challenge=taken.title)
        reason = [game.words(f"jars-moral-{taken.id}")]
    elif taken:
        headline, reason = taken.title, [taken.task, *reason]
    shown = _jars(
        game,
        picture,
        headline=headline,
        reason=reason,
        turn=turn,
        token=game_token(game),
        offered=offered,
        replaying=bool(group),
    )
    return Screen(_bar(game, rules, mistake) + shown)
