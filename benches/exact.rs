//! Solves each file named on the command line for at most `--seconds=N`, and prints a line of JSON
//! about it. With `--proof` it writes a proof too, and checks that. `benches/exact.mjs` runs it and reads the results.

use std::time::{Duration, Instant};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

type Measured = Result<serde_json::Value, Box<dyn std::error::Error>>;

fn milliseconds(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}

fn solve(instance: &bpps::Instance, options: &bpps::Options) -> Measured {
    HEAP.reset_peak_usage();
    let start = Instant::now();
    let solution = bpps::solve(instance, options);
    let ms = milliseconds(start);
    let cost = bpps::check(instance, solution.packing())?;
    Ok(
        serde_json::json!({"cost": cost, "bound": solution.lower_bound(), "ms": ms, "bytes": HEAP.peak_usage()}),
    )
}

/// The time is for the search, the proof and its first check together. The check of the file is timed apart.
fn prove(instance: &bpps::Instance, options: &bpps::Options) -> Measured {
    let start = Instant::now();
    let file = bpps::prove(instance, options.time_limit)?.to_json();
    let ms = milliseconds(start);
    let start = Instant::now();
    let bpps::Verified { cost, lower_bound, .. } =
        bpps::verify(instance, &bpps::Proof::from_bytes(file.as_bytes())?)?;
    Ok(
        serde_json::json!({"cost": cost, "bound": lower_bound, "ms": ms, "checkMs": milliseconds(start), "bytes": file.len()}),
    )
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut options = bpps::Options::default();
    options.algorithm = "exact".parse()?;
    if let Some(seconds) =
        std::env::args().find_map(|argument| argument.strip_prefix("--seconds=")?.parse().ok())
    {
        options.time_limit = Duration::from_secs(seconds);
    }
    for file in std::env::args().skip(1).filter(|argument| !argument.starts_with('-')) {
        let instance = bpps::parse(&std::fs::read(&file)?, &bpps::ParseOptions::default())?.instance;
        let wants_proof = std::env::args().any(|argument| argument == "--proof");
        println!("{}", if wants_proof { prove(&instance, &options)? } else { solve(&instance, &options)? });
    }
    Ok(())
}
