import json
import threading
import time

import httpx
import pytest
import schemathesis
from hypothesis import given, settings
from schemathesis.checks import not_a_server_error

import checker
from tests.catalogues import LIFT, LIGHT, WIDE
from tests.designs import FIXTURES, SPRING, read, without
from tests.service import serving


@pytest.fixture(scope="module")
def client():
    with serving() as (address, _), httpx.Client(base_url=address, timeout=60, trust_env=False) as connected:
        yield connected


@pytest.mark.parametrize(
    "name", ["spring-pass", "spring-fail", "oil-incomplete", "polyurethane-fail", "friction-joint-pass"]
)
def test_a_check_equals_that_of_the_command_line(client, cli, name):
    path = FIXTURES / f"{name}.json"
    response = client.post("/v1/check", content=path.read_bytes())
    assert (response.status_code, response.json()["verdict"]) == (200, name.rpartition("-")[2])
    assert response.json() == json.loads(cli("check", path, "--format", "json").out)


def test_a_selection_equals_that_of_python_and_opens_no_file(client):
    rows = [WIDE, LIGHT]
    answer = client.post("/v1/select?count=2", json={"lift": LIFT, "catalogue": rows}).json()
    assert answer == checker.select(LIFT, rows, count=2).to_dict() and answer["car"][0]["id"] == "LIGHT"
    curve, holes = str(FIXTURES / "spring-pass.json"), str(FIXTURES / "parts-fail.csv")
    table = f"id,type,stroke,curve,orifices\nP,polyurethane_buffer,90 mm,{curve},\nO,oil_buffer,200 mm,,{holes}\n"
    answer = client.post("/v1/select", json={"lift": LIFT, "catalogue": table}).json()
    first, second = (row["problems"][0]["message"] for row in answer["rejected"][:2])
    assert "cannot be named" in first and "is not a list" in second
    assert all(row["problems"][0].get("file") is None for row in answer["rejected"])
    for body in ({"lift": LIFT, "catalogue": holes}, {"lift": curve, "catalogue": rows}, LIFT):
        assert client.post("/v1/select", json=body).status_code == 422


def test_options_and_encodings(client):
    short = json.dumps(SPRING | {"stroke": "120 mm"}).encode("utf-16")
    assert client.post("/v1/check", content=short).json()["verdict"] == "fail"
    assert client.post("/v1/check?standard=asme-a17.1", content=short).json()["verdict"] == "pass"
    assert client.post("/v1/check?strict=true", json=SPRING).json()["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("query", "body", "words"),
    [
        ("", json.dumps(SPRING | {"stroke": 140}), "no unit"),
        ("", '{"type": "spring_buffer", "count": 1, "count": 2}', "twice"),
        ("", "", "nothing here"),
        ("", "[" * 200_000, "nesting"),
        ("?standards=en81-20", json.dumps(SPRING), 'mean "standard"'),
        ("?standard=rules/en81-1.yaml", json.dumps(SPRING), "not a known pack"),
        ("?rules=own.yaml", json.dumps(SPRING), "no such parameter"),
        ("?strict=maybe", json.dumps(SPRING), "not one of"),
        ("", json.dumps(SPRING | {"rules": [{"id": "r", "check": "true"}]}), "no such field"),
    ],
    ids=range(9),
)
def test_refusals(client, query, body, words):
    response = client.post(f"/v1/check{query}", content=body)
    assert response.status_code == 422
    assert words in response.json()["problems"][0]["message"]


@pytest.mark.parametrize("route", ["check", "certificate", "solve?for=stroke", "gate"])
def test_a_request_can_name_no_file(client, route):
    record = {"type": "tested_absorber", "curve": {"file": str(FIXTURES / "press-new.csv")}}
    assert "a file cannot be named here" in client.post(f"/v1/{route}", json=record).text


def test_nor_can_a_cell(client, tmp_path):
    (tmp_path / "holes.json").write_text('[{"position": "9 mm", "diameter": "2 mm"}]')
    answer = client.post("/v1/gate", content=f"id,type,orifices\nA,oil_buffer,{tmp_path / 'holes.json'}").json()
    assert "is not a list" in answer["results"][0]["problems"][0]["message"]


@pytest.mark.parametrize(("route", "mebibytes"), [("check", 17), ("gate", 65)])
def test_a_body_past_the_limit(client, route, mebibytes):
    chunks = [b" " * 2**20] * mebibytes
    assert client.post(f"/v1/{route}", content=b"".join(chunks)).status_code == 413
    assert client.post(f"/v1/{route}", content=iter(chunks)).status_code == 413


