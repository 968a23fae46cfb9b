"""The manual's new rule, added to a copy of the package just as the page says."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGE = (ROOT / "docs" / "adding-a-rule.md").read_text(encoding="utf-8")


def block(kind):
    return re.search(rf"(?s)```{kind}\n(.*?)```", PAGE)[1]


@pytest.mark.slow
def test_one_module_and_one_row_work_on_a_list_and_a_polygon(tmp_path):
    for folder in ("consent_core", "assets", "docs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    rules = tmp_path / "consent_core" / "engine" / "rules"
    (rules / "fair_then_best.py").write_text(block("python"), encoding="utf-8")
    table = (rules / "__init__.py").read_text(encoding="utf-8")
    for hunk in block("diff").split("@@\n"):
        lines = hunk.splitlines(keepends=True)
        old = "".join(line[1:] for line in lines if line[0] != "+")
        assert table.count(old) == 1
        table = table.replace(old, "".join(line[1:] for line in lines if line[0] != "-"))
    (rules / "__init__.py").write_text(table, encoding="utf-8")
    with (tmp_path / "consent_core/locales/en/common.ftl").open("a", encoding="utf-8") as words:
        words.write(block("ftl"))
    sessions = [part.splitlines() for part in block("text").split("$ consent ")[1:]]
    assert [bool(lines[1:]) for lines in sessions] == [True, True]
    for command, *lines in sessions:
        printed = subprocess.check_output(
            [sys.executable, "-m", "consent_core", *shlex.split(command)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"},
            encoding="utf-8",
        )
        assert [line for line in lines if line not in printed] == []
