//! The figures of one table, read back by libxml2 and by Poppler.

use crate::figures_reading::{Drawing, assert_tidy, attribute, span};
use crate::support::*;
use crate::{csv, run};

/// The text of each label of the SVG figure, in order.
fn labels(flags: &str, table: &str) -> Vec<String> {
    Drawing::of(&format!("ellfit plot - {flags}"), table).labels.into_iter().map(|label| label.text).collect()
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

/// The covariance is 10/3 on the diagonal and 8/3 off it.
#[test]
fn two_columns_make_one_panel_with_the_ellipse_where_the_points_are() {
    let drawing =
        Drawing::of("ellfit plot - --method covariance --sigmas 1", "a,b\n1,2\n-1,-2\n2,1\n-2,-1\n");
    let [panel] = &drawing.panels()[..] else { panic!("there is one panel") };
    let points = panel.traced(drawing.symbol("4 points")[0]);
    assert_close(&points.concat(), &[1.0, 2.0, -1.0, -2.0, 2.0, 1.0, -2.0, -1.0], 2e-3);
    let outline = panel.traced(drawing.symbol("covariance, 1σ")[0]);
    let forms: Vec<f64> =
        outline.iter().map(|[x, y]| (5.0 * x * x - 8.0 * x * y + 5.0 * y * y) / 6.0).collect();
    assert_close(&forms, &vec![1.0; outline.len().max(20)], 2e-3);
}

#[test]
fn every_method_has_a_plain_panel() {
    for (flags, label) in [
        ("--predictive", "hull, 68.27% in each plane, predictive"),
        ("--method robust", "robust, 68.27% in each plane"),
        ("--method enclosing", "enclosing"),
        ("--select all --level 95%", "hull"),
    ] {
        let drawing = Drawing::of(&format!("ellfit plot $REPLICAS --columns Wp_8TeV,Z_8TeV {flags}"), "");
        let [panel] = &drawing.panels()[..] else { panic!("there is one panel") };
        assert!(panel.traced(drawing.symbol(label)[0]).len() > 20);
    }
    let circle = (0..40).map(|k| vec![3.0 * f64::from(k).cos(), 3.0 * f64::from(k).sin()]).collect();
    let drawing = Drawing::of("ellfit plot - --method surface", &csv(&circle));
    let radii = Vec::from_iter(
        drawing.panels()[0].traced(drawing.symbol("surface")[0]).iter().map(|[x, y]| libm::hypot(*x, *y)),
    );
    assert_close(&radii, &vec![3.0; radii.len().max(20)], 1e-3);
}

/// With the variation, the variance of a is 3² + 4² + 12².
#[test]
fn hessian_members_are_displacements_with_their_gaussian() {
    let table = "# ErrorType: symmhessian+as\na,b,c\n0,0,0\n3,10,1\n4,-10,2\n12,0,0\n-12,0,0\n";
    let drawing = Drawing::of("ellfit plot - --variations --width 18", table);
    let panels = drawing.panels();
    let steps = |label: &str| {
        Vec::from_iter(
            panels[1].traced(drawing.symbol(label)[0]).concat().iter().map(|it| (it * 50.0).round() / 50.0),
        )
    };
    assert_close(
        &steps("2 Hessian members: displacements at 1σ"),
        &[0.0, 0.0, 3.0, 10.0, 0.0, 0.0, 4.0, -10.0],
        2e-3,
    );
    assert_close(&steps("members for αₛ"), &[0.0, 0.0, 12.0, 0.0, 0.0, 0.0, -12.0, 0.0], 2e-3);
    drawing.assert_says(&["covariance + αₛ, 68.27% in each plane"]);

    let pen = drawing.symbol("their Gaussian")[0];
    let curve = panels[0].paths().find(|path| path.stroke == pen.stroke && path.width == pen.width).unwrap();
    let curve: Vec<_> =
        curve.points().map(|[x, y]| [panels[0].value(0, x), panels[0].corners()[1][1] - y]).collect();
    let peak = span(&curve, 1)[1];
    assert!(curve.len() > 20);
    for [a, height] in curve {
        assert!((height / peak - (-a * a / (2.0 * 169.0)).exp()).abs() < 2e-3, "at {a}");
    }
}

#[test]
fn heavier_replicas_are_larger() {
    let drawing = Drawing::of(
        "printf 'name,value,error\\na,1,0.5\\n' > m.csv && \
         ellfit plot - --members replicas --no-central-member --method covariance --reweight m.csv --reweighting giele-keller",
        &gaussian_table("a,b", [0.0; 2], [1.0; 2]),
    );
    let panel = &drawing.panels()[0];
    let farthest = |path| panel.traced(path).iter().map(|[a, _]| (a - 1.0).abs()).fold(0.0, f64::max);
    let sizes: Vec<_> =
        panel.paths().filter(|path| path.is_dots).map(|path| (&path.width, farthest(path))).collect();
    assert!(sizes.len() > 2 && sizes.is_sorted_by(|a, b| a.0 < b.0 && a.1 > b.1), "{sizes:?}");
}

#[test]
fn a_small_map_has_the_usual_correlations_in_its_cells() {
    let table = "<script>,m<5 & pT>3,c,constant\n1,2,-1,7\n-1,-2,1,7\n2,1,-2,7\n-2,-1,2,7\n";
    let drawing = Drawing::of("ellfit plot - --correlation --axis-title 'c=<c>'", table);
    drawing.assert_says(&["1.00 0.80 −1.00 0.80 1.00 −0.80 −1.00 −0.80 1.00 <script>", "m<5 & pT>3", "<c>"]);
    assert!(run("ellfit plot - --correlation --output f.svg", table).err.contains("no correlations"));
    for flags in ["--method hull", "--predictive", "--range c=0,1", "--level 95%"] {
        run(&format!("ellfit plot - --correlation {flags} --output f.svg"), table)
            .assert_fails(2, "--correlation");
    }
}

/// Column j is cos(θⱼ) x + sin(θⱼ) y for uncorrelated x and y, so a correlation is the cosine of a difference.
#[test]
fn a_large_map_is_a_modest_image_on_a_diverging_scale() {
    const DIM: usize = 400;
    let angle = |j: usize| (j * j) as f64 / 1e4;
    let row = |[x, y]: [f64; 2]| (0..DIM).map(|j| angle(j).cos() * x + angle(j).sin() * y).collect();
    let table = csv(&[[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]].map(row).into());
    let plot = "ellfit plot - --members points --correlation --output";
    let bytes = |line: String| -> Vec<u8> {
        let listed = run(&format!("{line} | od -An -v -tu1"), &table).text();
        listed.split_whitespace().map(|byte| byte.parse().unwrap()).collect()
    };
    let image = |place: usize| {
        let portable =
            bytes(format!("{plot} f.pdf && pdfimages f.pdf image && tail -n +4 image-00{place}.ppm"));
        Vec::from_iter(portable.chunks(3).map(|pixel| [pixel[0], pixel[1], pixel[2]]))
    };
    let (scale, pixels) = (image(0), image(1));
    let (negative, positive) = scale.split_at(scale.len() / 2);
    assert!(negative.is_sorted_by(|a, b| a[1] < b[1] && a[0] < a[2]), "from dark blue");
    assert!(positive.is_sorted_by(|a, b| a[1] > b[1] && b[0] > b[2]), "to dark red");
    assert_eq!((positive[0], pixels.len()), ([positive[0][0]; 3], DIM * DIM));
    for (place, pixel) in pixels.iter().enumerate() {
        let read =
            scale.iter().position(|shade| shade == pixel).unwrap() as f64 / negative.len() as f64 - 1.0;
        assert!((read - (angle(place / DIM) - angle(place % DIM)).cos()).abs() < 0.0101);
    }

    let svg = run(&format!("{plot} f.svg && xmllint f.svg"), &table).text();
    assert!(svg.len() < 300_000);
    let url = attribute(svg.lines().rfind(|line| line.starts_with("<image")).unwrap(), "xlink:href");
    let listed =
        run("base64 -d | od -An -v -tu1", url.strip_prefix("data:image/png;base64,").unwrap()).text();
    let png: Vec<u8> = listed.split_whitespace().map(|byte| byte.parse().unwrap()).collect();
    assert!(png.ends_with(b"IEND\xae\x42\x60\x82"), "every PNG ends with this checksum");
    let after = |kind: &[u8]| &png[png.windows(4).position(|window| window == kind).unwrap() + 4..];
    let lines = miniz_oxide::inflate::decompress_to_vec_zlib(after(b"IDAT")).unwrap();
    let palette: Vec<&[u8]> = after(b"PLTE").chunks(3).collect();
    assert!(
        lines
            .chunks(DIM + 1)
            .flat_map(|line| &line[1..])
            .map(|&shade| palette[usize::from(shade)])
            .eq(pixels)
    );
}

#[test]
fn nothing_is_cut_off_or_overlaps() {
    let names = Vec::from_iter((0..60).map(|j| format!("ATLAS_W_plus_fiducial_cross_section_8TeV_bin_{j}")));
    let table = format!("{}\n{}", names.join(","), csv(&Random::new(4).points(Shape::Gaussian, 100, 60)));
    for line in [
        "ellfit plot - --columns 1,2 --level 50%,68%,90%,95% --predictive --method covariance",
        "ellfit plot - --columns 1-4 --width 8.5 --unit-factor 1e5",
        "ellfit plot - --plane 1,2 --select box",
        "ellfit plot - --correlation",
        "ellfit plot - --correlation --columns 1-7",
    ] {
        assert_tidy(line, &table);
    }
    assert_tidy("ellfit plot $HESSIAN", "");
    assert_tidy("ellfit plot $HESSIAN --correlation", "");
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
