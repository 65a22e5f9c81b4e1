//! Several stacks at once, as a graph that shares their bottoms and their tops (Tomita 1985).
//!
//! A reduction pops one symbol at a time, and each step is taken once, so the worst case is cubic. A
//! node of the current position can gain an edge later, through ε or a cycle, and the reductions that
//! have passed it then go on along that edge too.

use super::forest::{Forest, Id, NONE};
use super::table::{Cell, Row, Table};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub row: Row,
    pub position: u32,
    /// The first of its edges, or `NONE`.
    edges: u32,
    /// The first of the reductions that have passed it, while it is of the current position.
    passed: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub below: u32,
    pub label: Id,
    next: u32,
}

/// A reduction that has come down to `node`, with `left` symbols still to pop.
#[derive(Clone, Copy)]
struct Popping {
    rule: u32,
    column: u32,
    left: u32,
    node: u32,
    /// What it has popped.
    rest: Id,
}

pub(super) struct Stacks<'t> {
    table: &'t Table,
    pub nodes: Vec<Node>,
    edges: Vec<Edge>,
    /// The nodes of the current position.
    tops: Vec<u32>,
    pub work: usize,
    // All that follows is about the current position only.
    pending: Vec<Popping>,
    passed: Vec<(Popping, u32)>,
    /// Edges from a goto, as their lower node and column; reductions; and ways of the forest.
    seen: FxHashSet<[u32; 4]>,
    /// The nodes of the forest by their rule and symbols left, or their column, and by their start.
    made: FxHashMap<[u32; 3], Id>,
}

/// What one lookahead has led to.
#[derive(PartialEq)]
pub(super) enum Outcome {
    Shifted,
    Accepted(Id),
    Failed,
    TooMuch,
}

impl<'t> Stacks<'t> {
    pub fn new(table: &'t Table) -> Self {
        let nodes = vec![Node { row: 0, position: 0, edges: NONE, passed: NONE }];
        let (pending, passed, seen, made) = Default::default();
        Stacks { table, nodes, edges: vec![], tops: vec![], work: 0, pending, passed, seen, made }
    }

    pub fn bytes(&self) -> usize {
        16 * self.nodes.len() + 12 * self.edges.len() + 20 * self.seen.len()
    }

    fn add_node(&mut self, row: Row, position: u32) -> u32 {
        self.nodes.push(Node { row, position, edges: NONE, passed: NONE });
        self.nodes.len() as u32 - 1
    }

    fn add_edge(&mut self, node: u32, below: u32, label: Id) {
        let next = std::mem::replace(&mut self.nodes[node as usize].edges, self.edges.len() as u32);
        self.edges.push(Edge { below, label, next });
    }

    pub fn push(&mut self, below: u32, row: Row, position: u32, label: Id) -> u32 {
        let node = self.add_node(row, position);
        self.add_edge(node, below, label);
        node
    }

    /// The edge of a node that has just one.
    pub fn only_edge(&self, node: u32) -> Option<Edge> {
        self.edges
            .get(self.nodes[node as usize].edges as usize)
            .copied()
            .filter(|edge| edge.next == NONE)
    }

    /// Makes every reduction from `tops`, and then shifts. If that succeeds, `tops` become the new ones.
    pub fn advance(
        &mut self,
        tops: &mut Vec<u32>,
        lookahead: usize,
        most_work: usize,
        mut forest: Option<&mut Forest>,
    ) -> Outcome {
        let position = self.nodes[tops[0] as usize].position;
        self.forget();
        for &top in tops.iter() {
            self.nodes[top as usize].passed = NONE;
            self.start_reductions(top, lookahead);
        }
        while let Some(popping) = self.pending.pop() {
            if self.work > most_work {
                return Outcome::TooMuch;
            }
            let node = &mut self.nodes[popping.node as usize];
            if popping.left == 0 {
                self.reduce(popping, position, lookahead, forest.as_deref_mut());
                continue;
            }
            if node.position == position {
                let next = std::mem::replace(&mut node.passed, self.passed.len() as u32);
                self.passed.push((popping, next));
            }
            let mut next = node.edges;
            while let Some(&edge) = self.edges.get(next as usize) {
                self.pop(popping, edge, position, forest.as_deref_mut());
                next = edge.next;
            }
        }
        let first = self.nodes.len();
        for index in 0..self.tops.len() {
            let top = self.tops[index];
            for action in self.table.actions(self.nodes[top as usize].row, lookahead) {
                match *action {
                    Cell::Accept => {
                        return Outcome::Accepted(
                            self.only_edge(top).map_or(NONE, |edge| edge.label),
                        );
                    }
                    Cell::Shift(row) => {
                        let known =
                            (first..self.nodes.len()).find(|&node| self.nodes[node].row == row);
                        let node = known
                            .map_or_else(|| self.add_node(row, position + 1), |node| node as u32);
                        self.add_edge(node, top, NONE);
                    }
                    _ => {}
                }
            }
        }
        if first == self.nodes.len() {
            return Outcome::Failed;
        }
        tops.clear();
        tops.extend(first as u32..self.nodes.len() as u32);
        Outcome::Shifted
    }

