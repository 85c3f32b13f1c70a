use std::collections::BTreeMap;

use crate::{data, read, solve};

fn table(path: &str) -> Vec<BTreeMap<String, String>> {
    let text = std::fs::read_to_string(data(path)).unwrap();
    let mut rows = text.lines().map(|line| line.split(',').map(str::to_owned));
    let header = rows.next().unwrap();
    rows.map(|row| header.clone().zip(row).collect()).collect()
}

#[test]
#[ignore = "needs BPPS_DATA"]
fn all_480_files_give_the_reference_bound_and_costs() {
    let rows = table("bpps-480/values.csv");
    assert_eq!(rows.len(), 480);
    for row in rows {
        let instance = read(&data("bpps-480/instances").join(&row["file"]));
        assert_eq!(instance.lower_bound().to_string(), row["lower_bound"], "{}", row["file"]);
        for column in ["nf", "ff", "bf", "nfd", "ffd", "bfd", "tp_ffd", "tp_bfd"] {
            assert_eq!(
                solve(&instance, &column.replace('_', "-")).cost().to_string(),
                row[column],
                "{} {column}",
                row["file"]
            );
        }
    }
}

#[test]
#[ignore = "needs BPPS_DATA"]
fn the_authors_examples() {
    let [a, b] = ["a", "b"].map(|letter| read(&data(&format!("bpps-480/example_1{letter}.txt"))));
    assert_eq!([solve(&a, "tp-ffd").cost(), a.lower_bound()], [61, 49]);
    assert_eq!([solve(&b, "tp-ffd").cost(), solve(&b, "ffd").cost(), b.lower_bound()], [16, 24, 13]);
}
