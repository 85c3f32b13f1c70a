mod comparing;
mod decks;
mod homework;
mod lessons;
mod marking;
mod narration;
mod proof;
mod senders;
mod tasks;

use crate::tests::*;
