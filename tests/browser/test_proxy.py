"""A whole room behind nginx, under a sub-path, with the very configuration that the manual shows."""

import re
import shlex
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from itertools import islice, product

import httpx
import pytest

from consent_core.assets import ASSETS
from tests.browser.chromium import PHONE, ROOT, free_port, serving
from tests.browser.test_room import phones_link, reveal, send_ballot, vote
from tests.browser.visitor import HALL
from tests.conftest import unavailable


def from_the_manual(kind, ports):
    manual = (ROOT / "docs/hosting.md").read_text(encoding="utf-8")
    (block,) = re.findall(rf"(?s)```{kind}\n(.*?)```", manual)
    return re.sub("|".join(ports), lambda port: str(ports[port[0]]), block)


@contextmanager
def proxying(program, folder, block, port):
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    main = "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}"
    (folder / "nginx.conf").write_text(f"{main} http {{ {scratch} {block} }}")
    with subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]) as process:
        try:
            while not is_listening(port):
                assert process.poll() is None
                time.sleep(0.05)
            yield
        finally:
            process.terminate()


def is_listening(port):
    with socket.socket() as probe:
        return not probe.connect_ex(("127.0.0.1", port))


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    nginx = shutil.which("nginx") or shutil.which("/usr/sbin/nginx") or unavailable("needs nginx")
    folder, ports = tmp_path_factory.mktemp("proxy"), {"8080": free_port(), "8501": free_port()}
    before, _, flags = from_the_manual("sh", ports).partition(" consent ")
    settings = dict(pair.split("=") for pair in before.split())
    command = [sys.executable, "-m", "consent_core", *shlex.split(flags)]
    with (
        serving(folder, ports["8501"], command, **settings),
        proxying(nginx, folder, from_the_manual("nginx", ports), ports["8080"]),
    ):
        yield f"http://{HALL}:{ports['8080']}/consent"
    assert "Traceback" not in (folder / "server.log").read_text()


def test_a_room_from_its_opening_to_its_record(visit, server, tmp_path):
    host = visit(server)
    host.go("Room")
    host.fill("The question", "Where shall we eat?")
    host.fill("The options", "Pizza\nSushi")
    host.click("Open the room")
    link = phones_link(host)
    assert link.startswith(f"{server}/vote/")
    host.click("Host link", "tab")
    assert f"{server}/room#host=" in host.download("Save the host link", tmp_path).read_text()
    projector = visit(host.page.url)
    phones = [visit(link, PHONE, has_touch=True) for _ in range(3)]
    for voter in phones:
        vote(voter, ["Pizza"], ["Leave things as they are", "Sushi"])
        send_ballot(voter)
        voter.sees("✓ Saved")
    projector.sees("3 ballots")
    reveal(host)
    for screen in (host, *phones):
        screen.sees("“Pizza” has consent")
    by_hand = visit("/vote", PHONE)
    by_hand.page.get_by_role("textbox").fill(link.partition("?")[0].rpartition("/")[2])
    by_hand.page.keyboard.press("Enter")
    by_hand.sees("“Pizza” has consent")


def test_frames_charts_drafts_and_uploads_pass(visit):
    she = visit("/why")
    with she.page.expect_response(re.compile("/consent/ahead/")) as frames:
        she.click("Veto with support", "radio")
    assert frames.value.status == 200
    she.go("Results")
    she.section("Consent chart")
    she.page.wait_for_selector(".js-plotly-plot")
    she.go("Map")
    box = she.page.locator(".cc-map svg").first.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    with she.page.expect_response(re.compile("/consent/map/draft")) as draft:
        she.page.mouse.move(x, y)
        she.page.mouse.down()
        she.page.mouse.move(x + 40, y + 20, steps=5)
    assert draft.value.status == 200
    he = visit("/ballots?view=upload")
    he.upload(ASSETS / "samples/google-forms.csv")
    he.sees("These columns are left out")


def test_each_address_has_its_own_limit_on_wrong_codes(server):
    def guesses(address, count):
        own = httpx.HTTPTransport(local_address=address)
        with httpx.Client(transport=own, base_url=server.replace(HALL, "127.0.0.1")) as client:
            codes = ("".join(letters) for letters in islice(product("ABCD", repeat=8), count))
            return [client.get(f"/vote/{code}/state").status_code for code in codes]

    assert 429 in guesses("127.0.0.2", 350)
    assert guesses("127.0.0.3", 1) == [404]
