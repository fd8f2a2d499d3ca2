plc_macros::iec_st!();
plc_macros::iec_st!(dialect = "siemens", "");
plc_macros::iec_st!(stricter, "");
plc_macros::iec_st!(loop_limit = 0, "");
plc_macros::iec_st!(strict = true "");
plc_macros::iec_st!(code_page = "klingon", "");
plc_macros::iec_st!(file = "missing.st");
plc_macros::iec_st!(file = "typo.st", "");
plc_macros::iec_st!("plc/pump.st");
plc_macros::iec_st!("PROGRAM main VAR p : POINTER TO INT; END_VAR END_PROGRAM");
plc_macros::iec_st!(type_attribute("#[derive(Hash)]"), "");
plc_macros::iec_st!(type_attribute("Mood", "#[derive(Hash)]"), "TYPE Mode : (Idle, Busy); END_TYPE");
plc_macros::iec_st!(type_attribute("*", "#[derive(Hash)] struct Other;"), "TYPE Mode : (Idle, Busy); END_TYPE");

fn main() {}
