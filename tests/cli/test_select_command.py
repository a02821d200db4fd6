import json
import shutil

import pytest
import xlsxwriter

from tests.catalogues import LIFT, WIDE
from tests.designs import ROOT

TABLE = "ID,Type,Stroke [mm],Height [mm],Certified min mass [kg],Certified max mass [kg],Certified rated speed [m/s]\n"
ROW = "WIDE,oil_buffer,180,540,600,3000,1.6\n"


@pytest.fixture
def select(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list.csv").write_text(TABLE + ROW)

    def run(*options, catalogue="list.csv", **changes):
        (tmp_path / "lift.json").write_text(json.dumps(LIFT | changes))
        return cli("select", "lift.json", "--catalogue", catalogue, *options)

    return run


def test_the_example_names_every_product_on_both_sides(cli):
    catalogue = ROOT / "examples" / "catalogue.csv"
    run = cli("select", ROOT / "examples" / "lift.json", "--catalogue", catalogue, "--units", "us")
    assert run.status == 0 and "Car: 1 × H-175\n" in run.out and "Notes" not in run.out and "ft/min" in run.out
    for side in run.out.split("For the ")[1:]:
        assert all(f"row {number} " in side.replace("\n", " ") for number in range(2, 16))
    assert all("Invented" in line for line in catalogue.read_text().splitlines()[1:])


def test_the_written_lift_passes_from_any_folder_with_no_option(select, cli, tmp_path):
    """A linear pad of 400 N/mm under 750 kg at 0.575 m/s peaks at √(g² + v²k/m) = 1.7 g."""
    (tmp_path / "supplier").mkdir()
    points = "".join(f"{mm},{0.4 * mm:.1f}\n" for mm in range(0, 101, 5))
    (tmp_path / "supplier" / "pad.csv").write_text(f"Displacement [mm],Force [kN]\n{points}")
    (tmp_path / "supplier" / "list.csv").write_text(
        "id;type;height;curve;energy loss\nP;polyurethane_buffer;540 mm;pad.csv;0,5\n"
    )
    lift = {"rated_speed": None, "Rated Speed [m/s]": "0,5", "car_mass": "0,450 t", "rated_load": "300 kg"}
    lift |= {"counterweight_mass": "600 kg", "pit_depth": "1,600 m", "standards": "asme-a17.1"}
    options = ("--output", "out.json", "--standard", "en81-1", "--decimal", "comma")
    run = select(*options, catalogue="supplier", **lift | {"car_buffer_base": "600 mm", "headroom": "4,500 m"})
    assert run.status == 0 and "not read" not in run.out, run.out
    shutil.rmtree(tmp_path / "supplier")
    written = json.loads((tmp_path / "out.json").read_bytes())
    assert (written["Rated Speed [m/s]"], written["pit_depth"], written["standards"]) == ("0,5", "1600 mm", ["en81-1"])
    assert cli("check", "out.json").status == 0


@pytest.mark.parametrize(("changes", "status"), [({"rated_speed": "4 m/s"}, 1), ({"car_height": None}, 3)])
def test_an_earlier_choice_is_not_left_behind(select, tmp_path, changes, status):
    assert select("--output", "out.json").status == 0
    run = select("--output", "out.json", **changes)
    assert run.status == status and "removed" in run.err and not (tmp_path / "out.json").exists()


@pytest.mark.parametrize("name", ["lift.json", "list.csv"])
def test_no_input_is_replaced_or_removed(select, tmp_path, name):
    assert select("--output", name, rated_speed="4 m/s").status == 2
    assert (tmp_path / name).exists()


def test_a_map_gives_the_price_and_skips_rows(select, tmp_path):
    rows = f"{ROW[:-1]},1250,ja\nB{ROW[:-1]},990,ja\nC{ROW[:-1]},1,nein\n"
    (tmp_path / "list.csv").write_text(f"{TABLE[:-1]},Preis [€],Lieferbar\n{rows}", "utf-8")
    (tmp_path / "map.yaml").write_text("columns: {Preis: price}\nskip: {Lieferbar: nein}")
    found = json.loads(select("--map", "map.yaml", "--format", "json").out)
    assert [(offer["id"], offer["price"]) for offer in found["car"]] == [("BWIDE", 990), ("WIDE", 1250)]
    assert found["currency"] == "EUR" and len(found["notes"]) == 1 and found["notes"][0].startswith("Skipped")


def test_what_was_not_read_of_a_catalogue_is_said(select, tmp_path):
    (tmp_path / "page.json").write_text(json.dumps({"value": [WIDE], "@odata.nextLink": "parts?page=2"}))
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        for number, line in enumerate((TABLE, ROW)):
            sheet.write_row(number, 0, line.strip().split(","))
        book.add_worksheet("More").write_row(0, 0, ["H-9", "oil_buffer", 180, 540, 600])
    for catalogue, said in (("page.json", "page"), ("list.xlsx", '"More"')):
        run = select(catalogue=catalogue)
        assert run.status == 0 and said in run.out.partition("Only part of the catalogue was read")[2]
    assert select(catalogue="absent.csv").status == 2


def test_a_products_name_stays_text(select, tmp_path):
    (tmp_path / "list.csv").write_text(TABLE + ROW.replace("WIDE", "[red]A\x1b[2J"))
    assert select().out.count("[red]A\\x1b[2J") == 4


def test_the_choice_comes_with_its_unread_cells_and_with_what_is_outside_the_check(select, tmp_path):
    (tmp_path / "list.csv").write_text(TABLE.replace("\n", ",Status\n") + ROW.replace("\n", ",withdrawn\n"))
    said = " ".join(select().out.split())
    assert """Not read in the row of the car's buffer: "Status" = "withdrawn".""" in said
    assert "Whether the counterweight's buffer fits under it." in said


def test_a_long_reason_that_rows_share_is_given_once(select, tmp_path):
    rows = "".join(f"{name},oil_buffer,180,540\n" for name in "ABC")
    (tmp_path / "list.csv").write_text(f"ID,Type,Stroke [mm],Height [mm]\n{rows}")
    car = select().out.split("For the ")[1]
    assert (car.count("Add one of"), car.count("The same.")) == (1, 2)
