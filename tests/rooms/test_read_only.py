"""Rooms come back by themselves when a read-only data folder is repaired."""

import subprocess
import sys

import pytest

from tests.conftest import TESTS


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")
@pytest.mark.parametrize("more", [["rooms.db-wal"], ["rooms.db-wal", "rooms.db-shm"]])
def test_no_restart_is_needed(tmp_path, more):
    command = [sys.executable, "-m", "tests.rooms.read_only", tmp_path, "rooms.db", *more]
    ran = subprocess.run(command, cwd=TESTS.parent, capture_output=True, text=True)
    assert ran.stdout.split() == ["200", "503", "503", "200", "200"], ran.stderr
