//! The share of the work that each part of a comparison gets.

/// About a second's worth of work.
const SECOND: u64 = 10_000_000;
const MILLISECOND: u64 = SECOND / 1000;

/// For a part that is bounded in some other way, or that divides its work itself.
pub const ALL: u64 = u64::MAX;

// The ways to decide.

/// Every program gets this sample, a proved one too, so it must cost less than a usual proof.
pub const BRIEF_SAMPLE: u64 = 10 * MILLISECOND;
/// As long as a user will wait for a sample that they did not size themselves.
pub const LONG_SAMPLE: u64 = 25 * SECOND;
/// For trying every input before the prover has had its turn. Half of it is kept for a wrong estimate.
pub const FEW_INPUTS: u64 = 1250 * MILLISECOND;
/// The same where nothing else gives a proof, or where the user expects an exhaustive run.
pub const EVERY_INPUT: u64 = 25 * SECOND;
/// For the made-up calls that look for the corners of a root. The prover looks for the rest.
pub const CORNER_SEARCH: u64 = SECOND;

/// How much the prover may spend on one pair of programs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Allowance {
    /// For one of many questions, such as a graded cell.
    Brief,
    Quick,
    /// Induction is thorough, and the bounded search is quick.
    Firm,
    /// With `--prove`.
    Thorough,
}

/// One try of the bounded search.
#[derive(Clone, Copy)]
pub struct SearchShare {
    pub solver: u64,
    /// If the solver fails, brute force is used where it takes at most this many steps of compiled C.
    pub native_steps: u64,
}

impl Allowance {
    pub fn for_induction(self) -> u64 {
        match self {
            Self::Brief => SECOND / 2,
            Self::Quick => 2 * SECOND,
            Self::Firm | Self::Thorough => 6 * SECOND,
        }
    }

    /// The solver and brute force take turns, since nothing tells beforehand which is the quicker.
    pub fn for_search(self) -> &'static [SearchShare] {
        const fn share(solver: u64, native_steps: u64) -> SearchShare {
            SearchShare {
                solver,
                native_steps,
            }
        }
        match self {
            Self::Brief => &const { [share(SECOND / 2, 0)] },
            Self::Quick | Self::Firm => &const { [share(2 * SECOND, 0)] },
            Self::Thorough => &const { [share(2 * SECOND, 1 << 37), share(28 * SECOND, 1 << 40)] },
        }
    }
}

// Within an induction.

/// For one try at an alignment of the loops. One hard question must leave something for the other tries.
pub fn of_an_alignment(left: u64) -> u64 {
    left - left / 3
}

/// For a question that only guides a guess. Without an answer, the guess is just bolder or weaker.
pub const GUESS: u64 = 3 * MILLISECOND;
/// For the same question, once a bold guess has failed its check.
pub const CAREFUL_GUESS: u64 = 300 * MILLISECOND;
/// For asking whether any input takes a path. Without an answer, the path is kept.
pub const PLAIN_QUESTION: u64 = 2 * MILLISECOND;

// The strategies for one question.

/// Nearly every question takes less.
pub const SAT_AT_ONCE: u64 = 10 * MILLISECOND;
/// Without its products and quotients, a question is easy or of no use.
pub const CONGRUENCE: u64 = 100 * MILLISECOND;
/// The SAT solver's turn before the costly strategies.
pub const SAT_BRIEFLY: u64 = 300 * MILLISECOND;
/// For showing two parts of a question equal. A sweep has many such pairs.
pub const PAIR_IN_A_SWEEP: u64 = 100 * MILLISECOND;
/// After sweeping, a question is either trivial or as hard as it was.
pub const SAT_AFTER_SWEEPING: u64 = 30 * MILLISECOND;

/// For sweeping, and again for diagrams, so that over half is left for the SAT solver.
pub fn of_a_costly_strategy(left: u64) -> u64 {
    left / 4
}

// Explaining a difference. The verdict stands without any of this.

/// Enough for a few thousand tries.
pub const SHRINKING: u64 = 6 * SECOND;
/// For trying edits that might mend a translation.
pub const REPAIRS: u64 = 1250 * MILLISECOND;
/// The same for one of many comparisons. In a program of a hundred lines, over nine repairs in ten take less.
pub const BRIEF_REPAIRS: u64 = 50 * MILLISECOND;
/// The first edit that works may do so by luck, so the search goes on a little.
pub const AFTER_A_REPAIR: u64 = 200 * MILLISECOND;
