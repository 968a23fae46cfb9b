"""Starts the app and Chromium. The browser tests, the benchmarks and the screenshot share this."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DESKTOP, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 844}
_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
SETTLED = """() => {
  const app = document.querySelector('[data-testid=stApp]');
  const busy = !app || app.dataset.testScriptState !== 'notRunning'
    || !document.querySelector('.cc-text')
    || document.querySelector('[data-stale=true], [data-testid=stSkeleton], [data-testid=stProgress]')
    || document.querySelector('[aria-busy=true], [data-fetching]');
  window.calm = busy ? 0 : (window.calm || 0) + 1;
  return window.calm > 6 && !(window.calm = 0);
}"""

_DISABLED = (
    # Every new context would load the address bar's popups, which doubles its cost.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    "PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton,"
    # This flag replaces Playwright's own list, so that follows.
    "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,"
    "DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,"
    "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,"
    "ThirdPartyStoragePartitioning"
)


def find_chromium():
    names = (
        os.environ.get("CONSENT_CHROMIUM", ""),
        "chromium",
        "chromium-browser",
        "google-chrome",
    )
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium(*flags):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=find_chromium(), args=[*_QUIET, _DISABLED, *flags]
        )
        try:
            yield browser
        finally:
            browser.close()


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def serving(folder, port=None, command=None, **settings):
    """Run the app from a scratch folder. Yields its address and its process."""
    port = port or free_port()
    command = command or [sys.executable, "-m", "consent_core", "--port", str(port)]
    settings = {"CONSENT_DATABASE_URL": f"sqlite:///{folder}/rooms.db", **settings}
    with open(Path(folder) / "server.log", "ab") as log:
        process = subprocess.Popen(
            command, cwd=folder, env=os.environ | settings, stdout=log, stderr=log
        )
    url = f"http://localhost:{port}/{settings.get('STREAMLIT_SERVER_BASE_URL_PATH', '')}".rstrip(
        "/"
    )
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        for _ in range(600):
            try:
                direct.open(f"{url}/_stcore/health", timeout=5).close()
                break
            except OSError:
                assert process.poll() is None, (Path(folder) / "server.log").read_text()
                time.sleep(0.1)
        yield url, process
    finally:
        process.terminate()
        try:
            process.wait(10)
        except subprocess.TimeoutExpired:
            process.kill()


def settle(page):
    """Wait until the page has been drawn, and has stayed so for a moment."""
    page.wait_for_function(
        SETTLED,
        polling=50,
        timeout=90_000,
    )
