import json
import os
import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

import checker
from tests.designs import FIXTURES, LIFT, OIL, SPRING, fixture_files, read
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


def drop(page, record):
    """It returns once the file was judged or refused."""
    script = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "a.json"));
        document.getElementById("word").textContent = "";
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    page.evaluate(script, json.dumps(record))
    expect(page.locator("#word")).not_to_be_empty()


def downloaded(page):
    with page.expect_download() as download:
        page.click("#record")
    return read(download.value.path())


def field(page, name):
    return page.locator(f'[name="{name}"]')


def program_names(page):
    """In all its text, folded or not, but for what is to be typed as JSON."""
    texts = page.evaluate("""() => {
        const copy = document.body.cloneNode(true);
        copy.querySelectorAll("code").forEach((node) => node.remove());
        return copy.textContent;
    }""")
    return re.findall(r"\w+_\w+", texts)


def test_the_verdict_follows_the_typing_by_keyboard_alone(page):
    page.keyboard.press("Tab")
    for _ in range(30):
        if page.evaluate("document.activeElement.id") != "field-stroke":
            page.keyboard.press("Tab")
    page.keyboard.type("80")
    verdict_is(page, "FAIL")
    # 80 mm against 0.135 × 0.8² = 86.4 mm.
    expect(page.locator("#summary")).to_contain_text("-7.4 %")
    expect(page.locator("#findings")).to_contain_text("stroke at 86.4 mm or more")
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
    expect(page.locator("#findings")).to_contain_text("Fill in car mass.")


def test_every_example_of_every_type(page):
    types = page.locator("#type option").evaluate_all("options => options.map(option => option.value)")
    assert len(types) == 10
    for name in types:
        page.select_option("#type", name)
        for title in page.locator("#example option").all_text_contents()[:-1]:
            page.select_option("#example", title)
            verdict_is(page, "FAIL" if "too short" in title else "PASS")
            assert program_names(page) == []


def test_a_dropped_file_keeps_its_meaning_and_its_text(page, tmp_path):
    record = {key: value for key, value in SPRING.items() if key != "stroke"}
    record |= {"id": "<img src=x>", "Stroke [cm]": 12, "standards": ["asme-a17.1"], "attributes": {"a": [1]}}
    drop(page, record)
    expect(page.locator("#findings")).to_contain_text("Judged by ASME")
    expect(page.locator("img")).to_have_count(0)
    for button, name in (("#record", "_img_src_x_.json"), ("#certificate", "_img_src_x_.pdf")):
        with page.expect_download() as download:
            page.click(button)
        assert download.value.suggested_filename == name
        download.value.save_as(tmp_path / name)
    assert checker.check(tmp_path / "_img_src_x_.json").to_dict() == checker.check(record).to_dict()
    assert checker.verify(tmp_path / "_img_src_x_.pdf").verdict == "pass"

    drop(page, SPRING | {"stroke": 140})
    expect(page.locator("#field-stroke-problem")).to_contain_text("no unit")
    drop(page, SPRING | {"cuont": 2})
    expect(page.locator("#file-problem")).to_contain_text("cuont")
    verdict_is(page, "NOT JUDGED")


def test_a_lift_has_its_drawings_and_its_rules_by_part(page):
    drop(page, LIFT)
    verdict_is(page, "PASS")
    expect(page.locator("#fields legend")).to_contain_text(
        ["Duty", "Car buffer", "Counterweight buffer", "Pit", "Headroom"]
    )
    expect(page.get_by_role("img", name=re.compile("Lowest part: 650 mm ≥ 500 mm"))).to_be_visible()
    field(page, "counterweight_buffer.stroke").fill("150")
    verdict_is(page, "FAIL")
    tables = page.locator("h2 + table.rules")
    assert [table.locator("tr.fail").count() for table in tables.all()] == [0, 0, 1]
    expect(page.locator("#findings li", has_text="Counterweight buffer height")).to_contain_text("600 mm")
    field(page, "car_buffer.stroke").fill("700")
    verdict_is(page, "NOT JUDGED")
    expect(page.locator("#problems")).to_contain_text("Car buffer")
    assert page.locator("[aria-invalid=true]").get_attribute("name").startswith("car_buffer.")
    assert program_names(page) == []


