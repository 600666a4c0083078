//! What irx does when it is told to stop.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// From now on, a signal that ends irx first removes its temporary files and its child processes.
#[cfg(unix)]
pub fn watch() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    use crate::run::cleanup;

    if cleanup::is_watched() {
        return;
    }
    let ignored = ignored_signals();
    let wanted = [SIGINT, SIGTERM, SIGHUP, SIGQUIT]
        .into_iter()
        .filter(|signal| ignored >> (signal - 1) & 1 == 0);
    // If the signals cannot be caught, they end irx as they would any program.
    let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else {
        return;
    };
    cleanup::start_watching();
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let _undisturbed = cleanup::abandon();
            // The shell must see that a signal ended irx, or it would go on with its script.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
}

/// From now on, an interrupt stops the interpreter, so that it can say where the program was.
#[cfg(unix)]
pub fn stop_the_run() {
    use signal_hook::consts::SIGINT;

    /// A program that takes no jump for this long is waiting for input, or for its output to be read.
    const PATIENCE: std::time::Duration = std::time::Duration::from_millis(500);
    if ignored_signals() >> (SIGINT - 1) & 1 == 1 {
        return;
    }
    let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT]) else {
        return;
    };
    std::thread::spawn(move || {
        if signals.forever().next().is_some() {
            crate::machine::interrupt();
            std::thread::sleep(PATIENCE);
            super::terminal::tell("interrupted while the program waited to read or to print\n");
            end();
        }
    });
}

/// Ends irx as an interrupt would have. The shell must see that, or it would go on with its script.
pub fn end() -> ! {
    #[cfg(unix)]
    let _ = signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGINT);
    std::process::exit(130)
}

/// A flag that each interrupt sets from now on.
pub fn flag() -> Arc<AtomicBool> {
    let flag = Arc::new(AtomicBool::new(false));
    // If the signal cannot be caught, it ends irx as it would any program.
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGINT, flag.clone());
    flag
}

/// A bit for each signal that irx was started deaf to, as by `nohup`. Those stay ignored.
#[cfg(unix)]
fn ignored_signals() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok())
        .unwrap_or(0)
}

#[cfg(not(unix))]
pub fn watch() {}

#[cfg(not(unix))]
pub fn stop_the_run() {}
