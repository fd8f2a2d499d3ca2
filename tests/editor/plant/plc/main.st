PROGRAM main
  VAR
    pumps : ARRAY[1..2] OF Pump;
    any_drive : Drive;
    delay : TON;
    state : Mode := Automatic;
    raw, fill : INT;
  END_VAR
  raw := (raw + 7) MOD 100;
  fill := Scale(raw := raw, gain := 11);
  any_drive := pumps[2];
  any_drive.Start(speed := 3);
  pumps[1](level := fill);
  pumps[2](level := LIMIT(0, 100 - fill, 100));
  delay(IN := pumps[1].running, PT := T#20ms);
  IF delay.Q THEN state := Mode#Manual; END_IF;
END_PROGRAM
