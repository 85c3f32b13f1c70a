use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const TWO_LIDS: &str = r#"{"version": 1, "capacity": 10, "binCost": 1,
    "classes": [{"name": "Red", "setupWeight": 1, "setupCost": 2}], "items": [{"class": 0, "weight": 3, "count": 2}]}"#;

/// The exit status, standard output and standard error.
pub fn bpps(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bpps"));
    command
        .args(arguments.split_whitespace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments never reads its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn solved(arguments: &str) -> Value {
    serde_json::from_str(&bpps(&format!("solve - --json {arguments}"), TWO_LIDS).1).unwrap()
}

#[test]
fn solve_prints_the_documented_json() {
    let expected = json!({"algorithm": "tp-ffd", "cost": 3, "lowerBound": 3, "optimal": true, "bins": [{"items": [0, 1], "load": 7}]});
    assert_eq!(solved(""), expected);
}

#[test]
fn flags_replace_the_files_values() {
    assert_eq!(solved("--capacity 5 --bin-cost 10 --algorithm nf --merge in-order")["cost"], 24);
}

#[test]
fn solve_prints_a_report() {
    let (status, report, _) = bpps("solve -", TWO_LIDS);
    assert_eq!(status, 0);
    assert!(
        report.contains("3 (optimal)")
            && report.contains("bin 1: load 7 of 10, items 1 2: 3 + 3 + 1 (setup of Red) = 7"),
        "{report}"
    );
}

#[test]
fn bad_input_is_a_message_and_a_status() {
    for (arguments, status, cause) in [
        ("solve - --capacity 3", 1, "3 + 1 > 3"),
        ("solve no-such-file.txt", 1, "no-such-file.txt"),
        ("solve - --algorithm magic", 2, "tp-ffd"),
        ("solve - --time-limit soon", 2, "seconds"),
        ("figure - --output picture.png", 1, "no .png files"),
        ("convert a.txt b.txt", 2, "--output"),
        ("convert #example=tight", 1, "cut short"),
    ] {
        let (code, out, error) = bpps(arguments, TWO_LIDS);
        assert_eq!((code, out.as_str()), (status, ""));
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_lessons_link_brings_its_own_instance() {
    assert!(bpps("solve #screen=by-hand&v=1", "").1.contains("39 (not proved optimal)"));
}

#[test]
fn a_missing_capacity_names_its_flag() {
    assert!(bpps("solve", "4 5 6").2.contains("--capacity"));
}

#[test]
fn many_files_are_all_done_and_none_is_written_over() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("many");
    std::fs::create_dir_all(&folder).unwrap();
    let [good, bad] = [("good.json", TWO_LIDS), ("bad.json", "{")].map(|(name, text)| {
        std::fs::write(folder.join(name), text).unwrap();
        name
    });
    let run = |arguments: &[&str]| {
        Command::new(env!("CARGO_BIN_EXE_bpps")).current_dir(&folder).args(arguments).output().unwrap()
    };
    let solved = run(&["solve", bad, good, "--json"]);
    assert_eq!(solved.status.code(), Some(1));
    assert_eq!(serde_json::from_slice::<Value>(&solved.stdout).unwrap()["file"], good);

    assert!(
        String::from_utf8_lossy(&run(&["convert", good, "--output", "."]).stderr).contains("is an input")
    );
    assert_eq!(std::fs::read_to_string(folder.join(good)).unwrap(), TWO_LIDS);
}

#[test]
fn a_link_carries_the_instance_and_the_flags() {
    let link = bpps("link --algorithm bf --step 1 --base https://example.org/", TWO_LIDS).1;
    assert!(
        link.starts_with("https://example.org/#instance=") && link.ends_with("&algorithm=bf&step=1&v=1\n"),
        "{link}"
    );
    assert_eq!(bpps(&format!("convert {link}"), "").1, bpps("convert", TWO_LIDS).1);
    assert_eq!(bpps("convert", &link).1, bpps("convert", TWO_LIDS).1);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    // As in `2>&1 | head`: a notice and then a result go to a pipe that nobody reads.
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_bpps"));
    command.args(["convert", "#example=two-merges&v=1", "--to", "authors"]);
    let status = command.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
    assert_eq!(status.code(), Some(0));
}

#[test]
fn worst_prints_an_instance_with_the_ratio_that_it_names() {
    // No ratio of four items is above 2, so the search ends by itself.
    let (status, instance, report) = bpps("worst --algorithm nf --items 4 --seed 7 --time-limit inf", "");
    assert!(status == 0 && report.contains("costs 4 where the optimum is 2"), "{report}");
    let cost = |id: &str| {
        serde_json::from_str::<Value>(&bpps(&format!("solve --json --algorithm {id}"), &instance).1).unwrap()
            ["cost"]
            .clone()
    };
    assert_eq!([cost("nf"), cost("exact")], [4, 2]);
    for (arguments, cause) in
        [("--algorithm exact --items 8", "always optimal"), ("--algorithm ff --items 41", "from 3 to 40")]
    {
        let (status, _, error) = bpps(&format!("worst {arguments}"), "");
        assert!(status == 2 && error.contains(cause), "{error}");
    }
}

#[test]
fn mark_prints_a_row_for_each_answer_and_goes_on_after_a_missing_file() {
    let homework = "tests/samples/decks-v1/homework.json";
    let answers = std::fs::read_to_string("tests/samples/decks-v1/answers.csv").unwrap();
    let link = answers.lines().nth(1).unwrap().rsplit(',').next().unwrap();
    let (status, marks, errors) = bpps(&format!("mark {homework} {link} absent.csv -"), link);
    let rows: Vec<&str> = marks.lines().collect();
    assert!(rows[0].starts_with("name,student,id,points,out_of,task_1,"), "{marks}");
    assert!(rows[1].starts_with("student number0,,,48,80,8,0,") && rows[2].contains(",repeated,"), "{marks}");
    assert!(errors.contains("absent.csv") && errors.contains("1 answer marked, and 1 flagged."), "{errors}");
    assert_eq!((status, rows.len()), (1, 3));

    assert!(bpps("mark #deck=homework&v=1", link).1.contains(",other-homework,"));
    for (assignment, cause) in
        [("#deck=lecture&v=1", "no tasks"), ("Cargo.toml", "neither a homework's link nor its file")]
    {
        let (status, marks, errors) = bpps(&format!("mark {assignment}"), link);
        assert!(status == 1 && marks.is_empty() && errors.contains(cause), "{errors}");
    }
}
