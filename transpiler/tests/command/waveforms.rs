//! `--trace` to `.vcd` and `.svg`.

use crate::Folder;

const BLINK: &str = "PROGRAM main
VAR lamp : BOOL; n : SINT; r : REAL := 1.5; s : ARRAY[1..1] OF STRING := ['</svg> &']; END_VAR
lamp := NOT lamp; n := n - 1;
END_PROGRAM";

#[test]
fn a_dump_has_each_change_at_its_time() {
    let folder = Folder::new();
    folder.write("blink.st", BLINK);
    folder.st2rs("run blink.st --scans 2 --trace out.vcd", 0);
    let expected = "$version st2rs $end\n$timescale 1 ms $end\n$scope module plc $end\n$var wire 1 v0 lamp $end\n\
        $var integer 8 v1 n $end\n$var real 64 v2 r $end\n$var string 1 v3 s(1) $end\n$upscope $end\n\
        $enddefinitions $end\n#0\n1v0\nb11111111 v1\nr1.5 v2\ns'</svg>\\040&' v3\n#10\n0v0\nb11111110 v1\n#20\n";
    assert_eq!(folder.read("out.vcd"), expected);
}

#[test]
fn a_diagram_keeps_text_as_text_and_stays_small() {
    let folder = Folder::new();
    folder.write("blink.st", BLINK);
    for (scans, drawn) in [(2, "M0 0H480.0V20H960.0"), (10_000, "changes too fast to draw")] {
        folder.st2rs(&format!("run blink.st --scans {scans} --trace out.svg"), 0);
        let svg = folder.read("out.svg");
        assert!(roxmltree::Document::parse(&svg).unwrap().descendants().any(|it| it.text() == Some("'</svg> &'")));
        // A curve has at most one step for each of 960 pixels.
        assert!(svg.contains(drawn) && svg.len() < 5000 + 960 * 24, "{svg}");
    }
}

#[test]
fn a_number_is_a_curve_that_keeps_its_peaks() {
    let folder = Folder::new();
    for (scans, rows, drawn) in [
        (4, "0,-2\n1,6\n2,NaN\n3,2", "d=\"M0.0 52H240.0V0H480.0M720.0 26H960.0\""),
        (9600, "0,-2\n4800,6\n4801,-2", "d=\"M0.0 52H480.0V0V52H960.0\""),
    ] {
        folder.write("in.csv", format!("scan,level\n{rows}"));
        folder.st2rs(
            &format!("run pump.st --interpret --scans {scans} --inputs in.csv --watch level --trace out.svg"),
            0,
        );
        let svg = folder.read("out.svg");
        assert!([drawn, ">6.0</text>", ">-2.0</text>"].iter().all(|it| svg.contains(it)), "{svg}");
    }
}
