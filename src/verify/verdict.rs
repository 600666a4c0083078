//! Weighs the evidence. This is the only place that decides what irx claims.

use std::collections::BTreeSet;
use std::fmt;

use super::proof::Proof;
use super::results::{Cover, Evidence};
use crate::domain::NumberRange;
use crate::prove::{Induction, Obstacle, Outcome};

/// From bad to good, so that the verdict on several programs is the least of theirs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Differ,
    Undecided(Doubt),
    Agree(Claim),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    /// The first program ended on some input, and the other did not.
    Unfinished,
    /// No input counted and was decided.
    NothingCompared,
    /// They agree, but only on runs that trap.
    NoNormalEnd,
}

/// From weak to strong.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    /// They agree on the inputs that were tried.
    Tried,
    /// No input tells the first calls of two roots apart, but one of them keeps state.
    FirstCall,
    /// No input tells them apart on which neither takes more than this many turns.
    Bounded(usize),
    Proved(Method),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    Prover,
    /// Every input was run, but the root keeps state and only its first call is lowered.
    EveryFirstCall,
    EveryRun,
}

/// What a claim rests on.
#[derive(Clone)]
pub enum Assumption {
    Range(NumberRange),
    NoOverflow,
    WholeNumbers,
    OneCall,
    EnoughStack,
    OwnReaders,
    DirectC,
    Compiler,
    Implementation,
    Routines(BTreeSet<String>),
}

impl Evidence {
    pub fn verdict(&self) -> Verdict {
        if self.difference.is_some() {
            Verdict::Differ
        } else if self.stalls > 0 {
            Verdict::Undecided(Doubt::Unfinished)
        } else if self.agreed + self.typed_reads == 0 {
            Verdict::Undecided(Doubt::NothingCompared)
        } else if self.normal == 0 && !self.scope.is_fixed() {
            Verdict::Undecided(Doubt::NoNormalEnd)
        } else {
            Verdict::Agree(self.claim())
        }
    }

    /// Whether more work could still change the verdict on a run.
    pub fn is_open(&self) -> bool {
        let is_proved = matches!(self.verdict(), Verdict::Agree(_))
            && matches!(self.claim_for_one_run(), Claim::Proved(_));
        self.difference.is_none()
            && self.stalls < self.kind.most_stalls
            && !self.is_moot
            && !is_proved
    }

    /// Whether the prover has found one, whatever the runs have shown.
    pub fn has_proof(&self) -> bool {
        self.outcome().is_some_and(Outcome::is_proof)
    }

    fn claim(&self) -> Claim {
        let claim = self.claim_for_one_run();
        match claim {
            _ if !self.keeps_state => claim,
            // A lowering makes no later call, but a user may.
            Claim::Proved(Method::EveryRun) if self.kind.is_own => {
                Claim::Proved(Method::EveryFirstCall)
            }
            _ if self.kind.is_own => claim,
            Claim::Proved(_) => Claim::FirstCall,
            _ => Claim::Tried,
        }
    }

    fn claim_for_one_run(&self) -> Claim {
        match self.outcome() {
            _ if self.kind.is_called_again => Claim::Tried,
            // Runs show only what one compiler has made of it.
            Some(Outcome::Open(Obstacle::Undefined { .. })) => Claim::Tried,
            _ if self.cover != Cover::Part => Claim::Proved(Method::EveryRun),
            Some(Outcome::Proved | Outcome::TriedAll(_)) => Claim::Proved(Method::Prover),
            Some(&Outcome::Bounded(turns)) => Claim::Bounded(turns),
            Some(Outcome::Refuted | Outcome::Open(_) | Outcome::Failed(_)) | None => Claim::Tried,
        }
    }

    pub fn outcome(&self) -> Option<&Outcome> {
        self.proof.as_ref().map(|proof| &proof.outcome)
    }

    /// What induction came to, unless a run has shown more.
    pub fn induction(&self) -> Option<&Induction> {
        if !matches!(self.verdict(), Verdict::Agree(_)) {
            return None;
        }
        Some(&self.proof_in_use()?.induction)
    }

    /// The prover's work, unless every input has been run.
    fn proof_in_use(&self) -> Option<&Proof> {
        if self.cover != Cover::Part {
            return None;
        }
        self.proof.as_ref()
    }

