use std::rc::Rc;

use super::Search;
use crate::app::Field;
use crate::examples::Example;
use crate::figure::Labels;
use crate::heuristics::MergeOrder;
use crate::model::{Edit, Instance, Part};
use crate::solver::{Algorithm, Contender};
use crate::state::Mode;
use crate::teach::why::ProofCheck;
use crate::teach::{Average, Move, Response};
use crate::worker::Report;

/// A run of changes that Undo takes back as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gesture {
    Typing(Field),
    /// Of a size on the figure.
    Drag,
    /// Of a class, or of an item in the queue.
    Reorder,
    Nudge(Part),
    SizeSlider,
    WorstCaseSearch,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Seek {
    To(usize),
    Previous,
    Next,
    /// To the end of a class in Phase 1, or else to the first or last step.
    Stride {
        forward: bool,
    },
    PhaseTwo,
    Last,
}

/// What the user does in the row of a class's chips. The stage knows which chip they are at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ChipKey {
    Previous,
    Next,
    First,
    Last,
    Nudge(i64),
    Remove,
    /// Turns to the page of chips with this position, and picks nothing.
    TurnTo(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StageAction {
    Edit(Edit, Option<Gesture>),
    /// Changes the parameters of the example on show.
    SetExample(Example, Option<Gesture>),
    /// Picks a size, and changes it by so many steps.
    Nudge(Part, i64),
    /// Adds an item to this class, and picks it.
    AddItem(u32),
    DuplicateItem(u32),
    Pick(Option<Part>),
    Chips(u32, ChipKey),
    EndGesture,
    /// Ends the gesture as if it had not been made.
    CancelGesture,

    Choose(Algorithm),
    SetMergeOrder(MergeOrder),
    CompareAgainst(Algorithm),
    SetAgainstMergeOrder(MergeOrder),
    ShowPlot(bool),
    /// Presses a point of this contender's curve, which stands for this instance.
    OpenPoint(Contender, Example),
    LetClickerGrow(bool),
    SetLabels(Labels),
    Present(bool),
    Enter(Mode),

    Seek(Seek),
    /// Takes a worst case to its next size, or back to the size that it had before.
    Grow {
        forward: bool,
    },
    TogglePlay,
    Pause,
    /// One beat of playing.
    Tick,

    Play(Move),
    Answer(Response),
    /// Says that the task cannot be done.
    ClaimImpossible,
    Hint,
    ShowAnswer,
    /// Goes back to the question before.
    HideAnswer,
    StartAgain,

    SearchWorstCases(bool),
    WorstCaseFound(Instance),
    SetSearch(Search),
    /// News about an instance, which counts only if that instance is still on show.
    SolverProgress(Rc<Instance>, Report),
    ProofChecked(Rc<Instance>, ProofCheck),
    AverageFound(Average),
    /// With an error if the worker failed.
    SolverEnded(Rc<Instance>, Option<String>),
}

/// The two ways in which a learner works on a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Try {
    OnFigure,
    InWords,
}

impl StageAction {
    pub(in crate::app) fn kind_of_try(&self) -> Option<Try> {
        match self {
            Self::Play(Move::PickBin(_) | Move::Put(..) | Move::Merge(..) | Move::Unmerge)
            | Self::Edit(..)
            | Self::SetExample(..)
            | Self::OpenPoint(..)
            | Self::Nudge(..) => Some(Try::OnFigure),
            Self::Answer(_) | Self::ClaimImpossible => Some(Try::InWords),
            _ => None,
        }
    }

    /// Each edit of a gesture starts from the state before the gesture. So whatever else changes the state ends it.
    pub(super) fn ends_gesture(&self) -> bool {
        matches!(
            self,
            Self::Choose(_)
                | Self::SetMergeOrder(_)
                | Self::Present(_)
                | Self::Enter(_)
                | Self::Seek(_)
                | Self::TogglePlay
                | Self::Play(_)
                | Self::ShowAnswer
                | Self::StartAgain
        )
    }
}
