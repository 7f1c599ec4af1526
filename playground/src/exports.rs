//! The module's interface: one buffer, which holds a request and then its answer.

#![expect(unsafe_code, reason = "`no_mangle` counts as such; there is no unsafe block")]

use std::cell::RefCell;

thread_local!(static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

/// Makes room for a request.
#[unsafe(no_mangle)]
extern "C" fn buffer_resize(length: usize) {
    BUFFER.set(vec![0; length]);
}

#[unsafe(no_mangle)]
extern "C" fn buffer_start() -> *mut u8 {
    BUFFER.with_borrow_mut(Vec::as_mut_ptr)
}

#[unsafe(no_mangle)]
extern "C" fn buffer_length() -> usize {
    BUFFER.with_borrow(Vec::len)
}

/// If this traps, the buffer has the message of the panic, or is empty if there was none.
#[unsafe(no_mangle)]
extern "C" fn answer_request() {
    std::panic::set_hook(Box::new(|panic| BUFFER.set(panic.to_string().into())));
    BUFFER.set(crate::answer(&BUFFER.take()));
}
