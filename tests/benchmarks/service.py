"""POST /v1/check against a FastAPI route that only echoes the same body: 32 clients on loopback, 30 s each."""

import asyncio
import json
import re
import time
from pathlib import Path

from tests.designs import SPRING
from tests.service import serving

CLIENTS, SECONDS, TURNS = 32, 30, 10
ECHO = """
import socket, sys, uvicorn
from fastapi import FastAPI
app = FastAPI()
@app.post("/v1/check")
async def echo(body: dict) -> dict:
    return body
listener = socket.create_server(("127.0.0.1", 0))
listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
print(f"http://127.0.0.1:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False)).run([listener])
"""


async def client(port, deadline, counts):
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    while time.perf_counter() < deadline:
        body = json.dumps(SPRING | {"id": f"LB-{sum(counts)}", "car_mass": f"{800 + sum(counts) % 400} kg"})
        head = f"POST /v1/check HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
        writer.write(f"{head}\r\n\r\n{body}".encode())
        answer = await reader.readuntil(b"\r\n\r\n")
        await reader.readexactly(int(re.search(rb"content-length: (\d+)", answer)[1]))
        counts[not answer.startswith(b"HTTP/1.1 200")] += 1
    writer.close()


async def load(address, counts):
    deadline = time.perf_counter() + SECONDS / TURNS
    await asyncio.gather(*(client(int(address.rpartition(":")[2]), deadline, counts) for _ in range(CLIENTS)))


def memory(process):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) // 1024


if __name__ == "__main__":
    with serving(command=("-c", ECHO)) as echo, serving() as ours:
        services = {"echo": (*echo, [0, 0], []), "check": (*ours, [0, 0], [])}
        for _ in range(TURNS):
            for address, process, counts, sizes in services.values():
                asyncio.run(load(address, counts))
                sizes.append(memory(process))
    for name, (_, _, (answered, failed), sizes) in services.items():
        share = answered / services["echo"][2][0]
        memory_used = f"{sizes[0]} MiB after the first turn, {sizes[-1]} after the last"
        print(f"{name:6} {answered / SECONDS:6,.0f}/s  {share:.2f} times  {failed} failed  {memory_used}")
