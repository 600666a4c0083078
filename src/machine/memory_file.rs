//! Reads what Verilog's `$writememh` writes: hexadecimal words, with comments and `@` addresses among them.
//!
//! `passes/runtime/hex.nac` does the same for lowered programs, and must stay in step.

use super::console::is_space;
use super::{Console, Stop, Want};
use crate::base::limits;
use crate::source::quote;

impl Console<'_> {
    /// Takes the first byte of the next word, or `None` at the end of the input.
    pub(super) fn start_of_hex_word(&mut self, want: Want) -> Result<Option<u8>, Stop> {
        loop {
            match self.byte(want)? {
                Some(byte) if is_space(byte) => {}
                Some(b'/') => self.skip_comment(want)?,
                Some(b'@') => self.check_address(want)?,
                first => return Ok(first),
            }
        }
    }

    /// It is empty at the end of the input.
    pub(super) fn hex_word(&mut self, want: Want) -> Result<Vec<u8>, Stop> {
        let mut word = Vec::from_iter(self.start_of_hex_word(want)?);
        if !word.is_empty() {
            self.finish_hex_word(&mut word, want)?;
            self.hex_words += 1;
        }
        Ok(word)
    }

    fn finish_hex_word(&mut self, word: &mut Vec<u8>, want: Want) -> Result<(), Stop> {
        while let Some(byte) = self.byte(want)? {
            match byte {
                b'/' => return self.skip_comment(want),
                _ if is_space(byte) => break,
                _ if word.len() == limits::TEXT_BYTES => {
                    return Err(Stop::limit("a word of input is too long"));
                }
                _ => word.push(byte),
            }
        }
        Ok(())
    }

    /// Its first `/` has been taken.
    fn skip_comment(&mut self, want: Want) -> Result<(), Stop> {
        match self.byte(want)? {
            Some(b'/') => {
                while self.byte(want)?.is_some_and(|byte| byte != b'\n') {}
                Ok(())
            }
            Some(b'*') => {
                let mut follows_star = false;
                while let Some(byte) = self.byte(want)? {
                    if follows_star && byte == b'/' {
                        return Ok(());
                    }
                    follows_star = byte == b'*';
                }
                Err(self.refuse("the input ends inside a comment"))
            }
            _ => Err(self.refuse("the input has a `/` that starts no comment")),
        }
    }

    /// Words are read in order, so an address may only say where the next one stands anyway.
    fn check_address(&mut self, want: Want) -> Result<(), Stop> {
        let mut digits = Vec::new();
        self.finish_hex_word(&mut digits, want)?;
        let is_plain = digits.iter().all(u8::is_ascii_hexdigit);
        let digits = String::from_utf8_lossy(&digits);
        let next = self.hex_words;
        if is_plain && u64::from_str_radix(&digits, 16) == Ok(next) {
            return Ok(());
        }
        let address = quote(&format!("@{digits}"));
        Err(self.refuse(format!(
            "the input skips to the address {address}, but words are read in order, and the next is at `@{next:x}`"
        )))
    }
}
