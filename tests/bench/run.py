#!/usr/bin/env python3
"""The benchmark: run.py [scans] [translation] [growth] [builds] [cold] [simulation] [editing] [watching]. With no argument, every part runs.

If IEC2C names matiec's iec2c, with its `lib` beside it or in IEC2C_LIB, matiec is measured too.
If OSCAT names the text export of OSCAT BASIC, the language server is measured on that too.
"""

import math
import os
import resource
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean, median

sys.dont_write_bytecode = True
from editing import measure
from shapes import SHAPES, many_pous
from watching import lateness, watched_program

Command = list[str | Path]

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
WORK = TARGET / "bench"
ST2RS = TARGET / "release/st2rs"
IEC2C = os.environ.get("IEC2C")
IEC2C_LIB = Path(os.environ.get("IEC2C_LIB", Path(IEC2C or ".").parent / "lib"))
CONFIGURATION = """
CONFIGURATION plant RESOURCE cpu ON PLC
TASK cyclic(INTERVAL := T#10ms, PRIORITY := 0); PROGRAM inst WITH cyclic : main;
END_RESOURCE END_CONFIGURATION
"""
# For each program: the scans in one round, which take some tens of milliseconds.
SCANS = {"logic": 50_000, "control": 100_000, "arrays": 8_000, "strings": 10_000, "sequence": 500_000, "objects": 100_000, "ladder": 100_000, "pointers": 20_000}


def output(command: Command) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def cost(command: Command) -> tuple[float, float]:
    """CPU seconds and peak MiB. GNU time measures, since a child of this process would start with its size."""
    report = WORK / "cost"
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    output(["time", "--output", report, "--format", "%M", *command])
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, int(report.read_text()) / 1024


def median_costs(commands: list[Command], rounds: int) -> list[tuple[float, float]]:
    samples = [[cost(command) for command in commands] for _ in range(rounds)]
    return [(median(seconds for seconds, _ in column), median(memory for _, memory in column)) for column in zip(*samples)]


def written(name: str, text: str) -> Path:
    (WORK / name).write_text(text)
    return WORK / name


def iec2c(source: Path) -> Command:
    return [IEC2C or "iec2c", "-I", IEC2C_LIB, "-T", WORK, source]


def matiecs_executable(program: str) -> Path:
    output(iec2c(written("program.st", (HERE / f"{program}.st").read_text() + CONFIGURATION)))
    sources = [HERE / "matiec.c", WORK / "plant.c", WORK / "cpu.c"]
    output(["gcc", "-O2", "-w", "-I", IEC2C_LIB / "C", "-I", WORK, *sources, "-lm", "-o", WORK / program])
    return WORK / program


def scans() -> None:
    output(["cargo", "build", "--quiet", "--release", "--package", "st2rs-bench"])
    print("program    generated ns  hand-written ns  ratio  matiec ns  ratio")
    ratios: list[float] = []
    to_twins: list[float] = []
    for program, count in SCANS.items():
        commands: list[Command] = [[TARGET / "release/st2rs-bench", program, version] for version in ("generated", "handwritten")]
        if IEC2C and program not in ("objects", "ladder", "pointers"):
            commands.append([matiecs_executable(program)])
        rounds = [[tuple(map(float, output([*command, str(count)]).split())) for command in commands] for _ in range(15)]
        ours, by_hand, *theirs = (checksum for checksum, _ in rounds[0])
        # matiec computes a few REAL operations in double precision, and runs charts by rules of its own.
        if ours != by_hand or program != "sequence" and not all(math.isclose(ours, it, rel_tol=1e-9) for it in theirs):
            sys.exit(f"{program}: the checksums differ: {ours}, {by_hand}, {theirs}")
        generated, *others = (median(nanos for _, nanos in column) for column in zip(*rounds))
        print(f"{program:10} {generated:12.0f}" + "".join(f"{other:{width}.0f} {generated / other:6.2f}" for other, width in zip(others, (17, 11))))
        ratios += [generated / other for other in others[1:]]
        to_twins.append(generated / others[0])
    print(f"geometric mean against the hand-written: {geometric_mean(to_twins):.2f}")
    if ratios:
        print(f"geometric mean against matiec: {geometric_mean(ratios):.2f}")


