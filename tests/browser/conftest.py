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


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    """A cold server for each file, whose log must stay free of tracebacks."""
    folder = tmp_path_factory.mktemp("server")
    with serving(folder) as (url, _):
        yield url
    assert "Traceback" not in (folder / "server.log").read_text()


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
