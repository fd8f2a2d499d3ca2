//! Generated types to JSON and back.

#![cfg(test)]

use plc_rt::{Context, Str, Time, WStr};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{from_value, json, to_value};

pub mod plain {
    plc_macros::iec_st!(
        type_attribute("Recipe", r#"#[serde(deny_unknown_fields, rename_all = "UPPERCASE")]"#),
        type_attribute("*", "#[derive(serde::Serialize, serde::Deserialize)]"),
        r#"
        TYPE
            Mode : (Idle, Busy);
            Recipe : STRUCT
                name : STRING[8] := 'Weiß';
                note : WSTRING[4] := "温度";
                soak : TIME := T#1.5s;
                day : DATE := D#1970-01-02;
                mode : Mode := Busy;
            END_STRUCT;
        END_TYPE
        PROGRAM line
        VAR
            recipe : Recipe; shift : TOD := TOD#06:00:00; due : DT := DT#2024-02-29-08:30:00;
            modes : ARRAY[1..33] OF Mode; grid : ARRAY[0..1, 0..39] OF INT; n : INT;
            tick : TON; pulse : TP; tail : TOF; up : CTU; down : CTD; both : CTUD;
            rise : R_TRIG; fall : F_TRIG; latch : SR; drop : RS;
        END_VAR
            tick(IN := NOT tick.Q, PT := T#70ms);
            pulse(IN := tick.Q, PT := T#30ms); tail(IN := tick.Q, PT := T#40ms);
            rise(CLK := tail.Q); fall(CLK := tail.Q);
            up(CU := pulse.Q); down(CD := pulse.Q); both(CU := rise.Q, CD := fall.Q);
            latch(S1 := rise.Q, R := fall.Q); drop(S := fall.Q, R1 := rise.Q);
            n := (n + 1) MOD 40; grid[1, n] := up.CV; modes[33] := Busy;
        END_PROGRAM
        CONFIGURATION plant RESOURCE cpu ON PLC
            TASK fast(INTERVAL := T#10ms, PRIORITY := 1);
            TASK slow(INTERVAL := T#30ms, PRIORITY := 2);
            PROGRAM first WITH fast : line;
            PROGRAM second WITH slow : line;
        END_RESOURCE END_CONFIGURATION
        "#
    );
}

pub mod shared {
    plc_macros::iec_st!(
        type_attribute("*", "#[cfg_attr(test, derive(serde::Serialize, serde::Deserialize))]"),
        "TYPE
            Probe : STRUCT level : INT; END_STRUCT;
            Tank : STRUCT levels : ARRAY[1..40] OF INT; spare : ARRAY[1..34] OF BOOL; probes : ARRAY[1..35] OF Probe; END_STRUCT;
        END_TYPE
        PROGRAM main
        VAR tank : Tank; gauge : REF_TO INT; END_VAR
            gauge := REF(tank.levels[40]); gauge^ := 7;
            gauge := REF(tank.probes[35].level); gauge^ := 9;
        END_PROGRAM"
    );
}

pub mod listing {
    plc_macros::iec_st!(
        type_attribute("*", "#[derive(serde::Serialize, serde::Deserialize)]"),
        file = "step5/station.awl"
    );
}

fn round_trip<T: Serialize + DeserializeOwned>(value: &T) -> T {
    serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()
}

fn at(scan: i64) -> Context {
    Context::new(Time::from_millis(10 * scan))
}

fn refusal<T: DeserializeOwned + std::fmt::Debug>(value: serde_json::Value) -> String {
    from_value::<T>(value).unwrap_err().to_string()
}

#[test]
fn a_structure_reads_as_a_person_would_write_it() {
    let written =
        json!({ "NAME": "Weiß", "NOTE": "温度", "SOAK": 1_500_000_000, "DAY": 86_400_000_000_000_i64, "MODE": "Busy" });
    assert_eq!(to_value(plain::Recipe::new()).unwrap(), written);
    assert_eq!(from_value::<plain::Recipe>(written).unwrap(), plain::Recipe::new());
}

#[test]
fn a_plc_that_is_read_back_goes_on_as_the_original() {
    let mut plc = plain::Plc::new();
    plc.init().unwrap();
    for scan in 0..60 {
        let mut copy = round_trip(&plc);
        plc.scan(&at(scan)).unwrap();
        copy.scan(&at(scan)).unwrap();
        assert_eq!(copy, plc);
    }
    assert!(plc.first.up.cv > 3 && plc.first.grid[1][39] > 0);
}

#[test]
fn so_does_a_step_5_processor() {
    let mut plc = listing::Plc::new();
    plc.init().unwrap();
    (0..3).for_each(|scan| plc.scan(&at(scan)).unwrap());
    assert_ne!(plc, listing::Plc::new());
    assert_eq!(round_trip(&plc), plc);
}

#[test]
fn cells_are_their_values() {
    let plc = shared::Plc::new();
    plc.init().unwrap();
    plc.scan(&at(0)).unwrap();
    let written = to_value(&plc.main.tank).unwrap();
    assert_eq!((&written["levels"][39], &written["probes"][34]["level"]), (&json!(7), &json!(9)));
    assert_eq!(round_trip(&plc.main.tank), plc.main.tank);
}

#[test]
fn an_array_of_another_length_is_refused() {
    for length in [0, 39, 41] {
        let mut written = to_value(shared::Tank::new()).unwrap();
        written["levels"] = json!(vec![0; length]);
        assert!(refusal::<shared::Tank>(written).contains(&format!("invalid length {length}")));
    }
}

#[test]
fn no_text_is_cut_or_replaced() {
    let every_byte = Str::<256>::new(&Vec::from_iter(0..=255));
    assert_eq!(*round_trip(&every_byte), *every_byte);
    assert!(refusal::<Str<3>>(json!("four")).contains("longer than the string"));
    assert!(refusal::<WStr<1>>(json!("😀")).contains("longer than the string"));
    assert!(refusal::<Str<3>>(json!("温")).contains("the code page lacks"));
    assert!(to_value(WStr::<1>::new(&[0xD800])).is_err());
}

#[test]
fn a_fault_says_what_and_where() {
    let fault = plc_rt::div(1_i16, 0, &plc_rt::Site("pump.st", 31, 5)).unwrap_err();
    assert_eq!(to_value(fault).unwrap(), json!({ "kind": "DivisionByZero", "site": ["pump.st", 31, 5] }));
}
