from contextlib import ExitStack

import pytest

from tests.browser.chromium import chromium, find_chromium, serving
from tests.browser.visitor import HALL, Visitor
from tests.conftest import unavailable


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        unavailable("the browser tests need Chromium or Chrome on the PATH, or in CONSENT_CHROMIUM")
    with chromium(f"--host-resolver-rules=MAP {HALL} 127.0.0.1", "--no-proxy-server") as launched:
        yield launched


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    with serving(folder) as (url, _):
        yield url, folder


@pytest.fixture(scope="module")
def server(browser, request, tmp_path_factory):
    """The server that all files share, whose log must stay free of tracebacks.

    A file that sets ``OWN_SERVER`` gets a new one, because it tests a cold start or opens so many
    rooms that the limit for one address would reach other files.
    """
    with ExitStack() as stack:
        if getattr(request.module, "OWN_SERVER", False):
            folder = tmp_path_factory.mktemp("server")
            url, _ = stack.enter_context(serving(folder))
        else:
            url, folder = request.getfixturevalue("shared_server")
        earlier = len((folder / "server.log").read_bytes())
        yield url
    assert b"Traceback" not in (folder / "server.log").read_bytes()[earlier:]


@pytest.fixture
def visit(browser, server):
    """Opens the app as a new visitor. No visitor may meet a console error or another host."""
    visitors = []

    def arrive(address, *size, **settings):
        visitors.append(
            Visitor(browser, address if "://" in address else server + address, *size, **settings)
        )
        return visitors[-1]

    yield arrive
    for visitor in visitors:
        visitor.page.context.close()
    assert [fault for visitor in visitors for fault in visitor.faults] == []
