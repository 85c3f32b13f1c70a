//! Ctrl-C in the command.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Output, Stdio};

use serde_json::{Value, json};

const EXAMPLE: &str = "#example=two-merges&v=1";

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bpps"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn interrupt(child: &Child) {
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
}

/// Interrupts a search of standard input, which these files follow.
fn interrupted_search(further_files: &[&str]) -> Output {
    // Too many weights for the linear program. They weigh two bins, but even weights cannot fill an odd capacity.
    let count = 20_002;
    let capacity = count * (count + 1) / 2;
    let weights: Vec<String> = (1..=count).map(|item| (2 * item).to_string()).collect();
    let arguments = [&["solve", "--algorithm", "exact", "--time-limit", "600", "--json", "-"], further_files];
    // A signal that comes before the search has begun just ends the program, so then wait longer.
    let output = (0..8).find_map(|attempt| {
        let mut child = spawn(&arguments.concat());
        write!(child.stdin.take().unwrap(), "{count}\n{capacity}\n{}", weights.join("\n")).unwrap();
        std::thread::sleep(std::time::Duration::from_millis(200 << attempt));
        interrupt(&child);
        Some(child.wait_with_output().unwrap()).filter(|output| !output.stdout.is_empty())
    });
    output.unwrap()
}

#[test]
fn it_prints_the_best_result_so_far() {
    let output = interrupted_search(&[]);
    let solution: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((&solution["cost"], &solution["optimal"]), (&json!(3), &json!(false)));
    assert!(output.status.success());
}

#[test]
fn in_a_batch_it_names_the_files_that_were_not_done_and_fails() {
    let output = interrupted_search(&["b.txt", "c.txt"]);
    assert_eq!(output.status.code(), Some(130));
    assert_eq!(
        String::from_utf8(output.stderr).unwrap(),
        "bpps: b.txt: Not done, because of Ctrl-C.\nbpps: c.txt: Not done, because of Ctrl-C.\n"
    );
}

#[test]
fn it_names_them_outside_a_search_too() {
    // The first result shows that the command has started. It then waits for standard input.
    let mut child = spawn(&["link", EXAMPLE, "-", "c.txt"]);
    let _open_input = child.stdin.take();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    interrupt(&child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    assert!(String::from_utf8(output.stderr).unwrap().contains("c.txt: Not done"));
}
