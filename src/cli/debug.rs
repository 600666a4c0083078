//! `irx debug`: the debugger's terminal.

use std::cell::{Cell, RefCell};
use std::io::{self, BufRead, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::Args;
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use super::arguments::Flags;
use super::input::InputArguments;
use super::staging::Staging;
use super::{Status, files, interrupt, terminal};
use crate::debug::{self, Debuggee, HELP, User};

use crate::source::render;
use crate::{Error, Stage};

#[derive(Args)]
#[command(after_help = format!("\
Commands, which can be cut short or piped in:
{HELP}
Examples:
  irx debug fact.navi 5
  irx debug fact.navi 5 --at nas"))]
pub struct Arguments {
    /// The program
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    /// Lower the program to this stage first
    #[arg(
        long,
        value_name = "STAGE",
        ignore_case = true,
        hide_possible_values = true
    )]
    at: Option<Stage>,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let mut paths = arguments.input.input_files.iter().chain([&arguments.file]);
    if paths.any(|path| files::is_standard(path)) {
        return Err(Error::usage(
            "the debugger reads its commands from standard input, so `-` cannot be a file",
        ));
    }
    let staging = Staging::new(&arguments.file, arguments.at, &arguments.flags)?;
    let program = staging.load()?;
    let debuggee = if staging.needs_passes() {
        Debuggee::lowered(&staging.pipeline.run(program, |_, _| {})?)?
    } else {
        Debuggee::written(program)
    };
    let input = arguments.input.one()?.map(|input| input.bytes);
    debug::debug(&debuggee, &Keyboard::new(input)?)?;
    Ok(Status::Done)
}

struct Keyboard {
    /// `None` when commands are piped in.
    editor: Option<RefCell<DefaultEditor>>,
    last_command: RefCell<String>,
    /// The input from the command line, until the program has taken it.
    given_input: Cell<Option<Vec<u8>>>,
    asks_for_input: bool,
    /// Whether the program's output stops in the middle of a line.
    is_line_open: Cell<bool>,
    interrupt: Arc<AtomicBool>,
}

impl Keyboard {
    fn new(input: Option<Vec<u8>>) -> Result<Self, Error> {
        let mut editor = None;
        if io::stdin().is_terminal() {
            let opened = DefaultEditor::new()
                .map_err(|error| Error::other(format!("cannot use the terminal: {error}")))?;
            editor = Some(RefCell::new(opened));
            terminal::tell("`help` lists the commands. An empty line repeats the last one.\n");
        }
        Ok(Self {
            asks_for_input: editor.is_some() && input.is_none(),
            editor,
            last_command: RefCell::default(),
            given_input: Cell::new(input),
            is_line_open: Cell::new(false),
            interrupt: interrupt::flag(),
        })
    }

    fn close_line(&self) {
        if self.is_line_open.get() {
            self.output(b"\n");
        }
    }

    fn line(&self, prompt: &str) -> Option<String> {
        self.close_line();
        let Some(editor) = &self.editor else {
            let bytes = io::stdin().lock().split(b'\n').next()?.ok()?;
            return Some(String::from_utf8_lossy(&bytes).into_owned());
        };
        loop {
            match editor.borrow_mut().readline(prompt) {
                Err(ReadlineError::Interrupted) => {}
                line => return line.ok(),
            }
        }
    }
}

impl User for Keyboard {
    fn command(&self) -> Option<String> {
        loop {
            let mut line = self.line("(irx) ")?.trim().to_owned();
            if let Some(editor) = &self.editor {
                if line.is_empty() {
                    line = self.last_command.take();
                }
                self.last_command.replace(line.clone());
                // Without its history the editor still works.
                let _ = editor.borrow_mut().add_history_entry(&line);
            }
            if !line.is_empty() {
                return Some(line);
            }
        }
    }

    fn input(&self) -> Option<Vec<u8>> {
        if self.asks_for_input {
            Some((self.line("input: ")? + "\n").into_bytes())
        } else {
            self.given_input.take()
        }
    }

    fn output(&self, bytes: &[u8]) {
        self.is_line_open.set(!bytes.ends_with(b"\n"));
        // If nobody reads any more, a program that never ends would run unseen.
        let mut out = io::stdout();
        if out.write_all(bytes).and_then(|()| out.flush()).is_err() {
            std::process::exit(0);
        }
    }

    fn say(&self, text: &str) {
        self.close_line();
        self.output(terminal::as_shown(text).as_bytes());
    }

    fn refuse(&self, reason: &str) {
        terminal::tell(&render::message(reason));
    }

    fn has_interrupted(&self) -> bool {
        self.interrupt.swap(false, Ordering::Relaxed)
    }
}
