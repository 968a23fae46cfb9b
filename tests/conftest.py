import json
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from consent_core import cli, jobs
from consent_core.formats.examples import example_profile

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=80,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    if config.option.markexpr == "not slow":  # What `run.py test --fast` asks for.
        settings.register_profile("fast", settings.get_profile("seeded"), max_examples=20)
        settings.load_profile("fast")


TESTS = Path(__file__).resolve().parent


def unavailable(what):
    """On a user's machine, skip with a note. CI must run everything."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(what)


@pytest.fixture(autouse=True, scope="session")
def _scratch_database(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CONSENT_DATABASE_URL", f"sqlite:///{tmp_path_factory.mktemp('db')}/rooms.db")
        yield


@pytest.fixture(autouse=True, scope="session")
def _no_workers_left():
    yield
    jobs.stop()


@pytest.fixture
def town():
    return example_profile("town-square")


@pytest.fixture
def public():
    """Other people's data sets, which are not part of the project."""
    folder = TESTS.parent.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public data sets are not beside the project")
    return folder


class Ran:
    def __init__(self, code, out, err):
        self.code, self.out, self.err = code, out, err

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def consent(capsys, monkeypatch):
    """Run the command line in this process."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["consent", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            cli.main()
        return Ran(stopped.value.code, *capsys.readouterr())

    return run
