//! Stimulus files, as people and spreadsheets write them.

use crate::Folder;

const RUN: &str = "run pump.st --scans 3 --inputs in.csv --watch start --watch level --watch wait --trace -";

const TRACE: &str = "\
scan,time,start,level,wait
0,T#0s,FALSE,1.5,T#250ms
1,T#10ms,FALSE,1.5,T#250ms
2,T#20ms,TRUE,-0.25,T#250ms
";

#[test]
fn every_form_gives_the_same_trace() {
    let folder = Folder::new();
    for stimulus in [
        "scan,start,level,wait\n2,BOOL#TRUE,REAL#-0.25\n0,FALSE,1.5,T#250ms",
        "\u{FEFF}Versuch 3;;;\r\n;;;\r\nTime [s];Start;Level;wait (ms);\r\n0;0;1,5;250;\r\n;;;\r\n0,015;1;-0,25;;\r\n",
        "time\tstart\tlevel\twait/s\n0\t\t1.5\t0.25\nT#20ms\ttrue\t-2.5E-1\t\n",
        "Date,today,Time,noon\nscan,start,level [kg],wait\n0,OFF,1.5,0:00:00.25\n2,on,-0.25\n",
        "start;level (l/min);Time;wait;Comment\nFALSCH;1,5;00:00:00;250ms;\"a;\nb\"\n;;;;only this\nWAHR;-0,25;00:00:00,02;;go\n",
        "Zeit,start,level[%],wait,# why\ns,,bar,[ms],\n0,0.00,1.5,250,\n0.02,1.00,-0.25,,1st\n",
        "start,level/rpm,wait,scan\n-,-,ms,\nno,1.5,250,0\nyes,\u{2212}0.25,,2\n",
        TRACE,
    ] {
        folder.write("in.csv", stimulus);
        assert_eq!(folder.st2rs(RUN, 0).out, TRACE, "{stimulus}");
    }
}

#[test]
fn an_error_names_the_file_the_row_and_the_column() {
    let folder = Folder::new();
    for (stimulus, place, cause) in [
        ("start,level\n1,2\n", "1:1", "no row names a column `scan` or `time`"),
        ("scan,start,levl\n", "1:12", "`levl`"),
        ("scan,start,START\n", "1:12", "row 1, column 3 (`START`): an earlier column has the same name"),
        ("scan,start,divisor\n\n0,1,40000\n", "3:5", "row 3, column 3 (`divisor`): 40000 is outside the range"),
        ("scan,level\n0,1,5\n", "2:5", "a decimal comma splits a number in two"),
        ("scan;level\n0;0,5\n1;1.500\n", "3:3", "may group thousands"),
        ("time,start\n20,1\n", "2:1", "20 has no unit"),
        ("scan,start\n,1\n", "2:1", "does not say when"),
        ("start,scan\n1\n", "2:1", "does not say when"),
        ("scan,start\n,TURE\n", "2:1", "does not say when"),
        ("scan;divisor\n0;8.000\n", "2:3", "may group thousands"),
        ("time,start\n01:30,1\n", "2:1", "with hours or with minutes"),
        ("time,start\n08:30:00,1\n08:30:01,0\n", "2:1", "looks like a time of day"),
        ("time [s],start\nms,\n1,1\n", "2:1", "the header has another unit"),
        ("scan,level,note\n0,1,5\n", "2:5", "this comment is a number"),
        ("scan,start,note\n0,1,\"on\n2,0,off\n", "2:5", "is not closed"),
        ("scan,start\n-1,1\n", "2:1", "outside the range"),
    ] {
        folder.write("in.csv", stimulus);
        let said = folder.st2rs(&format!("{RUN} --message-format short"), 1);
        said.assert_mentions(&format!("in.csv:{place}: error[")).assert_mentions(cause);
        assert_eq!((said.out.as_str(), said.err.lines().count()), ("", 1), "{stimulus}");
    }
}

#[test]
fn the_trace_never_replaces_the_stimulus() {
    let folder = Folder::new();
    folder.write("in.csv", TRACE);
    folder.st2rs("run pump.st --inputs in.csv --trace ./in.csv", 1).assert_mentions("would overwrite an input file");
    assert_eq!(folder.read("in.csv"), TRACE);
}

#[test]
fn a_variable_prevails_over_a_comment_or_a_unit() {
    let folder = Folder::new();
    let declarations = "VAR CONSTANT top : INT := 2; END_VAR VAR note : INT; levels : ARRAY[1..2] OF INT; END_VAR";
    folder.write("notes.st", format!("PROGRAM main {declarations} END_PROGRAM"));
    folder.write("in.csv", "scan,Note,levels[top],Comment\n0,60,7,middle C\n");
    let said = folder.st2rs("run notes.st --interpret --scans 1 --inputs in.csv --trace -", 0);
    assert_eq!(said.out, "scan,time,note,levels[1],levels[2]\n0,T#0s,60,0,7\n");
}

#[test]
fn a_date_is_read_only_where_its_order_is_certain() {
    let folder = Folder::new();
    folder.write("day.st", "PROGRAM main VAR day : DATE; END_VAR END_PROGRAM");
    for (cell, status) in [("01.02.2024", 0), ("2024/02/01", 0), ("01/02/2024", 1)] {
        folder.write("in.csv", format!("scan,day\n0,{cell}\n"));
        let said = folder.st2rs("run day.st --interpret --scans 1 --inputs in.csv --trace -", status);
        assert_eq!(said.out.ends_with("D#2024-02-01\n"), status == 0, "{cell}");
    }
}