def translation() -> None:
    source = written("large.st", many_pous(100_000))
    commands: list[Command] = [[ST2RS, "build", source, "-o", WORK / "large.rs"]]
    (seconds, memory), *others = median_costs(commands + [iec2c(source)] * bool(IEC2C), 3)
    print(f"100,000 lines: {seconds:.2f} s, {memory:.0f} MiB")
    for their_seconds, their_memory in others:
        print(f"iec2c: {their_seconds:.2f} s, {their_memory:.0f} MiB; ratio {seconds / their_seconds:.3f}")


def growth() -> None:
    print("shape            10,000 lines     100,000 lines    growth")
    for name, shape in SHAPES.items():
        sources = [written(f"{lines}-{name}", shape(lines)) for lines in (10_000, 100_000)]
        small, large = median_costs([[ST2RS, "build", source, "-o", WORK / "shape.rs"] for source in sources], 5)
        costs = "".join(f"{seconds:6.3f} s {memory:4.0f} MiB" for seconds, memory in (small, large))
        print(f"{name:16}{costs} {large[0] / small[0]:5.1f} {large[1] / small[1]:5.1f}")


def builds() -> None:
    source, rust = written("medium.st", many_pous(10_000)), WORK / "medium.rs"
    output(["cargo", "build", "--quiet", "--package", "st2rs", "--example", "translate", "--no-default-features"])
    [(seconds, _)] = median_costs([[TARGET / "debug/examples/translate", source, rust]], 3)
    print(f"10,000 lines in an unoptimised build script: {seconds:.2f} s")
    output(["cargo", "build", "--quiet", "--release", "--package", "plc-rt"])
    libraries: Command = ["--extern", f"plc_rt={TARGET}/release/libplc_rt.rlib", "-L", TARGET / "release/deps"]
    seconds, _ = cost(["rustc", "--edition=2024", "--crate-type=lib", "-Copt-level=3", *libraries, "--out-dir", WORK, rust])
    print(f"rustc on its output, optimising: {seconds:.1f} s")


def cold() -> None:
    project = WORK / "cold"
    shutil.rmtree(project, ignore_errors=True)
    output([ST2RS, "new", project])
    # With the workspace's versions, the figure changes only when st2rs does.
    shutil.copy(ROOT / "Cargo.lock", project)
    manifest: Command = ["--quiet", "--manifest-path", project / "Cargo.toml"]
    output(["cargo", "fetch", *manifest])
    crates = {tuple(line.split()[:2]) for line in output(["cargo", "tree", *manifest, "--prefix", "none"]).splitlines()}
    seconds, memory = cost(["cargo", "build", *manifest, "--target-dir", project / "target"])
    print(f"a new project's first debug build: {len(crates)} crates, {seconds:.0f} s, {memory:.0f} MiB")


def simulation() -> None:
    command: Command = [ST2RS, "run", "examples/mixer/plc", "--inputs", "examples/mixer/batch.csv", "--for", "1h", "--trace", WORK / "hour.csv"]
    output(command)
    start = time.perf_counter()
    output(command)
    print(f"an hour of the mixer, with a CSV trace: {time.perf_counter() - start:.2f} s")


def editing() -> None:
    print("generated,", measure(ST2RS, written("edited.st", many_pous(30_000)), "iec"))
    if oscat := os.environ.get("OSCAT"):
        print("OSCAT,", measure(ST2RS, Path(oscat).resolve(), "codesys"))


def watching() -> None:
    source = written("watched.st", watched_program())
    for pages in (0, 16, 0, 16):
        print(lateness(ST2RS, source, pages))


PARTS: dict[str, Callable[[], None]] = {part.__name__: part for part in (scans, translation, growth, builds, cold, simulation, editing, watching)}

if not set(sys.argv[1:]) <= set(PARTS):
    sys.exit(__doc__)
WORK.mkdir(parents=True, exist_ok=True)
if sys.argv[1:] != ["scans"]:
    output(["cargo", "build", "--quiet", "--release", "--package", "st2rs"])
for chosen in sys.argv[1:] or PARTS:
    PARTS[chosen]()
