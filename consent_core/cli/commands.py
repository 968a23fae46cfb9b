"""The subcommands, each imported only when it is run, with their help from the catalogue."""

from importlib import import_module
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from consent_core import locales
from consent_core.engine.model.message import tr

MODULES = {
    "decide": "decide",
    "explain": "decide",
    "compare": "compare",
    "verify": "verify",
    "convert": "convert",
    "report": "report",
    "publish": "publish",
    "homework": "homework",
    "mark": "homework",
    "experiment": "experiment",
}
"""For each command, the module that has its function ``NAME_command``."""


class Command(TyperCommand):
    """One command, which shows its progress if it takes long."""

    def invoke(self, ctx: Any) -> Any:
        from consent_core.cli.progress_bar import showing_progress

        with showing_progress():
            return super().invoke(ctx)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        from consent_core.engine.rules import RULES
        from consent_core.formats.registry import WRITERS
        from consent_core.lab.config import DATA_PRESETS, PRESETS

        _word(
            self,
            rules=" ".join(RULES),
            endings=" ".join(WRITERS),
            presets=" ".join(PRESETS + DATA_PRESETS),
        )
        super().format_help(ctx, formatter)


class Commands(TyperGroup):
    """``consent`` itself. Until a command is run, only its name is known."""

    def __init__(self, **settings: Any) -> None:
        settings["commands"] = {name: TyperCommand(name) for name in MODULES}
        super().__init__(**settings)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] in MODULES:
            self.commands[args[0]] = load(args[0])
        return super().resolve_command(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        for command in (self, *self.commands.values()):
            _word(command)
        super().format_help(ctx, formatter)


def load(name: str) -> Any:
    """Import a command."""
    single = typer.Typer(add_completion=False, rich_markup_mode=None)
    module = import_module(f"consent_core.cli.{MODULES[name]}")
    single.command(name, cls=Command)(getattr(module, f"{name}_command"))
    return typer.main.get_command(single)


def _word(command: Any, **choices: str) -> None:
    own = f"usage-{command.name}"
    command.help = tr(f"help-{command.name}" if locales.needs(own) is None else own)
    for parameter in command.params:
        name = parameter.name.replace("_", "-")
        for key in (f"help-flag-{name}", f"help-{command.name}-{name}", f"{own}-{name}"):
            if locales.needs(key) is not None:
                parameter.help = tr(key, **choices)
