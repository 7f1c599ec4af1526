//! For the suites that find out at run time which of their tests can run.

use libtest_mimic::Trial;
use rgcert_checker::limits::with_large_stack;

/// A trial for each function, under its path. One with `=> condition` is ignored unless that holds.
macro_rules! trials {
    ($($(#[$attribute:meta])* $test:path $(=> $can_run:expr)?,)*) => {
        Vec::from([$(
            $(#[$attribute])*
            $crate::harness::trial(stringify!($test), $test)$(.with_ignored_flag(!$can_run))?,
        )*])
    };
}
pub(crate) use trials;

pub fn trial(name: &str, test: fn()) -> Trial {
    Trial::test(name, move || {
        with_large_stack(test);
        Ok(())
    })
}
