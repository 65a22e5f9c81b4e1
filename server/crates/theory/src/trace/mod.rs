//! A table-driven parser at work, one step at a time: LL(1), LR and operator precedence.
//!
//! At a conflict a trace takes one choice and does not come back, as a generated parser does. So with
//! conflicts it may reject a word of the language, but it never accepts another.

mod ll;
mod lr;
mod operator;
mod record;

pub use ll::ll;
pub use lr::lr;
pub use operator::operator;
pub use record::{Entry, Fault, Move, Step, Trace, TraceNode};
