//! Traces, faults, and the cache.

use crate::{Folder, Said};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

#[test]
fn a_trace_has_a_row_for_each_scan_and_the_names_as_given() {
    let folder = Folder::new();
    folder.write("in.csv", "scan,start,level\n0,FALSE,0.0\n1,TRUE,\n3,,2.5\n");
    let arguments = "run pump.st --for 40ms --inputs in.csv --watch MAIN.Running --watch delay.ET --watch level";
    let expected = "\
scan,time,MAIN.Running,delay.ET,level
0,T#0s,FALSE,T#0s,0.0
1,T#10ms,FALSE,T#0s,0.0
2,T#20ms,FALSE,T#10ms,0.0
3,T#30ms,TRUE,T#20ms,2.5
";
    let said = folder.st2rs(&format!("{arguments} --trace -"), 0);
    assert_eq!((said.out.as_str(), said.err.as_str()), (expected, ""));
    assert_eq!(folder.st2rs(&format!("{arguments} --trace out.csv"), 0).out, "");
    assert_eq!(folder.read("out.csv"), expected);
}

#[test]
fn by_default_a_table_shows_the_changes_until_after_the_stimulus() {
    let folder = Folder::new();
    folder.write("in.csv", "time,start\n2s,1\n");
    let expected = "\
scan  time       variable  value
   0  T#0s       running   FALSE
 202  T#2s20ms   running   TRUE
300 scans of T#10ms
";
    assert_eq!(folder.st2rs("run pump.st --inputs in.csv --watch running", 0).out, expected);
    assert!(folder.st2rs("run pump.st", 0).out.contains("share"));
}

#[test]
fn a_fault_exits_with_3_and_keeps_the_finished_scans() {
    let folder = Folder::new();
    folder.write("plc/pump.st", crate::PUMP);
    folder.write("in.csv", "scan,divisor\n2,0\n");
    let arguments = "run plc --inputs in.csv --watch share --trace -";
    let short = folder.st2rs(&format!("{arguments} --message-format short"), 3);
    assert_eq!(short.out, "scan,time,share\n0,T#0s,100\n1,T#10ms,100\n");
    short.assert_mentions("pump.st:4:").assert_mentions(": fault[division-by-zero]: in scan 2\n");
    assert!(short.err.starts_with("plc"));
    folder.st2rs(arguments, 3).assert_mentions("4 | share := 100 / divisor;");
}

#[test]
fn the_loop_limit_reaches_the_program() {
    let folder = Folder::new();
    folder.write("loop.st", "PROGRAM main VAR n : INT; END_VAR WHILE n < 50 DO n := n + 1; END_WHILE; END_PROGRAM");
    folder.st2rs("run loop.st --scans 1", 0);
    folder.st2rs("run loop.st --scans 1 --loop-limit 10", 3).assert_mentions("fault[endless-loop]");
}

#[test]
fn an_unknown_name_is_an_error() {
    Folder::new().st2rs("run pump.st --watch runing", 1).assert_mentions("error[E0010]").assert_mentions("running");
}

#[test]
fn a_long_stimulus_and_a_long_trace_do_not_block_each_other() {
    let folder = Folder::new();
    let rows: String = (0..30_000).map(|scan| format!("{scan},{scan}\n")).collect();
    folder.write("in.csv", format!("scan,level\n{rows}"));
    let said = folder.st2rs("run pump.st --for 1h --inputs in.csv --watch level --trace -", 0);
    assert_eq!(said.out.lines().last(), Some("359999,T#59m59s990ms,29999.0"));
}

#[test]
fn a_reader_that_stops_early_ends_the_run_quietly() {
    let folder = Folder::new();
    let mut command = folder.command("run pump.st --for 1000d --trace -");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let header = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(header.starts_with("scan,time,"));
    assert_eq!(Said::checked(child.wait_with_output().unwrap(), 0).err, "");
}

#[test]
fn runs_at_once_share_an_empty_cache() {
    let folder = Folder::new();
    let children = [(); 3].map(|()| {
        let mut command = folder.command("run pump.st --scans 1 --watch share --trace -");
        command.env("ST2RS_CACHE_DIR", "new cache").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    });
    for child in children {
        assert_eq!(Said::checked(child.wait_with_output().unwrap(), 0).out, "scan,time,share\n0,T#0s,100\n");
    }
    let entries = std::fs::read_dir(folder.path("new cache")).unwrap();
    let folders = entries.filter(|entry| entry.as_ref().unwrap().path().is_dir());
    assert_eq!(folders.count(), 2, "one runtime and one program, and no scratch");
}

#[test]
fn a_missing_compiler_is_explained() {
    let output = Folder::new().command("run pump.st").env("RUSTC", "no-such-rustc").output();
    Said::checked(output.unwrap(), 4).assert_mentions("cannot start `no-such-rustc`").assert_mentions("`--interpret`");
}

#[test]
fn a_registry_out_of_reach_is_explained() {
    let folder = Folder::new();
    let mut command = folder.command("run pump.st");
    command.env("ST2RS_CACHE_DIR", "cache").env("CARGO_HOME", folder.path("cargo")).env("CARGO_NET_OFFLINE", "true");
    Said::checked(command.output().unwrap(), 4).assert_mentions("cargo's registry").assert_mentions("`--interpret`");
}

#[test]
fn only_the_default_table_leaves_out_elapsed_times() {
    let folder = Folder::new();
    let shown = |more: &str| folder.st2rs(&format!("run pump.st --interpret --scans 1 {more}"), 0).out;
    let table = shown("");
    assert!(table.contains("delay.Q") && !table.contains("delay.ET") && table.contains("ET is left out"), "{table}");
    assert!(shown("--trace -").contains("delay.ET") && shown("--watch delay").contains("delay.ET"));
}

#[test]
fn wildcards_choose_among_the_listed_names() {
    let folder = Folder::new();
    folder.write(
        "line.st",
        "FUNCTION_BLOCK Motor VAR_INPUT go : BOOL; END_VAR VAR_IN_OUT n : INT; END_VAR VAR lag : TON; END_VAR END_FUNCTION_BLOCK
        PROGRAM main VAR m1, m2 : Motor; table : ARRAY[1..2] OF INT; END_VAR m1(n := table[1]); END_PROGRAM",
    );
    for (watch, names) in [
        ("--watch *.et", "m1.lag.ET m2.lag.ET"),
        ("--watch m?.go --watch M1.g* --watch t*e[2]", "m1.go m2.go table[2]"),
        ("--watch main.table[*]", "main.table[1] main.table[2]"),
        ("--watch table[1*2]", "table[1*2]"),
    ] {
        assert_eq!(folder.st2rs(&format!("run line.st --list {watch}"), 0).out, names.replace(' ', "\n") + "\n");
    }
    let all = folder.st2rs("run line.st --list", 0).out.lines().collect::<Vec<_>>().join(",");
    assert!(all.starts_with("m1.go,m1.lag.IN,") && all.ends_with(",table[2]"), "{all}");
    assert!(
        folder.st2rs("run line.st --watch * --scans 1 --trace -", 0).out.starts_with(&format!("scan,time,{all}\n"))
    );
    folder.st2rs("run line.st --watch pump*", 1).assert_mentions("matches no variable").assert_mentions("--list");
    folder.write("ob1.awl", "OB 1\nU E 0.0\n= A 4.0\n= A 4.1\nBE\n");
    assert_eq!(folder.st2rs("run ob1.awl --list --watch A*", 0).out, "A4.0\nA4.1\n");
}
