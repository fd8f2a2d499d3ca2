// Keeps a level between its limits.
FUNCTION_BLOCK Pump IMPLEMENTS Drive
  VAR_INPUT
    level : INT; // from the <gauge>
    band : Limits;
  END_VAR
  VAR_OUTPUT running : BOOL; END_VAR
  VAR rate : INT := 2; END_VAR
  VAR_EXTERNAL total : DINT; END_VAR

  METHOD PUBLIC Start
    VAR_INPUT speed : INT; END_VAR
    rate := speed;
  END_METHOD

  running := level < band.low OR running AND level < band.high;
  IF running THEN total := total + rate; END_IF;
END_FUNCTION_BLOCK

FUNCTION Scale : INT
  VAR_INPUT raw : INT; gain : INT; END_VAR
  Scale := raw * gain / 10;
END_FUNCTION
