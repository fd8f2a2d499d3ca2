"""The net must notice small changes. It compares the command here with a script that edits what the command writes."""

import os
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from outputs import HERE
from programs import ROOT
from public import public_facts

COMMAND = Path(os.environ.get("ST2RS", ROOT / "target/debug/st2rs")).resolve()
PUMP = """// @set 0: speed = 1
// @expect: speed = 2
PROGRAM main
VAR speed : INT; END_VAR
speed := speed + 1;
END_PROGRAM
"""


class Net(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.source = self.folder / "plant/pump.st"
        self.source.parent.mkdir()
        self.source.write_text(PUMP)

    def script(self, name: str, afterwards: str) -> Path:
        """The command, and then a line of shell that may change the files `out` and `err`, or `$status`."""
        path = self.folder / name
        lines = ["#!/bin/sh", f'{shlex.quote(str(COMMAND))} "$@" >out 2>err', "status=$?", afterwards]
        path.write_text("\n".join([*lines, "cat out; cat err >&2; exit $status\n"]))
        path.chmod(0o755)
        return path

    def net(self, afterwards: str, *flags: str, old: Path = COMMAND) -> tuple[int, str]:
        """The exit status and the first line."""
        words = [str(old), str(self.script("new", afterwards)), "outside/", "--seeds=0", "--work=work", *flags]
        command = [sys.executable, str(HERE), *words, "--outside=each plant plant"]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, check=False)
        return done.returncode, (done.stdout + done.stderr).splitlines()[0].removeprefix("outside/plant/pump.st: ")

    def test_an_equal_build_passes(self) -> None:
        status, line = self.net("", "--outputs=all")
        self.assertEqual((status, line.partition(" in ")[0]), (0, "0 of 1 programs differ; 12 outputs"))

    def test_one_changed_byte_is_found_and_kept(self) -> None:
        self.assertEqual(self.net("sed -i 's/add(1)/add(2)/' out"), (1, "build.rs"))
        old, new = (self.folder / f"work/differences/{it}/outside/plant/pump.st/build.rs" for it in ("old", "new"))
        self.assertEqual(old.read_text().replace("add(1)", "add(2)"), new.read_text())

    def test_the_harnesses_and_the_audit_are_compared(self) -> None:
        edit = "sed -i 's/fn simulate/fn simulatE/; s/sha256/sha257/' output.* 2>/dev/null"
        self.assertEqual(self.net(edit), (1, "run.rs, probes.rs, test.rs, audit.json"))

    def test_the_commit_of_the_tool_is_not_compared(self) -> None:
        edit = """sed -i 's/"commit": .*/"commit": "other",/' output.json 2>/dev/null"""
        self.assertEqual(self.net(edit, "--outputs=audit")[0], 0)

    def test_diagnostics_and_the_status_are_compared(self) -> None:
        self.source.write_text(PUMP.replace("+ 1", "+ unknown"))
        self.assertEqual(self.net("sed -i s/E0204/E0205/ err"), (1, "check.log, build.log"))
        self.assertEqual(self.net("status=0", "--outputs=check"), (1, "check.log (status 1 -> 0)"))

    def test_a_lost_public_name_is_found(self) -> None:
        found = self.net("sed -i 's/pub speed/speed/' out", "--public", "--outputs=build")
        self.assertEqual(found, (1, "build.public (1 lost, first `struct Main / speed: i16`), build.rs"))

    def test_a_refused_program_has_lost_its_names(self) -> None:
        self.assertEqual(self.net("status=1", "--public", "--outputs=build"), (1, "build.log (status 0 -> 1)"))

    def test_other_bodies_and_more_names_are_the_same_public_rust(self) -> None:
        self.assertEqual(self.net("sed -i 's/add(1)/add(2)/' out; echo 'pub fn more() {}' >>out", "--public")[0], 0)

    def test_the_old_build_runs_again_only_for_a_changed_source(self) -> None:
        calls = self.folder / "calls"
        old = self.script("old", f"printf x >>{shlex.quote(str(calls))}")
        for source, expected in [(PUMP, "x"), (PUMP, "x"), (PUMP.replace("+ 1", "+ 2"), "xx")]:
            self.source.write_text(source)
            self.assertEqual(self.net("", "--outputs=build", old=old)[0], 0)
            self.assertEqual(calls.read_text(), expected)

    def test_comparing_nothing_is_an_error(self) -> None:
        self.assertEqual(self.net("", "--skip=pump"), (2, "error: there is nothing to compare"))


class PublicFacts(unittest.TestCase):
    def test_each_kind_of_item_is_listed(self) -> None:
        rust = """
            /// A brace in a comment {
            #[derive(Clone, Debug)]
            pub struct Tank<'p> { pub level: Pair<&'p u8, 2,>, hidden: bool, pub(crate) inner: u8 }
            pub enum Mode { #[default] Off = 0, On = 5 }
            pub mod plant {
                pub const FULL: Level = Level { litres: 3 };
                pub type Row = [u8; 2];
                fn helper() {}
            }
            pub trait Drive: Device { fn start(&mut self, speed: i16,) -> bool; }
            impl<'p> Tank<'p> {
                pub const fn fill(mut litres: u8, _cx: &Context) { let _ = ('}', "}", b'\\''); }
                fn drain() {}
            }
            impl Board for Mode { type Pins = (); }
        """
        expected = {
            "struct Tank<'p>",
            "struct Tank<'p> / derive Clone",
            "struct Tank<'p> / derive Debug",
            "struct Tank<'p> / level: Pair<&'p u8, 2>",
            "enum Mode",
            "enum Mode / Off = 0",
            "enum Mode / On = 5",
            "mod plant",
            "mod plant / const FULL: Level",
            "mod plant / type Row = [u8; 2]",
            "trait Drive: Device",
            "trait Drive: Device / fn start(&mut self, speed: i16) -> bool",
            "impl<'p> Tank<'p> / const fn fill(litres: u8, cx: &Context)",
            "impl Board for Mode",
            "impl Board for Mode / type Pins = ()",
        }
        self.assertEqual(public_facts(rust), expected)

    def test_a_derived_default_is_the_same_as_a_written_one(self) -> None:
        written = "pub struct Tank<'p> {} impl<'p> Default for Tank<'p> { fn default() -> Self { Self {} } }"
        self.assertEqual(public_facts(written), public_facts("#[derive(Default)] pub struct Tank<'p> {}"))
        self.assertNotEqual(public_facts(written), public_facts("pub struct Tank<'p> {}"))
