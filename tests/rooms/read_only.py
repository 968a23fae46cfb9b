"""Votes while a data folder is read-only, and after its repair. Prints the status of each.

It runs in a process of its own, since root ignores permissions and cannot come back from giving that up.
"""

import gc
import os
import pwd
import shutil
import sys
import tempfile
from pathlib import Path

from starlette.applications import Starlette
from starlette.testclient import TestClient

from consent_core.engine.rules import RULES
from consent_core.rooms.storage.store import store
from consent_core.rooms.voting.routes import ROUTES

BALLOT = {"token": "0" * 16, "serial": 1, "round": 1, "places": [1, 2], "line": 1}


def use(folder):
    os.environ["CONSENT_DATABASE_URL"] = f"sqlite:///{folder}/rooms.db"


def main(scratch, left_behind):
    client = TestClient(Starlette(routes=ROUTES))
    use(scratch)
    code, _ = store().create("Lunch?", ["Pizza", "Sushi"], RULES["dvc"])

    def vote():
        return client.post(f"/vote/{code}/ballot", json=BALLOT).status_code

    with tempfile.TemporaryDirectory(dir="/tmp") as name:
        # What a killed server leaves behind.
        paths = [name, *(shutil.copy(Path(scratch, file), name) for file in left_behind)]
        statuses = [vote()]
        if os.getuid() == 0:
            nobody = pwd.getpwnam("nobody")
            for path in paths:
                os.chown(path, nobody.pw_uid, nobody.pw_gid)
            os.setuid(nobody.pw_uid)
        use(name)
        for mode in (0o500, 0o700):
            for path in (name, *Path(name).iterdir()):
                os.chmod(path, mode)
            statuses += [vote(), vote()]
    print(*statuses)


if __name__ == "__main__":
    gc.disable()  # Or else it might close what we have left open.
    main(sys.argv[1], sys.argv[2:])
