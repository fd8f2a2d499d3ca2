(* Library functions in the CODESYS manner: arrays of any size, and the bytes of strings, reached through pointers. *)
(* @args --dialect codesys *)

(* LCG, modulus 65537: 65536 * 75 + 74 fits a DINT. *)
FUNCTION next_rand : DINT
VAR_INPUT prev : DINT; END_VAR
  next_rand := (prev * 75 + 74) MOD 65537;
END_FUNCTION

(* Folds 0 <= item < 2^30 into 0 <= acc < 1000003 without overflow. *)
FUNCTION fold : DINT
VAR_INPUT acc : DINT; item : DINT; END_VAR
  fold := (acc * 31 + item) MOD 1000003;
END_FUNCTION

FUNCTION mean : REAL
VAR_INPUT values : POINTER TO ARRAY[0..31999] OF REAL; size : UINT; END_VAR
VAR i, last : UINT; END_VAR
  last := SHR(size, 2) - 1;
  FOR i := 0 TO last DO
    mean := mean + values^[i];
  END_FOR;
  mean := mean / UINT_TO_REAL(last + 1);
END_FUNCTION

(* Cuts every value to the limit, and gives how many were above it. *)
FUNCTION clip : INT
VAR_INPUT values : POINTER TO ARRAY[0..31999] OF REAL; size : UINT; highest : REAL; END_VAR
VAR i, last : UINT; END_VAR
  last := SHR(size, 2) - 1;
  FOR i := 0 TO last DO
    IF values^[i] > highest THEN
      values^[i] := highest;
      clip := clip + 1;
    END_IF;
  END_FOR;
END_FUNCTION

(* Fletcher's sums over any variable. *)
FUNCTION fletcher : DINT
VAR_INPUT data : POINTER TO BYTE; size : UINT; END_VAR
VAR i : UINT; low, high : DINT; END_VAR
  FOR i := 1 TO size DO
    low := low + BYTE_TO_DINT(data^);
    high := high + low;
    data := data + 1;
  END_FOR;
  fletcher := (high MOD 255) * 256 + low MOD 255;
END_FUNCTION

FUNCTION capitals : STRING(80)
VAR_INPUT text : STRING(80); END_VAR
VAR letter : POINTER TO BYTE; i, length : INT; END_VAR
  letter := ADR(text);
  length := LEN(text);
  FOR i := 1 TO length DO
    IF letter^ >= 97 AND letter^ <= 122 THEN letter^ := letter^ - 32; END_IF;
    letter := letter + 1;
  END_FOR;
  capitals := text;
END_FUNCTION

FUNCTION occurrences : INT
VAR_INPUT text : STRING(80); wanted : BYTE; END_VAR
VAR letter : POINTER TO BYTE; i, length : INT; END_VAR
  letter := ADR(text);
  length := LEN(text);
  FOR i := 1 TO length DO
    IF letter^ = wanted THEN occurrences := occurrences + 1; END_IF;
    letter := letter + 1;
  END_FOR;
END_FUNCTION

PROGRAM main
VAR
  checksum : DINT;
  seed : DINT := 12345;
  short : ARRAY[1..32] OF REAL;
  long : ARRAY[1..96] OF REAL;
  frame : ARRAY[0..63] OF BYTE;
  sentence : STRING(80) := 'the quick brown fox jumps over the lazy dog, 17 times a day';
  loud : STRING(80);
  i : INT;
END_VAR
  FOR i := 1 TO 32 DO
    seed := next_rand(seed);
    short[i] := DINT_TO_REAL(seed MOD 1000);
  END_FOR;
  FOR i := 1 TO 96 DO
    seed := next_rand(seed);
    long[i] := DINT_TO_REAL(seed MOD 1000);
  END_FOR;
  FOR i := 0 TO 63 DO
    seed := next_rand(seed);
    frame[i] := DINT_TO_BYTE(seed);
  END_FOR;
  checksum := fold(checksum, clip(ADR(short), SIZEOF(short), 900.0));
  checksum := fold(checksum, clip(ADR(long), SIZEOF(long), 800.0));
  checksum := fold(checksum, TRUNC(mean(ADR(short), SIZEOF(short))));
  checksum := fold(checksum, TRUNC(mean(ADR(long), SIZEOF(long))));
  checksum := fold(checksum, fletcher(ADR(frame), SIZEOF(frame)));
  checksum := fold(checksum, fletcher(ADR(short), SIZEOF(short)));
  loud := capitals(sentence);
  checksum := fold(checksum, occurrences(loud, DINT_TO_BYTE(65 + seed MOD 26)));
END_PROGRAM
