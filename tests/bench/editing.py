"""Types into a file that the language server has open, and times its diagnostics."""

import json
import re
import subprocess
import time
from pathlib import Path
from statistics import median, quantiles
from typing import Any

EDITS = 1000
# A fast typist's pause between two keys.
PAUSE = 0.12


class Server:
    def __init__(self, st2rs: Path) -> None:
        self.process = subprocess.Popen([st2rs, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def send(self, method: str, params: object, **more: int) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> Any:
        assert self.process.stdout
        length = int(self.process.stdout.readline().split()[1])
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(length))

    def count_errors(self, version: int) -> int:
        while (params := self.receive().get("params") or {}).get("version") != version:
            pass
        return sum(it["severity"] == 1 for it in params["diagnostics"])

    def resident_mib(self) -> float:
        return int(Path(f"/proc/{self.process.pid}/status").read_text().split("VmRSS:")[1].split()[0]) / 1024


def measure(st2rs: Path, source: Path, dialect: str) -> str:
    """One edit misspells the target of an assignment, and the next mends it."""
    text, uri, server = source.read_text("latin-1"), source.as_uri(), Server(st2rs)
    lines = text.split("\n")
    targets = [number for number, line in enumerate(lines) if re.fullmatch(r"\s*\w+ := [^(;]*;", line)]
    server.send("initialize", {"capabilities": {}, "initializationOptions": {"dialect": dialect}}, id=1)
    server.receive()
    server.send("initialized", {})
    server.send("textDocument/didOpen", {"textDocument": {"uri": uri, "languageId": "st", "version": 0, "text": text}})
    before = server.count_errors(0)
    delays: list[float] = []
    memory: list[float] = []
    for version in range(1, EDITS + 1):
        time.sleep(PAUSE)
        line, is_slip = targets[(version - 1) // 2 * 37 % len(targets)], version % 2 == 1
        column = lines[line].index(" :=")
        span = {
            "start": {"line": line, "character": column},
            "end": {"line": line, "character": column + (not is_slip)},
        }
        changes = [{"range": span, "text": "ß" if is_slip else ""}]
        start = time.perf_counter()
        server.send(
            "textDocument/didChange", {"textDocument": {"uri": uri, "version": version}, "contentChanges": changes}
        )
        errors = server.count_errors(version)
        delays.append(1000 * (time.perf_counter() - start))
        memory.append(server.resident_mib())
        assert is_slip or errors == before
    server.process.terminate()
    return (
        f"{len(lines)} lines: median {median(delays):.0f} ms, 95% within {quantiles(delays, n=20)[-1]:.0f} ms; "
        f"{median(memory[:100]):.0f} MiB in the first 100 edits, {median(memory[-100:]):.0f} MiB in the last"
    )
