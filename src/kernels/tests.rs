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

fn block_of(values: &[f64], columns: usize) -> Block<'_> {
    Block { values, rows: values.len() / columns, columns, stride: columns }
}

fn block_mut_of(values: &mut [f64], columns: usize) -> BlockMut<'_> {
    BlockMut { rows: values.len() / columns, values, columns, stride: columns }
}

fn places(rows: usize, columns: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..rows).flat_map(move |i| (0..columns).map(move |j| (i, j)))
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
            for (i, j) in places(count, count) {
                let product = if j <= i { plain_dot(row(i), row(j)) } else { 0.0 };
                assert_eq!(gram[i * count + j], 1.0 + product);
            }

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
        assert!(all_finite(&[&a[..], &[f64::MAX, f64::MIN]].concat()));
        assert!([f64::INFINITY, -f64::NAN].iter().all(|&bad| !all_finite(&[&[bad], &a[..]].concat())));
        assert_eq!(largest_magnitude(&[&a[..], &[-11.0]].concat()), 11.0);

        let (rows, coefficients, mut target) = (integers(3 * 88, 1), integers(3, 2), integers(88, 3));
        assert_eq!(dot(&rows[..88], &target), plain_dot(&rows, &target));
        let combination = |j: usize| plain_dot(&coefficients, &[rows[j], rows[88 + j], rows[176 + j]]);
        let expected: Vec<_> = (0..88).map(|j| target[j] - combination(j)).collect();
        subtract_combination(&mut target, &coefficients, block_of(&rows, 88));
        assert_eq!(target, expected);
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
        let mut rows = block([[1.0, 2.0, 3.0], [2.0, 4.0, 5.0], [3.0, 5.0, 6.0]]);
        reflect_rows(&mut rows, 8, &v);
        assert_eq!(rows, block([[-2.0, -1.0, 3.0], [-4.0, -2.0, 5.0], [-5.0, -3.0, 6.0]]));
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
            let kept = gather(&keys, range.clone(), [&x], [&mut out]);
            let wanted: Vec<_> = (0..88).filter(|&i| range.contains(&keys[i])).map(|i| x[i]).collect();
            assert_eq!(out[..kept], wanted);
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
        let (values, origin) = (integers(21 * 7, 1), integers(6, 2));
        let [mut plain, mut narrow, mut scattered] = [(); 3].map(|()| vec![f64::NAN; 6 * 21]);
        let points = block_of(&values, 7).part(0..21, 0..6);
        transpose(points, block_mut_of(&mut plain, 21));
        transpose_offsets(points.part(0..12, 0..6), &origin, block_mut_of(&mut narrow, 21));
        transpose_scattered_offsets(
            |p| points.row(p),
            &origin,
            block_mut_of(&mut scattered, 21).part(0..6, 0..12),
        );
        assert!(places(21, 6).all(|(p, j)| plain[j * 21 + p] == values[p * 7 + j]));
        for out in [narrow, scattered] {
            assert!(places(12, 6).all(|(p, j)| out[j * 21 + p] == values[p * 7 + j] - origin[j]));
        }
    });
}

#[test]
fn packed_products_of_full_and_triangular_factors() {
    on_every_level(|| {
        let mut panels = Panels::default();
        for (rows, terms, columns, is_banded) in [(1, 1, 1, false), (13, 300, 117, false), (40, 45, 37, true)]
        {
            let (mut left, mut right) = (integers(rows * terms, 1), integers(terms * columns, 2));
            for (i, k) in places(rows, terms).filter(|&(i, k)| is_banded && (k < i || i > 30)) {
                left[i * terms + k] = 0.0;
            }
            for (k, j) in places(terms, columns).filter(|&(k, j)| is_banded && k.abs_diff(j) > 9) {
                right[k * columns + j] = 0.0;
            }
            let turned: Vec<_> = places(columns, terms).map(|(j, k)| right[k * columns + j]).collect();
            for diagonal in [None, Some(3)] {
                match diagonal {
                    None => panels.pack(terms, columns, |k| &right[k * columns..]).unwrap(),
                    Some(_) => panels.pack_transposed(block_of(&turned, terms)).unwrap(),
                }
                let mut out = vec![1.0; rows * columns];
                multiply(
                    &mut block_mut_of(&mut out, columns),
                    -1.0,
                    block_of(&left, terms),
                    &panels,
                    diagonal,
                );
                for (i, j) in places(rows, columns) {
                    let product = plain_dot(&left[i * terms..][..terms], &turned[j * terms..]);
                    let is_changed = diagonal.is_none_or(|diagonal| j <= diagonal + i);
                    assert_eq!(out[i * columns + j], 1.0 - f64::from(is_changed) * product);
                }
            }
        }
    });
}

