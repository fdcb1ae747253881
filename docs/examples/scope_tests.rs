//! jlscope's cases for `cargo test`. It needs no crates. Copy it to tests/, and run there:
//!     jlscope export --plain --dir scope-cases
//! tests/known-failures.txt lists the ids that fail today, one to a line.
use std::{fs::read_to_string, panic::catch_unwind, path::Path};

/// Put your engine here. It gives what the program printed, and how it ended, as the first line of an .expected file
/// has it: "ok", "syntax", "UndefVarError x", "MethodError" and so on.
fn run_program(source: &str) -> (String, String) {
    my_engine::run(source)
}

#[test]
fn scope() {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests");
    let read = |name: &str| read_to_string(tests.join("scope-cases").join(name));
    let ids = read("ids.txt").expect("tests/scope-cases/ids.txt");
    let list = read_to_string(tests.join("known-failures.txt")).expect("tests/known-failures.txt");
    let known: Vec<&str> = list.lines().map(|line| line.split('#').next().unwrap().trim()).collect();

    let mut surprises = Vec::new();
    for id in known.iter().filter(|id| !id.is_empty() && !ids.lines().any(|other| other == **id)) {
        surprises.push(format!("{id} is a known failure, but no case"));
    }
    for id in ids.lines() {
        let source = read(&format!("{id}.jl")).expect(id);
        let expected = read(&format!("{id}.expected")).expect(id);
        let (stdout, ending) = catch_unwind(|| run_program(&source)).unwrap_or((String::new(), "panic".into()));
        let actual = format!("{ending}\n{stdout}");
        let passes = actual == expected || read(&format!("{id}.accepted")).is_ok_and(|other| actual == other);
        match (passes, known.contains(&id)) {
            (false, false) => surprises.push(format!("{id}: expected {expected:?}, and got {actual:?}")),
            (true, true) => surprises.push(format!("{id} passes now: take it off known-failures.txt")),
            _ => {}
        }
    }
    assert!(surprises.is_empty(), "\n{}", surprises.join("\n"));
}
