//! No certificate makes the kernel panic, whether it reads, checks or prints it.

#![no_main]

use rgcert_checker::{Certificate, Refusal, check_explaining};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let checked = Certificate::from_json(bytes).map_err(Refusal::from).and_then(check_explaining);
    let shown = checked.and_then(|mut theory| Ok(theory.show()?));
    if let Err(error) = shown {
        assert!(!error.to_string().is_empty());
    }
});
