//! The untrusted prover of `rgcert`.

pub mod builder;
pub mod proviso;