#[test]
fn a_symmetric_update_and_product_in_one_pass() {
    on_every_level(|| {
        let padded_vector = |seed: usize| [integers(19, seed), vec![0.0; 5]].concat();
        let [v, w, next] = [1, 2, 3].map(padded_vector);
        let element = |i: usize, j: usize| ((i + 1) * (j + 1) % 7) as f64;
        let updated = |i: usize, j: usize| element(i, j) - v[i] * w[j] - w[i] * v[j];
        let (mut matrix, mut image) =
            (Vec::from_iter(places(20, 24).map(|(i, j)| element(i, j))), [f64::NAN; 24]);
        apply_symmetric(block_of(&matrix, 24).part(0..19, 0..24), &next, &mut image);
        assert!((0..19).all(|i| image[i] == (0..19).map(|j| element(i, j) * next[j]).sum::<f64>()));
        update_and_apply(&mut matrix, 24, 19, [&v, &w, &next], &mut image);
        assert!(places(19, 19).all(|(i, j)| j > i || matrix[i * 24 + j] == updated(i, j)));
        assert!((0..19).all(|i| image[i] == (0..19).map(|j| updated(i, j) * next[j]).sum::<f64>()));
    });
}

#[test]
fn sums_over_poles() {
    on_every_level(|| {
        // The root is at 3, so the poles' offsets are −4, −2, −1, 2, 4 and 8.
        let (poles, root) = (
            [-1.0, 1.0, 2.0, 5.0, 7.0, 11.0, f64::INFINITY, f64::INFINITY],
            Root { origin: 2.0, shift: 1.0 },
        );
        let weights = [16.0, 4.0, 1.0, 3.0, 8.0, 32.0, 0.0, 0.0];
        assert_eq!(pole_sums(&poles, &weights, root, 2.0), [7.0, 3.0]);
        assert_eq!(pole_sums(&poles, &weights, root, 5.0), [15.0, 7.0]);
    });
}

#[test]
fn coarse_squares_and_their_sums() {
    on_every_level(|| {
        let len = 600 * WORD;
        let [first, second] = [1, 2].map(|seed| {
            let (values, mut squares) = (integers(len, seed), vec![0; len]);
            coarse_squares(&values, 250.3, &mut squares);
            assert!(
                (0..len).all(|i| squares[i] == ((250.3 * values[i] * values[i]).round() as i16).min(CAP))
            );
            squares
        });
        let within = |low: i16, high: i16| {
            (0..len as u32)
                .filter(|&i| (low..=high).contains(&(first[i as usize] + second[i as usize])))
                .collect::<Vec<_>>()
        };
        assert_eq!(count_sums([&first, &second], 1251), within(0, 1251).len());
        let (expected, mut found) = (within(2000, 16_000), vec![0; len]);
        assert_eq!(
            find_sums([&first, &second], 2000..=16_000, &mut found),
            Some((within(0, 1999).len(), expected.len()))
        );
        assert_eq!(found[..expected.len()], expected);
        assert_eq!(find_sums([&first, &second], 2000..=16_000, &mut found[..expected.len()]), None);
    });
}

#[test]
fn a_star_keeps_its_outer_corners() {
    on_every_level(|| {
        let corner = |k: usize| {
            let (radius, turns) = ([1.0, 0.5, 0.9][k % 3], (7 * k % 48) as f64 / 48.0 - 0.49);
            let (sin, cos) = (turns * std::f64::consts::TAU).sin_cos();
            (radius * cos, radius * sin)
        };
        let ((x, y), mut star): ((Vec<_>, Vec<_>), _) = ((0..48).map(corner).unzip(), Star::default());
        let hull = star.hull(&x, &y, 48).unwrap();
        assert!(hull.vertices().map(|k| 7 * k % 48).eq((0..48).step_by(3)));
        assert!((hull.covered / (std::f64::consts::PI / 16.0).cos().powi(2) - 1.0).abs() < 1e-4);
    });
}

#[test]
fn moments_of_whitened_points() {
    on_every_level(|| {
        for len in 3..14 {
            let points: Vec<[f64; 2]> =
                (0..len).map(|k| [k, k * k % 11].map(|value| 100.0 + value as f64)).collect();
            let PlanarMoments { whitener, cubic, quartic } = planar_moments(&points);
            let expected = [&[0.0, 0.0][..], &[1.0, 0.0, 1.0], &cubic, &quartic];
            for (order, power) in (1..=4).flat_map(|order| (0..=order).map(move |power| (order, power))) {
                let term =
                    |[x, y]: [f64; 2]| x.powi((order - power) as i32) * y.powi(power as i32) / len as f64;
                let mean: f64 = points.iter().map(|&point| term(whitener.apply(point))).sum();
                assert!((mean - expected[order - 1][power]).abs() < 1e-14);
            }
        }
    });
}
