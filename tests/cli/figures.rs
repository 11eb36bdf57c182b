//! Figures, read back by libxml2 and by Poppler.

use crate::support::*;
use crate::{csv, run};

/// The text of each label of the SVG figure, in order.
fn labels(flags: &str, table: &str) -> Vec<String> {
    let line = format!(
        "ellfit plot - {flags} --output f.svg && xmllint --xpath '//*[local-name()=\"text\"]/text()' f.svg"
    );
    let unescape = |line: &str| line.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    run(&line, table).text().lines().map(unescape).collect()
}

fn gaussian_table(header: &str, centers: [f64; 2], errors: [f64; 2]) -> String {
    let mut rows = Random::new(1).points(Shape::Gaussian, 200, 2);
    rows.iter_mut().for_each(|row| (0..2).for_each(|j| row[j] = centers[j] + errors[j] * row[j]));
    format!("{header}\n{}", csv(&rows))
}

#[test]
fn labels_stay_text_in_both_formats() {
    let names = ["</text><b>&amp;", "σ(W⁺) \\) $x^2$"];
    let table = gaussian_table(&names.join(","), [0.0; 2], [1.0; 2]);
    let found = labels("--level 68%,95%", &table);
    for wanted in
        names.into_iter().chain(["200 points", "hull, 95% in each plane", "covariance, 68% in each plane"])
    {
        assert!(found.iter().any(|label| label == wanted), "{wanted:?} is not in {found:?}");
    }
    let pdf = run("ellfit plot - --output f.pdf && pdftotext f.pdf - && pdffonts f.pdf", &table);
    assert!(
        !pdf.err.contains("Error")
            && names.iter().all(|name| pdf.out.contains(name))
            && pdf.out.contains("yes yes yes"),
        "{pdf:?}"
    );
    run("ellfit plot - --output f.pdf", gaussian_table("截面,b", [0.0; 2], [1.0; 2]))
        .assert_fails(1, "write SVG");
}

#[test]
fn ticks_stay_short_and_distinct() {
    for (center, error, title) in [
        (7012.3, 0.4, "a"),
        (-1e9, 1e-3, "a + 1000000000"),
        (3e-12, 1e-13, "a / 10⁻¹²"),
        (4e8, 3e7, "a / 10⁸"),
        (46_000.0, 1800.0, "a"),
        (39_900.0, 1500.0, "a"),
    ] {
        let table = gaussian_table("a,b", [center, 0.0], [error, 1.0]);
        let found = labels("--columns a", &table);
        let mut ticks: Vec<&String> =
            found.iter().filter(|label| label.replace('−', "-").parse::<f64>().is_ok()).collect();
        ticks.dedup();
        assert!(
            ticks.len() >= 2
                && ticks.iter().all(|tick| tick.chars().count() <= 7)
                && found.iter().any(|label| label == title),
            "{found:?}"
        );
    }
}

/// With one standard deviation on each axis, the curve's extent is the mean ± the error.
#[test]
fn the_ellipse_is_drawn_where_the_points_are() {
    let svg = run(
        "ellfit plot - --method covariance --sigmas 1 --output f.svg && cat f.svg",
        "a,b\n1,2\n-1,-2\n2,1\n-2,-1\n",
    )
    .text();
    let extent = |marker: &str| {
        let path = svg
            .lines()
            .filter(|line| line.contains(marker))
            .max_by_key(|line| line.len())
            .unwrap()
            .rsplit("d=\"")
            .next()
            .unwrap();
        let values: Vec<f64> = path
            .replace("h.01", "")
            .split(['M', ' ', 'z', '"'])
            .filter_map(|number| number.parse().ok())
            .collect();
        [0, 1].map(|k| {
            values
                .iter()
                .skip(k)
                .step_by(2)
                .fold((f64::MAX, f64::MIN), |(low, high), &value| (low.min(value), high.max(value)))
        })
    };
    for (points, curve) in extent("stroke-linecap").into_iter().zip(extent("stroke-dasharray")) {
        assert_close(
            &[curve.0 + curve.1, curve.1 - curve.0],
            &[points.0 + points.1, (points.1 - points.0) * (10.0_f64 / 3.0).sqrt() / 2.0],
            2e-3,
        );
    }
}

#[test]
fn a_plane_shows_its_selection() {
    let found = labels("--plane b,a --select box --sigmas 2", &gaussian_table("a,b", [0.0; 2], [1.0; 2]));
    assert!(
        ["selected: ", "fitted: ", "convex hull", "selection box", "hull, 2σ"]
            .iter()
            .all(|wanted| found.iter().any(|label| label.starts_with(wanted)))
    );
    run("ellfit plot $HESSIAN --plane 2,3 --output f.svg", "").assert_fails(2, "--columns");
}

#[test]
fn large_inputs_give_a_modest_figure_or_a_request() {
    let size = run(
        "ellfit plot - --output f.svg && wc -c < f.svg",
        csv(&Random::new(2).points(Shape::Gaussian, 1_000_000, 3)),
    )
    .text();
    assert!(size.trim().parse::<usize>().unwrap() < 500_000);
    run("ellfit plot - --output f.svg", csv(&Random::new(3).points(Shape::Gaussian, 100, 30)))
        .assert_fails(2, "--columns");
    assert!(
        labels("", "a,b\n1,5\n2,5\n4,5\n3,5\n").contains(&"b".to_owned()),
        "a constant column has a panel too"
    );
}
