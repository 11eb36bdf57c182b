//! Every kernel against its definition, on every instruction set that this processor has.

use fearless_simd::Level;

use super::dispatch::FORCED;
use super::*;

fn on_every_level(check: impl Fn()) {
    let best = Level::new();
    let mut levels = vec![Level::baseline(), best];
    #[cfg(target_arch = "x86_64")]
    levels
        .extend([best.as_sse4_2().map(Level::Sse4_2), best.as_avx2().map(Level::Avx2)].into_iter().flatten());
    for level in levels {
        FORCED.set(Some(level));
        check();
    }
}

/// Small integers, on which all the arithmetic is exact.
fn integers(len: usize, seed: usize) -> Vec<f64> {
    (0..len).map(|i| ((i + seed) * (i + 3 * seed) % 19) as f64 - 9.0).collect()
}

fn plain_dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[test]
fn products_of_any_block_shape() {
    on_every_level(|| {
        for (count, len) in [(1, 8), (5, 24), (13, 40)] {
            let values = integers(count * len, 1);
            let rows = Rows { values: &values, count, stride: len, len };
            let row = |i: usize| &values[i * len..][..len];
            let mut gram = vec![1.0; count * count];
            add_gram(rows, &mut gram, count);
            for (i, j) in (0..count).flat_map(|i| (0..count).map(move |j| (i, j))) {
                let product = if j <= i { plain_dot(row(i), row(j)) } else { 0.0 };
                assert_eq!(gram[i * count + j], 1.0 + product);
            }

            let (vector, mut products) = (integers(len, 4), vec![f64::NAN; count]);
            dots(&vector, rows, &mut products);
            assert_eq!(products, (0..count).map(|i| plain_dot(&vector, row(i))).collect::<Vec<_>>());

            let weights = integers(6 * 16, 2);
            let mut out = vec![f64::NAN; 6 * len];
            let mut out_rows: Vec<_> = out.chunks_mut(len).collect();
            let weight_rows = Rows { values: &weights, count: 6, stride: 16, len: 16 };
            combine(weight_rows, rows, &mut out_rows);
            for (at, &value) in out.iter().enumerate() {
                let column: Vec<_> = (0..count).map(|j| row(j)[at % len]).collect();
                assert_eq!(value, plain_dot(&weights[at / len * 16..], &column));
            }

            let (center, mut distances) = (integers(6, 3), vec![f64::NAN; len]);
            squared_distances(weight_rows, &center, rows, &mut distances);
            for (at, &distance) in distances.iter().enumerate() {
                assert_eq!(distance, (0..6).map(|k| (out[k * len + at] - center[k]).powi(2)).sum::<f64>());
            }
        }
    });
}

#[test]
fn row_operations() {
    on_every_level(|| {
        let (a, b) = (integers(24, 1), integers(24, 2));
        assert_eq!(dot(&a, &b), plain_dot(&a, &b));
        let (mut p, mut q, mut sum) = (a.clone(), b.clone(), a.clone());
        rotate(&mut p, &mut q, 3.0, 4.0);
        add_scaled(&mut sum, 2.0, &b);

        for i in 0..24 {
            assert_eq!([p[i], q[i]], [3.0 * a[i] - 4.0 * b[i], 4.0 * a[i] + 3.0 * b[i]]);
            assert_eq!(sum[i], a[i] + 2.0 * b[i]);
        }
        assert!(all_finite(&a));
        assert!(!all_finite(&[&a[..], &[f64::INFINITY]].concat()));
    });
}

#[test]
fn reflections() {
    on_every_level(|| {
        // This reflection swaps the first two coordinates and negates them.
        let v = [1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
        let block = |rows: [[f64; 3]; 3]| {
            rows.iter().flat_map(|row| row.iter().copied().chain([0.0; 5])).collect::<Vec<_>>()
        };
        let (mut one_side, mut both_sides) =
            [(); 2].map(|()| block([[1.0, 2.0, 3.0], [2.0, 4.0, 5.0], [3.0, 5.0, 6.0]])).into();
        reflect_rows(&mut one_side, 8, &v);
        reflect_symmetric(&mut both_sides, 8, &v, &mut [f64::NAN; 8]);
        assert_eq!(one_side, block([[-2.0, -1.0, 3.0], [-4.0, -2.0, 5.0], [-5.0, -3.0, 6.0]]));
        assert_eq!(both_sides, block([[4.0, 2.0, -5.0], [2.0, 1.0, -3.0], [-5.0, -3.0, 6.0]]));
    });
}

#[test]
fn sifting() {
    on_every_level(|| {
        let (x, y) = (integers(88, 1), integers(88, 2));
        let mut keys = vec![0.0; 88];
        squared_radii(&x, &y, &mut keys);
        assert!((0..88).all(|i| keys[i] == x[i] * x[i] + y[i] * y[i]));
        assert_eq!(count_at_most(&keys, keys[5]), keys.iter().filter(|&&key| key <= keys[5]).count());

        let mut found = [0; 88];
        ranks(&keys, &mut found);
        assert!((0..88).all(|i| found[i] == keys.iter().filter(|&&key| key < keys[i]).count() as u64));

        // Few are kept from the first range, and many from the second.
        for range in [keys[5]..=keys[5], 10.0..=130.0] {
            let mut out = vec![0.0; 88 + LANES];
            let (kept, below) = gather(&keys, range.clone(), [&x], [&mut out]);
            let wanted: Vec<_> = (0..88).filter(|&i| range.contains(&keys[i])).map(|i| x[i]).collect();
            assert_eq!(out[..kept], wanted);
            assert_eq!(below, keys.iter().filter(|&key| key < range.start()).count());
        }
    });
}

#[test]
fn polygons() {
    on_every_level(|| {
        let angle = |k: usize| k as f64 * std::f64::consts::TAU / 96.0;
        let (mut y, mut x): (Vec<_>, Vec<_>) = (0..96).map(|k| angle(k).sin_cos()).unzip();
        assert_eq!(extremes(&x, &y), std::array::from_fn(|k| 3 * k as u32));

        let wanted: Vec<_> = (0..96).filter(|&k| x[k] <= 0.1 || y[k] >= 0.3).map(|k| y[k]).collect();
        let sides = [HalfPlane { a: 1.0, b: 0.0, c: -0.1 }, HalfPlane { a: 0.0, b: -1.0, c: 0.3 }];
        let kept = keep_outside(&sides, &mut x, &mut y);
        assert_eq!(y[..kept], wanted);
    });
}

#[test]
fn transposing() {
    on_every_level(|| {
        let (values, origin, mut out) = (integers(8 * 7, 1), integers(6, 2), vec![f64::NAN; 6 * 9]);
        transpose_offsets(&values, 7, 8, &origin, &mut out, 9);
        assert!((0..8).all(|p| (0..6).all(|j| out[j * 9 + p] == values[p * 7 + j] - origin[j])));
    });
}
