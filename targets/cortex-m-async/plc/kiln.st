(* A kiln that fires three trays, with a model of its heat in the place of a sensor. It keeps no reference. *)
TYPE
    Phase : (Loading, Heating, Soaking);
    Firing : STRUCT
        celsius : REAL;
        soak : TIME;
    END_STRUCT;
END_TYPE

PROGRAM Kiln
VAR
    fan AT %QX0.0 : BOOL;
    tray AT %QW0 : INT;
    celsius AT %QD0 : REAL := 20.0;
    display AT %QB0 : STRING[23];
    firings : ARRAY[1..3] OF Firing :=
        [(celsius := 110.0, soak := T#600ms), (celsius := 140.0, soak := T#900ms), (celsius := 95.0, soak := T#400ms)];
    current : Firing;
    state : Phase;
    door, soaked : TON;
    runOn : TOF;
    trays : CTU;
    history : ARRAY[0..39] OF REAL;
    newest : INT;
END_VAR
    door(IN := state = Loading, PT := T#200ms);
    soaked(IN := state = Soaking, PT := current.soak);
    trays(CU := door.Q, CV => tray);
    CASE state OF
    Loading:
        IF door.Q THEN
            (* There is no fourth firing, which shows how a board stops on a fault. *)
            current := firings[tray];
            state := Heating;
        END_IF;
    Heating:
        IF celsius > current.celsius THEN state := Soaking; END_IF;
    Soaking:
        IF soaked.Q THEN state := Loading; END_IF;
    END_CASE;

    IF state <> Loading AND celsius <= current.celsius THEN celsius := celsius + 3.0; END_IF;
    celsius := celsius - 0.012 * (celsius - 20.0);
    newest := (newest + 1) MOD 40;
    history[newest] := celsius;
    runOn(IN := state = Soaking, PT := T#120ms, Q => fan);
    display := CONCAT('tray ', INT_TO_STRING(tray), ': ', REAL_TO_STRING(celsius));
END_PROGRAM
