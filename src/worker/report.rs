use crate::exact::{Bounds, ClassOptima};
use crate::model::{Instance, Packing};
use crate::teach::{Average, KnownOptima};

/// News from the worker. It travels as one array of numbers, which costs next to nothing to post.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Report {
    Optimum(Bounds),
    ByClass(ClassOptima),
    /// A point of Random's plot.
    Average(Average),
}

/// The first word of each kind of report.
const OPTIMUM: u32 = 0;
const BY_CLASS: u32 = 1;
const AVERAGE: u32 = 2;
/// Ends a bin. No item has this position.
const END: u32 = u32::MAX;

impl Report {
    /// All that is known, for a worker that has not seen it.
    pub(crate) fn all(known: &KnownOptima) -> impl Iterator<Item = Self> {
        let averages = known.averages.iter().cloned().map(Self::Average);
        [Self::Optimum(known.optimum.clone()), Self::ByClass(known.by_class.clone())]
            .into_iter()
            .chain(averages)
    }

    pub(crate) fn teach(self, known: &mut KnownOptima) {
        match self {
            Self::Optimum(news) => known.learn(news),
            Self::ByClass(news) => known.learn_by_class(news),
            Self::Average(news) => known.learn_average(news),
        }
    }

    pub(crate) fn encode(&self) -> Vec<u32> {
        let (mut words, packing) = match self {
            Self::Optimum(bounds) => {
                (vec![OPTIMUM, (bounds.lower_bound >> 32) as u32, bounds.lower_bound as u32], &bounds.packing)
            }
            Self::ByClass(optima) => (vec![BY_CLASS, 0, optima.proved.into()], &optima.packing),
            Self::Average(average) => return [vec![AVERAGE], average.encode()].concat(),
        };
        words.extend(packing.bins().flat_map(|items| items.iter().chain(&[END])));
        words
    }

    /// `words` must come from [`Self::encode`], for the same instance.
    pub(crate) fn decode(instance: &Instance, words: &[u32]) -> Self {
        let packing = || -> Packing {
            words[3..].split(|&word| word == END).filter(|items| !items.is_empty()).collect()
        };
        match words[0] {
            OPTIMUM => Self::Optimum(Bounds::new(
                instance,
                packing(),
                u64::from(words[1]) << 32 | u64::from(words[2]),
            )),
            BY_CLASS => Self::ByClass(ClassOptima { packing: packing(), proved: words[2] == 1 }),
            _ => Self::Average(Average::decode(&words[1..])),
        }
    }
}
