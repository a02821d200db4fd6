import json
import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

import checker
from tests.designs import FIXTURES, SPRING
from tests.service import serving

QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"]
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install Chromium to test the page.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=[f"--disable-{each}" for each in QUIET])


@pytest.fixture(scope="module")
def address():
    with serving() as (found, _):
        yield found


@pytest.fixture
def page(browser, address):
    """It must ask nothing of any other address, and meet no error."""
    opened, faults = browser.new_page(), []
    opened.on("pageerror", faults.append)
    opened.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    opened.on("request", lambda sent: sent.url.startswith((address, "blob:", "data:")) or faults.append(sent.url))
    opened.goto(address)
    verdict_is(opened, "PASS")
    yield opened
    opened.close()
    assert faults == []


def verdict_is(page, word):
    expect(page.locator("body:not(.stale) #word")).to_have_text(word)


def test_the_verdict_follows_the_typing_by_keyboard_alone(page):
    page.keyboard.press("Tab")
    for _ in range(30):
        if page.evaluate("document.activeElement.id") != "field-stroke":
            page.keyboard.press("Tab")
    page.keyboard.type("80")
    verdict_is(page, "FAIL")
    # 80 mm against 0.135 × 0.8² = 86.4 mm.
    expect(page.locator("#summary")).to_contain_text("-7.4 %")
    expect(page.locator("#findings")).to_contain_text("stroke from 86.4 mm")
    expect(page.locator("#findings svg")).to_have_count(3)
    page.keyboard.press("Tab")
    page.keyboard.type("in")
    expect(page.locator("#findings")).to_contain_text("2032 mm")


def test_an_error_stands_beside_its_field_and_no_verdict_stays(page):
    page.get_by_label("Car mass", exact=True).fill("0.9")
    verdict_is(page, "NOT JUDGED")
    expect(page.locator("#field-car_mass-problem")).to_contain_text("outside the physical range")
    expect(page.locator("#certificate")).to_be_disabled()
    page.get_by_label("Car mass", exact=True).fill("")
    verdict_is(page, "INCOMPLETE")
    expect(page.locator("#findings")).to_contain_text("Add car_mass")


def test_every_example_of_every_type(page):
    types = page.locator("#type option").evaluate_all("options => options.map(option => option.value)")
    assert len(types) == 9
    for name in types:
        page.select_option("#type", name)
        for title in page.locator("#example option").all_text_contents()[:-1]:
            page.select_option("#example", title)
            verdict_is(page, "FAIL" if "too short" in title else "PASS")


def test_a_dropped_file_keeps_its_meaning_and_its_text(page, tmp_path):
    record = {key: value for key, value in SPRING.items() if key != "stroke"}
    record |= {"id": "<img src=x>", "Stroke [cm]": 12, "standards": ["asme-a17.1"], "attributes": {"a": [1]}}
    drop = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "a.json"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    page.evaluate(drop, json.dumps(record))
    expect(page.locator("#findings")).to_contain_text("Judged by ASME")
    expect(page.locator("img")).to_have_count(0)
    for button, name in (("#record", "_img_src_x_.json"), ("#certificate", "_img_src_x_.pdf")):
        with page.expect_download() as download:
            page.click(button)
        assert download.value.suggested_filename == name
        download.value.save_as(tmp_path / name)
    assert checker.check(tmp_path / "_img_src_x_.json").to_dict() == checker.check(record).to_dict()
    assert checker.verify(tmp_path / "_img_src_x_.pdf").verdict == "pass"

    page.evaluate(drop, json.dumps(SPRING | {"stroke": 140}))
    expect(page.locator("#field-stroke-problem")).to_contain_text("no unit")
    page.evaluate(drop, json.dumps(SPRING | {"cuont": 2}))
    expect(page.locator("#file-problem")).to_contain_text("cuont")
    verdict_is(page, "NOT JUDGED")


def test_a_narrow_screen(page):
    page.set_viewport_size({"width": 340, "height": 700})
    page.set_input_files("#file", FIXTURES / "polyurethane-fail.json")
    verdict_is(page, "FAIL")
    page.click("summary")
    assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_the_page_asks_for_the_token(browser):
    with serving(token="a-long-secret") as (guarded, _), browser.new_page() as page:
        page.goto(guarded)
        page.get_by_label("token").fill("a-long-secret")
        page.keyboard.press("Enter")
        verdict_is(page, "PASS")
