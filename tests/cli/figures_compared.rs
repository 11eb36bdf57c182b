//! The figure of a comparison. Its outlines are read back, and must lie on ellipses worked out by hand.

use std::collections::HashSet;

use crate::figures_reading::{Drawing, Panel, Point, assert_tidy, span};
use crate::manual::ROOT;
use crate::run;
use crate::support::*;

/// The share of a normal distribution within 1σ.
const ONE_SIGMA: f64 = 0.682_689_492_137_086;

/// Normal quantiles: the half-widths that hold 90% and 95%.
const Z_90: f64 = 1.644_853_627;
const Z_95: f64 = 1.959_963_985;

/// The radius of the ellipse that holds a share of a Gaussian in a plane.
fn radius(level: f64) -> f64 {
    (-2.0 * (1.0 - level).ln()).sqrt()
}

/// A Gaussian in a plane, as its center and independent 1σ shifts.
struct Gaussian(Point, Vec<Point>);

impl Gaussian {
    fn covariance(&self, i: usize, j: usize) -> f64 {
        self.1.iter().map(|shift| shift[i] * shift[j]).sum()
    }

    /// In standard deviations.
    fn distance(&self, point: Point) -> f64 {
        let ([x, y], [a, b, c]) = (
            [0, 1].map(|k| point[k] - self.0[k]),
            [(0, 0), (0, 1), (1, 1)].map(|(i, j)| self.covariance(i, j)),
        );
        ((c * x * x - 2.0 * b * x * y + a * y * y) / (a * c - b * b)).sqrt()
    }

    /// The outline lies on the contour, and goes all the way round.
    #[track_caller]
    fn assert_traced(&self, outline: &[Point], radius: f64) {
        assert!(outline.len() > 20);
        for &point in outline {
            assert!(
                (self.distance(point) / radius - 1.0).abs() < 0.003,
                "{}, not {radius}",
                self.distance(point)
            );
        }
        for k in 0..2 {
            let reach = span(outline, k).map(|end| (end - self.0[k]) / self.covariance(k, k).sqrt());
            assert_close(&reach, &[-radius, radius], 0.01);
        }
    }
}

fn outline(drawing: &Drawing, panel: &Panel<'_>, label: &str) -> Vec<Point> {
    panel.traced(drawing.symbol(label)[0])
}

/// Writes `h.csv`, a symmetric Hessian set; `r.csv`, the replicas on standard input; and `m.csv`, which measures
/// a and b with a common error.
const FILES: &str = "printf '# ErrorType: symmhessian\\na,b,c\\n10,20,30\\n11,21,30\\n10,21,31\\n10,20,32\\n' > h.csv && \
    printf 'name,value,error,lumi\\nb,21,0.5,1\\na,11,1,0.5\\n' > m.csv && cat > r.csv &&";

fn hessian() -> Gaussian {
    Gaussian([10.0, 20.0], vec![[1.0, 1.0], [0.0, 1.0]])
}

fn measured() -> Gaussian {
    Gaussian([11.0, 21.0], vec![[1.0, 0.0], [0.0, 0.5], [0.5, 1.0]])
}

fn replicas() -> (String, Gaussian) {
    let mut rows = Random::new(1).points(Shape::Gaussian, 200, 3);
    rows.iter_mut().for_each(|row| *row = vec![9.0 + row[0], 20.0 + row[1] - row[0], 30.0 + row[2]]);
    let mean = [0, 1].map(|j| rows.iter().map(|row| row[j]).sum::<f64>() / 200.0);
    let shifts = rows.iter().map(|row| [0, 1].map(|j| (row[j] - mean[j]) / 199_f64.sqrt())).collect();
    (format!("a,b,c\n{}", crate::csv(&rows)), Gaussian(mean, shifts))
}

fn drawn(line: &str) -> Drawing {
    Drawing::of(&format!("{FILES} {line}"), &replicas().0)
}

fn ran(line: &str) -> crate::Run {
    run(&format!("{FILES} {line}"), replicas().0)
}

