TYPE Mode : (Off, Manual, Automatic); END_TYPE

TYPE Limits : STRUCT
  low : INT := 10;
  high : INT := 90; // in per cent
END_STRUCT END_TYPE

VAR_GLOBAL
  total : DINT; // litres since the start
END_VAR

INTERFACE Drive
  METHOD Start VAR_INPUT speed : INT; END_VAR END_METHOD
END_INTERFACE
