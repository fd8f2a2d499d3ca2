//! What only the PLC has: the ways in for a board, a retain store and the simulator.

mod board;
mod harness;
mod live;
mod retain;
