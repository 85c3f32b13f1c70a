//! The files in `tests/answers` have the layouts of real course sites, and invented data.

use crate::command::bpps;

fn mark(arguments: &str, input: &str) -> (i32, String, String) {
    bpps(&format!("mark tests/answers/homework.json {arguments}"), input)
}

/// Each row's sender, and its points or its flag.
fn rows(table: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    reader
        .records()
        .map(Result::unwrap)
        .map(|row| format!("{} {}{}", &row[1], &row[3], &row[8]).trim().to_owned())
        .collect()
}

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("tests/answers/{name}")).unwrap()
}

#[test]
fn each_layout_gives_the_right_marks_with_their_senders() {
    let (tove, ravi, lumi) = ("Tove Halbrin 23", "Ravi Ostrander 13", "Lumi Caddow other-name");
    let cases: [(&str, &[&str]); 14] = [
        ("moodle.zip", &[lumi, ravi, tove]),
        ("canvas.zip", &[lumi, tove, ravi]),
        ("moodle-folder", &[lumi]),
        ("onlinetext.html", &["23"]),
        ("canvas-text.html", &[ravi]),
        ("blackboard.txt", &[lumi]),
        (
            "swedish.csv",
            &["Halbrin Tove 23", "Ostrander Ravi 13", "Caddow Lumi other-name", "Wrenfield Edda missing"],
        ),
        ("twice.csv", &[tove, "Tove Halbrin repeated"]),
        ("letters.csv", &["Bjørn Sæterli 16", "Michał Gołda 13"]),
        ("site-id.csv", &["Ravi Ostrander 12"]),
        ("newest-first.csv", &[tove, "Tove Halbrin repeated"]),
        ("row-per-question.csv", &[tove, ravi]),
        ("worksheet.csv", &[tove, ravi]),
        ("scanners.txt", &["23", "13"]),
    ];
    for (file, expected) in cases {
        let (status, table, errors) = mark(&format!("tests/answers/{file}"), "");
        assert_eq!(
            (status, rows(&table)),
            (0, expected.iter().map(|&row| row.to_owned()).collect()),
            "{file}: {errors}"
        );
    }
}

#[test]
fn the_order_of_the_rows_does_not_decide_which_attempt_counts() {
    let text = sample("newest-first.csv");
    let lines: Vec<&str> = text.lines().collect();
    let (_, table, _) = mark("-", &[lines[0], lines[2], lines[1]].join("\n"));
    assert_eq!(rows(&table), ["Tove Halbrin repeated", "Tove Halbrin 23"]);
}

#[test]
fn it_says_which_columns_it_took_and_asks_if_it_knows_none() {
    let (_, _, errors) = mark("tests/answers/swedish.csv", "");
    assert!(errors.contains("The sender is taken from “Efternamn”, “Förnamn” and “E-postadress”. The answer is taken from “Svar 1”."), "{errors}");
    assert!(errors.contains("The class's mean is 18."), "{errors}");
    let unknown = sample("swedish.csv").replacen("Efternamn,Förnamn,E-postadress", "A,B,C", 1);
    let (status, _, errors) = mark("-", &unknown);
    assert!(status == 1 && errors.contains("--column name=HEADING"), "{errors}");
    assert_eq!(rows(&mark("- --column name=B --column surname=1", &unknown).1)[2], "Caddow Lumi other-name");
}

#[test]
fn fill_gives_the_same_sheet_back_with_the_points() {
    let filled = sample("worksheet.csv").replacen("Submitted,,", "Submitted,23,", 1).replacen(
        "Submitted,,",
        "Submitted,13,",
        1,
    );
    assert_eq!(mark("tests/answers/worksheet.csv --fill", "").1, filled);
    let (_, sheet, _) = mark("tests/answers/row-per-question.csv --fill", "");
    let with_points = sample("row-per-question.csv");
    let expected = with_points
        .lines()
        .zip(["Points", "23", "", "13", ""])
        .map(|(line, points)| format!("{line},{points}"));
    assert_eq!(Vec::from_iter(sheet.lines()), Vec::from_iter(expected));
    assert_eq!(mark("tests/answers/moodle.zip --fill", "").0, 1);
}

#[test]
fn the_frozen_homework_on_own_instances_keeps_its_points() {
    let (status, table, _) =
        bpps("mark tests/samples/own-tasks-v1/homework.json tests/samples/own-tasks-v1/answer.txt", "");
    assert!(status == 0 && table.contains("\nStudent One,,,23,"), "{table}");
}

#[test]
fn a_name_in_a_title_may_follow_a_no_break_space() {
    let page = sample("canvas-text.html");
    assert!(page.contains(": Ravi"));
    assert_eq!(rows(&mark("-", &page.replace(": Ravi", ":\u{a0}Ravi")).1), ["Ravi Ostrander 13"]);
}
