"""Thirty people vote on a map, three of them from a browser, and the projector reveals it."""

import re
from urllib.parse import parse_qsl, urlsplit

import httpx
import numpy as np
from playwright.sync_api import expect

from consent_core.engine.geometry.point import judge_point
from consent_core.engine.rules import RULES
from consent_core.screens.map.reason import point_reason
from tests.browser.chromium import PHONE
from tests.browser.test_map import gap, linked, rest


def tap(page, x, y):
    box = page.locator(".ground").bounding_box()
    page.touchscreen.tap(box["x"] + x * box["width"], box["y"] + (1 - y) * box["height"])


def test_an_audience_and_a_projector(visit, browser, server):
    host = visit("/room")
    host.page.get_by_role("textbox", name="question").fill("Where should the new stop go?")
    host.page.get_by_text("A place on a map").click()
    host.sees("Phones will show the outline")
    host.click("Open the room")
    host.sees("0 ballots")
    assert "Fair veto" in host.text
    code = dict(parse_qsl(urlsplit(host.page.url).query))["code"]
    rng, phones = np.random.default_rng(3), []
    points = np.vstack(
        [rng.normal((0.3, 0.35), 0.13, (22, 2)), rng.normal(0.8, 0.07, (8, 2))]
    ).clip(0.05, 0.95)
    for k, ideal in enumerate(points[3:].tolist()):
        sent = {"token": f"{k:016}", "serial": 1, "round": 1, "ideal": ideal, "radius": 0.3}
        httpx.post(f"{server}/vote/{code}/ballot", json=sent, trust_env=False).raise_for_status()
    for k, (x, y) in enumerate(points[:3].tolist()):
        page = browser.new_context(viewport=PHONE, has_touch=True).new_page()
        page.goto(f"{server}/vote/{code}")
        expect(page.get_by_text("Do not mark your home.")).to_be_visible()
        if k:
            tap(page, x, y)
        else:
            page.get_by_role("button", name="Send").click()
            expect(page.get_by_text("Tap the map first.")).to_be_visible()
            for key in ("Shift+ArrowLeft", "Shift+ArrowDown"):
                page.get_by_role("button", name="Your point").press(key)
            page.get_by_role("button", name="How far you accept").press("ArrowRight")
            page.reload()
            page.wait_for_timeout(500)
        page.get_by_role("button", name="Send").dblclick()
        expect(page.get_by_role("status")).to_contain_text("Saved")
        phones.append(page)
    host.sees("30 ballots")
    assert host.page.locator(".cc-map").count() == 0
    host.click("Reveal")
    host.click("Yes")
    expect(host.page).to_have_url(re.compile(r"/map\?.*scene="), timeout=60_000)
    rest(host)
    host.page.wait_for_timeout(3000)
    scene, _ = linked(host)
    assert scene.n == 30 and gap(host, scene, RULES["dvc"]) < 0.002
    assert ((0.4, 0.4), 0.32) in [(voter.vector, voter.limit) for voter in scene.voters]
    for page in phones:
        expect(page.locator("[data-region=consent]")).to_be_visible(timeout=60_000)
    tap(phones[0], 0.1, 0.1)
    told = point_reason(judge_point(scene, (0.1, 0.1), RULES["dvc"]))
    expect(phones[0].locator(".cc-headline")).to_have_text(str(told.headline))
    for page in phones:
        page.context.close()
