//! Times the heuristics, and prints a line of JSON for each measurement. `benches/libraries.mjs` reads them.

use std::iter::repeat_n;
use std::process::Command;
use std::time::Instant;

use bpps::{Class, Instance, Item, Options};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

const RULES: [&str; 6] = ["nf", "ff", "bf", "nfd", "ffd", "bfd"];
/// Divisible by 6, for Proposition 2.
const SMALL: u32 = 99_996;

/// The generator that `benches/inputs.mjs` has too, so that all get the same weights.
fn numbers() -> impl FnMut(u32) -> u32 {
    let mut state = 1_u32;
    move |bound| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        ((u64::from(state) * u64::from(bound)) >> 32) as u32
    }
}

fn instance(shape: &str, n: u32) -> Instance {
    let mut below = numbers();
    let mut random = |m: u32, setup: u32, lightest: u32| {
        let items = (0..n).map(|item| Item {
            weight: lightest + below(lightest + 1),
            class: if m == n {
                item
            } else if m > 1 {
                below(m)
            } else {
                0
            },
        });
        (10_000, vec![Class::new(setup, u32::from(setup > 0)); m as usize], items.collect())
    };
    let unit = |class| Item { class, weight: 1 };
    let sixth = n as usize / 6;
    let (capacity, classes, items) = match shape {
        "one class" => random(1, 0, 1500),
        "10 classes" => random(10, 500, 1500),
        "a class for each item" => random(n, 500, 1500),
        "many tiny classes" => random(n / 4, 5, 10),
        "Proposition 1" => {
            (n - 1, vec![Class::new(n / 2 - 1, 0); 2], (0..n).map(|item| unit(item % 2)).collect())
        }
        _ => {
            let order =
                repeat_n([0, 1, 2, 2], sixth).flatten().chain(repeat_n(0, sixth)).chain(repeat_n(1, sixth));
            (
                2 * n / 3 - 1,
                [1, 1, 2].map(|less| Class::new(n / 3 - less, 0)).into(),
                order.map(unit).collect(),
            )
        }
    };
    Instance::new(capacity, 1, classes, items).expect("the shapes are valid")
}

/// Prints the milliseconds, the peak bytes and the bins of one run.
fn run_once(shape: &str, n: u32, algorithm: &str) {
    let instance = instance(shape, n);
    let mut options = Options::default();
    options.algorithm = algorithm.parse().expect("the id exists");
    HEAP.reset_peak_usage();
    let (before, start) = (HEAP.current_usage(), Instant::now());
    let bins = bpps::solve(&instance, &options).packing().bins().len();
    println!(
        "{}",
        serde_json::json!([start.elapsed().as_secs_f64() * 1000.0, HEAP.peak_usage() - before, bins])
    );
}

/// For each size, the fastest of some runs. The sizes take turns, so that they meet the same load on
/// the machine. Each run has a process of its own: within one, a small run would find its memory
/// ready from the run before, while a large one has to get its memory from the system.
fn measure<const N: usize>(shape: &str, sizes: [u32; N], algorithm: &str, runs: usize) -> [[f64; 3]; N] {
    let once = |n: u32| -> [f64; 3] {
        let program = std::env::current_exe().expect("the bench has a path");
        let output = Command::new(program)
            .args([shape, &n.to_string(), algorithm])
            .output()
            .expect("the bench can run itself");
        serde_json::from_slice(&output.stdout).expect("a run prints three numbers")
    };
    let mut fastest = [[f64::INFINITY; 3]; N];
    for _ in 0..runs {
        for (best, run) in fastest.iter_mut().zip(sizes.map(once)) {
            *best = if run[0] < best[0] { run } else { *best };
        }
    }
    fastest
}

fn main() {
    if let [_, shape, n, algorithm] = &std::env::args().collect::<Vec<_>>()[..] {
        return run_once(shape, n.parse().expect("n is a number"), algorithm);
    }
    for algorithm in ["ffd", "bfd", "tp-ffd"] {
        let [[ms, _, bins]] = measure("one class", [1_000_000], algorithm, 5);
        println!("{}", serde_json::json!({"algorithm": algorithm, "ms": ms, "bins": bins}));
    }
    for shape in [
        "one class",
        "10 classes",
        "a class for each item",
        "many tiny classes",
        "Proposition 1",
        "Proposition 2",
    ] {
        for algorithm in
            ["", "tp-"].into_iter().flat_map(|prefix| RULES.map(|rule| format!("{prefix}{rule}")))
        {
            let [small, large] = measure(shape, [SMALL, 10 * SMALL], &algorithm, 9);
            let [time, memory] = [0, 1].map(|figure| large[figure] / small[figure]);
            println!(
                "{}",
                serde_json::json!({"shape": shape, "algorithm": algorithm, "ms": large[0], "time": time, "memory": memory})
            );
        }
    }
}
