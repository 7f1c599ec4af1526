//! The `rgcert` program, run as a user runs it.

mod advice;
mod against;
mod cases;
mod certify;
mod conformance;
mod diagnostics;
mod errors;
mod expand;
mod exploring;
mod export;
mod families;
mod imports;
mod laws;
mod limits;
mod mathematics;
mod names;
mod parallel;
mod premises;
mod procedures;
mod random_programs;
mod reading;
mod recheck;
mod round_trip;
mod run;
mod second_checker;
mod shell;
mod soundness;
mod standard_output;
mod theories;
mod tutorial;
mod twins;
mod waiting;
#[cfg(unix)]
mod watch;
