//! No certificate makes the kernel panic, whether it reads, checks or prints it. And the quick
//! decoder agrees with serde_json.

#![no_main]

use rgcert_checker::{Certificate, check};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(quick) = Certificate::from_compact_json(bytes) {
        assert_eq!(quick, serde_json::from_slice(bytes).unwrap());
    }
    let shown = Certificate::from_json(bytes).and_then(check).and_then(|mut theory| theory.show());
    if let Err(error) = shown {
        assert!(!error.to_string().is_empty());
    }
});
