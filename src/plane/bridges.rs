//! The convex hull of a set of points from which points are only ever removed.
//!
//! This is Overmars and van Leeuwen's tree. The points, sorted by x, are the leaves of a binary tree. The
//! upper hull under a node is a piece of its left child's, one edge called the *bridge*, and a piece of its
//! right child's; and so is the lower hull. A node stores nothing but its two bridges. A bridge stays right
//! until one of its own ends is removed, and a new one is found by a binary search in each child. So
//! removing all n points costs n log³ n at worst, however many vertices the hulls have.

use super::hull::{Point, turn};
use crate::base::error::Result;
use crate::base::memory;

const NONE: u32 = u32::MAX;

/// The ends of a node's bridge. If a child has no points left, its end is `NONE`, and the other end is
/// any point of the other child.
type Bridge = [u32; 2];

/// The upper or the lower half of the hull.
#[derive(Default)]
struct Half {
    /// The children of node `k` are `2k` and `2k + 1`, and the root is 1. The leaves follow the last node.
    bridges: Vec<Bridge>,
    /// The sign of a turn towards the outside, going from left to right.
    outward: f64,
}

#[derive(Default)]
pub(super) struct ShrinkingHull {
    points: Vec<Point>,
    is_present: Vec<bool>,
    halves: [Half; 2],
    /// Scratch space for the nodes of one level.
    nodes: Vec<usize>,
}

impl ShrinkingHull {
    /// Starts again with distinct points in lexical order, which are numbered from 0.
    pub fn reset(&mut self, points: impl Iterator<Item = Point>) -> Result<()> {
        memory::refill(&mut self.points, points)?;
        let (len, leaves) = (self.points.len(), self.points.len().next_power_of_two());
        memory::refill(&mut self.is_present, (0..leaves).map(|point| point < len))?;
        for (half, outward) in self.halves.iter_mut().zip([-1.0, 1.0]) {
            half.outward = outward;
            memory::refill(&mut half.bridges, std::iter::repeat_n([NONE; 2], leaves))?;
            (1..leaves).rev().for_each(|node| half.rebuild(node, &self.points, &self.is_present));
        }
        Ok(())
    }

    #[inline]
    pub fn at(&self, point: u32) -> Point {
        self.points[point as usize]
    }

    pub fn remove(&mut self, removed: &[u32]) -> Result<()> {
        let Self { points, is_present, halves, nodes } = self;
        removed.iter().for_each(|&point| is_present[point as usize] = false);
        memory::refill(nodes, removed.iter().map(|&point| is_present.len() + point as usize))?;
        nodes.sort_unstable();
        while nodes.first().is_some_and(|&node| node > 1) {
            nodes.iter_mut().for_each(|node| *node /= 2);
            nodes.dedup();
            for half in halves.iter_mut() {
                for &node in nodes.iter() {
                    if half.bridges[node].iter().any(|&end| end != NONE && !is_present[end as usize]) {
                        half.rebuild(node, points, is_present);
                    }
                }
            }
        }
        Ok(())
    }

    /// Fills `hull` with the strict vertices, counter-clockwise from the leftmost.
    pub fn vertices(&self, hull: &mut Vec<u32>) -> Result<()> {
        let [lower, upper] = &self.halves;
        hull.clear();
        if lower.any_point(1, &self.is_present) == NONE {
            return Ok(());
        }
        lower.list(1, [0, NONE], hull)?;
        let turning_point = hull.len();
        upper.list(1, [0, NONE], hull)?;
        // Both halves run from the leftmost point to the rightmost.
        hull.pop();
        if hull.len() > turning_point {
            hull[turning_point..].reverse();
            hull.pop();
        }
        Ok(())
    }
}

impl Half {
    fn any_point(&self, node: usize, is_present: &[bool]) -> u32 {
        match node.checked_sub(self.bridges.len()) {
            Some(point) if is_present[point] => point as u32,
            Some(_) => NONE,
            None => self.bridges[node][0].min(self.bridges[node][1]),
        }
    }

    /// Finds a node's bridge, given those below it. Of points in line with the bridge, it joins the outermost.
    fn rebuild(&mut self, node: usize, points: &[Point], is_present: &[bool]) {
        let (left, right) = (2 * node, 2 * node + 1);
        let mut bridge = [left, right].map(|child| self.any_point(child, is_present));
        if !bridge.contains(&NONE) {
            // Whether `c` is on or outside the line from `a` to `b`.
            let reaches = |a: u32, b: u32, c: u32| {
                self.outward * turn(points[a as usize], points[b as usize], points[c as usize]) >= 0.0
            };
            // Where the tangent from a point on the left touches the right child's hull.
            let tangent = |from: u32| self.search(right, |a, b| reaches(from, a, b));
            // An edge of the left child's hull survives if the right child is wholly inside its line.
            let start = self.search(left, |a, b| !reaches(a, b, tangent(a)));
            bridge = [start, tangent(start)];
        }
        self.bridges[node] = bridge;
    }

    /// Descends from a node that has points to one of them, asking at each bridge which way to go.
    #[inline]
    fn search(&self, mut node: usize, goes_right: impl Fn(u32, u32) -> bool) -> u32 {
        while let Some(&[a, b]) = self.bridges.get(node) {
            node = 2 * node + usize::from(a == NONE || (b != NONE && goes_right(a, b)));
        }
        (node - self.bridges.len()) as u32
    }

    /// Appends a node's vertices from `first` to `last`, of which there must be some.
    fn list(&self, node: usize, [first, last]: [u32; 2], hull: &mut Vec<u32>) -> Result<()> {
        let Some(&[a, b]) = self.bridges.get(node) else {
            return memory::push(hull, (node - self.bridges.len()) as u32);
        };
        if a == NONE || b == NONE {
            return self.list(2 * node + usize::from(a == NONE), [first, last], hull);
        }
        if first <= a {
            self.list(2 * node, [first, last.min(a)], hull)?;
        }
        if last >= b {
            self.list(2 * node + 1, [first.max(b), last], hull)?;
        }
        Ok(())
    }
}
