"""A service that was started with a map, waivers and an issuer."""

import json

import httpx
import pytest

from tests.gates import GOOD, SHORT, waiver
from tests.service import serving
from tests.tables import save

MAP = "columns: {Nr: id, Hub: {field: stroke, unit: mm}, Note: attribute}\nskip: {type: [bolt]}"
LIFT = {"type": "spring_buffer", "rated_speed": "1 m/s", "car_mass": "900 kg", "rated_load": "600 kg"}
OWN = LIFT | {"count": 2, "full_stroke_force": "22 kN"}


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = tmp_path_factory.mktemp("house")
    files = {"--map": MAP, "--waivers": json.dumps([waiver()]), "--issuer": "name: Lifts Ltd"}
    options = [part for flag, text in files.items() for part in (flag, save(folder, f"{flag[2:]}.yaml", text))]
    with serving(*options) as (address, _), httpx.Client(base_url=address, timeout=60, trust_env=False) as connected:
        yield connected


@pytest.mark.parametrize(
    ("name", "stroke", "verdict", "blocks"),
    [("A", 140, "pass", False), ("A", 120, "fail", True), ("B", 120, "fail", False)],
)
def test_a_plm_posts_its_own_names(client, name, stroke, verdict, blocks):
    record = OWN | {"Nr": name, "Hub": stroke}
    one, many = client.post("/v1/check", json=record).json(), client.post("/v1/gate", json=[record]).json()
    assert (one["id"], one["verdict"], one["blocking"], many["passed"]) == (name, verdict, blocks, not blocks)
    assert [each["role"] for each in many["results"][-1]["run"]["inputs"]] == ["map", "waivers", "export"]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (OWN | {"Nr": "A", "Hub": "long"}, '"key":"Hub"'),
        (GOOD, "Hub"),
        ({"type": "bolt", "Nr": "A", "Hub": 1}, "the map skips this record"),
        ([OWN | {"Nr": "A", "Hub": 140}] * 2, "use /v1/gate"),
        (LIFT | {"Nr": "A", "Hub": 140, "full_stroke_force": "44 kN", "Per pit": 2}, "count is not stated"),
    ],
)
def test_one_record_has_the_guards_of_a_gate(client, body, words):
    response = client.post("/v1/check", json=body)
    assert (response.status_code, words in response.text) == (422, True)


def test_a_certificate_has_the_issuer_and_the_waiver_and_may_do_without_the_map(client):
    response = client.post("/v1/certificate?format=html&map=false", json=SHORT)
    assert response.headers["Buffercheck-Verdict"] == "fail"
    assert ("Lifts Ltd" in response.text, "Test rig" in response.text) == (True, True)
