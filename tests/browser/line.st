// Beside the star-delta starter: a chart, two instances of a block, and a way to fault.
FUNCTION_BLOCK Meter
  VAR_INPUT flow : INT; END_VAR
  VAR_OUTPUT doubled : INT; END_VAR
  METHOD PUBLIC Probe : INT
    VAR flow : INT := 99; END_VAR
    Probe := flow;
  END_METHOD
  doubled := 2 * flow;
END_FUNCTION_BLOCK

PROGRAM line
  VAR
    meters : ARRAY[1..2] OF Meter;
    go : BOOL;
    parts : INT := 4;
    share, scans : DINT;
    slots : ARRAY[0..1, 1..3] OF REAL;
    state : (Idle, Busy);
    note : STRING := '</script><img src=x onerror="document.title=1">'; // <b>bold</b>
  END_VAR
  INITIAL_STEP Waiting: Work(N); END_STEP
  TRANSITION FROM Waiting TO Filling := go; END_TRANSITION
  STEP Filling: Work(N); END_STEP
  TRANSITION FROM Filling TO Waiting := NOT go; END_TRANSITION
  ACTION Work:
    meters[1](flow := 5);
    meters[2](flow := 8);
    scans := scans + 1;
    share := 100 / parts;
  END_ACTION
END_PROGRAM

CONFIGURATION plant RESOURCE cpu ON PLC
  TASK cyclic(INTERVAL := T#10ms, PRIORITY := 0);
  PROGRAM starter WITH cyclic : main;
  PROGRAM filler WITH cyclic : line;
END_RESOURCE END_CONFIGURATION
