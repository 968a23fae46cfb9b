"""Where a visitor stands in the budget game: the step that they watch, and their own play."""

from dataclasses import replace

from consent_core.answers.game import Turn, game_token
from consent_core.views.game import Game
from consent_core.views.play import Play, challenges
from consent_core.workspace.workspace import Workspace


class Playing:
    """It starts afresh with other ballots, another rule or another option."""

    def __init__(self, workspace: Workspace, game: Game) -> None:
        self._workspace, self.step, self.turn = workspace, "", Turn(Play(game))

    def follow(self, game: Game) -> None:
        """Go on with the game that is on show."""
        if game_token(game) == game_token(self.turn.play.game):
            self.turn = replace(self.turn, play=replace(self.turn.play, game=game))
        else:
            self.step, self.turn = "", Turn(Play(game))

    def watch(self, step: str) -> None:
        """Go to a step of the ledger."""
        self.step = step

    def act(self, action: str) -> None:
        """Carry out ``token:verb:arguments``. A move that was meant for another game is dropped."""
        token, verb, *words = action.split(":")
        play = self.turn.play
        if token != game_token(play.game):
            return
        turn = replace(self.turn, asked=verb == "ask", refusal="")
        match verb, words:
            case "pick", [pile]:
                turn = replace(turn, pile=int(pile))
            case "handful", [size]:
                turn = replace(turn, handful=int(size))
            case "put", [*dragged, jar]:
                turn = replace(turn, pile=int(dragged[0])) if dragged else turn
                after = play.put(turn.pile, int(jar), play.handfuls[turn.handful])
                turn = (
                    replace(turn, play=after)
                    if isinstance(after, Play)
                    else replace(turn, refusal=after)
                )
            case "take", [jar]:
                turn = replace(
                    turn, play=play.take(turn.pile, int(jar), play.handfuls[turn.handful])
                )
            case "fill", []:
                turn = replace(turn, play=play.sparing(), challenge="")
            case "clear", []:
                turn = replace(turn, play=Play(play.game))
            case "challenge", [key]:
                turn = self._start(key) if key != turn.challenge else replace(turn, challenge="")
        self.turn = turn

    def _start(self, key: str) -> Turn:
        game = next(
            each.game for each in challenges(self.turn.play.game.decision) if each.id == key
        )
        self._workspace.option, self.step = game.verdict.name, ""
        return Turn(Play(game), handful=-1, challenge=key)
