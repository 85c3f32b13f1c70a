//! Each file in `tests/inputs` stands for a kind that people keep.

use serde_json::Value;

use crate::command::bpps;

/// The file's name comes first in `arguments`.
fn run(command: &str, arguments: &str) -> (i32, String, String) {
    bpps(&format!("{command} tests/inputs/{arguments}"), "")
}

fn instance(arguments: &str) -> Value {
    serde_json::from_str(&run("convert", arguments).1).unwrap()
}

/// The optimum's bins for each instance, and the notices.
fn solved(arguments: &str) -> (Vec<usize>, String) {
    let (status, output, notices) = run("solve", &format!("{arguments} --algorithm exact --json"));
    assert_eq!(status, 0, "{arguments}: {notices}");
    let bins = |line: &str| {
        let solution: Value = serde_json::from_str(line).unwrap();
        assert_eq!(solution["optimal"], true, "{arguments}");
        solution["bins"].as_array().unwrap().len()
    };
    (output.lines().map(bins).collect(), notices)
}

#[test]
fn these_are_solved_with_the_notice_that_they_need() {
    for (arguments, bins, notice) in [
        ("vpsolver.vbp", &[7][..], "read as VPSolver"),
        ("orlib-one.txt", &[3], "read as OR-Library"),
        ("scip.bpa", &[3], "SCIP"),
        ("capacity-count.txt", &[3], "read as capacity, count"),
        ("capacity-count-3-digits.txt", &[65], "capacity of 120"),
        ("capacity-count-rows.txt", &[7], "read as capacity, count"),
        ("capacity-then-rows.txt --capacity 120", &[9], "its demand"),
        ("orlib-many.txt", &[2, 3], "read as OR-Library"),
        ("orlib-many.txt --pick a_01", &[3], "read as OR-Library"),
        ("named-many.txt", &[2, 3], ""),
        ("named-many.txt --pick 1", &[2], ""),
        ("named-list.txt --capacity 10", &[3], ""),
        ("sorted-list.txt --capacity 100", &[2], ""),
        ("weights.json", &[2], ""),
        ("no-classes.json", &[2], ""),
        (
            "unknown-4-columns.csv --capacity 3000 --column weight=Länge --column quantity=Anzahl",
            &[5],
            "“Breite”, “Stärke”",
        ),
        ("unknown-headings.xlsx --capacity 3000 --column weight=2 --column quantity=D10", &[10], "“D12”"),
        ("unknown-3-columns.csv --capacity 3000 --column weight=X", &[5], ""),
        ("l-and-w.csv --capacity 3000 --column weight=L", &[5], "“W”"),
        ("length-and-width.csv --capacity 3000 --column weight=Length", &[5], "“Width”"),
        ("part-length.csv --capacity 3000", &[5], ""),
        ("units.csv --capacity 3000", &[5], ""),
        ("inches.tsv --capacity 96", &[2], "multiplied by 8"),
        ("long-decimals.csv --capacity 96", &[1], "rounded up"),
        ("unfilled-rows.csv --capacity 3000", &[5], "no weight was ignored on line 4, and 1 more"),
        ("wrapped-heading.csv", &[1], ""),
        ("class-spellings.csv --capacity 10", &[1], "letter case"),
        ("filtered-rows.xlsx", &[1], "Row 3 is hidden"),
        ("ragged-list.txt --capacity 10", &[5], "All 10 numbers were read as weights"),
        ("two-rows.dat --capacity 40", &[6], "demands"),
        ("two-rows.dat --layout capacity-first", &[6], "demands"),
        ("one-line.txt --capacity 40", &[4], "The first number equals the capacity"),
        ("commented-capacity.m", &[3], ""),
        ("commented-list.m", &[3], ""),
        ("labels.txt", &[3], ""),
        ("comment.json", &[2], ""),
        ("spill.xlsx --capacity 10", &[1], "left out"),
    ] {
        let (found, notices) = solved(arguments);
        assert_eq!(found, bins, "{arguments}");
        assert!(
            notices.contains(notice) && notices.is_empty() == notice.is_empty(),
            "{arguments}: {notices}"
        );
    }
}

/// The error of a file that is refused.
fn refusal(arguments: &str) -> String {
    let (status, output, error) = run("solve", arguments);
    assert_eq!((status, output.as_str()), (1, ""), "{arguments}");
    error
}

