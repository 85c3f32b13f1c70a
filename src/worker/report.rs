use crate::exact::{Bounds, ClassOptima};
use crate::model::{Instance, Packing};
use crate::teach::KnownOptima;

/// News from the worker. It travels as one array of numbers, which costs next to nothing to post.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Report {
    Optimum(Bounds),
    ByClass(ClassOptima),
}

/// Ends a bin. No item has this position.
const END: u32 = u32::MAX;

impl Report {
    pub(crate) fn teach(self, known: &mut KnownOptima) {
        match self {
            Self::Optimum(news) => known.learn(news),
            Self::ByClass(news) => known.learn_by_class(news),
        }
    }

    pub(crate) fn encode(&self) -> Vec<u32> {
        let (mut words, packing) = match self {
            Self::Optimum(bounds) => {
                (vec![0, (bounds.lower_bound >> 32) as u32, bounds.lower_bound as u32], &bounds.packing)
            }
            Self::ByClass(optima) => (vec![1, 0, optima.proved.into()], &optima.packing),
        };
        words.extend(packing.bins().flat_map(|items| items.iter().chain(&[END])));
        words
    }

    /// `words` must come from [`Self::encode`], for the same instance.
    pub(crate) fn decode(instance: &Instance, words: &[u32]) -> Self {
        let packing: Packing =
            words[3..].split(|&word| word == END).filter(|items| !items.is_empty()).collect();
        match words[0] {
            0 => {
                Self::Optimum(Bounds::new(instance, packing, u64::from(words[1]) << 32 | u64::from(words[2])))
            }
            _ => Self::ByClass(ClassOptima { packing, proved: words[2] == 1 }),
        }
    }
}
