//! Solves each file named on the command line for at most `--seconds=N`, and prints a line of JSON
//! about it. `benches/exact.mjs` runs it and reads the results.

use std::time::{Duration, Instant};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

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
        HEAP.reset_peak_usage();
        let start = Instant::now();
        let solution = bpps::solve(&instance, &options);
        let ms = start.elapsed().as_secs_f64() * 1000.0;
        let cost = bpps::check(&instance, solution.packing())?;
        println!(
            "{}",
            serde_json::json!({"cost": cost, "bound": solution.lower_bound(), "ms": ms, "bytes": HEAP.peak_usage()})
        );
    }
    Ok(())
}
