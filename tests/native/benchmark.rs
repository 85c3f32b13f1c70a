use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::time::Duration;

use bpps::{Instance, Options};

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

/// Limited by work, so that the outcome is the same on any machine.
fn proved_optimum(instance: &Instance) -> u64 {
    let mut options = Options::default();
    (options.algorithm, options.time_limit) = ("exact".parse().unwrap(), Duration::MAX);
    let within = |work| if work < 5_000_000_000 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
    let solution = bpps::solve_with(instance, &options, |progress| within(progress.work));
    assert_eq!(bpps::check(instance, solution.packing()), Ok(solution.lower_bound()));
    solution.cost()
}

#[test]
#[ignore = "needs BPPS_DATA"]
fn exact_agrees_with_the_published_values_up_to_50_items() {
    let rows = table("bpps-480/values.csv");
    for row in rows.iter().filter(|row| ["n25m", "n50m"].iter().any(|size| row["file"].contains(size))) {
        let (ours, published) = (
            proved_optimum(&read(&data("bpps-480/instances").join(&row["file"]))),
            row["best_known"].parse().unwrap(),
        );
        assert!(
            ours == published || (ours < published && row["proved_optimal"] == "no"),
            "{}: {ours}",
            row["file"]
        );
    }
    assert_eq!(
        ["a", "b"].map(|letter| proved_optimum(&read(&data(&format!("bpps-480/example_1{letter}.txt"))))),
        [60, 16]
    );
}

#[test]
#[ignore = "needs BPPS_DATA"]
fn exact_proves_the_smaller_falkenauer_files() {
    for row in table("bpplib/optima.csv")
        .iter()
        .filter(|row| ["60_", "120_"].iter().any(|size| row["file"].contains(size)))
    {
        assert_eq!(
            proved_optimum(&read(&data("bpplib/bpp").join(&row["file"]))).to_string(),
            row["optimum"],
            "{}",
            row["file"]
        );
    }
}

#[test]
#[ignore = "needs BPPS_DATA"]
fn every_bpplib_file_loads_and_both_formats_agree() {
    let weights = |instance: &Instance| {
        let mut items = instance.items().to_vec();
        items.sort();
        (instance.capacity(), items)
    };
    let mut pairs = 0;
    for row in table("bpplib/optima.csv") {
        let [bpp, csp] = ["bpplib/bpp", "bpplib/csp"].map(|folder| data(folder).join(&row["file"]));
        assert!(read(&bpp).lower_bound() <= row["optimum"].parse().unwrap());
        if csp.exists() {
            assert_eq!(weights(&read(&bpp)), weights(&read(&csp)));
            pairs += 1;
        }
    }
    assert_eq!(pairs, std::fs::read_dir(data("bpplib/csp")).unwrap().count());
}