    /// Clearing a table costs its capacity, so one busy position must not leave a large one behind.
    fn forget(&mut self) {
        if self.seen.capacity() > 100 + 8 * self.seen.len() {
            (self.seen, self.made) = Default::default();
        }
        self.seen.clear();
        self.made.clear();
        self.passed.clear();
        self.pending.clear();
        self.tops.clear();
    }

    fn start_reductions(&mut self, node: u32, lookahead: usize) {
        self.tops.push(node);
        for action in self.table.actions(self.nodes[node as usize].row, lookahead) {
            if let Cell::Reduce { rule, length, column } = *action {
                self.pending.push(Popping { rule, column, left: length.into(), node, rest: NONE });
            }
        }
    }

    fn pop(&mut self, popping: Popping, edge: Edge, position: u32, forest: Option<&mut Forest>) {
        let Popping { rule, left, .. } = popping;
        self.work += 1;
        let mut rest = edge.label;
        // The last symbol of a body stands for itself.
        let is_last = self.table.lengths[rule as usize] == left;
        if let Some(forest) = forest.filter(|_| !is_last) {
            let [start, split] =
                [edge.below, popping.node].map(|node| self.nodes[node as usize].position);
            let (parts, mut is_first) = ([edge.label, popping.rest], false);
            rest = *self.made.entry([rule, left, start]).or_insert_with(|| {
                is_first = true;
                forest.add(start..position, None, parts)
            });
            if self.seen.insert([2, rest, split, 0]) && !is_first {
                forest.add_way(rest, None, parts);
            }
        }
        if self.seen.insert([1, rule, left, edge.below]) {
            self.pending.push(Popping { left: left - 1, node: edge.below, rest, ..popping });
        }
    }

    fn reduce(
        &mut self,
        popping: Popping,
        position: u32,
        lookahead: usize,
        mut forest: Option<&mut Forest>,
    ) {
        let Popping { rule, column, node: below, rest, .. } = popping;
        self.work += 1;
        let (Node { row, position: start, .. }, mut label) = (self.nodes[below as usize], NONE);
        if let Some(forest) = &mut forest {
            let (production, mut is_first) = (Some(self.table.rules[rule as usize]), false);
            label = *self.made.entry([NONE, column, start]).or_insert_with(|| {
                is_first = true;
                forest.add(start..position, production, [rest])
            });
            if self.seen.insert([3, label, rule, 0]) && !is_first {
                forest.add_way(label, production, [rest, NONE]);
            }
        }
        if !self.seen.insert([0, below, column, 0]) {
            return;
        }
        let row = self.table.goto(row, column);
        self.work += self.tops.len() / 8;
        let Some(&top) = self.tops.iter().find(|&&top| self.nodes[top as usize].row == row) else {
            let top = self.push(below, row, position, label);
            return self.start_reductions(top, lookahead);
        };
        self.add_edge(top, below, label);
        let mut next = self.nodes[top as usize].passed;
        while let Some(&(waiting, after)) = self.passed.get(next as usize) {
            self.pop(waiting, Edge { below, label, next: NONE }, position, forest.as_deref_mut());
            next = after;
        }
    }
}
