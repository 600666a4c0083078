//! Large programs work, and those past a limit are refused plainly.

use crate::Folder;

/// Every command that takes a file `F`.
const COMMANDS: [&str; 6] = [
    "check F",
    "run F",
    "fmt --check F",
    "verify F",
    "diff F",
    "explore F -o page.html",
];

#[test]
fn a_long_sum_and_a_deep_nest_go_through_every_pass() {
    let sum = format!("int a; snga'i a := 1{}; wrrpa a fpe'.", "+1".repeat(99_999));
    let nest = format!(
        "int a; {} snga'i a := {}7{}; wrrpa a fpe'.",
        "txo a = 0 tsakrr ".repeat(1000),
        "(".repeat(1000),
        ")".repeat(1000)
    );
    let index = format!(
        "a .data 1\nmain:\nparam {}0{}\ncall _println, 1\n",
        "a[".repeat(1000),
        "]".repeat(1000)
    );
    let folder = Folder::new()
        .with("sum.navi", sum)
        .with("nest.navi", nest)
        .with("index.tac", index);
    for (name, output) in [
        ("sum.navi", "100000\n"),
        ("nest.navi", "7\n"),
        ("index.tac", "0\n"),
    ] {
        let from = name.split_once('.').unwrap().1;
        assert_eq!(folder.out(&format!("irx fmt {name} && irx {from}:c {name} -O -o a.c && irx run {name} && irx run {name} --at nas")), output.repeat(2));
    }
}

#[test]
fn every_command_refuses_what_is_past_a_limit() {
    let folder = Folder::new()
        .with(
            "deep.navi",
            format!("int a; a := {}1.", "(".repeat(1_000_000)),
        )
        .with(
            "deep.tac",
            format!("main:\nx = {}p\n", "*".repeat(1_000_000)),
        )
        .with("array.tac", "a .data 2000000000\nmain:\n")
        .with(
            "array.nac",
            "globalvar u8 a[4000000000];\nprocedure p () {}",
        )
        .with("width.nac", "procedure p (in u4097 a) {}")
        .with("binary.nas", b"\x7fELF\x02\x01\x01\0\0\0\0\0\xff\xfe");
    folder.out("mkdir folder.tac");
    std::fs::File::create(folder.path("huge.nas"))
        .unwrap()
        .set_len(200 << 20)
        .unwrap();
    let refusals = [
        ("deep.navi", "nested"),
        ("deep.tac", "nested"),
        ("array.tac", "too large"),
        ("array.nac", "limit"),
        ("width.nac", "4096"),
        ("binary.nas", "binary"),
        ("folder.tac", "directory"),
        ("huge.nas", "128 MB"),
    ];
    for ((name, reason), command) in refusals
        .into_iter()
        .flat_map(|refusal| COMMANDS.map(|command| (refusal, command)))
    {
        folder.says(&format!("irx {}", command.replace('F', name)), 1, &[reason]);
    }
}
