//! A list that may be too long to hold. Its items are made from compact data, each time that they are read.

use std::sync::Arc;

pub(crate) struct Long<T> {
    length: usize,
    make: Arc<dyn Fn(usize) -> T + Send + Sync>,
}

impl<T> Long<T> {
    pub fn new(length: usize, make: impl Fn(usize) -> T + Send + Sync + 'static) -> Self {
        Long { length, make: Arc::new(make) }
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + Clone {
        (0..self.length).map(&*self.make)
    }
}

impl<T: Clone + Send + Sync + 'static> FromIterator<T> for Long<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let items = Vec::from_iter(items);
        Long::new(items.len(), move |at| items[at].clone())
    }
}

impl<T> Clone for Long<T> {
    fn clone(&self) -> Self {
        Long { length: self.length, make: self.make.clone() }
    }
}

impl<T> std::fmt::Debug for Long<T> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{} items", self.length)
    }
}

/// What a renderer writes, as one string.
pub(crate) fn collected(write: impl FnOnce(&mut String) -> std::fmt::Result) -> String {
    let mut text = String::new();
    write(&mut text).expect("a string takes all that is written to it");
    text
}
