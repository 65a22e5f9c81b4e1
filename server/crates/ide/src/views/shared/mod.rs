//! What the views share.

pub(crate) mod answer;
pub(crate) mod classes;
pub(crate) mod fault;
pub(crate) mod findings;
pub(crate) mod grid;
pub(crate) mod input;
mod large;
pub(crate) mod links;
mod preferred;
pub(crate) mod shown;
pub(crate) mod word;
