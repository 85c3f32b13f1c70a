//! What is said of a slide in a list of them.

use super::course::ScreenIndex;
use super::{Comparison, KnownOptima, Task};
use crate::figure::Labels;
use crate::figure::markup::counted;
use crate::solver::Algorithm;
use crate::state::{HomeworkTask, Mode, SharedState, View};

/// The instance's name, or else its size.
pub(crate) fn describe_instance(shared: &SharedState) -> String {
    match &shared.instance {
        instance if !instance.name().is_empty() => instance.name().to_owned(),
        instance => format!(
            "{} in {}",
            counted(instance.items().len(), "item"),
            counted(instance.classes().len(), "class")
        ),
    }
}

/// A normalised state in a few words of plain text.
pub(crate) fn describe_view(shared: &SharedState) -> String {
    let algorithm = shared.algorithm.name();
    let doing = match (ScreenIndex::of(shared), shared.view, shared.mode) {
        (Some(screen_index), ..) => return screen_index.screen().title.to_owned(),
        _ if shared.shows_plot => "Plot of the ratios".to_owned(),
        (_, View::Compare, _) if shared.against == Algorithm::EXACT => {
            format!("{algorithm} beside the optimum")
        }
        (_, View::Compare, _) => format!("{algorithm} beside {}", shared.against.name()),
        (.., Mode::Watch) => algorithm,
        (.., Mode::Predict) => format!("Predict {algorithm}"),
        (.., Mode::Pack) => "Pack by hand".to_owned(),
        (.., Mode::Merge) => "Merge by hand".to_owned(),
        (.., Mode::Challenge) => format!("Challenge {algorithm}"),
    };
    format!("{doing} · {}", describe_instance(shared))
}

/// The steps and the sizes that a clicker goes through before the next slide.
pub(crate) fn clicks_in(shared: &SharedState, known: &KnownOptima) -> usize {
    let last_step = match (shared.view, shared.mode) {
        _ if shared.shows_plot => 0,
        (View::Compare, _) => Comparison::new(shared, known).lead().map_or(0, |lead| lead.replay.last_step()),
        (View::Explore, Mode::Watch | Mode::Predict) => {
            known.replay(shared.algorithm, shared.merge).last_step()
        }
        (View::Explore | View::Lessons, _) => 0,
    };
    let sizes = match shared.example {
        Some(example) if shared.grows => example.larger_milestones().count(),
        _ => 0,
    };
    shared.position().map_or(0, |first| last_step.saturating_sub(first)) + sizes
}

/// What a task looks like, on an instance that is no student's in particular.
pub(crate) fn sample_task(task: &HomeworkTask) -> Result<Task, String> {
    let mut task = task.task(0)?;
    task.start.labels = Labels::Weights;
    Ok(task)
}

/// Its items in bins, since an empty figure would tell a lecturer nothing.
pub(crate) fn sample_view(task: &HomeworkTask) -> Result<SharedState, String> {
    let mode = if task.mode() == Mode::Merge { Mode::Merge } else { Mode::Watch };
    Ok(SharedState { mode, step: None, ..sample_task(task)?.start })
}
