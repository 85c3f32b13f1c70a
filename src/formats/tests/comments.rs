//! A comment is never data, and a sign in data is never a comment.

use super::*;

#[test]
fn a_comment_of_any_kind_changes_nothing() {
    let files = [
        "C = 40;\nw = [22 9 17];\n",
        "3\n40\n22\n9\n17\n",
        "Capacity\n40\nWeights\n22, 9, 17\n",
        "{\"capacity\": 40,\n\"weights\": [22, 9, 17]}\n",
        "weight,capacity\n22,40\n9,40\n17,40\n",
    ];
    let kinds = ["# _", "#_", "// _", "% _", "%_", "! _", "-- _", "/* _ */", "(* _ *)", "<!-- _ -->"];
    let contents =
        ["C = 26;", "w = [5 6]", "the weights follow", "my list, sorted, in kg", "capacity: 26", "7", "5,26"];
    for (file, kind, content) in files
        .iter()
        .flat_map(|file| kinds.iter().flat_map(move |kind| contents.map(|content| (file, kind, content))))
    {
        let comment = kind.replace('_', content);
        let lines: Vec<&str> = file.lines().collect();
        for at in 0..=lines.len() {
            let text = [&lines[..at], &[comment.as_str()], &lines[at..]].concat().join("\n");
            assert_read(&[(&text, "", "22, 9, 17 of 40")]);
        }
    }
}

#[test]
fn a_comment_may_follow_data_or_span_lines() {
    assert_read(&[
        ("C = 40; % was 26\nw = [22 9]; % or [5 6]\n", "", "22, 9 of 40"),
        ("2 # items\n40 # capacity\n22 # lid\n9 # box\n", "", "22, 9 of 40"),
        ("9 8 7 6 % first row\n5 4 3 2 % second row\n", "capacity 10", "9, 8, 7, 6, 5, 4, 3, 2 of 10"),
        ("/*\nC = 26;\n*/\nC = 40;\nw = [22, /* 5, */ 9];\n", "", "22, 9 of 40"),
        ("%{\nC = 26;\n%}\nC = 40;\nw = [22 9];\n", "", "22, 9 of 40"),
        ("% capacity\nC = 40;\n% weights\nw = [22 9];\n", "", "22, 9 of 40"),
        ("; C = 26\nC = 40\nw = [22, 9]\n", "", "22, 9 of 40"),
        ("weight\n22 # the lid\n9\n", "capacity 40", "22, 9 of 40"),
        ("REM C = 26\nC = 40\nw = [22, 9]\n", "", "not clear what the capacity is"),
    ]);
}

#[test]
fn signs_in_data_stay_data() {
    assert_read(&[
        ("50 %, 30%", "capacity 100", "50, 30 of 100 %"),
        ("5 -- 7", "capacity 9", "“--” is not a number"),
        ("name,weight\n#10 screw,4\n#12 screw,5\n", "capacity 9", "4, 5 of 9"),
        ("# weight,qty\n4,2\n", "capacity 9", "4, 4 of 9"),
        ("# Capacity: 9\nweight\n4\n", "", "4 of 9"),
    ]);
    let json = r##"{"name": "#1 // \" /* % */", "capacity": 9, "weights": [4]} // a note"##;
    assert_eq!(read_with(json, "").unwrap().instance.name(), "#1 // \" /* % */");
    assert!(notices("name,weight\nLid,4\n#Box,5\n", "capacity 9").contains("starts like a comment"));
}
