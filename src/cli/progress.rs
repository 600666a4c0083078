//! A progress bar on standard error. It draws itself only on a terminal.

use indicatif::{ProgressBar, ProgressStyle};

pub struct Progress(ProgressBar);

impl Progress {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
        Self(ProgressBar::no_length().with_style(style.expect("the template is well formed")))
    }

    pub fn show(&self, activity: &str, done: u64, all: u64) {
        if self.0.message() != activity {
            self.0
                .set_message(crate::source::render::harmless(activity));
        }
        self.0.set_length(all);
        self.0.set_position(done);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
