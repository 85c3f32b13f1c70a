//! The parts of a figure that words and controls can point at.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Bin(u32),
    Item(u32),
    /// The setup that this item's class pays in this item's bin.
    SetupOver(u32),
    /// Every setup of this class.
    Setups(u32),
    /// Every block of this class.
    Class(u32),
    /// The rim of every bin.
    Capacity,
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (letter, number) = match *self {
            Self::Bin(bin) => ('b', bin),
            Self::Item(item) => ('i', item),
            Self::SetupOver(item) => ('o', item),
            Self::Setups(class) => ('s', class),
            Self::Class(class) => ('c', class),
            Self::Capacity => ('d', 0),
        };
        write!(f, "{letter}{number}")
    }
}

impl Target {
    /// Some targets as one text, for markup and for an attribute.
    pub(crate) fn list(targets: &[Self]) -> String {
        targets.iter().map(Self::to_string).collect::<Vec<_>>().join(" ")
    }

    /// Reads what [`Self::list`] wrote.
    pub(crate) fn parse_list(list: &str) -> Vec<Self> {
        let parse = |word: &str| {
            let (letter, number) = word.split_at_checked(1)?;
            let target: fn(u32) -> Self = match letter {
                "b" => Self::Bin,
                "i" => Self::Item,
                "o" => Self::SetupOver,
                "s" => Self::Setups,
                "c" => Self::Class,
                "d" => |_| Self::Capacity,
                _ => return None,
            };
            number.parse().ok().map(target)
        };
        list.split(' ').filter_map(parse).collect()
    }
}
