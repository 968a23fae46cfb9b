"""``consent publish``."""

from pathlib import Path
from typing import Annotated, Any

import typer

from consent_core.cli.folders import Folder, write_into
from consent_core.cli.options import (
    Alpha,
    Choose,
    File,
    Lang,
    Names,
    Omega,
    RuleId,
    Seed,
    read_and_tell,
    reads_ballots,
)
from consent_core.engine.model.errors import ConsentError
from consent_core.engine.model.message import msg, tr
from consent_core.engine.rules import default_rule, judge, read_rule
from consent_core.engine.rules.choice import read_choosing
from consent_core.export.published import published_decision, published_scene
from consent_core.formats import load
from consent_core.formats.reading import FILES
from consent_core.formats.scenes import is_scene, read_point, read_scene
from consent_core.formats.text import decode
from consent_core.learn.course import read_course
from consent_core.learn.screens import published_course


@reads_ballots
def publish_command(
    file: File,
    out: Folder,
    rule: RuleId = None,
    omega: Omega = None,
    alpha: Alpha = None,
    names: Names = False,
    question: Annotated[str, typer.Option(metavar="TEXT")] = "",
    at: Annotated[str | None, typer.Option(metavar="X,Y")] = None,
    choose: Choose = None,
    seed: Seed = None,
    lang: Lang = "en",
    *,
    reading: dict[str, Any],
) -> None:
    """Write ballots, a scene or a course as one page that needs no server."""
    chosen, (data, _) = read_rule(rule, omega, alpha), load(file)
    choosing = read_choosing(choose, seed)
    if file.suffix.lower() == ".toml":
        own = {"rule": rule, "at": at, "choose": choose} | dict.fromkeys(reading, True)
        if stray := next((key for key, given in own.items() if given), None):
            raise ConsentError(msg("course-no-flag", flag=f"--{stray.replace('_', '-')}"))
        page = published_course(read_course(file, names), question)
    elif is_scene(data):
        if choosing:
            raise ConsentError(msg("choice-no-scene"))
        scene = read_scene(decode(data))
        point = scene.inside(read_point(at, "--at")) if at else None
        page = published_scene(scene, chosen, question, names, point)
    elif at:
        raise ConsentError(msg("report-no-scene"))
    else:
        profile = read_and_tell(file, reading, data)
        decision = judge(profile, chosen if rule else default_rule(profile), choosing)
        page = published_decision(decision, question, names)
    write_into(out, {Path("index.html"): page}, file, *map(reading.get, FILES))
    print(tr("publish-wrote", file=str(out / "index.html"), size=-(-len(page.encode()) // 1000)))
