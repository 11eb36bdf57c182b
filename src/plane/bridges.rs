//! The convex hull of a set of points from which points are only ever removed.
//!
//! This is Overmars and van Leeuwen's tree. The points, sorted by x, are the leaves of a binary tree. The
//! upper hull under a node is a piece of its left child's, one edge called the *bridge*, and a piece of its
//! right child's; and so is the lower hull. A node stores nothing but its two bridges. A bridge stays right
//! until one of its own ends is removed, and a new one is found by descending in both children. So
//! removing all n points costs n log² n, and n log³ n at worst, however many vertices the hulls have.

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
            let first_on_the_right = right << (self.bridges.len().ilog2() - right.ilog2());
            bridge =
                self.bridge_between(left, right, points[first_on_the_right - self.bridges.len()][0], points);
        }
        self.bridges[node] = bridge;
    }

    /// Descends in both subtrees at once, each of which keeps its end of the bridge. `divide` is an x between them.
    fn bridge_between(&self, mut left: usize, mut right: usize, divide: f64, points: &[Point]) -> Bridge {
        let at = |point: u32| points[point as usize];
        // Whether `c` is on or outside the line from `a` to `b`.
        let reaches = |a: u32, b: u32, c: u32| self.outward * turn(at(a), at(b), at(c)) >= 0.0;
        // Where the tangent from a point on the left touches a node's hull.
        let tangent = |from: u32, node: usize| self.search(node, |a, b| reaches(from, a, b));
        loop {
            let (Some([a, b]), Some([c, d])) = (self.next_edge(&mut left), self.next_edge(&mut right)) else {
                let start = self.search(left, |a, b| !reaches(a, b, tangent(a, right)));
                return [start, tangent(start, right)];
            };
            // An edge survives if the other subtree is wholly inside its line.
            let (is_left_lost, is_right_lost) = (reaches(a, b, c), reaches(c, d, b));
            if is_left_lost || is_right_lost {
                left = if is_left_lost { 2 * left } else { left };
                right = if is_right_lost { 2 * right + 1 } else { right };
                continue;
            }
            match cross_before([a, b, c, d].map(at), divide) {
                Some(true) => left = 2 * left + 1,
                Some(false) => right *= 2,
                None => left = 2 * left + usize::from(!reaches(a, b, tangent(a, right))),
            }
        }
    }

    /// Moves down past nodes with an empty child. There is no edge at a leaf.
    #[inline]
    fn next_edge(&self, node: &mut usize) -> Option<Bridge> {
        loop {
            let [a, b] = *self.bridges.get(*node)?;
            if a != NONE && b != NONE {
                return Some([a, b]);
            }
            *node = 2 * *node + usize::from(a == NONE);
        }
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

/// Whether the lines `ab` and `cd`, which cross between `b` and `c`, do so before x = `divide`. If so, all that lies
/// beyond it and inside `cd` is inside `ab` too; and if not, the other way round. `None` if rounding could decide.
#[inline]
fn cross_before([a, b, c, d]: [Point; 4], divide: f64) -> Option<bool> {
    /// Far above the relative rounding of what is compared.
    const MARGIN: f64 = 1e-6;
    let clear_difference = |x: f64, y: f64| ((x - y).abs() > MARGIN * (x.abs() + y.abs())).then_some(x - y);
    let area = |a: Point, b: Point, c: Point| {
        clear_difference((b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0])).map(f64::abs)
    };
    // The gap between the lines changes linearly from `b` to `c`.
    let (gap_at_b, gap_at_c) = (area(c, d, b)? * (b[0] - a[0]), area(a, b, c)? * (d[0] - c[0]));
    Some(clear_difference(gap_at_c * (divide - b[0]), gap_at_b * (c[0] - divide))? > 0.0)
}
