use std::fs;
use std::path::Path;

use crate::command::bpps;

const SAMPLES: &str = "tests/samples/proofs-v1";

#[test]
fn the_frozen_proofs_are_still_accepted() {
    for (name, optimum) in [("weight", 55), ("conflicts", 87), ("cases", 104), ("counts", 240)] {
        let (status, json, errors) =
            bpps(&format!("verify {SAMPLES}/{name}.json {SAMPLES}/{name}.proof.json --json"), "");
        assert_eq!((status, errors.as_str()), (0, ""));
        assert_eq!(json, format!("{{\"cost\":{optimum},\"lowerBound\":{optimum},\"optimal\":true}}\n"));
    }
}

#[test]
fn solve_writes_a_proof_that_verify_accepts_until_it_is_altered() {
    let proof = Path::new(env!("CARGO_TARGET_TMPDIR")).join("proof.json");
    let (instance, proof_name) = ("tests/inputs/wrong-optimum.json", proof.display());
    let (status, report, _) = bpps(&format!("solve {instance} --algorithm exact --proof {proof_name}"), "");
    assert!(status == 0 && report.contains("proof        checked without the solver"), "{report}");
    let verify = || bpps(&format!("verify {instance} {proof_name}"), "");
    assert!(verify().1.contains("lower bound  941"));

    fs::write(&proof, fs::read_to_string(&proof).unwrap().replacen("941", "942", 1)).unwrap();
    let (status, printed, errors) = verify();
    assert!(status == 1 && printed.is_empty() && errors.contains("is refused. Step "), "{errors}");
}

#[test]
fn the_report_says_what_the_optimum_rests_on() {
    let report = |flags: &str| bpps(&format!("solve --capacity 10 --algorithm exact{flags}"), "6 6 6").1;
    assert!(report("").contains("proof        by the search alone, not checked"));
    assert!(report(" --why").contains("No two of items 1, 2 and 3 fit in one bin."));
}
