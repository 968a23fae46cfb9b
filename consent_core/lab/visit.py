"""What the Lab keeps for one visitor."""

from contextlib import suppress
from dataclasses import dataclass, field

from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.formats.link import pack, unpack
from consent_core.lab import config
from consent_core.lab.run import Run

EXPERIMENTS = (*config.PRESETS, *config.DATA_PRESETS, config.OWN)
_KEPT_RUNS = 4


@dataclass
class LabVisit:
    """Uploaded files and the latest runs."""

    files: dict[str, bytes] = field(default_factory=dict)
    runs: dict[str, Run] = field(default_factory=dict)
    chosen: dict[str, str] = field(default_factory=dict)
    """The measure and the election on show. Users' file names stay out of the link."""

    def run_for(self, text: str, seed: int | None) -> Run:
        """Return the run of a configuration, with whatever has been done of it."""
        experiment = config.read_experiment(text, self._uploads, seed)
        run = self.runs.pop(experiment.fingerprint, Run(experiment))
        run.experiment = experiment
        self.runs[experiment.fingerprint] = run
        for old in list(self.runs)[:-_KEPT_RUNS]:
            del self.runs[old]
        return run

    def _uploads(self, path: str) -> list[tuple[str, bytes]]:
        """Find uploaded files by name. A configuration on the page can never name the server's files."""
        found = [(name, data) for name, data in sorted(self.files.items()) if path in (".", name)]
        if not found:
            raise ConsentError(msg("lab-not-uploaded", any=path == ".", name=quoted(path)))
        return found


def linked_text(query: dict[str, str], name: str) -> str:
    """Return the configuration in a link if it has a whole one, and else the experiment's own."""
    with suppress(ConsentError):
        if text := unpack(query.get("config", "")):
            return text
    return config.preset_text(name)


def link_text(query: dict[str, str], name: str, text: str) -> None:
    """Put a configuration in a link, if it is not the experiment's own."""
    query.pop("config", None)
    if text != config.preset_text(name):
        query["config"] = pack(text) or "large"
