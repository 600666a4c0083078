//! `--timeout` stops each part of a comparison. Without it, each of these would go on for many minutes,
//! so `timeout` ends the command long before that, and long after irx should have.

use crate::Folder;

const ECHO: &str = "int n; snga'i mi n; wrrpa n fpe'.";

fn within_a_minute(folder: &Folder, arguments: &str, code: i32, phrases: &[&str]) {
    folder.says(
        &format!("timeout 60 irx {arguments} --timeout 1"),
        code,
        phrases,
    );
}

#[test]
fn a_real_run_is_stopped() {
    let folder = Folder::new()
        .with("echo.navi", ECHO)
        .with("spin.tac", "main:\nn = call _read, 0\nagain:\ngoto again\n");
    let endless = "--max-steps 1000000000000 5";
    let phrases = ["spin.tac did not finish where echo.navi did"];
    within_a_minute(
        &folder,
        &format!("verify echo.navi --against spin.tac {endless}"),
        4,
        &phrases,
    );
    within_a_minute(
        &folder,
        &format!("verify spin.tac --against echo.navi {endless}"),
        4,
        &["Undecided"],
    );
}

#[test]
fn a_c_compiler_is_stopped() {
    let folder = Folder::new()
        .with("echo.navi", ECHO)
        .with("echo.c", "int main(void) { return 0; }")
        .with("slow-cc", "#!/bin/sh\nsleep 1000\n");
    folder.out("chmod +x slow-cc");
    let slow = "CC=./slow-cc timeout 60 irx verify echo.navi 5 --timeout 4";
    let said = "the C compiler did not finish in time";
    folder.says(slow, 0, &[said, "C was not checked"]);
    folder.says(&format!("{slow} --against echo.c"), 4, &[said, "Undecided"]);
}

#[test]
#[ignore = "it needs a Verilog simulator; `.ci/hardware` runs it"]
fn a_verilog_simulator_is_stopped() {
    let module =
        "module copy (input clk, input rst, input in_valid, output in_ready, input [7:0] a,
        output out_valid, input out_ready, output [7:0] b);
        function [7:0] spin(input [7:0] x); begin while (x) spin = x; end endfunction
        localparam NEVER = spin(1);
        endmodule";
    let folder = Folder::new()
        .with(
            "copy.nac",
            "procedure copy (in u8 a, out u8 b) { b <= mov a; }",
        )
        .with("copy.v", module);
    let phrases = ["the simulator did not finish in time", "Undecided"];
    within_a_minute(&folder, "verify copy.nac --against copy.v", 4, &phrases);
}

#[test]
fn the_prover_is_stopped() {
    let product = "procedure product (in u32 a, in u32 b, out u64 y)";
    let by_halves = "localvar u16 low, high; localvar u64 t; low <= mov b; high <= shr b, 16; high <= xor high, a;
        high <= xor high, a; t <= mul a, high; t <= shl t, 16; y <= mul a, low; y <= add y, t;";
    let folder = Folder::new()
        .with("a.nac", format!("{product} {{ y <= mul a, b; }}"))
        .with("b.nac", format!("{product} {{ {by_halves} }}"));
    within_a_minute(
        &folder,
        "verify a.nac --against b.nac --prove",
        4,
        &["the time ran out"],
    );
}

#[test]
fn the_search_for_corners_is_bounded_on_wide_arguments() {
    let root =
        "procedure wide (in u4096 a, in u4096 b, out u4096 y) { y <= rem a, b; y <= min y, a; }";
    Folder::new()
        .with("wide.nac", root)
        .says("timeout 300 irx vectors wide.nac", 0, &["corners"]);
}
