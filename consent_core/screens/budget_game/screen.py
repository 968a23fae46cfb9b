"""The Budget game's first screen, on which a visitor steps through the ledger or plays the game."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Self

from markupsafe import Markup

from consent_core.engine.model.message import Text, listed, msg
from consent_core.engine.rules import DEFAULT_RULE, veto_stage
from consent_core.engine.rules.contests import Staged
from consent_core.explanation.option import OptionView, option_html
from consent_core.explanation.terms import option_list
from consent_core.screens.budget_game.game import Game, game_for
from consent_core.screens.budget_game.jars import Jars, pouring
from consent_core.screens.budget_game.play import Play, challenges
from consent_core.session.screen import Actions, BallotScreen, digest
from consent_core.session.session import Session
from consent_core.ui.controls import picker
from consent_core.ui.style import short_names
from consent_core.ui.templates import fill

CONTESTS = "contests"
"""The name of the extra step that shows a rule's second stage, after the ledger's last step."""
PLAY = "play-it-yourself"
"""The value of the link's ``view`` parameter for the visitor's own play."""


@dataclass(frozen=True)
class Turn:
    """A player's state: the play, the selected pile, amount and challenge, and the result of the last move."""

    play: Play
    pile: int = 0
    handful: int = 1
    challenge: str = ""
    asked: bool = False
    refusal: Text = ""


def game_token(game: Game) -> str:
    """Return a token that is equal for two games only if a step or a play means the same in both."""
    return digest(game.profile.fingerprint, game.decision.spec.text, game.verdict.column)


def _jars(game: Game, picture: Jars | None, headline: Text, **values: object) -> Markup:
    options = game.profile.options
    names, name = short_names(options, 26), short_names(options, 50)[game.verdict.column]
    values = {"headline": headline, "reason": game.setting, "turn": None} | values
    return fill("game.html", game=game, picture=picture, names=names, name=name, **values)


def _watched(game: Game, steps: Sequence[Jars], step: str, still: bool) -> Markup:
    """Draw one step of the ledger, by default the first, in which the jars are empty."""
    if game.ledger is None:
        return _jars(game, None, game.headline)
    staged, last = isinstance(game.verdict.evidence, Staged), len(steps) - 1
    if staged and step == CONTESTS:
        return _contests(game)
    number = min(int(step), last) if step.isdecimal() else 0
    supporters = game.profile.voters - int(game.ledger.counts.sum())
    aside = msg("jars-supporters", count=supporters) if supporters else ""
    is_open = number < last and len(game.ledger.rows)
    headline = game.words("game-question") if is_open else game.headline
    place = {"step": number, "last": last, "staged": staged}
    return _jars(game, steps[number], headline, aside=aside, still=still, **place)


def _contests(game: Game) -> Markup:
    """Draw the option's own contest or, if it is vetoed, that of an option which survives."""
    decision = game.decision
    spared = [v for v in decision.verdicts if (veto := veto_stage(v.evidence)) and veto.consent]
    words = [msg("jars-contests", count=len(spared), options=listed(v.name for v in spared))]
    if not game.veto.consent:
        words.append(game.words("jars-no-part"))
    winner = next((v for v in spared if v.consent), game.verdict)
    view = OptionView(decision, (game.verdict if game.veto.consent else winner).column)
    contest = option_html(view, depth="picture")
    return fill("second-stage.html", words=words, contest=contest)


def _played(turn: Turn) -> Markup:
    """Return the visitor's play or, once they have asked, the reply of a group that can do better."""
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
    moves = {"turn": turn, "token": game_token(game), "offered": offered, "replaying": bool(group)}
    return _jars(game, picture, headline, reason=reason, **moves)


