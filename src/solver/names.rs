use crate::heuristics::MergeOrder;

/// A name that is none of the choices.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Unknown {kind} “{name}”. Choose one of: {choices}.")]
pub struct UnknownName {
    kind: &'static str,
    name: String,
    choices: String,
}

/// A choice that links, flags and JavaScript spell the same way. Spellings never change.
pub(crate) trait Named: Copy + PartialEq + 'static {
    const KIND: &'static str;

    fn choices() -> Vec<(Self, String)>;

    fn id(self) -> String {
        Self::choices().into_iter().find(|(choice, _)| *choice == self).map(|(_, id)| id).unwrap_or_default()
    }

    fn from_id(name: &str) -> Result<Self, UnknownName> {
        let choices = Self::choices();
        choices.iter().find(|(_, id)| id.eq_ignore_ascii_case(name)).map(|&(choice, _)| choice).ok_or_else(
            || {
                let ids: Vec<&str> = choices.iter().map(|(_, id)| id.as_str()).collect();
                UnknownName {
                    kind: Self::KIND,
                    name: name.chars().take(40).collect(),
                    choices: ids.join(", "),
                }
            },
        )
    }
}

/// Implements [`Named`] for an enum.
macro_rules! named {
    ($type:ty, $kind:literal, $($variant:ident = $id:literal),+) => {
        impl $crate::solver::Named for $type {
            const KIND: &'static str = $kind;

            fn choices() -> Vec<(Self, String)> {
                vec![$((Self::$variant, $id.to_owned())),+]
            }
        }
    };
}
pub(crate) use named;

named!(MergeOrder, "merge order", LargestFirst = "largest-first", InOrder = "in-order");

impl std::str::FromStr for MergeOrder {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        Self::from_id(name)
    }
}
