//! What a hardware flow needs: raw bits, headers, and C that is a good guest.

use crate::Folder;

const ROUTES: [&str; 5] = ["", "--at nas", "--at nas -O", "--at c", "--at c --direct"];
const STRICT_CC: &str = "cc -std=c11 -pedantic -Wall -Wextra -Werror -O2";

#[test]
fn constants_may_be_hexadecimal_or_binary() {
    let text = "globalvar u8 table[0x2] = {0b1010_0101, 255};\n\n\
                procedure main (out u8 a, out s128 b)\n{\n  a <= load table, 0;\n  \
                a <= muxeq a, 0xA5, 15, 0xf;\n  b <= ldc -0x1_0000_0000_0000_0000;\n}\n";
    let folder = Folder::new().with("a.nac", text);
    assert_eq!(folder.out("irx run a.nac"), "15\n-18446744073709551616\n");
    folder.out("irx fmt a.nac");
    assert_eq!(folder.read("a.nac"), text);
    folder.says(
        "irx check --strict a.nac",
        1,
        &["only decimal constants", "a.nac:1:20"],
    );
    folder.says("irx nac:nac --strict a.nac", 0, &["{165, 255}"]);
}

#[test]
fn hex_reads_and_prints_raw_bits_at_every_stage() {
    let text = "procedure main (in s5 a, in q4.4s b[2], in f1.5.10 c, in u100 d, in f1.11.52 e,\n\
                out s5 p, out q4.4s q, out f1.5.10 r, out u100 s, out f1.8.23 t) {\n\
                p <= neg a; q <= load b, 1; q <= add q, 0.5; r <= mul c, 2.0; s <= not d; t <= mov e; println a; }";
    let folder = Folder::new().with("a.nac", text);
    for route in ROUTES {
        let run = |input: &str| format!("irx run a.nac --hex {route} {input}");
        assert_eq!(
            folder.out(&run("0x1F 0 F_8 3c00 ff bff8000000000000")),
            "-1\n01\n00\n4000\nfffffffffffffffffffffff00\nbfc00000\n"
        );
        assert_eq!(
            folder.out(&run("0 0 0 8001 0 fff0000000000001")),
            "0\n00\n08\n8002\nfffffffffffffffffffffffff\n7fc00000\n"
        );
        for bad in ["20", "0x", "_", "g", "1x1"] {
            folder.says(&run(&format!("{bad} 0 0 0 0 0")), 3, &["bad-value"]);
        }
    }
    let half =
        "procedure main (in f1.3.4 a, out f1.3.4 r, out f0.2.2 s) { r <= mov a; s <= mov a; }";
    let folder = folder.with("b.nac", half);
    folder.says("irx verify b.nac --hex --stream", 0, &["all 256 inputs"]);
    folder.says(
        "irx verify a.nac --hex --repeat --trials 20",
        0,
        &["20 ran to a normal end"],
    );
    folder.says("irx run examples/fact.navi --hex 1", 2, &["NAC root"]);
}

