//! The eigenproblem of `diag(poles) + strength · z zᵀ`.
//!
//! Its eigenvalues are the roots of the secular equation `1/strength + Σ z²/(pole − x) = 0`: one between each two
//! poles, and one above the last.

use super::tridiagonal::{STAGE, not_converged};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};
use crate::kernels::{self, LANES, Root, padded};

/// Convergence is quadratic, so after a step of this relative size the next would be rounding.
const LAST_STEP: f64 = 3e-9;

/// Three or four steps are usual. This many would do even by bisection.
const MOST_STEPS: usize = 1200;

pub(super) struct Secular {
    /// Strictly increasing, and padded.
    poles: Vec<f64>,
    /// The squares of `z`, none of them 0.
    weights: Vec<f64>,
    count: usize,
    strength: f64,
}

/// `constant + weights[0]/(lower pole − x) + weights[1]/(upper pole − x)`, which stands in for the equation between
/// two poles.
struct Model {
    constant: f64,
    weights: [f64; 2],
}

impl Secular {
    /// From each pole and its component of `z`.
    pub fn new(terms: impl ExactSizeIterator<Item = (f64, f64)>, strength: f64) -> Result<Self> {
        let count = terms.len();
        let (mut poles, mut weights) =
            (memory::filled(f64::INFINITY, padded(count))?, memory::filled(0.0, padded(count))?);
        for (i, (pole, component)) in terms.enumerate() {
            (poles[i], weights[i]) = (pole, component * component);
        }
        Ok(Self { poles, weights, count, strength })
    }

    pub fn roots(&self, work: Work<'_>) -> Result<Vec<Root>> {
        const TOGETHER: usize = 32;
        let mut roots = memory::filled(Root::default(), self.count)?;
        let job = Job { stage: STAGE, nanoseconds: 2 * self.count * self.count };
        work.each(job, roots.chunks_mut(TOGETHER).enumerate(), |(task, roots)| {
            for (below, root) in (task * TOGETHER..).zip(roots) {
                *root = self.root_above(below).ok_or_else(|| not_converged(self.count))?;
            }
            Ok(())
        })?;
        Ok(roots)
    }

    /// The sizes, up to a factor, of the `z` for which the rounded `roots` are exact. As Gu and Eisenstat showed,
    /// eigenvectors made from that `z` are orthogonal however close the roots are.
    pub fn exact_components(&self, roots: &[Root]) -> Result<Vec<f64>> {
        let mut products = memory::filled(1.0, self.count)?;
        for (own, &root) in roots.iter().enumerate() {
            let skipped = products[own];
            kernels::scale_by_offsets(&mut products, &self.poles, root, self.poles[own]);
            products[own] = skipped;
        }
        for ((product, root), &pole) in products.iter_mut().zip(roots).zip(&self.poles) {
            *product = product.sqrt() * root.offset_of(pole).abs().sqrt();
        }
        Ok(products)
    }

    /// Each step solves a model with the equation's value and slope, which is Li's "middle way". Bisection takes
    /// over if that leaves the bracket.
    fn root_above(&self, below: usize) -> Option<Root> {
        let (lower, is_last) = (self.poles[below], below + 1 == self.count);
        let gap = match is_last {
            true => 4.0 * self.strength * self.weights.iter().sum::<f64>(),
            false => self.poles[below + 1] - lower,
        };
        let mut root = Root { origin: lower, shift: gap / 2.0 };
        let mut bracket = [0.0, gap];
        for step in 0..MOST_STEPS {
            let (value, rounding, mut model) = self.evaluate(below, root);
            if step == 0 && !is_last {
                // From so far away, the two poles' own weights make the better model.
                let weights = [self.weights[below], self.weights[below + 1]];
                model = Model { constant: value + (weights[0] - weights[1]) / root.shift, weights };
                if value < 0.0 {
                    (root, bracket) =
                        (Root { origin: self.poles[below + 1], shift: -root.shift }, [-gap, 0.0]);
                }
            }
            if value.abs() <= rounding {
                return Some(root);
            }
            bracket[usize::from(value > 0.0)] = root.shift;
            let shift = match is_last {
                true => model.weights[0] / model.constant,
                false => model.root(gap.copysign(root.shift)),
            };
            if (shift - root.shift).abs() <= LAST_STEP * root.shift.abs() && (step > 0 || is_last) {
                return Some(Root { shift, ..root });
            }
            let is_inside = bracket[0] < shift && shift < bracket[1];
            root.shift = if is_inside { shift } else { bracket[0].midpoint(bracket[1]) };
        }
        None
    }

    /// The equation's value at `root`, the rounding of that, and its model there.
    fn evaluate(&self, below: usize, root: Root) -> (f64, f64, Model) {
        let (mut value, mut size) = (1.0 / self.strength, 1.0 / self.strength);
        let mut model = Model { constant: value, weights: [0.0; 2] };
        let sides = [0..padded(below + 1), (below + 1) / LANES * LANES..self.poles.len()];
        for (side, terms) in sides.into_iter().enumerate().take(self.count - below) {
            let nearest = self.poles[below + side];
            let [sum, weight] =
                kernels::pole_sums(&self.poles[terms.clone()], &self.weights[terms], root, nearest);
            let offset = root.offset_of(nearest);
            (value, size) = (value + sum / offset, size + (sum / offset).abs());
            model.constant += (sum - weight) / offset;
            model.weights[side] = weight;
        }
        (value, 2.0 * f64::EPSILON * size, model)
    }
}

impl Model {
    /// Its root, measured from one pole, if the other is at `other`.
    fn root(&self, other: f64) -> f64 {
        let [near, far] = if other > 0.0 { self.weights } else { [self.weights[1], self.weights[0]] };
        let constant = self.constant * other;
        let (sum, radical) =
            (constant + near + far, ((constant - near + far).powi(2) + 4.0 * near * far).sqrt());
        other * if sum > 0.0 { 2.0 * near / (sum + radical) } else { (sum - radical) / (2.0 * constant) }
    }
}