/// The manual's test holds this file to its command.
#[test]
fn the_w_z_figure_has_each_set_and_the_data_at_one_level() {
    let drawing = Drawing::parse(&std::fs::read_to_string(format!("{ROOT}/docs/compare.svg")).unwrap());
    drawing.assert_says(&["Contours at 68.27% in the plane", "σ(W⁺) [nb]", "σ(Z) [nb]"]);
    let members = |file: &str| {
        let table = std::fs::read_to_string(format!("{ROOT}/examples/data/{file}")).unwrap();
        let rows = table.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_digit()));
        Vec::from_iter(
            rows.map(|row| [1, 3].map(|j| row.split(',').nth(j).unwrap().parse::<f64>().unwrap() / 1e3)),
        )
    };
    let step = |to: Point, from: Point, sigmas: f64| [0, 1].map(|k| (to[k] - from[k]) / sigmas);
    let paired = |rows: Vec<Point>| {
        Gaussian(rows[0], rows[1..].chunks(2).map(|pair| step(pair[0], pair[1], 2.0 * Z_90)).collect())
    };
    let rows = members("lhc_pdf4lhc21.csv");
    let shifts =
        rows[1..=40].iter().map(|&row| step(row, rows[0], 1.0)).chain([step(rows[41], rows[42], 2.0)]);
    let data = Gaussian([55.9, 29.1], vec![[0.45, 0.0], [0.0, 0.15], [0.019 * 55.9, 0.019 * 29.1]]);

    let [panel] = &drawing.panels()[..] else { panic!("there is one panel") };
    for (label, gaussian) in [
        ("CT10", paired(members("lhc_ct10.csv"))),
        ("CT18", paired(members("lhc_ct18.csv"))),
        ("PDF4LHC21 + αₛ", Gaussian(rows[0], shifts.collect())),
        ("Invented measurement", data),
    ] {
        gaussian.assert_traced(&outline(&drawing, panel, label), radius(ONE_SIGMA));
    }
    assert_ne!(drawing.symbol("Invented measurement")[0].fill, "none");
}

#[test]
fn every_contour_is_at_the_stated_level() {
    for (flags, statement, radius) in [
        ("--level 95%", "Contours at 95% in the plane", radius(0.95)),
        ("--level 90% --scope axis", "Contours at 90% on each axis", Z_90),
        ("--sigmas 1", "Contours at 1σ, where an ellipse holds 39.35%", 1.0),
        ("--level 50% --scope joint", "Contours at 50% in the plane", radius(0.5)),
    ] {
        let drawing = drawn(&format!(
            "ellfit fit h.csv --level 99% --scope joint --json > saved.json && \
             ellfit compare h.csv r.csv saved.json --data m.csv --columns a,b {flags}"
        ));
        assert!(drawing.texts().contains(&statement), "{:?}", drawing.texts());
        for (label, gaussian) in
            [("h", hessian()), ("saved", hessian()), ("r", replicas().1), ("m", measured())]
        {
            gaussian.assert_traced(&outline(&drawing, &drawing.panels()[0], label), radius);
        }
    }
}

#[test]
fn an_ellipsoid_that_cannot_be_rescaled_says_its_level() {
    let save = "ellfit fit r.csv --columns a,b --level 95% --json > hull.json &&";
    let saved = ran(&format!("{save} cat hull.json")).json();
    let factor: Vec<Point> = crate::numbers(&saved["factor"]);
    let own =
        Gaussian(crate::numbers(&saved["center"]), (0..2).map(|k| [factor[0][k], factor[1][k]]).collect());

    let drawing = drawn(&format!("{save} ellfit compare hull.json h.csv"));
    drawing.assert_says(&["Contours at 68.27% in the plane, unless marked otherwise"]);
    own.assert_traced(&outline(&drawing, &drawing.panels()[0], "hull (hull, 95% in each plane)"), 1.0);
    assert!(
        ran(&format!("{save} ellfit compare hull.json h.csv --output f.svg")).err.contains("its own level")
    );

    let texts = drawn(&format!("{save} ellfit compare hull.json h.csv --level 95%")).texts().join("|");
    assert!(texts.contains("hull (hull)|") && !texts.contains("unless"), "{texts}");
    drawn("ellfit fit r.csv --method covariance --predictive --level 90% --json > p.json && ellfit compare p.json h.csv")
        .assert_says(&["p (covariance, scaled, 90% in each plane)"]);
}