#[test]
fn a_library_keeps_its_limbs_and_bits_with_and_without_int128() {
    let text = "globalvar u8 calls = 5, log[3] = {7};\n\
                procedure square (in s70 a, out s140 r) { r <= mul a, a; r <= div r, -3; }\n\
                procedure scale (in u65 new[], in f1.5.10 h, out u65 all[2], out f1.5.10 k[1], out u8 n) {\n\
                localvar u65 x; localvar s140 y; x <= load new, 1; x <= shl x, 31; all <= store x, 1;\n\
                (y) <= square (3); h <= mul h, 0.1; k <= store h, 0;\n\
                n <= load log, 0; log <= store 1, 0; n <= add n, calls; calls <= add calls, 1; }";
    let bench = r#"#include "m.h"
        #include <stdio.h>
        #include <string.h>
        int main(void) {
            const int64_t all = (1 << 30) - 1, a[3] = {0, all, all}, from[6] = {0, 0, 0, 3, 0, 0};
            int64_t r[5], to[6] = {9}, one, k;
            double value = 1;
            uint8_t n;
            square(a, r);
            for (int i = 0; i < 5; i++) printf("%lld ", (long long)r[i]);
            memcpy(&one, &value, 8);
            for (int i = 0; i < 3; i++) {
                if (i == 2) square_reset();
                scale(from, 6, one, to, &k, &n);
                printf("%d ", n);
            }
            memcpy(&value, &k, 8);
            printf("%d %d %.13f\n", (int)to[0], (int)to[4], value);
        }"#;
    let folder = Folder::new().with("m.nac", text).with("bench.c", bench);
    folder.out("irx nac:c m.nac --direct --entry square --header m.h -o m.c");
    let header = folder.read("m.h");
    assert!(
        header.contains("const int64_t a[3],") && header.contains("/* out u65 all[2], in 3 limbs"),
        "{header}"
    );
    assert!(!header.contains("int64_t new") && !folder.read("m.c").contains("static int64_t"));
    for flag in ["", "-U__SIZEOF_INT128__"] {
        assert_eq!(
            folder.out(&format!(
                "{STRICT_CC} {flag} bench.c m.c -o bench && ./bench"
            )),
            "715827883 715827882 1073741823 1073741823 1073741823 12 7 12 9 6 0.0999755859375\n"
        );
    }
    folder.says(
        "irx nac:c m.nac --direct --header m.c -o m.c",
        2,
        &["a file each"],
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_library_leaves_limits_alone_and_traps_on_any_thread() {
    let text = "procedure down (in u32 n, out u32 r) { E <= jmpeq n, 0; n <= sub n, 1; (r) <= down (n); r <= xor r, n; E: }";
    let bench = r#"#include "m.h"
        #include <pthread.h>
        #include <stdio.h>
        static void *work(void *unused) {
            uint32_t r;
            down(100, &r);
            puts("shallow");
            down(4000000000u, &r);
            return unused;
        }
        int main(void) {
            pthread_t thread;
            pthread_attr_t small;
            pthread_attr_init(&small);
            pthread_attr_setstacksize(&small, 1 << 17);
            pthread_create(&thread, &small, work, 0);
            pthread_join(thread, 0);
        }"#;
    let folder = Folder::new().with("m.nac", text).with("bench.c", bench);
    folder.out("irx nac:c m.nac --direct --header m.h -o m.c");
    assert!(!folder.read("m.c").contains("setrlimit"));
    folder.out(&format!(
        "{STRICT_CC} -c m.c && cc -pthread bench.c m.o -o bench"
    ));
    folder.says("./bench", 3, &["shallow", "trap[limit]"]);
}

#[test]
fn emulation_by_way_of_nas_is_pointed_out() {
    let folder = Folder::new();
    folder.says(
        "irx nac:c examples/modmul.nac",
        0,
        &["emulates wide integers; `--direct` is faster"],
    );
    folder.says("irx tac:c examples/root.tac", 0, &["emulates floats"]);
    assert!(
        !folder
            .says("irx tac:c examples/root.tac --direct", 0, &[])
            .err
            .contains("emulates")
    );
}

#[test]
fn every_half_is_read_and_printed_rightly_at_every_stage() {
    let folder = Folder::new().with(
        "a.nac",
        "procedure main (in f1.5.10 a, out f1.5.10 r) { r <= mov a; }",
    );
    folder.says("irx verify a.nac", 0, &["all 65536 inputs"]);
}

#[test]
fn any_constant_change_of_sp_keeps_the_structured_tier() {
    for growth in [
        "push 1; push sp; add",
        "push fp; push 2; add",
        "push sp; push 3; push 2; sub; add",
        "push sp; push -1; sub",
    ] {
        let text = format!(
            "push 4; call L1, 1; puti; end\nL1: {growth}; pop sp\npush fp[-4]; pop fp[0]; push fp[0]; push fp[0]; mul; ret\n"
        );
        let folder = Folder::new().with("a.nas", &text);
        folder.says("irx nas:c a.nas", 0, &["structured tier"]);
        assert_eq!(folder.out("irx run a.nas --at c"), "16\n");
    }
}

#[test]
fn hex_input_may_be_what_writememh_writes() {
    let folder = Folder::new().with(
        "echo.nac",
        "procedure echo (in u8 a, in u80 b, out u80 y) { y <= add b, a; }",
    );
    for stage in ["", "--at nas", "--at c --direct"] {
        let line =
            |input: &str| format!("printf '{input}' | irx run echo.nac --hex --repeat {stage}");
        let sums = folder.out(&line(
            "// 0x0\\n@0 01 /* a **/ 02//b\\n@0002 10/**/20\\n// end",
        ));
        assert_eq!(sums, format!("{:020x}\n{:020x}\n", 3, 0x30), "{stage}");
        for bad in [
            "01 @5 02",
            "01 @0 02",
            "01 @ 02",
            "01 / 02",
            "01 02 /* open",
        ] {
            folder.says(&line(bad), 3, &["trap[bad-value]"]);
        }
    }
    folder.says(
        "irx run echo.nac --hex 01 @5 02",
        3,
        &["skips to the address `@5`", "`@1`"],
    );
}

#[test]
fn a_name_that_cpp_keeps_is_declared_in_a_namespace() {
    let folder = Folder::new().with(
        "a.nac",
        "procedure std (in s32 x, out s32 y) { y <= mov x; }",
    );
    folder.out("irx nac:c a.nac --direct --header a.h -o a.c");
    assert!(
        folder
            .read("a.h")
            .contains("namespace irx_c {\n#endif\nvoid std(")
    );
}
