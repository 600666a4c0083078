//! Runs a process that irx knows nothing about, and keeps what it prints.
//!
//! It may print without end, never finish, or leave children that hold its pipes open. None of
//! that can keep irx waiting or fill its memory.

use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use wait_timeout::ChildExt;

use super::cleanup::{self, Leftover, Listed};
use super::{Bounds, Cutoff};
use crate::base::limits;

/// How often irx looks whether a silent process has ended.
const POLL: Duration = Duration::from_millis(10);
/// How long the pipes may stay open after the process has ended.
const LINGER: Duration = Duration::from_millis(500);
/// Bytes kept from each end of standard error. A compiler's first error is at its start, and the
/// class of a trap at its end.
const KEPT_ERRORS: usize = 1 << 15;

#[derive(Default)]
pub struct Captured {
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
    /// `None` if it was cut short.
    pub status: Option<ExitStatus>,
}

enum Chunk {
    Output(Vec<u8>),
    Errors(Vec<u8>),
}

/// For a tool, which counts no steps.
pub fn capture_for(
    command: Command,
    time: Duration,
    deadline: Option<Instant>,
) -> io::Result<Captured> {
    capture(
        command,
        Bounds::new(u64::MAX, time).until(deadline).cutoff(),
    )
}

pub fn capture(mut command: Command, cutoff: Cutoff) -> io::Result<Captured> {
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    isolate(&mut command);
    let (mut child, _listed) = start(command)?;
    let time = cutoff.bounds.map(Bounds::time_left);
    if let Some(time) = time {
        limit_processor_time(&child, time);
    }
    let (sender, chunks) = mpsc::sync_channel(16);
    forward(child.stdout.take(), Chunk::Output, sender.clone());
    forward(child.stderr.take(), Chunk::Errors, sender);

    let mut captured = Captured::default();
    let deadline = time.map(|time| Instant::now() + time);
    let status = captured.follow(&mut child, &chunks, deadline, cutoff.expected);
    kill_family(child.id());
    child.kill()?;
    child.wait()?;
    captured.status = status?;
    if captured.status.is_some() {
        captured.take_the_rest(&chunks, cutoff.expected);
    }
    Ok(captured)
}

/// Starts a process that an interrupt of irx will stop.
pub fn start(mut command: Command) -> io::Result<(Child, Listed)> {
    let undisturbed = cleanup::undisturbed();
    let child = command.spawn()?;
    let listed = undisturbed.list(Leftover::Process(child.id()));
    Ok((child, listed))
}

impl Captured {
    /// Collects what the process prints until it ends, or until it must be cut short.
    fn follow(
        &mut self,
        child: &mut Child,
        chunks: &Receiver<Chunk>,
        deadline: Option<Instant>,
        expected: Option<&[u8]>,
    ) -> io::Result<Option<ExitStatus>> {
        while deadline.is_none_or(|deadline| Instant::now() < deadline) {
            let status = match chunks.recv_timeout(POLL) {
                Ok(chunk) => {
                    if !self.add(chunk, expected) {
                        return Ok(None);
                    }
                    child.try_wait()?
                }
                Err(RecvTimeoutError::Timeout) => child.try_wait()?,
                Err(RecvTimeoutError::Disconnected) => child.wait_timeout(POLL)?,
            };
            if status.is_some() {
                return Ok(status);
            }
        }
        Ok(None)
    }

    /// Empties the pipes of a process that has ended.
    fn take_the_rest(&mut self, chunks: &Receiver<Chunk>, expected: Option<&[u8]>) {
        let deadline = Instant::now() + 4 * LINGER;
        while Instant::now() < deadline
            && let Ok(chunk) = chunks.recv_timeout(LINGER)
        {
            if !self.add(chunk, expected) {
                self.status = None;
                return;
            }
        }
    }

    /// Says whether the run may go on.
    fn add(&mut self, chunk: Chunk, expected: Option<&[u8]>) -> bool {
        match chunk {
            Chunk::Errors(bytes) => {
                self.errors.extend(bytes);
                if self.errors.len() > 2 * KEPT_ERRORS {
                    self.errors
                        .drain(KEPT_ERRORS..self.errors.len() - KEPT_ERRORS);
                }
                true
            }
            Chunk::Output(bytes) => {
                let start = self.output.len();
                self.output.extend(&bytes);
                let is_expected = expected
                    .is_none_or(|expected| expected.get(start..self.output.len()) == Some(&bytes));
                is_expected && self.output.len() <= limits::CAPTURED_BYTES
            }
        }
    }
}

/// Reads a pipe on a thread of its own, which ends when the pipe closes or nobody listens.
fn forward(
    pipe: Option<impl Read + Send + 'static>,
    wrap: fn(Vec<u8>) -> Chunk,
    sender: SyncSender<Chunk>,
) {
    let mut pipe = pipe.expect("the process was started with both pipes");
    thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        loop {
            let length = match pipe.read(&mut buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Ok(0) | Err(_) => return,
                Ok(length) => length,
            };
            if sender.send(wrap(buffer[..length].to_vec())).is_err() {
                return;
            }
        }
    });
}

/// Gives the process a group of its own, so that its children can be killed with it. The terminal's
/// interrupt does not reach such a group, so this is done only if irx will pass the interrupt on.
#[cfg(unix)]
fn isolate(command: &mut Command) {
    if cleanup::is_watched() {
        std::os::unix::process::CommandExt::process_group(command, 0);
    }
}

/// Kills the group that a process leads. It is no error if there is none.
#[cfg(unix)]
pub fn kill_family(id: u32) {
    if let Some(id) = rustix::process::Pid::from_raw(id as i32) {
        let _ = rustix::process::kill_process_group(id, rustix::process::Signal::KILL);
    }
}

#[cfg(unix)]
pub fn kill(id: u32) {
    if let Some(id) = rustix::process::Pid::from_raw(id as i32) {
        let _ = rustix::process::kill_process(id, rustix::process::Signal::KILL);
    }
}

/// Makes sure that an endless loop ends even if irx itself is killed outright.
#[cfg(target_os = "linux")]
fn limit_processor_time(child: &Child, time: Duration) {
    use rustix::process::{Pid, Resource, Rlimit, prlimit};
    // Threads use more processor time than passes on the clock, and must not be stopped first.
    let cores = thread::available_parallelism().map_or(1, usize::from) as u64;
    let seconds = Some(cores * (time.as_secs() + 2));
    let limit = Rlimit {
        current: seconds,
        maximum: seconds,
    };
    // The process may have ended already.
    let _ = prlimit(Some(Pid::from_child(child)), Resource::Cpu, limit);
}

#[cfg(not(unix))]
fn isolate(_: &mut Command) {}

#[cfg(not(unix))]
pub fn kill_family(_: u32) {}

#[cfg(not(unix))]
pub fn kill(_: u32) {}

#[cfg(not(target_os = "linux"))]
fn limit_processor_time(_: &Child, _: Duration) {}

/// From now on, this process and each that it starts cannot have more memory than this.
#[cfg(unix)]
pub fn limit_own_memory(bytes: u64) {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    let bytes = getrlimit(Resource::Data)
        .current
        .map_or(bytes, |old| old.min(bytes));
    // Lowering a limit is always allowed. A process that reaches it must not leave a core dump.
    for (resource, most) in [(Resource::Data, bytes), (Resource::Core, 0)] {
        let _ = setrlimit(
            resource,
            Rlimit {
                current: Some(most),
                maximum: Some(most),
            },
        );
    }
}

#[cfg(not(unix))]
pub fn limit_own_memory(_: u64) {}
