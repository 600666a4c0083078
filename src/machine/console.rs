//! A running program's input and output, both buffered.

use std::fmt::Display;
use std::io::Write;

use compact_str::CompactString;

use super::{Stop, Supply, Want};
use crate::base::limits;
use crate::source::quote;

/// Output is written out once this much has gathered.
const BUFFER_BYTES: usize = 1 << 15;

pub struct Console<'a> {
    supply: &'a mut dyn Supply,
    input: Vec<u8>,
    position: usize,
    ended: bool,
    output: Vec<u8>,
    /// Where output goes. Without a sink it is kept, to be compared.
    sink: Option<&'a mut dyn Write>,
    flushed: usize,
    /// The reads so far. They are kept only where the output is.
    reads: Vec<Read>,
    was_refused: bool,
    /// The hexadecimal words so far, which is the address of the next.
    pub(super) hex_words: u64,
    /// If this is set, the run stops at the first write that departs from it.
    pub expected: Option<&'a [u8]>,
    /// The bytes of output that have been compared with `expected`.
    compared: usize,
    /// Flush after every write, for a terminal or so that output and a trace interleave.
    pub eager: bool,
    /// Where to ask for named inputs, if a person is typing them.
    pub prompts: Option<&'a mut dyn Write>,
}

/// What a run did with its input.
#[derive(Clone, Default)]
pub struct InputUse {
    pub reads: Vec<Read>,
    /// It asked for more than there was.
    pub ran_out: bool,
    /// It did not read all of the words.
    pub is_left_over: bool,
    /// A read found its input missing, malformed or too large.
    pub was_refused: bool,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Read {
    /// The word is empty if the input had ended.
    Word(Want, CompactString),
    /// One or more characters or lines in a row.
    Characters,
    /// A look at whether any input remains.
    Remainder,
}

/// White space as C's `isspace` knows it.
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

impl<'a> Console<'a> {
    pub fn new(supply: &'a mut dyn Supply, sink: Option<&'a mut dyn Write>) -> Self {
        Self {
            supply,
            input: Vec::new(),
            position: 0,
            ended: false,
            output: Vec::new(),
            sink,
            flushed: 0,
            reads: Vec::new(),
            was_refused: false,
            hex_words: 0,
            expected: None,
            compared: 0,
            eager: false,
            prompts: None,
        }
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Stop> {
        self.output.extend_from_slice(bytes);
        self.wrote()
    }

    pub fn print(&mut self, value: impl Display, newline: bool) -> Result<(), Stop> {
        write!(self.output, "{value}{}", if newline { "\n" } else { "" }).map_err(Stop::Output)?;
        self.wrote()
    }

    fn wrote(&mut self) -> Result<(), Stop> {
        if self.sink.is_some() {
            if self.eager || self.output.len() >= BUFFER_BYTES {
                self.flush()?;
            }
            return Ok(());
        }
        if self.output.len() > limits::CAPTURED_BYTES {
            return Err(Stop::limit("too much output to compare"));
        }
        if let Some(expected) = self.expected {
            let new = self.compared..self.output.len();
            self.compared = new.end;
            if expected.get(new.clone()) != Some(&self.output[new]) {
                return Err(Stop::limit("the output is already wrong"));
            }
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        let Some(sink) = &mut self.sink else {
            return Ok(());
        };
        let written = sink.write_all(&self.output).and_then(|()| sink.flush());
        self.flushed += self.output.len();
        self.output.clear();
        written.map_err(Stop::Output)
    }

    /// Bytes of output so far.
    pub fn printed(&self) -> usize {
        self.flushed + self.output.len()
    }

    /// Sums up the reading of a run that has ended. This uses up the rest of the input.
    pub fn input_use(&mut self) -> InputUse {
        let ran_out = self.ended;
        let was_refused = self.was_refused;
        let is_left_over = self.supply.is_fixed() && self.has_another_word();
        InputUse {
            reads: std::mem::take(&mut self.reads),
            ran_out,
            is_left_over,
            was_refused,
        }
    }

    fn note(&mut self, read: Read) {
        let is_repeat = !matches!(read, Read::Word(..)) && self.reads.last() == Some(&read);
        if self.sink.is_none() && !is_repeat {
            self.reads.push(read);
        }
    }

    /// The trap of a read that cannot take its input.
    pub fn refuse(&mut self, message: impl Into<String>) -> Stop {
        self.was_refused = true;
        Stop::bad_value(message)
    }

    pub fn refuse_end(&mut self) -> Stop {
        self.refuse("the input has ended, but the program reads on")
    }

    /// A comment after hexadecimal words is none.
    fn has_another_word(&mut self) -> bool {
        let want = if self.hex_words > 0 {
            Want::Hex { bits: 1 }
        } else {
            Want::Text
        };
        !matches!(self.start_of_word(want), Ok(None))
    }

    /// The output of a console that has no sink.
    pub fn into_output(self) -> Vec<u8> {
        self.output
    }

    pub fn prompt(&mut self, question: impl Display) -> Result<(), Stop> {
        if self.prompts.is_some() {
            self.flush()?;
        }
        if let Some(prompts) = &mut self.prompts {
            // A prompt that cannot be shown does not stop the program.
            let _ = write!(prompts, "{question}: ").and_then(|()| prompts.flush());
        }
        Ok(())
    }

    /// The next byte of input, or `None` at its end.
    pub fn character(&mut self) -> Result<Option<u8>, Stop> {
        self.note(Read::Characters);
        self.byte(Want::Text)
    }

    pub(super) fn byte(&mut self, want: Want) -> Result<Option<u8>, Stop> {
        while self.position == self.input.len() {
            if self.ended {
                return Ok(None);
            }
            // The read may block, and the user must first see what was printed.
            self.flush()?;
            self.input.clear();
            self.position = 0;
            self.ended = !self.supply.refill(&mut self.input, want);
        }
        self.position += 1;
        Ok(Some(self.input[self.position - 1]))
    }

    /// Skips white space, and says whether any input remains. `want` is what would be read from it.
    pub fn has_input(&mut self, want: Want) -> Result<bool, Stop> {
        self.note(Read::Remainder);
        if self.input[self.position..]
            .iter()
            .all(|&byte| is_space(byte))
        {
            self.supply.may_end();
        }
        let first = self.start_of_word(want)?;
        self.position -= usize::from(first.is_some());
        Ok(first.is_some())
    }

    /// Takes the first byte of the next word, or `None` at the end of the input.
    fn start_of_word(&mut self, want: Want) -> Result<Option<u8>, Stop> {
        if let Want::Hex { .. } = want {
            return self.start_of_hex_word(want);
        }
        loop {
            match self.byte(want)? {
                Some(byte) if is_space(byte) => {}
                first => return Ok(first),
            }
        }
    }

    /// Appends input to `text` until a byte that `ends` it, which is consumed and returned.
    fn until(
        &mut self,
        text: &mut Vec<u8>,
        want: Want,
        ends: fn(u8) -> bool,
    ) -> Result<Option<u8>, Stop> {
        loop {
            match self.byte(want)? {
                Some(byte) if !ends(byte) => text.push(byte),
                end => return Ok(end),
            }
            if text.len() > limits::TEXT_BYTES {
                return Err(Stop::limit("a line of input is too long"));
            }
        }
    }

    /// Skips white space and takes one word, with the white-space byte that ended it.
    pub fn word(&mut self, want: Want) -> Result<(Vec<u8>, Option<u8>), Stop> {
        let mut word = Vec::new();
        let mut end = None;
        if let Want::Hex { .. } = want {
            word = self.hex_word(want)?;
        } else if let Some(first) = self.start_of_word(want)? {
            word.push(first);
            end = self.until(&mut word, want, is_space)?;
        }
        self.note(Read::Word(want, CompactString::from_utf8_lossy(&word)));
        if word.is_empty() {
            return Err(self.refuse_end());
        }
        Ok((word, end))
    }

    /// Appends the rest of the line to `text`; false if the input ended with no line break.
    pub fn line(&mut self, text: &mut Vec<u8>) -> Result<bool, Stop> {
        self.note(Read::Characters);
        Ok(self
            .until(text, Want::Text, |byte| byte == b'\n')?
            .is_some())
    }

    /// Reads a word and parses it; `what` describes a good one.
    pub fn parse<T>(
        &mut self,
        want: Want,
        what: impl Display,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<T, Stop> {
        let word = self.word(want)?.0;
        let word = String::from_utf8_lossy(&word);
        parse(&word).ok_or_else(|| self.refuse(format!("the input {} is not {what}", quote(&word))))
    }
}