def test_a_part_changes_its_type_and_a_hint_leads_to_its_field(page):
    drop(page, LIFT | {"rated_speed": "1 m/s"})
    field(page, "car_buffer").select_option("spring_buffer")
    verdict_is(page, "INCOMPLETE")
    expect(field(page, "car_buffer.stiffness")).to_be_hidden()
    page.get_by_role("link", name="stiffness", exact=True).first.click()
    expect(field(page, "car_buffer.stiffness")).to_be_focused()
    # 300 N/mm × 200 mm is 2.9 times the weight of 2100 kg.
    page.keyboard.type("300")
    verdict_is(page, "PASS")
    spring = {"type": "spring_buffer", "stroke": "200 mm", "height": "600 mm", "stiffness": "300 N/mm"}
    assert downloaded(page)["car_buffer"] == spring
    field(page, "car_buffer").select_option("oil_buffer")
    assert downloaded(page)["car_buffer"] == OIL
    field(page, "car_buffer").select_option("")
    verdict_is(page, "INCOMPLETE")
    assert "car_buffer" not in downloaded(page)


def test_a_tolerance_takes_the_chosen_unit_and_shows_its_worst_corner(page):
    # Against 86.4 mm: 85 mm at the worst, and 90 mm nominally.
    field(page, "stroke").fill("90 +/- 5")
    verdict_is(page, "FAIL")
    expect(page.locator("tr.fail")).to_contain_text("Worst corner: stroke 85 mm; nominal margin +4.2 %.")
    for typed, written in (("90 +1/-3", "90 +1/-3 mm"), ("90 ± 2 %", "90 mm ± 2 %"), ("9 ± 0.1 cm", "9 ± 0.1 cm")):
        field(page, "stroke").fill(typed)
        assert downloaded(page)["stroke"] == written


def test_a_lift_keeps_its_meaning_however_its_file_is_written(page):
    record = {key: value for key, value in LIFT.items() if key not in ("car_buffer", "pit_depth")}
    record |= {f"Car buffer.{key}": value for key, value in OIL.items()}
    record["counterweight_buffer"] = OIL | {"serves": "counterweight", "rated_speed": "1.6 m/s", "model": "<b>a_b</b>"}
    record |= {"pit_depth [m]": "1.5 ± 1 %", "car_mass": "1100 kg ± 5 %", "headroom": "(4.1 +0.02/-0.01) m"}
    drop(page, record)
    verdict_is(page, "PASS")
    assert checker.check(downloaded(page)).to_dict() == checker.check(record).to_dict()
    expect(page.locator("#findings b")).to_have_count(0)
    for fault in ({"rated_speed": "1 m/s"}, {"serves": "car"}, {"stiffness": "1 N/mm"}):
        drop(page, LIFT | {"counterweight_buffer": OIL | fault})
        verdict_is(page, "NOT JUDGED")
        expect(page.locator("#file-problem")).to_contain_text(f"counterweight_buffer.{next(iter(fault))}")


def test_the_default_standard_follows_the_record_until_one_is_named(page):
    drop(page, SPRING | {"drive": "hydraulic"})
    expect(page.locator("#findings")).to_contain_text("Judged by EN 81-20")
    expect(page.locator("#standards :checked")).to_have_value("en81-20")
    assert "standards" not in downloaded(page)
    page.get_by_label("ASME").check()
    assert downloaded(page)["standards"] == ["asme-a17.1", "en81-20"]


def test_a_failing_or_an_empty_design_is_explained_in_words(page):
    for path in fixture_files():
        if not path.stem.endswith("pass") and ".csv" not in path.read_text(encoding="utf-8"):
            drop(page, read(path))
            verdict_is(page, path.stem.rpartition("-")[2].upper())
            assert program_names(page) == []
            page.select_option("#example", "Empty")
            verdict_is(page, "INCOMPLETE")
            assert program_names(page) == []


@pytest.mark.parametrize("name", ["polyurethane-fail.json", "lift-fail.json"])
def test_a_narrow_screen(page, name):
    page.set_viewport_size({"width": 340, "height": 700})
    page.set_input_files("#file", FIXTURES / name)
    verdict_is(page, "FAIL")
    page.click("summary")
    assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_the_page_asks_for_the_token(browser):
    with serving(token="a-long-secret") as (guarded, _), browser.new_page() as page:
        page.goto(guarded)
        page.get_by_label("token").fill("a-long-secret")
        page.keyboard.press("Enter")
        verdict_is(page, "PASS")