    /// The routines that its claim trusts.
    pub fn trusted(&self) -> BTreeSet<String> {
        match self.proof_in_use() {
            Some(proof) if self.verdict() > Verdict::Agree(Claim::Tried) => proof.trusted.clone(),
            _ => BTreeSet::new(),
        }
    }

    /// What its claim rests on, besides the domain.
    pub fn assumptions(&self) -> Vec<Assumption> {
        let mut all = Vec::new();
        if self.verdict() <= Verdict::Agree(Claim::Tried) {
            return all;
        }
        if self.keeps_state {
            all.push(Assumption::OneCall);
        }
        let has_recursion = matches!(
            self.induction(),
            Some(Induction::Proved {
                has_recursion: true,
                ..
            })
        );
        if has_recursion || self.proof_in_use().is_some_and(|proof| proof.assumes_stack) {
            all.push(Assumption::EnoughStack);
        }
        match (self.cover, &self.proof) {
            (Cover::AllByOwnReaders, _) => all.push(Assumption::OwnReaders),
            (Cover::Part, Some(proof)) if proof.is_for_whole_numbers => {
                all.push(Assumption::WholeNumbers)
            }
            (
                Cover::Part,
                Some(Proof {
                    outcome: Outcome::TriedAll(_),
                    ..
                }),
            ) => all.extend([Assumption::DirectC, Assumption::Compiler]),
            _ => {}
        }
        if self.kind.is_compiled {
            all.push(Assumption::Compiler);
        }
        if self.kind.is_compiled && self.proof_in_use().is_some() {
            all.push(Assumption::Implementation);
        }
        all
    }
}

impl Verdict {
    /// The verdict on all the programs that could be run. irx's own C needs no proof where there is
    /// another stage: the report then says that C has none.
    pub fn of_all<'e>(all: impl Iterator<Item = &'e Evidence> + Clone) -> Self {
        let has_other_stage = all
            .clone()
            .any(|one| !one.kind.is_own || !one.kind.is_compiled);
        let is_excused = |one: &&Evidence| {
            has_other_stage
                && one.kind.is_own
                && one.kind.is_compiled
                && matches!(one.verdict(), Self::Agree(Claim::Tried | Claim::Bounded(_)))
        };
        let has_excused = all.clone().any(|one| is_excused(&one));
        match all
            .filter(|one| !is_excused(one))
            .map(Evidence::verdict)
            .min()
        {
            Some(Self::Agree(Claim::Proved(_))) if has_excused => {
                Self::Agree(Claim::Proved(Method::Prover))
            }
            Some(least) => least,
            None => Self::Undecided(Doubt::NothingCompared),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Differ => "differ",
            Self::Undecided(_) => "undecided",
            Self::Agree(_) => "agree",
        }
    }

    pub fn is_proved(self) -> bool {
        matches!(self, Self::Agree(Claim::Proved(_)))
    }

    pub fn is_exhaustive(self) -> bool {
        self == Self::Agree(Claim::Proved(Method::EveryRun))
    }

    pub fn bound(self) -> Option<usize> {
        match self {
            Self::Agree(Claim::Bounded(turns)) => Some(turns),
            _ => None,
        }
    }
}

impl fmt::Display for Assumption {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Range(range) => return write!(f, "Only numbers in the range {range} count."),
            Self::NoOverflow => {
                "Inputs on which the first program's 32-bit arithmetic wraps do not count."
            }
            Self::WholeNumbers => "Only whole numbers count as input to `_read`.",
            Self::EnoughStack => "There is enough stack for the recursion.",
            Self::OneCall => "The root is called only once.",
            Self::OwnReaders => {
                "irx's routines for input are trusted to read all spellings of a number alike."
            }
            Self::DirectC => "irx's direct C is trusted.",
            Self::Routines(names) => {
                let names: Vec<&str> = names.iter().map(String::as_str).collect();
                return write!(
                    f,
                    "These routines of irx are trusted: {}.",
                    names.join(", ")
                );
            }
            Self::Implementation => {
                "C has an `int` of 32 bits, and casts and shifts in two's complement."
            }
            Self::Compiler => "The C compiler is trusted.",
        })
    }
}