def test_certificate_solve_and_catalogues(client):
    response = client.post("/v1/certificate", json=SPRING | {"id": 'A/"ł"\r\nX: 1'})
    assert checker.verify(response.content).verdict == response.headers["Buffercheck-Verdict"] == "pass"
    assert response.headers["Content-Disposition"].endswith("''A_%C5%82_X_1.pdf")
    assert client.post("/v1/certificate?format=html", json=SPRING).text.startswith("<!doctype")
    assert client.post("/v1/solve?for=stroke", json=SPRING).json()["ranges"][0]["low"]["text"] == "135 mm"
    assert client.post("/v1/solve", json=SPRING).status_code == 422
    assert "en81-20" in [pack["id"] for pack in client.get("/v1/packs").json()["packs"]]
    assert "orifices" in client.get("/v1/schema?type=oil_buffer").json()["properties"]
    assert client.get("/v1/nothing").json()["problems"]


def test_a_gate_equals_that_of_the_command_line(client, tmp_path):
    table = FIXTURES / "parts-fail.csv"
    answer = client.post("/v1/gate", content=table.read_bytes()).json()
    assert without(answer, "results") == checker.gate(table, jsonl=tmp_path / "r.jsonl").to_dict()
    stored = map(json.loads, (tmp_path / "r.jsonl").read_text().splitlines())
    assert [without(line, "source", "run") for line in answer["results"]] == [
        without(line, "source", "run") for line in stored
    ]
    assert "results" not in client.post("/v1/gate?results=false", content=table.read_bytes()).json()
    assert client.post("/v1/gate", content="id,type,stroke_mm\n").status_code == 422
    assert "header that names fields" in client.post("/v1/gate", content="a,b\n1,2").text
    assert client.post("/v1/gate", content="id,type,stroke_mm\n" + "1,x,1\n" * 10_001).status_code == 413


def test_schemathesis_finds_no_server_error(client):
    schema = schemathesis.openapi.from_dict(client.get("/openapi.json").json())
    schema.config.update(base_url=str(client.base_url))
    operations = [each.ok() for each in schema.get_all_operations()]
    assert len(operations) == 8
    for operation in operations:
        for mode in (
            schemathesis.GenerationMode if operation.method == "post" else [schemathesis.GenerationMode.POSITIVE]
        ):

            @settings(max_examples=8)
            @given(operation.as_strategy(generation_mode=mode))
            def answers(case):
                case.call_and_validate(checks=[not_a_server_error])

            answers()


def test_long_work_is_stopped_and_holds_up_no_check():
    frames = "\n".join([json.dumps(read(FIXTURES / "friction-joint-pass.json") | {"roof_damping": "0 N*s/m"})] * 60_000)
    with (
        serving("--time-limit", 3) as (address, _),
        httpx.Client(base_url=address, timeout=60, trust_env=False) as client,
    ):
        answers = []
        slow = [
            threading.Thread(target=lambda: answers.append(client.post("/v1/gate?results=false", content=frames)))
            for _ in range(2)
        ]
        for thread in slow:
            thread.start()
        time.sleep(1)
        assert client.get("/healthz").json()["status"] == "ok"
        assert client.post("/v1/check", json=SPRING).json()["verdict"] == "pass"
        assert not answers
        for thread in slow:
            thread.join()
        assert [(answer.status_code, "limit of 3 s" in answer.text) for answer in answers] == [(503, True)] * 2


def test_the_token():
    with serving(token="a-long-secret") as (address, _), httpx.Client(base_url=address, trust_env=False) as client:
        for header in ("", "Bearer wrong", "Basic a-long-secret", b"Bearer \xe9"):
            assert client.post("/v1/check", json=SPRING, headers={"Authorization": header}).status_code == 401
        assert [client.get(path).status_code for path in ("/v1/packs", "/page/forms", "/healthz")] == [401, 401, 200]
        assert client.post("/v1/check", json=SPRING, headers={"Authorization": "Bearer a-long-secret"}).is_success


def test_another_address_needs_a_token(cli, monkeypatch):
    monkeypatch.setenv("BUFFERCHECK_TOKEN", " ")
    monkeypatch.setattr("socket.create_server", None)
    refused = cli("serve", "--host", "0.0.0.0")
    assert (refused.status, "BUFFERCHECK_TOKEN" in refused.err) == (2, True)
