//! Flags that several commands share. What is not given stays as a link has it.

use std::time::Duration;

use bpps::command_line::{SharedState, time_limit};
use bpps::{Algorithm, MergeOrder};

use crate::Failure;

#[derive(clap::Args)]
pub struct Method {
    /// nf, ff, bf, nfd, ffd, bfd or exact, alone or after tp- for the two-phase heuristic [default: a link's own, else tp-ffd]
    #[arg(long, value_name = "ID")]
    algorithm: Option<Algorithm>,
    /// The order of Phase 2: largest-first or in-order [default: a link's own, else largest-first]
    #[arg(long, value_name = "ORDER")]
    merge: Option<MergeOrder>,
}

impl Method {
    pub fn apply(&self, link: &mut SharedState) {
        link.algorithm = self.algorithm.unwrap_or(link.algorithm);
        link.merge = self.merge.unwrap_or(link.merge);
    }
}

#[derive(clap::Args)]
pub struct Picture {
    #[command(flatten)]
    method: Method,
    /// Show this step; 0 has no bins [default: the last]
    #[arg(long, value_name = "N", conflicts_with = "against")]
    step: Option<u32>,
    /// Compare with this algorithm, on the left; exact is the optimum
    #[arg(long, value_name = "ID")]
    against: Option<Algorithm>,
    /// What is written on the blocks [default: symbols]
    #[arg(long, value_parser = ["symbols", "weights", "names"])]
    labels: Option<String>,
    /// Show the plot of ratios, for a link to a worst case or to Random
    #[arg(long, conflicts_with = "step")]
    plot: bool,
}

impl Picture {
    pub fn apply(&self, link: &mut SharedState) -> Result<(), Failure> {
        self.method.apply(link);
        let step = self.step.map(|step| format!("view=explore&step={step}"));
        let against = self.against.map(|against| format!("view=compare&against={against}"));
        let labels = self.labels.as_ref().map(|labels| format!("labels={labels}"));
        if self.plot && !link.has_plot() {
            return Err("--plot needs a link to one of the worst cases, or to Random.".into());
        }
        let plot = self.plot.then(|| "view=compare&plot=1".to_owned());
        Ok(link.adjust(&[step, against, labels, plot].into_iter().flatten().collect::<Vec<_>>().join("&"))?)
    }
}

#[derive(clap::Args)]
pub struct TimeLimit {
    /// How long exact and tp-exact may search
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub time_limit: Duration,
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse().ok().and_then(time_limit).ok_or("expected a number of seconds, or inf")
}
