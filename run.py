"""Set up and start the app, or its tests, with nothing but Python.

python run.py [ARGUMENTS OF consent]
python run.py test [--fast] [ARGUMENTS OF pytest]
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
FAST = ["--ignore=tests/browser", "-m", "not slow"]


def install(extras: str) -> None:
    """Install the project in ``.venv``, unless that is done and nothing has changed since."""
    wanted = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "requirements.txt"))
    digest = hashlib.sha256(wanted + bytes(ROOT) + extras.encode()).hexdigest()
    stamp = VENV / f"installed-{digest[:16]}"
    if stamp.exists():
        return
    print("Installing into .venv. The first time takes a few minutes.", flush=True)
    if not any(VENV.glob("installed-*")):
        try:
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit(
                "Python cannot make a venv. On Debian or Ubuntu: sudo apt install python3-venv"
            )
    pip = [str(PYTHON), "-m", "pip", "install", "-q", "-r", "requirements.txt", "-e", f".{extras}"]
    if subprocess.call(pip, cwd=ROOT):
        sys.exit("The installation failed. See pip's message above, and run this command again.")
    stamp.touch()


def main(arguments: list[str]) -> int:
    """Install what the command needs, and run it."""
    if tuple(sys.version_info) < (3, 11):
        sys.exit("This needs Python 3.11 or later. Get it from python.org.")
    if arguments[:1] == ["test"]:
        install("[test]")
        more = [each for word in arguments[1:] for each in (FAST if word == "--fast" else [word])]
        pytest = [str(PYTHON), "-m", "pytest", "-n", "2", "--dist", "loadfile", *more]
        return subprocess.call(pytest, cwd=ROOT)
    install("")
    command = [str(PYTHON), "-P", "-m", "consent_core", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
