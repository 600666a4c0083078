//! What a run does, and when two runs count as the same.

use std::fmt;

use crate::TrapKind;

/// All that can be seen of a run: its output, and how it ends.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Behaviour {
    /// The bytes that it printed.
    pub output: Vec<u8>,
    /// How it ended.
    pub ending: Ending,
}

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ending {
    /// The program finished.
    Normal,
    /// It stopped with a trap. A run that is cut short ends in [`TrapKind::Limit`].
    Trap(TrapKind),
    /// Compiled C ended with some other exit code, or with none because of a signal.
    Failed(Option<i32>),
    /// A Verilog module broke the rules of its ports.
    BrokenHandshake,
}

impl Behaviour {
    pub(crate) fn hit_limit(&self) -> bool {
        self.ending == Ending::Trap(TrapKind::Limit)
    }

    /// Whether two runs behave the same; `None` if a limit stopped one before they differed.
    pub fn agrees_with(&self, other: &Self) -> Option<bool> {
        let could_become =
            |cut: &Self, whole: &Self| cut.hit_limit() && whole.output.starts_with(&cut.output);
        (!could_become(self, other) && !could_become(other, self)).then(|| self == other)
    }

    /// The length of the output that two runs have in common.
    pub(crate) fn common_length(&self, other: &Self) -> usize {
        self.output
            .iter()
            .zip(&other.output)
            .take_while(|(ours, theirs)| ours == theirs)
            .count()
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&match self {
            Self::Normal => "normal".to_owned(),
            Self::Trap(kind) => kind.to_string(),
            Self::Failed(Some(code)) => format!("exit code {code}"),
            Self::BrokenHandshake => "broken handshake".to_owned(),
            Self::Failed(None) => "killed by a signal".to_owned(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limit_decides_nothing_unless_the_output_already_differs() {
        let run = |output: &str, ending| Behaviour {
            output: output.into(),
            ending,
        };
        let limit = Ending::Trap(TrapKind::Limit);
        assert_eq!(
            run("12", Ending::Normal).agrees_with(&run("1", limit)),
            None
        );
        assert_eq!(run("1", limit).agrees_with(&run("1", limit)), None);
        assert_eq!(
            run("12", Ending::Normal).agrees_with(&run("2", limit)),
            Some(false)
        );
        assert_eq!(
            run("1", Ending::Normal).agrees_with(&run("12", limit)),
            Some(false)
        );
        assert_eq!(
            run("1", Ending::Normal).agrees_with(&run("1", Ending::Trap(TrapKind::BadValue))),
            Some(false)
        );
    }
}
