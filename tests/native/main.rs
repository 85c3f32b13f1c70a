//! The library and the command, used from outside.

mod benchmark;
mod command;
mod compare;
mod inputs;
#[cfg(unix)]
mod interrupt;
mod marks;
mod proofs;

use std::path::{Path, PathBuf};

use bpps::{Instance, Options, ParseOptions, Solution};

fn data(path: &str) -> PathBuf {
    Path::new(&std::env::var_os("BPPS_DATA").expect("BPPS_DATA names the folder of benchmark files"))
        .join(path)
}

fn read(path: &Path) -> Instance {
    bpps::parse(&std::fs::read(path).unwrap(), &ParseOptions::default()).unwrap().instance
}

fn solve(instance: &Instance, algorithm: &str) -> Solution {
    let mut options = Options::default();
    options.algorithm = algorithm.parse().unwrap();
    let solution = bpps::solve(instance, &options);
    assert_eq!(bpps::check(instance, solution.packing()), Ok(solution.cost()));
    solution
}