#[test]
fn the_method_changes_only_what_is_drawn() {
    let compare = "ellfit compare h.csv r.csv --data m.csv --columns a,b";
    let fit = ran("ellfit fit r.csv --columns a,b --predictive --json").json();
    let factor: Vec<Point> = crate::numbers(&fit["factor"]);
    let hull =
        Gaussian(crate::numbers(&fit["center"]), (0..2).map(|k| [factor[0][k], factor[1][k]]).collect());
    let drawing = drawn(&format!("{compare} --method hull --predictive"));
    hull.assert_traced(&outline(&drawing, &drawing.panels()[0], "r (hull, predictive)"), 1.0);
    hessian().assert_traced(&outline(&drawing, &drawing.panels()[0], "h (covariance)"), radius(ONE_SIGMA));
    drawn(&format!("{compare} --method enclosing --level 95%"))
        .assert_says(&["r (enclosing, no level)", "95% in the plane, unless marked otherwise"]);

    let plain = ran(&format!("{compare} --json")).json();
    for flags in ["--method hull", "--method robust --level 95% --output f.pdf"] {
        let other = ran(&format!("{compare} --json {flags}")).json();
        assert!(other["sets"] == plain["sets"] && other["pairs"] == plain["pairs"]);
    }
    ran("ellfit fit h.csv --json > h.json && ellfit compare h.json --data m.csv --method hull --json --output f.svg").json();
    assert_eq!(ran(&format!("{compare} --output f.svg")).text(), ran(compare).text());
}

#[test]
fn a_flag_without_effect_is_refused() {
    for flags in [
        "--method hull",
        "--level 95% --json",
        "--predictive",
        "--title T",
        "--range a=1,2",
        "--data-label D",
    ] {
        ran(&format!("ellfit compare h.csv --data m.csv {flags}")).assert_fails(2, "add --output");
    }
    for (flags, phrase) in [
        ("h.csv --method hull --select box", "--select applies to none"),
        ("r.csv --method enclosing --level 95%", "--level applies to none"),
        ("r.csv --select box", "--select means nothing"),
        ("r.csv --variations", "variations"),
        ("r.csv --sigmas 1 --level 95%", "--sigmas"),
        ("r.csv h.csv --columns a", "two observables"),
        ("r.csv --range d=1,2", "names no observable"),
        ("r.csv --range a=2,1", "a low and a higher"),
        ("r.csv --range a=1,20 --range a=1,30", "twice"),
        ("r.csv --range a=8,12 --unit-factor 0.001", "would show nothing"),
        ("r.csv --unit-factor 0", "--unit-factor takes"),
        ("h.csv --define d=a --define e=b --width 5", "give --width 9"),
        ("{1..9}=h.csv", "more than 8 sets"),
    ] {
        ran(&format!("ellfit compare {flags} --output f.svg")).assert_fails(2, phrase);
    }
}

#[test]
fn a_band_or_a_flat_ellipse_holds_the_level_too() {
    let drawing = drawn("ellfit compare h.csv --data m.csv --columns a,c,b --level 95%");
    let [ac, ab, cb] = &drawing.panels()[..] else { panic!("three observables make three panels") };
    measured().assert_traced(&outline(&drawing, ab, "m"), radius(0.95));
    for (panel, axis, value) in [(ac, 0, 11.0), (cb, 1, 21.0)] {
        let reach = span(&outline(&drawing, panel, "m"), axis).map(|end| (end - value) / 1.25_f64.sqrt());
        assert_close(&reach, &[-Z_95, Z_95], 0.003);
    }

    let drawing = drawn(
        "ellfit compare h.csv --define d=2*a --define e=1+0*a --define f=2+0*a --columns a,d,e,f --level 95%",
    );
    let (panels, symbol) = (drawing.panels(), drawing.symbol("h"));
    let line = outline(&drawing, &panels[0], "h");
    assert_eq!(line.len(), 2);
    assert_close(&span(&line, 0).map(|end| end - 10.0), &[-Z_95, Z_95], 0.003);
    assert_close(&span(&line, 1).map(|end| end - 20.0), &[-2.0 * Z_95, 2.0 * Z_95], 0.003);
    assert!(
        panels[5].traced(symbol[0]).is_empty() && !panels[5].traced(symbol[1]).is_empty(),
        "a point is its marker"
    );
}

