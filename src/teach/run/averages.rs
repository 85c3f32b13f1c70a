//! The mean ratio on random instances, as their setups grow.

use std::ops::{ControlFlow, RangeInclusive};
use std::rc::Rc;
use std::time::Duration;

use super::{Fraction, KnownOptima};
use crate::examples::{Example, HEAVIEST_SETUPS, Kind};
use crate::solver::{Algorithm, Contender};

/// A mean is kept in millionths, so that it is the same number on every machine.
const MILLION: u64 = 1_000_000;

/// The instances of one plot: Random with this size and these classes, at each weight of the setups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Study {
    pub size: u32,
    pub classes: u32,
}

/// How one contender does at one weight of the setups.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mean {
    millionths: u32,
    /// The seed on which its ratio is largest.
    pub worst_seed: u32,
}

/// One point of every curve.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Average {
    pub study: Study,
    pub setups: u32,
    /// How many of the optima are not proved. For those, a ratio is taken to the best packing found.
    pub unproved: u32,
    /// In the order of [`Contender::all`].
    means: Vec<Mean>,
}

impl Study {
    /// In percent of the capacity. They are closer near 0, where the curves cross.
    pub(crate) const SETUPS: [u32; 10] = [0, 2, 5, 10, 15, 20, 25, 30, 35, HEAVIEST_SETUPS];
    pub(crate) const SEEDS: RangeInclusive<u32> = 1..=20;
    /// With more items or classes, few optima are proved in the time that each has.
    pub(crate) const LARGEST: u32 = 200;
    /// For each search. A plot then takes a few minutes at worst, and a few seconds as a rule.
    pub(crate) const TIME_LIMIT: Duration = Duration::from_millis(300);

    /// `None` for any example but Random, and past the limit.
    pub(crate) fn of(Example { kind, size, classes, .. }: Example) -> Option<Self> {
        (kind == Kind::Random && size.max(classes) <= Self::LARGEST).then_some(Self { size, classes })
    }

    pub(crate) fn example(self, setups: u32, seed: u32) -> Example {
        Example { kind: Kind::Random, size: self.size, classes: self.classes, seed, setups }
    }

    /// Solves the instances of one point.
    pub(crate) fn average(self, setups: u32, time_limit: Duration) -> Average {
        let mut ratios: Vec<Vec<(u64, u32)>> = Contender::all().map(|_| Vec::new()).collect();
        let mut unproved = 0;
        for seed in Self::SEEDS {
            let instance = Rc::new(self.example(setups, seed).instance());
            let mut known = KnownOptima::without_search(instance.clone(), None);
            for algorithm in [Algorithm::EXACT, Algorithm::TP_EXACT] {
                known.search(algorithm, time_limit, |_| ControlFlow::Continue(()));
            }
            unproved += u32::from(!known.optimum.is_proved());
            let cost = |side: Contender| known.packing(side.algorithm, side.merge).cost(&instance).total;
            let costs: Vec<u64> = Contender::all().map(cost).collect();
            let least = costs.iter().copied().fold(known.optimum.cost, u64::min);
            for (ratios, cost) in ratios.iter_mut().zip(costs) {
                ratios.push((MILLION * cost / least, seed));
            }
        }
        let mean = |ratios: Vec<(u64, u32)>| Mean {
            millionths: (ratios.iter().map(|&(ratio, _)| ratio).sum::<u64>() / ratios.len() as u64) as u32,
            worst_seed: ratios.iter().max().map_or(0, |&(_, seed)| seed),
        };
        Average { study: self, setups, unproved, means: ratios.into_iter().map(mean).collect() }
    }
}

impl Mean {
    pub(super) fn fraction(self) -> Fraction {
        Fraction::ratio(self.millionths.into(), MILLION)
    }

    pub(crate) fn ratio(self) -> f64 {
        f64::from(self.millionths) / MILLION as f64
    }
}

impl Average {
    pub(crate) fn of(&self, contender: Contender) -> Mean {
        let mut means = Contender::all().zip(&self.means);
        *means.find(|&(other, _)| other == contender).expect("every contender has a mean").1
    }

    pub(crate) fn encode(&self) -> Vec<u32> {
        let means = self.means.iter().flat_map(|mean| [mean.millionths, mean.worst_seed]);
        [self.study.size, self.study.classes, self.setups, self.unproved].into_iter().chain(means).collect()
    }

    /// `words` must come from [`Self::encode`].
    pub(crate) fn decode(words: &[u32]) -> Self {
        let means = words[4..].chunks(2).map(|pair| Mean { millionths: pair[0], worst_seed: pair[1] });
        let study = Study { size: words[0], classes: words[1] };
        Self { study, setups: words[2], unproved: words[3], means: means.collect() }
    }
}
