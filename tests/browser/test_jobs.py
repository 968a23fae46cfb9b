"""Long work on a page, and a server that is short of memory."""

import signal
from contextlib import suppress

import psutil
import pytest
from playwright.sync_api import expect

from consent_core.formats import stored
from consent_core.formats.generate import Recipe
from tests.browser.chromium import serving
from tests.jobs.test_jobs import until


@pytest.fixture(scope="module")
def tight(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tight")
    with serving(folder, CONSENT_VISITS_MB="1") as (url, process):
        yield url, psutil.Process(process.pid)
    assert "Traceback" not in (folder / "server.log").read_text()


def upload(visitor, tmp_path, voters, options):
    (file := tmp_path / "large.json").write_text(
        stored.write(Recipe("impartial", voters, options).draw(1))
    )
    visitor.upload(file)
    visitor.sees(f"{voters:,} voters, {options} options")


def test_stop_and_leaving_end_the_work(visit, tight, tmp_path):
    url, server = tight
    visitor = visit(f"{url}/ballots?view=upload")
    upload(visitor, tmp_path, 2000, 900)

    def large_jobs():
        return list(filter(is_large_job, server.children()))

    def is_large_job(process):
        with suppress(psutil.NoSuchProcess):  # It may end between any two of these calls.
            return process.status() != psutil.STATUS_ZOMBIE and process.nice() > server.nice() + 9

    def start():
        visitor.page.get_by_role("button", name="Use these ballots").click()
        expect(visitor.page.get_by_text("Working…")).to_be_in_viewport(timeout=60_000)
        until(large_jobs)

    start()
    visit(f"{url}/why").sees("“Night club” is blocked")
    visitor.click("Stop")
    visitor.sees("The work was stopped")
    visitor.sees("The town square")
    until(lambda: not large_jobs())
    start()
    visitor.page.goto("about:blank")
    until(lambda: not large_jobs())


def test_a_dropped_visit_gets_its_ballots_back_and_is_told(visit, tight, tmp_path):
    visitor = visit(f"{tight[0]}/ballots?view=upload")
    upload(visitor, tmp_path, 12_000, 10)
    visitor.click("Use these ballots")
    visitor.sees("12,000 voters")
    visitor.page.wait_for_timeout(24_000)
    visitor.click("Veto with support", "radio")
    visitor.sees("has been restored from its link")
    visitor.sees("12,000 voters")
    visitor.click("Veto, then best", "radio")
    visitor.sees("Veto, then best (DSS∘AWVC)")


@pytest.mark.parametrize(
    ("page", "switch", "shown"),
    [
        ("why", "Library", "“Library” has consent"),
        ("why?option=Car+park", "Veto with support", "“Car park” is blocked"),
        ("results", "Veto with support", "“Park” and “Library” have consent"),
    ],
)
def test_a_switch_shows_while_the_server_stands_still(visit, tight, page, switch, shown):
    url, server = tight
    visitor = visit(f"{url}/{page}")
    server.send_signal(signal.SIGSTOP)
    try:
        visitor.page.locator(".cc-bar label", has_text=switch).click()
        expect(visitor.page.get_by_role("heading", name=shown)).to_be_visible()
    finally:
        server.send_signal(signal.SIGCONT)
    visitor.sees(shown)
