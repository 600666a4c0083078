//! Cleans up when irx is told to stop.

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
