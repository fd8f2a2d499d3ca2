// @what A FOR sees a write to its variable that comes by way of the global instance
// @args --dialect codesys
// @expect: passes = 2
VAR_GLOBAL counter : Counting; END_VAR

FUNCTION_BLOCK Counting
VAR_INPUT i : INT; END_VAR
VAR_OUTPUT passes : INT; END_VAR
FOR i := 1 TO 5 DO
  passes := passes + 1;
  IF passes = 2 THEN counter.i := 32767; END_IF
  IF passes > 20 THEN EXIT; END_IF
END_FOR
END_FUNCTION_BLOCK

PROGRAM main
VAR passes : INT; END_VAR
counter();
passes := counter.passes;
END_PROGRAM