#[test]
fn these_are_asked_about_and_the_advised_flags_open_them() {
    for (arguments, cause, bins) in [
        ("capacity-then-rows.txt", "header over a body", 9),
        ("unknown-4-columns.csv --capacity 3000", "which column", 5),
        ("unknown-headings.xlsx --capacity 3000", "which column", 2),
        ("unknown-3-columns.csv --capacity 3000", "which column", 5),
        ("l-and-w.csv --capacity 3000", "Both “L” and “W”", 5),
        ("length-and-width.csv --capacity 3000", "Both “Length” and “Width”", 5),
        ("demand-as-d.csv --capacity 40", "“d” cannot be the capacity", 6),
        ("two-lists.txt --capacity 40", "“b” is a second list", 6),
        ("count-class-weight.txt --capacity 40", "2 columns but no header", 3),
    ] {
        let error = refusal(arguments);
        assert!(error.contains(cause), "{error}");
        let flags = error.split_once(", as in ").unwrap().1.trim_end_matches(['.', '\n']);
        assert_eq!(solved(&format!("{arguments} {flags}")).0, [bins], "{arguments} {flags}");
    }
    assert!(
        refusal("two-lists.txt").ends_with("--column quantity=b. Give the capacity too, with --capacity.\n")
    );
    assert!(run("figure", "orlib-many.txt").2.contains("2 instances. Choose one with --pick"));
}

#[test]
fn these_are_refused_with_their_cause_and_no_flag() {
    for (arguments, cause) in [
        ("homework.txt --capacity 10", "several instances"),
        ("other-problem.txt --capacity 10", "header over a body"),
        ("ampl.dat --capacity 40", "AMPL data, which is not read"),
        ("array.json --capacity 40", "This JSON is a list of objects"),
        ("two-lists.txt --capacity 20", "The likeliest choice of columns fails. Line 1: Item 1"),
        ("formulas.xlsx", "Cell C2, the quantity, has a formula with no stored result"),
        ("error-class.xlsx", "Cell B3, the class, holds the error #N/A"),
        ("error-weight.xlsx --capacity 10", "Cell A3, the weight, holds the error #DIV/0!"),
    ] {
        let error = refusal(arguments);
        assert!(error.contains(cause) && !error.contains("--"), "{error}");
    }
}

#[test]
fn the_optimum_is_right_where_setups_cost_hundreds_of_bins() {
    let solution = run("solve", "wrong-optimum.json --algorithm exact --json").1;
    assert!(solution.contains(r#""cost":941,"lowerBound":941,"optimal":true"#), "{solution}");
}

#[test]
fn signs_in_a_windows_code_page_read_as_they_do_in_utf8() {
    for name in ["pounds-1252.csv", "halves-1252.csv"] {
        let bytes = std::fs::read(format!("tests/inputs/{name}")).unwrap();
        let in_utf8: String = bytes.into_iter().map(char::from).collect();
        assert_eq!(instance(name), serde_json::from_str::<Value>(&bpps("convert -", &in_utf8).1).unwrap());
    }
    assert!(run("solve", "pounds-1252.csv").1.contains("£9.50"));
}

#[test]
fn workbooks_are_read_as_they_look() {
    let each = |arguments: &str, list: &str, field: &str| {
        let values: Vec<String> = instance(arguments)[list]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| entry[field].to_string())
            .collect();
        values.join(" ").replace('"', "")
    };
    assert_eq!(each("hidden-sheet.xlsx", "items", "weight"), "7");
    assert_eq!(each("filtered-rows.xlsx", "items", "weight"), "1 2 3");
    assert_eq!(each("merged-quantity.xlsx", "items", "weight"), "1 1 1 1 1 2 2 2 2 2 3 3");
    assert_eq!(each("decimal-labels.xlsx", "classes", "name"), "1.5 0.8 2");
    assert_eq!(each("date-labels.xlsx", "classes", "name"), "2026-03-01 2026-03-02");
    assert!(run("solve", "durations.xlsx").1.contains("of 480 min, items 1 2: 90 + 45 = 135"));
}

#[test]
fn the_report_has_the_numbers_as_given_and_groups_like_bins() {
    let report = |arguments: &str| run("solve", arguments).1;
    assert!(
        report("decimals.txt --capacity 10").contains("bin 1: load 10 of 10, items 3 2: 8.3 + 1.7 = 10\n")
    );
    assert!(
        report("units.csv --capacity 3000")
            .contains("4 × load 3000 of 3000 mm: 1800 (Post) + 1200 (Rail) = 3000\n")
    );
    assert!(
        report("identical-bins.csv --capacity 6000")
            .ends_with("read as      a table\n1,000 × load 5700 of 6000: 1900 + 1900 + 1900 = 5700\n")
    );
    assert_eq!(report("identical-bins.csv --capacity 6000 --every-bin").matches("\nbin ").count(), 1000);
    assert!(report("orlib-many.txt").contains("==> tests/inputs/orlib-many.txt: a_01 <=="));
}
