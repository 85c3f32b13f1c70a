//! The numbers of a family, as formulas in its size.

use std::ops::Add;

use super::{Example, Kind};
use crate::heuristics::Fit;
use crate::model::gcd;
use crate::solver::Algorithm;

/// Some sixths of the size, and a constant. Every number of the three families has this form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Formula {
    sixths: u32,
    constant: i32,
}

const SIZE: Formula = Formula { sixths: 6, constant: 0 };
const TWICE: Formula = Formula { sixths: 12, constant: 0 };
const TWO_THIRDS: Formula = Formula { sixths: 4, constant: 0 };
const HALF: Formula = Formula { sixths: 3, constant: 0 };
const THIRD: Formula = Formula { sixths: 2, constant: 0 };
const SIXTH: Formula = Formula { sixths: 1, constant: 0 };

impl Add for Formula {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { sixths: self.sixths + other.sixths, constant: self.constant + other.constant }
    }
}

/// "2n/3", or "2/3" without a letter.
fn term(top: u32, bottom: u32, letter: &str) -> String {
    let divisor = gcd(top.into(), bottom.into()) as u32;
    let numerator = match top / divisor {
        1 if !letter.is_empty() => letter.to_owned(),
        top => format!("{top}{letter}"),
    };
    if bottom == divisor { numerator } else { format!("{numerator}/{}", bottom / divisor) }
}

impl Formula {
    fn constant(number: u32) -> Self {
        Self { sixths: 0, constant: number as i32 }
    }

    pub(crate) fn plus(self, number: i32) -> Self {
        Self { constant: self.constant + number, ..self }
    }

    pub(crate) fn at(self, size: u32) -> u32 {
        (self.sixths * size / 6).saturating_add_signed(self.constant)
    }

    /// As maths without its dollar signs.
    pub(crate) fn written(self, letter: &str) -> String {
        self.divided(1, letter)
    }

    fn divided(self, divisor: u32, letter: &str) -> String {
        let slope = term(self.sixths, 6 * divisor, letter);
        let constant = term(self.constant.unsigned_abs(), divisor, "");
        match self.constant {
            _ if self.sixths == 0 => constant,
            0 => slope,
            1.. => format!("{slope} + {constant}"),
            ..0 => format!("{slope} − {constant}"),
        }
    }

    /// The quotient, as maths without its dollar signs.
    fn over(self, divisor: Self, letter: &str) -> String {
        if divisor.sixths == 0 {
            return self.divided(divisor.constant as u32, letter);
        }
        format!("{}/({})", self.written(letter), divisor.written(letter))
    }
}

/// These are only for the worst cases.
impl Example {
    /// The heights that a figure marks where a block ends at one. The capacity is first, and then the most important.
    pub(crate) fn marks(self) -> Vec<Formula> {
        let one = Formula::constant(1);
        match self.kind {
            Kind::NextFitWorst => vec![SIZE.plus(-1), HALF, one],
            Kind::FirstFitWorst => vec![TWO_THIRDS.plus(-1), THIRD, THIRD.plus(1), HALF.plus(-1), SIXTH, one],
            _ => vec![TWICE, SIZE.plus(1), SIZE],
        }
    }

    pub(crate) fn setup_height(self, class: u32) -> Formula {
        match (self.kind, class) {
            (Kind::NextFitWorst, _) => HALF.plus(-1),
            (Kind::FirstFitWorst, 2) => THIRD.plus(-2),
            (Kind::FirstFitWorst, _) => THIRD.plus(-1),
            _ => Formula::default(),
        }
    }

    /// The height of `count` like items of one class, which begin with the item `first`. It grows with the size only
    /// if the run does: when it is a whole class, or all of a class that arrives after Proposition 2's last plug.
    pub(crate) fn run_height(self, first: u32, count: u32) -> Formula {
        let is_after_plugs = first == TWO_THIRDS.at(self.size) || first == (TWO_THIRDS + SIXTH).at(self.size);
        match self.kind {
            Kind::NextFitWorst if count == HALF.at(self.size) => HALF,
            Kind::FirstFitWorst if count == THIRD.at(self.size) => THIRD,
            Kind::FirstFitWorst if count == SIXTH.at(self.size) && is_after_plugs => SIXTH,
            Kind::Tight if first.is_multiple_of(2) => SIZE,
            _ => Formula::constant(count),
        }
    }

    /// The bins that an algorithm ends with at every size, where an argument on paper gives that.
    pub(crate) fn bins(self, algorithm: Algorithm) -> Option<Formula> {
        let fit = algorithm.rule.map(|rule| rule.fit);
        match (self.kind, algorithm.two_phase, fit) {
            (Kind::NextFitWorst, false, Some(Fit::Next)) => Some(SIZE),
            (Kind::NextFitWorst, ..) => Some(Formula::constant(2)),
            (Kind::FirstFitWorst, false, Some(Fit::First | Fit::Best)) => Some(THIRD.plus(2)),
            (Kind::FirstFitWorst, true, _) | (Kind::FirstFitWorst, _, None) => Some(Formula::constant(3)),
            (Kind::Tight, true, _) => Some(TWICE),
            (Kind::Tight, false, None) => Some(SIZE.plus(1)),
            _ => None,
        }
    }

    /// "n/9 + 2/3", as maths without its dollar signs. `None` where the algorithm is optimal, or has no formula.
    pub(crate) fn ratio(self, algorithm: Algorithm) -> Option<String> {
        let (bins, optimum) = (self.bins(algorithm)?, self.bins(Algorithm::EXACT)?);
        (bins != optimum).then(|| bins.over(optimum, self.letter()))
    }
}
