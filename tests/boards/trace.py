"""Runs a firmware of an oven or a kiln under QEMU, and holds its outputs against the simulator's, bit for bit.

Usage: trace.py ST2RS FOLDER SOURCE IMAGE
"""

import csv
import re
import struct
import subprocess
import sys
import threading
from pathlib import Path

Scan = tuple[int, int, int, bytes]


def simulated(st2rs: str, source: Path) -> tuple[list[Scan], str]:
    watches = [f"--watch={name}" for name in ("fan", "tray", "celsius", "display")]
    command = [st2rs, "run", str(source), "--scans=2000", "--trace=-", "--message-format=short"]
    run = subprocess.run(command + watches, capture_output=True, text=True)
    assert run.returncode == 3, run.stderr
    scans = [
        (int(fan == "TRUE"), int(tray), struct.unpack("I", struct.pack("f", float(celsius)))[0], display[1:-1].encode())
        for _, _, fan, tray, celsius, display in list(csv.reader(run.stdout.splitlines()))[1:]
    ]
    return scans, re.findall(re.escape(source.name) + r":\d+:\d+: fault\[index\]", run.stderr)[0]


def console(folder: Path, image: str) -> list[str]:
    runner = re.findall(r'runner = "(.*)"', (folder / ".cargo/config.toml").read_text())[0]
    lines: list[str] = []
    with subprocess.Popen([*runner.split(), image], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as qemu:
        limit = threading.Timer(120, qemu.kill)
        limit.start()
        for line in qemu.stdout or []:
            lines.append(line.strip())
            if "fault[" in line:
                break
        limit.cancel()
        qemu.kill()
    return lines


def parsed(line: str) -> Scan:
    values = {address: int(value, 16) for address, value in (word.split("=") for word in line.split())}
    text = bytes(values[f"%QB{offset}"] for offset in range(24)).split(b"\0")[0]
    return values["%QX0.0"], values["%QW0"], values["%QD0"], text


def main(st2rs: str, folder: Path, source: Path, image: str) -> None:
    expected, fault = simulated(st2rs, source)
    first, *scans, last, report = console(folder, image)
    assert (first, last, report) == ("outputs off", "outputs off", fault), (first, last, report)
    assert len(scans) == len(expected) > 200, (len(scans), len(expected))
    for number, (line, wanted) in enumerate(zip(scans, expected)):
        assert parsed(line) == wanted, f"scan {number}: {parsed(line)} on the board, {wanted} in the simulator"
    print(f"{image}: {len(scans)} scans and the fault equal the simulator's")


main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), sys.argv[4])