#[test]
fn contours_are_cut_at_fixed_ranges() {
    let line = "ellfit compare h.csv r.csv --data m.csv --columns a,b --unit-factor b=10 --range a=10,12 --range b=190,230";
    let drawing = drawn(line);
    drawing.assert_says(&["b × 10"]);
    let panel = &drawing.panels()[0];
    assert_close(
        &panel.corners().map(|corner| panel.values(corner)).concat(),
        &[10.0, 230.0, 12.0, 190.0],
        1e-4,
    );
    let top = panel.corners()[0][1];
    let mut under_legend = drawing.paths.iter().filter(|path| path.points().any(|point| point[1] >= top));
    assert!(under_legend.all(|path| path.points().all(|point| panel.holds(point))));
    for (symbol, gaussian) in [(drawing.symbol("h")[0], hessian()), (drawing.symbol("m")[1], measured())] {
        let distances: Vec<f64> =
            panel.traced(symbol).iter().map(|&[a, b]| gaussian.distance([a, b / 10.0])).collect();
        assert!(
            distances.len() > 20 && distances.iter().all(|it| (it / radius(ONE_SIGMA) - 1.0).abs() < 0.003)
        );
    }
    let outside = ran("ellfit compare h.csv r.csv --columns a,b --range a=11,12 --output f.svg");
    assert!(outside.err.contains("\"r\" lies wholly outside"), "{outside:?}");
}

#[test]
fn eight_sets_differ_in_colour_dashes_and_marker() {
    let drawing = drawn("ellfit compare S{1..8}=h.csv --columns a,b");
    let (mut colours, mut dashes, mut markers) = (HashSet::new(), HashSet::new(), HashSet::new());
    for set in 1..=8 {
        let [line, marker] = drawing.symbol(&format!("S{set}"))[..] else { panic!("a line and a marker") };
        let shape: Vec<_> =
            marker.points().map(|at| [0, 1].map(|k| (at[k] - line.lines[0][0][k]).round() as i32)).collect();
        assert!(colours.insert(&line.stroke) && dashes.insert(&line.dashes) && markers.insert(shape));
        for (k, center) in hessian().0.into_iter().enumerate() {
            let [low, high] = span(&drawing.panels()[0].traced(marker), k);
            assert!(low < center && center < high && high - low < 0.2);
        }
    }
}

#[test]
fn names_stay_text_and_nothing_overlaps() {
    let long = "NNPDF40_nnlo_as_01180_qed_mhou with a good deal more to say about itself ".repeat(4);
    let hostile = "'<script>=h.csv' 'm<5 & pT>3=r.csv' --data m.csv --data-label '</text>' --title '<b>&amp;' \
        --axis-title 'a=<a href=\"x\">'";
    drawn(&format!("ellfit compare {hostile}")).assert_says(&[
        "<script>",
        "m<5 & pT>3",
        "</text>",
        "<b>&amp;",
        "<a href=\"x\">",
    ]);
    for flags in [
        hostile,
        "h.csv",
        "S{1..8}=h.csv --data m.csv --columns a,b,c --width 6",
        &format!("'{long}'{{1..8}}=h.csv --title '{long}' --axis-title 'b={long}' --axis-title 'a={long}'"),
        &format!("h.csv --columns a,b --axis-title 'b={long}' --unit-factor 1e4 --range a=8e4,12e4"),
    ] {
        assert_tidy(&format!("{FILES} ellfit compare {flags}"), &replicas().0);
    }
}
