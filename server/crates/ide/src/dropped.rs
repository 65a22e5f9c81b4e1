//! What a rewrite drops because names have no rule.

use crate::phrases::counted;

/// The productions that are useless only because some name has no rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Dropped {
    pub(crate) count: usize,
    pub(crate) total: usize,
    pub(crate) names: String,
    /// They are most of a file whose names are not one letter each. Such a file is more likely to
    /// have tokens that we did not recognise than to be an exercise in useless symbols.
    pub is_most: bool,
}

impl Dropped {
    /// `5 of 7 productions, because …`
    pub fn reason(&self) -> String {
        format!("{} of {}, because {}", self.count, counted(self.total, "production"), self.names)
    }
}
