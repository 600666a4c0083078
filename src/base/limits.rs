//! Every size limit of irx, in one table. `docs/limits.md` explains them to users.

/// Bytes in one source file.
pub const SOURCE_BYTES: u64 = 128 << 20;
/// Levels of nested parentheses, statements and procedures in NA'VI/PL.
pub const NESTING: usize = 10_000;
/// Levels of indexes and pointers inside one TAC operand.
pub const OPERAND_NESTING: usize = 1024;
/// Errors, and separately warnings, reported for one file.
pub const DIAGNOSTICS: usize = 50;
/// Instructions that lowering may add by copying the code that TAC routines share.
pub const COPIED_INSTRUCTIONS: usize = 1_000_000;
/// Digits in one numeric constant: enough to spell any fixed-point value exactly.
pub const CONSTANT_DIGITS: usize = 20_000;

/// Bits in a NAC type.
pub const WIDTH: u32 = 4096;
/// Bits in a NAC variable whose name starts with `__`. Lowering needs room for exact products.
pub const SCRATCH_WIDTH: u32 = 5 * WIDTH;

/// A NAC shift by more than this gives the same as one by this much, in any pair of types.
pub const FURTHEST_SHIFT: u32 = 4 * SCRATCH_WIDTH;
/// Cells in all the arrays of a NAC program; a wide element takes one for every 30 bits.
pub const NAC_CELLS: u64 = 1 << 26;
/// Cells in the NAS stack, in the TAC parameter stack, and in all the arrays of a TAC program.
pub const CELLS: usize = 1 << 24;
/// Values on TAC's parameter stack, once it is lowered to an array.
pub const PARAMETER_CELLS: u32 = 1 << 20;
/// Characters in all the strings of a lowered TAC program, and the number of those strings.
pub const STRING_CELLS: usize = 1 << 22;
pub const STRING_HANDLES: usize = 1 << 18;
/// Field width or precision in a NAS format; C guarantees no more than this.
pub const FORMAT_WIDTH: usize = 4095;

/// Calls that have not yet returned.
pub const CALL_DEPTH: usize = 2_000_000;
/// Calls that must be able to nest at every stage.
pub const PROMISED_DEPTH: usize = 100_000;
/// Values on NA'VI/PL's stack for bare `mi` and `wrrpa`.
pub const VALUE_STACK: usize = 2000;
/// Bytes in one word or line of input, and in one string built at run time.
pub const TEXT_BYTES: usize = 64 << 20;
/// Bytes in all the strings that a run holds at once.
pub const HEAP_BYTES: usize = 512 << 20;
/// Bytes of output kept from a run that is compared with another.
pub const CAPTURED_BYTES: usize = 64 << 20;

/// Bytes of memory for the comparison of one graded translation with its source.
pub const GRADING_BYTES: u64 = 2 << 30;
