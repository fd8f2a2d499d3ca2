"""Serves a large program with and without pages that ask for its values, and compares how late its scans start."""

import json
import re
import subprocess
import threading
import time
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

VARIABLES = 10_000
SCANS = 2000


def watched_program() -> str:
    """A tenth of the variables change in every scan."""
    declarations = "".join(f"v{number} : DINT;\n" for number in range(VARIABLES))
    body = "".join(f"v{number} := v{number} + v{number + 1} + 1;\n" for number in range(0, VARIABLES, 10))
    return f"PROGRAM main\nVAR\n{declarations}END_VAR\n{body}END_PROGRAM\n"


def watch(url: str, views: list[int]) -> None:
    """Makes the requests that a page makes, until the server ends."""
    address, since = urlsplit(url), 0

    def ask(path: str) -> bytes:
        connection = HTTPConnection(address.netloc)
        connection.request("GET", f"{path}&{address.query}")
        return connection.getresponse().read()

    try:
        ask("/outline?")
        while True:
            answer = ask(f"/view?since={since}")
            since = json.loads(answer[: answer.index(b',"changes"')] + b"}")["state"]["view"]
            views.append(since)
            time.sleep(0.1)
    except (OSError, ValueError):
        return


def lateness(st2rs: Path, source: Path, pages: int) -> str:
    command: list[str | Path] = [st2rs, "serve", source, "--web", "0", "--scans", str(SCANS)]
    views: list[int] = []
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        assert server.stderr
        url = next(line for line in server.stderr if "http://" in line).split()[-1]
        for _ in range(pages):
            threading.Thread(target=watch, args=(url, views), daemon=True).start()
        [figures] = re.findall("start delay: (.*)", server.stderr.read())
    return f"{pages} pages, {len(views)} answers: {figures}"
