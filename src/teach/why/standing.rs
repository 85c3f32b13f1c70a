//! Honest words for what the optimum rests on.

use super::ProofCheck;
use crate::teach::{Feedback, KnownOptima};

impl KnownOptima {
    /// The bound that “Why?” explains: the checked one, or the search's until there is one.
    fn explained_bound(&self) -> u64 {
        match self.proof {
            ProofCheck::Accepted { lower_bound, .. } => lower_bound,
            ProofCheck::Awaited | ProofCheck::Refused(_) | ProofCheck::Failed(_) => self.optimum.lower_bound,
        }
    }

    fn money(&self, cost: u64) -> String {
        self.instance.money(cost).grouped()
    }

    /// A few words that stand beside the optimum.
    pub(crate) fn proof_standing(&self) -> Feedback {
        let words = match self.proof {
            ProofCheck::Refused(_) => return Feedback::wrong("The checker refused the proof".to_owned()),
            _ if !self.optimum.is_proved() => "Only a lower bound",
            ProofCheck::Awaited => "Checking the proof…",
            _ if self.proof.reaches(self.optimum.cost) => return Feedback::right("Proof checked".to_owned()),
            ProofCheck::Accepted { .. } | ProofCheck::Failed(_) => "By the search alone",
        };
        Feedback::neutral(words.to_owned())
    }

    /// The question that “Why?” answers.
    pub(crate) fn why_question(&self) -> String {
        let bound = self.explained_bound();
        if bound == self.optimum.cost {
            format!("Why is {} the optimum?", self.money(bound))
        } else {
            format!("Why does every packing cost at least {}?", self.money(bound))
        }
    }

    /// The end of the argument: how the checked bound stands to the best packing.
    pub(crate) fn why_outcome(&self) -> String {
        let (bound, searched, cost) = (self.explained_bound(), self.optimum.lower_bound, self.optimum.cost);
        let best = format!("The best packing found costs {}", self.money(cost));
        if bound == cost {
            format!(
                "No packing costs less than {0}. The solver’s packing costs {0}, so it is optimal.",
                self.money(cost)
            )
        } else if searched == cost {
            format!(
                "{best}. The solver’s search says that it is optimal, but no proof of that was checked in time."
            )
        } else if searched > bound {
            format!(
                "{best}. The solver’s search gives the lower bound {}, but that is not checked.",
                self.money(searched)
            )
        } else {
            format!("{best}, so the optimum is from {} to {}.", self.money(bound), self.money(cost))
        }
    }
}
