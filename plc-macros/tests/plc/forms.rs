pub mod plain {
    plc_macros::iec_st!("PROGRAM main VAR n : INT; END_VAR n := n + 1; END_PROGRAM");
}

pub mod cells {
    plc_macros::iec_st!(
        "PROGRAM main VAR n : INT; END_VAR VAR_TEMP link : REF_TO INT; END_VAR
        link := REF(n); link^ := link^ + 2;
        END_PROGRAM"
    );
}

pub mod linked {
    plc_macros::iec_st!(
        "PROGRAM main VAR n : INT; link : REF_TO INT; END_VAR link := REF(n); link^ := link^ + 1; END_PROGRAM"
    );
}
