// @what A FOR sees a write to its variable or its end that reaches the instance by its global name.
// @args --dialect codesys
VAR_GLOBAL one : Counter; END_VAR
FUNCTION_BLOCK Counter
VAR_INPUT i, last : INT; END_VAR
VAR_OUTPUT skipping, shortened : INT; END_VAR
FOR i := 1 TO 6 DO skipping := skipping + 1; one.i := one.i + 1; END_FOR;
last := 6;
FOR i := 1 TO last DO shortened := shortened + 1; one.last := 2; END_FOR;
END_FUNCTION_BLOCK
PROGRAM main
VAR a, b : INT; END_VAR
one();
a := one.skipping; // @expect: a = 3
b := one.shortened; // @expect: b = 2
END_PROGRAM