def _moved(turn: Turn, verb: str, words: list[str]) -> Turn:
    """Return the turn after a move of the player's."""
    play, turn = turn.play, replace(turn, asked=verb == "ask", refusal="")
    match verb, words:
        case "pick", [pile]:
            return replace(turn, pile=int(pile))
        case "handful", [size]:
            return replace(turn, handful=int(size))
        case "put", [*dragged, jar]:
            turn = replace(turn, pile=int(dragged[0])) if dragged else turn
            after = play.put(turn.pile, int(jar), play.handfuls[turn.handful])
            if isinstance(after, Play):
                return replace(turn, play=after)
            return replace(turn, refusal=after)
        case "take", [jar]:
            return replace(turn, play=play.take(turn.pile, int(jar), play.handfuls[turn.handful]))
        case "fill", []:
            return replace(turn, play=play.sparing(), challenge="")
        case "clear", []:
            return replace(turn, play=Play(play.game))
        case "challenge", [key] if key == turn.challenge:
            return replace(turn, challenge="")
        case "challenge", [key]:
            game = next(each.game for each in challenges(play.game.decision) if each.id == key)
            return Turn(Play(game), handful=-1, challenge=key)
    return turn


@dataclass(frozen=True)
class GameState(BallotScreen):
    """The step of the ledger that a visitor watches, or their own play."""

    step: str = ""
    is_playing: bool = False
    turn: Turn | None = None
    still: bool = False
    """Whether it is for a published page, which has no controls that need the app."""

    @cached_property
    def game(self) -> Game:
        """The selected option's game, under the selected rule if that has a price, and else under the default."""
        own = self.selection
        selection = own if own.rule.price else own.under(DEFAULT_RULE)
        return game_for(selection.decision, selection.verdict, selection.notation)

    @cached_property
    def steps(self) -> Sequence[Jars]:
        """The ledger, payment by payment."""
        return () if self.game.ledger is None else pouring(self.game)

    @property
    def current_turn(self) -> Turn:
        """The visitor's play, which starts afresh in another game."""
        if self.turn and game_token(self.turn.play.game) == game_token(self.game):
            return replace(self.turn, play=replace(self.turn.play, game=self.game))
        return Turn(Play(self.game))

    def draw(self) -> Markup:
        game, selection, controls = self.game, self.selection, Markup()
        if not self.still:
            rules, column = [rule for rule in selection.rules if rule.price], game.verdict.column
            controls = picker(game.decision.spec, rules, game.decision, column, selection.mistake)
        if self.is_playing and game.playable:
            return controls + _played(self.current_turn)
        return controls + _watched(game, self.steps, self.step, self.still)

    def watch(self, step: str) -> Self:
        """Go to a step of the ledger."""
        following = replace(self, step=step)
        vars(following).update(game=self.game, steps=self.steps)  # Reuse the cached values.
        return following

    def play(self, argument: str) -> Self:
        """Make a move, given as ``token:verb:words``. One that was meant for another game is dropped."""
        token, verb, *words = argument.split(":")
        if token != game_token(self.game):
            return self
        turn = _moved(self.current_turn, verb, words)
        selection = replace(self.selection, option=turn.play.game.verdict.name)
        return replace(self, selection=selection, turn=turn)

    actions: ClassVar[Actions] = {
        **BallotScreen.actions,
        "step": watch,
        "play": play,
        "mode": lambda state, mode: replace(state, is_playing=mode == "play"),
    }

    def likely_actions(self) -> list[str]:
        last = [CONTESTS] if isinstance(self.game.verdict.evidence, Staged) else []
        return [f"step:{step}" for step in (*range(len(self.steps)), *last)]

    @property
    def identity(self) -> object:
        return None if self.is_playing or not self.steps else self.selection.identity

    def load(self, session: Session) -> Self:
        session.verdict(session.decision(None if session.rule.price else DEFAULT_RULE))
        token, step, turn = session.memory.get("game", ("", "", None))
        is_playing = session.place().get("view") == PLAY
        loaded = replace(super().load(session), step="", turn=turn, is_playing=is_playing)
        return loaded.watch(step) if token == game_token(loaded.game) else loaded

    def store(self, session: Session) -> None:
        before = self.load(session)
        old, new = before.selection, self.selection
        step = self.step if (old.rule, old.option) == (new.rule, new.option) else ""
        session.memory["game"] = game_token(before.game), step, self.turn
        if self.is_playing != before.is_playing:
            session.update_link(view=PLAY if self.is_playing else "")
        super().store(session)
