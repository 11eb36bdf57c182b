//! What must hold for any ellipsoid, wherever it came from.

use ellfit::{Ellipsoid, Matrix, Options, Sample};

/// Everything about it is finite and agrees with its factor, and it can be saved.
pub fn check_ellipsoid(ellipsoid: &Ellipsoid) {
    let (dim, widths, lengths) = (ellipsoid.dim(), ellipsoid.half_widths(), ellipsoid.semi_axes().unwrap());
    let matrices = [ellipsoid.shape(), ellipsoid.quadratic_form(), ellipsoid.correlation(), ellipsoid.axes()]
        .map(Result::unwrap);
    let is_finite = |matrix: &Matrix| (0..dim).flat_map(|i| matrix.row(i)).all(|value| value.is_finite());
    assert!(
        matrices.iter().all(is_finite)
            && [ellipsoid.center(), widths, &lengths].concat().iter().all(|value| value.is_finite())
    );
    assert_eq!(lengths.iter().filter(|&&length| length > 0.0).count(), ellipsoid.rank());

    let [shape, _, _, axes] = &matrices;
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    for (i, j) in (0..dim).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let from_axes: f64 =
            (0..dim).map(|k| (lengths[k] * axes[(k, i)]) * (lengths[k] * axes[(k, j)])).sum();
        assert!(
            (from_axes - shape[(i, j)]).abs() <= 1e-9 * widths[i] * widths[j],
            "the axes do not give element ({i}, {j})"
        );
        assert!(
            (dot(axes.row(i), axes.row(j)) - f64::from(i == j)).abs() < 1e-9,
            "axes {i} and {j} are not orthonormal"
        );
    }
    assert_eq!(
        ellipsoid
            .distances(&Sample::new(ellipsoid.center().to_vec(), dim).unwrap(), &Options::default())
            .unwrap(),
        [0.0]
    );

    let reloaded = Ellipsoid::load_from(&serde_json::to_vec(ellipsoid).unwrap()[..], "saved").unwrap();
    assert_eq!(
        (reloaded.names(), reloaded.center(), reloaded.factor()),
        (ellipsoid.names(), ellipsoid.center(), ellipsoid.factor())
    );
}
