//! Cuppen's divide and conquer for the eigenvectors of a tridiagonal matrix.
//!
//! The matrix is two halves plus a term of rank one. In the eigenvectors of the halves that gives a secular
//! equation, and one matrix product gives the eigenvectors of the whole. A term is neglected only if it is rounding
//! beside its own row and column, or below the caller's floor, so a graded matrix keeps its small eigenvalues.

use std::f64::consts::FRAC_1_SQRT_2;
use std::ops::Range;

use super::matrix::Matrix;
use super::product::{BAND, product_job};
use super::secular::Secular;
use super::tridiagonal::{STAGE, Tridiagonal};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::kernels::{self, LANES, Panels, padded};

/// A part of at most this size is left to QR steps.
const LEAF: usize = 2 * LANES;

/// Leaves the eigenvalues on the diagonal, in no order, and returns their vectors as rows.
pub(super) fn diagonalise(matrix: &mut Tridiagonal, floor: f64, work: Work<'_>) -> Result<Matrix> {
    let size = matrix.diagonal.len();
    let mut solver = Solver { matrix, floor, vectors: Matrix::zeros(size, size)?, panels: Panels::default() };
    solver.panels.resize(size, size)?;
    solver.solve(0..size, work)?;
    Ok(solver.vectors)
}

struct Solver<'a> {
    matrix: &'a mut Tridiagonal,
    floor: f64,
    /// Block diagonal, with a block for each part that is solved.
    vectors: Matrix,
    panels: Panels,
}

/// An eigenpair of one half, and its component of the term that joins them.
#[derive(Clone, Copy)]
struct Pole {
    value: f64,
    component: f64,
    row: usize,
    side: Side,
}

/// Where a vector is not zero. In this order the product can pass over most zeros.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    First,
    Both,
    Second,
}

/// Whether a coupling of two elements of these sizes matters.
fn is_significant(coupling: f64, [first, second]: [f64; 2], floor: f64) -> bool {
    coupling.abs() > floor && coupling * coupling > f64::EPSILON * f64::EPSILON * (first * second).abs()
}

