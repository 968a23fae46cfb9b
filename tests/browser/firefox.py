"""Starts Firefox, which Playwright cannot drive as it is shipped, and clicks in it."""

import os
import shutil
import socket
from contextlib import contextmanager

from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import Firefox, FirefoxOptions, FirefoxService
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.chromium import SETTLED
from tests.browser.visitor import HALL, WAIT


def find_firefox():
    """The browser and its driver, or None."""
    found = shutil.which("firefox-esr") or shutil.which("firefox"), shutil.which("geckodriver")
    return found if all(found) else None


@contextmanager
def firefox(downloads):
    """All but our own server goes to a proxy that is not listening. Selenium looks for no driver."""
    browser, driver = find_firefox()
    options = FirefoxOptions()
    options.binary_location, options.enable_bidi = browser, True
    options.add_argument("-headless")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        preferences = {
            "network.proxy.type": 1,
            "network.proxy.no_proxies_on": HALL,
            "network.proxy.failover_direct": False,
            "network.proxy.allow_bypass": False,
            "network.dns.localDomains": HALL,
            "network.dns.disablePrefetch": True,
            "network.trr.mode": 5,
            "network.connectivity-service.enabled": False,
            "network.captive-portal-service.enabled": False,
            "dom.security.https_first": False,
            "intl.accept_languages": "en",
            "browser.download.folderList": 2,
            "browser.download.dir": str(downloads),
            "browser.download.alwaysOpenPanel": False,
        }
        for kind in ("http", "ssl"):
            preferences[f"network.proxy.{kind}"] = "127.0.0.1"
            preferences[f"network.proxy.{kind}_port"] = deaf.getsockname()[1]
        for name, value in preferences.items():
            options.set_preference(name, value)
        # With this, Firefox would rather crash than connect to another computer.
        settings = os.environ | {"MOZ_DISABLE_NONLOCAL_CONNECTIONS": "1", "HOME": str(downloads)}
        with Firefox(options, FirefoxService(driver, env=settings)) as launched:
            yield Person(launched)


class Person:
    def __init__(self, driver):
        self.driver, self.faults = driver, []
        driver.script.add_javascript_error_handler(lambda error: self.faults.append(error.text))

    def open(self, url, size):
        self.driver.browsing_context.set_viewport(self.driver.current_window_handle, size)
        self.driver.get(url)

    def run(self, function, *arguments):
        return self.driver.execute_script(f"return ({function})(...arguments)", *arguments)

    def until(self, holds, what):
        patient = WebDriverWait(self.driver, WAIT / 1000, 0.05, [StaleElementReferenceException])
        return patient.until(lambda _: holds(), f"waited for {what}")

    def sees(self, text):
        self.until(lambda: text in self.run("() => document.body.innerText"), text)
        if "/vote" not in self.driver.current_url:
            self.until(lambda: self.run(SETTLED), "the page to settle")

    def find(self, selector):
        def shown():
            found = self.driver.find_elements("css selector", selector)
            return next((each for each in found if each.is_displayed()), None)

        return self.until(shown, selector)

    def click(self, name):
        """The first control whose name starts so."""
        look = """(name) => {
          const found = [...document.querySelectorAll('button, label, summary, [role=button], [role=tab]')].find(
            (each) => each.checkVisibility() && (each.ariaLabel ?? each.innerText).trim().startsWith(name));
          found?.scrollIntoView({block: 'center'});
          return found;
        }"""
        self.until(lambda: self.run(look, name), name).click()
