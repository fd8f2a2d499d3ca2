//! The traits of generated enums.

#![cfg(test)]

use plc_rt::NoSuchValue;

pub mod asked {
    plc_macros::iec_st!(
        enum_traits,
        type_attribute("*", "#[derive(Default, Debug)]"),
        type_attribute("mode", "#[derive(Hash, PartialOrd, Ord)]"),
        r#"
        TYPE
            Mode : (IDLE, Fast_Run, Error) := Fast_Run;
            Halted : Mode := Error;
            TryFrom : (Only);
        END_TYPE
        PROGRAM main
        VAR mode : Mode; other : Halted; lone : TryFrom; side : (Left, Right) := Right; END_VAR
            STEP Filling : END_STEP
            INITIAL_STEP Waiting : END_STEP
            TRANSITION FROM Waiting TO Filling := mode = IDLE; END_TRANSITION
            TRANSITION FROM Filling TO Waiting := side = Left; END_TRANSITION
        END_PROGRAM
        "#
    );
}

pub mod unasked {
    plc_macros::iec_st!(
        type_attribute("Side", "#[derive(Default)]"),
        "TYPE Mode : (Idle, Busy); Side : (Left, Right) := Right; END_TYPE"
    );

    impl Default for Mode {
        fn default() -> Self {
            Self::Busy
        }
    }

    impl std::fmt::Display for Mode {
        fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            formatter.write_str("the host's")
        }
    }

    impl TryFrom<i16> for Mode {
        type Error = ();

        fn try_from(number: i16) -> Result<Self, ()> {
            if number == 7 { Ok(Self::Idle) } else { Err(()) }
        }
    }
}

use asked::Mode;

#[test]
fn the_default_is_the_initial_value_of_the_type() {
    let main = asked::Plc::new().main;
    assert_eq!((Mode::default(), main.mode, main.other), (Mode::FastRun, Mode::FastRun, Mode::Error));
    assert_eq!((main.step, main.lone), Default::default());
    assert_eq!(unasked::Side::default(), unasked::Side::Right);
}

#[test]
fn a_value_displays_as_the_source_spells_it() {
    assert_eq!(format!("{}|{:>9}|{}", Mode::Idle, Mode::FastRun, asked::MainStep::Waiting), "IDLE| Fast_Run|Waiting");
}

#[test]
fn a_number_is_a_position() {
    for mode in [Mode::Idle, Mode::FastRun, Mode::Error] {
        assert_eq!(Mode::try_from(mode as i16), Ok(mode));
    }
    assert_eq!([-1, 3].map(Mode::try_from), [Err(NoSuchValue); 2]);
    assert!(Mode::Idle < Mode::Error);
}

#[test]
fn a_host_that_has_not_asked_keeps_its_own() {
    assert_eq!(unasked::Mode::default(), unasked::Mode::Busy);
    assert_eq!(unasked::Mode::try_from(7).unwrap().to_string(), "the host's");
}
