"""``--help`` from the catalogue, worded when it is asked for.

``help.ftl`` says how ids are made. ``usage.ftl`` holds those of the commands for teachers.
"""

from typing import Any

from typer.core import TyperCommand, TyperGroup

from consent_core import locales
from consent_core.formats.writers import WRITERS
from consent_core.lab.config import PRESETS
from consent_core.model.message import tr
from consent_core.rules import RULES


class Command(TyperCommand):
    """A command."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _word(self)
        super().format_help(ctx, formatter)


class Commands(TyperGroup):
    """``consent`` itself, which lists the commands."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        for command in (self, *self.commands.values()):
            _word(command)
        super().format_help(ctx, formatter)


def _word(command: Any) -> None:
    choices = {"rules": " ".join(RULES), "endings": " ".join(WRITERS), "presets": " ".join(PRESETS)}
    own = f"usage-{command.name}"
    command.help = tr(f"help-{command.name}" if locales.needs(own) is None else own)
    for parameter in command.params:
        name = parameter.name.replace("_", "-")
        for key in (f"help-flag-{name}", f"help-{command.name}-{name}", f"{own}-{name}"):
            if locales.needs(key) is not None:
                parameter.help = tr(key, **choices)