impl Solver<'_> {
    fn solve(&mut self, part: Range<usize>, work: Work<'_>) -> Result<()> {
        if part.len() <= LEAF {
            return self.solve_leaf(part);
        }
        let middle = part.start + (part.len() + LANES) / (2 * LANES) * LANES;
        let coupling = self.matrix.off_diagonal[middle - 1];
        self.matrix.diagonal[middle - 1..=middle].iter_mut().for_each(|value| *value -= coupling.abs());
        self.solve(part.start..middle, work)?;
        self.solve(middle..part.end, work)?;

        work.report(STAGE, part.end, self.vectors.rows())?;
        let mut poles = memory::collect(part.clone().map(|row| {
            let (side, component) = match row < middle {
                true => (Side::First, self.vectors[(row, middle - 1)]),
                false => (Side::Second, coupling.signum() * self.vectors[(row, middle)]),
            };
            Pole { value: self.matrix.diagonal[row], component: FRAC_1_SQRT_2 * component, row, side }
        }))?;
        poles.sort_unstable_by(|a, b| a.value.total_cmp(&b.value));
        let strength = 2.0 * coupling.abs();
        self.deflate(&mut poles, strength, part.clone());
        if poles.is_empty() { Ok(()) } else { self.join(&poles, strength, part, work) }
    }

    /// Reverses the leaf, since QR steps want the large end first.
    fn solve_leaf(&mut self, part: Range<usize>) -> Result<()> {
        let reversed = |values: &[f64]| values.iter().rev().copied().collect();
        let mut leaf = Tridiagonal {
            diagonal: reversed(&self.matrix.diagonal[part.clone()]),
            off_diagonal: reversed(&self.matrix.off_diagonal[part.start..part.end - 1]),
        };
        let mut vectors = Matrix::from_fn(part.len(), part.len(), |i, j| f64::from(i + j + 1 == part.len()))?;
        leaf.diagonalise(&mut vectors, |coupling, sizes| is_significant(coupling, sizes, self.floor))?;
        self.matrix.diagonal[part.clone()].copy_from_slice(&leaf.diagonal);
        for (i, row) in part.clone().enumerate() {
            self.vectors.padded_row_mut(row)[part.clone()].copy_from_slice(vectors.row(i));
        }
        Ok(())
    }

    /// Removes the poles that are eigenpairs of the whole already: those that the joining term does not reach, and
    /// of two that nearly agree, the combination that it does not reach.
    fn deflate(&mut self, poles: &mut Vec<Pole>, strength: f64, part: Range<usize>) {
        let columns = part.start..padded(part.end);
        let mut kept = 0_usize;
        for next in 0..poles.len() {
            let mut pole = poles[next];
            if !is_significant(strength * pole.component, [strength, pole.value], self.floor) {
                continue;
            }
            if let Some(&last) = poles[..kept].last() {
                let length = (last.component * last.component + pole.component * pole.component).sqrt();
                let (cos, sin) = (pole.component / length, last.component / length);
                if !is_significant(
                    (pole.value - last.value) * cos * sin,
                    [last.value, pole.value],
                    self.floor,
                ) {
                    let (a, b) = self.vectors.two_rows_mut(last.row.min(pole.row), last.row.max(pole.row));
                    let (a, b) = if last.row < pole.row { (a, b) } else { (b, a) };
                    kernels::rotate(&mut a[columns.clone()], &mut b[columns.clone()], cos, sin);
                    let mix = |cos: f64, sin: f64| {
                        (cos * cos * last.value + sin * sin * pole.value).clamp(last.value, pole.value)
                    };
                    self.matrix.diagonal[last.row] = mix(cos, sin);
                    let side = if last.side == pole.side { pole.side } else { Side::Both };
                    pole = Pole { value: mix(sin, cos), component: length, row: pole.row, side };
                    kept -= 1;
                }
            }
            poles[kept] = pole;
            kept += 1;
        }
        poles.truncate(kept);
    }

    /// Replaces the eigenpairs `poles` by those of the whole, which come first in the part.
    fn join(&mut self, poles: &[Pole], strength: f64, part: Range<usize>, work: Work<'_>) -> Result<()> {
        let count = poles.len();
        let equation = Secular::new(poles.iter().map(|pole| (pole.value, pole.component)), strength)?;
        let roots = equation.roots(work)?;
        let sizes = equation.exact_components(&roots)?;

        let mut order = memory::collect(0..count)?;
        order.sort_unstable_by_key(|&i| (poles[i].side, poles[i].row));
        let values = memory::collect(order.iter().map(|&i| poles[i].value))?;
        let components = memory::collect(order.iter().map(|&i| sizes[i].copysign(poles[i].component)))?;
        self.panels.pack(count, part.len(), |k| &self.vectors.row(poles[order[k]].row)[part.clone()])?;
        self.vacate_front(poles, part.clone())?;

        for (value, root) in self.matrix.diagonal[part.clone()].iter_mut().zip(&roots) {
            *value = root.origin + root.shift;
        }
        let mut joined = self.vectors.all_mut().part(part.start..part.start + count, part.clone());
        let scratch = || Matrix::zeros(BAND.min(count), count);
        let job = product_job(count, part.len(), count);
        work.for_each(job, joined.bands(BAND), scratch, |mixtures, (top, mut band)| {
            for (i, mixture) in mixtures.rows_mut().enumerate().take(band.rows) {
                kernels::divide_by_offsets(mixture, &components, &values, roots[top + i]);
                kernels::scale(mixture, 1.0 / kernels::dot(mixture, mixture).sqrt());
                band.row(i).fill(0.0);
            }
            let mixtures = mixtures.all().part(0..band.rows, 0..count);
            kernels::multiply(&mut band, 1.0, mixtures, &self.panels, None);
            Ok(())
        })
    }

    /// Moves the eigenpairs that are not among `poles` to the end of the part.
    fn vacate_front(&mut self, poles: &[Pole], part: Range<usize>) -> Result<()> {
        let mut is_spent = memory::filled(false, part.len())?;
        poles.iter().for_each(|pole| is_spent[pole.row - part.start] = true);
        let front = (0..poles.len()).filter(|&i| !is_spent[i]);
        for (from, to) in front.zip((poles.len()..part.len()).filter(|&i| is_spent[i])) {
            let (source, target) = self.vectors.two_rows_mut(part.start + from, part.start + to);
            target[part.clone()].copy_from_slice(&source[part.clone()]);
            self.matrix.diagonal[part.start + to] = self.matrix.diagonal[part.start + from];
        }
        Ok(())
    }
}
