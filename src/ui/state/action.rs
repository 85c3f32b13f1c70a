use std::rc::Rc;

use super::{Gesture, Message, Search, ShelfEdit};
use crate::examples::Example;
use crate::figure::Labels;
use crate::heuristics::MergeOrder;
use crate::model::{Instance, Part};
use crate::solver::Algorithm;
use crate::state::{Answer, Deck, Mode, Page, SharedState, View};
use crate::teach::Move;
use crate::teach::course::ScreenIndex;
use crate::ui::decks::Marks;
use crate::ui::import::Import;
use crate::ui::links::Destination;
use crate::worker::Report;

#[derive(Clone, Copy)]
pub(in crate::ui) enum Seek {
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

#[derive(Clone)]
pub(in crate::ui) enum Action {
    /// The user chose an example or a file.
    Open(SharedState),
    /// Shows a file that needs the user's word before it opens, or puts it away.
    Review(Option<Import>),
    /// The browser went to an address.
    Arrive(Destination),
    /// The user pasted an address, or pressed something that leads to one.
    Follow(Destination),
    Edit(Instance, Gesture),
    Resize(Example, Gesture),
    /// Chooses the size that the figure's handle and the arrow keys change.
    Pick(Option<Part>),
    /// Picks a size, and changes it by so many steps.
    Nudge(Part, i64),
    RemoveItem(u32),
    EndGesture,
    /// Ends the gesture as if it had not been made.
    CancelGesture,
    /// Items or classes have changed places, so what is typed in a field is no longer meant for it.
    Renumber,
    Undo,
    Redo,

    Show(View),
    /// Goes to a lesson's screen.
    Visit(ScreenIndex),
    /// Puts the instance of this link under the lesson's screen.
    Study(SharedState),
    /// Takes the lesson's instance to Explore.
    TakeAway,
    /// Picks a choice of the screen's question.
    Answer(usize),
    /// Says that the screen's task cannot be done.
    Claim,
    Hint,
    ShowAnswer,
    StartAgain,
    Present(bool),
    ShowQrCode(bool),
    /// A clicker's two buttons: the next step or screen, or the one before.
    Advance {
        forward: bool,
    },

    /// Goes to a page of the deck on show.
    Turn(Page),
    /// Passes over a slide's steps.
    TurnSlide {
        forward: bool,
    },
    Shelve(ShelfEdit),
    /// Opens the view of one of the user's slides, by its link.
    ChangeView(usize, String),
    /// A student says who they are.
    TakeName(String),
    ShowMarks(Rc<Marks>),
    /// The decks and the answers that are in the browser's storage.
    Adopt(Vec<Rc<Deck>>, Vec<Answer>),

    Choose(Algorithm),
    Order(MergeOrder),
    Against(Algorithm),
    Label(Labels),
    Enter(Mode),
    Play(Move),
    Seek(Seek),
    TogglePlay,
    /// One beat of playing.
    Tick,
    Speed(f32),

    /// Starts or stops the search for worst cases.
    RunMachine(bool),
    ShowFind(Instance),

    Say(Option<Message>),
    Search(Search),
    /// News about an instance, which counts only if that is still the one on show.
    Learn(Rc<Instance>, Report),
    /// With an error if the worker failed.
    SearchEnded(Rc<Instance>, Option<String>),
}
