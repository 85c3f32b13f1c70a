use std::fs;
use std::path::{Path, PathBuf};

use crate::command::bpps;

/// FFD uses 3 bins, and 2 are enough.
const GREEDY_MISS: &str = "6\n10\n4\n4\n3\n3\n3\n3\n";
const ONE_BIN: &str = r#"{"capacity": 10, "binCost": 2.5, "weights": [1, 2]}"#;

fn folder(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(folder.join("inner")).unwrap();
    for (file, text) in files {
        fs::write(folder.join(file), text).unwrap();
    }
    folder
}

#[test]
fn a_folder_gives_a_row_for_each_file_and_algorithm_in_order() {
    let files =
        [("b.txt", GREEDY_MISS), ("inner/c.json", ONE_BIN), ("README.md", "Notes"), (".DS_Store", "x")];
    let folder = folder("compare-rows", &files);
    let (status, csv, errors) =
        bpps(&format!("compare {} --algorithm ffd,exact --csv", folder.display()), "");
    assert_eq!(
        csv.replace(&format!("{}/", folder.display()), ""),
        "file,instance,algorithm,merge,cost,bins,lower_bound,ratio,proved\n\
         b.txt,,ffd,,3,3,2,1.5000,true\n\
         b.txt,,exact,,2,2,2,1.0000,true\n\
         inner/c.json,,ffd,,2.5,1,2.5,1.0000,true\n\
         inner/c.json,,exact,,2.5,1,2.5,1.0000,true\n"
    );
    assert_eq!(status, 0);
    assert!(
        errors.contains("README.md: Ignored") && errors.contains("1 of 2      1.2500       1.5000"),
        "{errors}"
    );
}

#[test]
fn a_bad_file_is_named_and_the_others_are_still_compared() {
    let folder = folder("compare-bad", &[("a.json", "{"), ("b.txt", GREEDY_MISS)]);
    let (status, table, errors) = bpps(&format!("compare {}", folder.display()), "");
    assert!(status == 1 && errors.contains("a.json: "), "{errors}");
    assert!(table.contains("b.txt") && table.contains("tp-exact"), "{table}");
    let (status, _, errors) = bpps(&format!("compare {}/inner", folder.display()), "");
    assert!(status == 1 && errors.contains("holds no instance file"), "{errors}");
}

#[test]
fn a_ratio_to_a_bound_says_that_it_is_not_proved() {
    let (_, table, _) =
        bpps("compare #example=random&size=60&classes=9&v=1 --algorithm ff --time-limit 0", "");
    assert!(table.contains("≥ ") && table.contains("not proved for 1 of these"), "{table}");
}
