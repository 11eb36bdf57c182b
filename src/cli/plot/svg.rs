//! A scene as SVG.

use super::png;
use super::scene::{Anchor, BLACK, Color, Mark, Marker, Point, Scene, Stroke, Text};

pub fn render(scene: &Scene) -> String {
    let [width, height] = scene.size.map(f64::ceil);
    let marks: String = scene.marks.iter().map(element).collect();
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Verdana, Arial, sans-serif" stroke-linejoin="round">
<rect width="{width}" height="{height}" fill="#ffffff"/>
{marks}</svg>
"##
    )
}

fn element(mark: &Mark) -> String {
    match mark {
        Mark::Lines(lines, Stroke { color, width, dashes }) => {
            let dashes: Vec<_> = dashes.iter().map(f64::to_string).collect();
            let dashes = if dashes.is_empty() {
                String::new()
            } else {
                format!(r#" stroke-dasharray="{}""#, dashes.join(" "))
            };
            let data: String = lines.iter().map(|line| path(line)).collect();
            format!(
                "<path fill=\"none\" stroke=\"{}\" stroke-width=\"{width}\"{dashes} d=\"{data}\"/>\n",
                hex(*color)
            )
        }
        Mark::Area(outline, color) => format!("<path fill=\"{}\" d=\"{}\"/>\n", hex(*color), path(outline)),
        Mark::Markers(points, Marker { color, size, is_square }) => {
            // The cap of a line of almost no length is the shortest way to write a marker.
            let data: String = points.iter().map(|[x, y]| format!("M{x:.1} {y:.1}h.01")).collect();
            let cap = if *is_square { "square" } else { "round" };
            format!(
                "<path stroke=\"{}\" stroke-width=\"{size}\" stroke-linecap=\"{cap}\" d=\"{data}\"/>\n",
                hex(*color)
            )
        }
        Mark::Text(Text { content, at: [x, y], size, anchor, color, is_upright }) => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let turn = if *is_upright {
                format!(r#" transform="rotate(-90 {x:.2} {y:.2})""#)
            } else {
                String::new()
            };
            let fill = if *color == BLACK { String::new() } else { format!(r#" fill="{}""#, hex(*color)) };
            let content = content.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            format!(
                "<text x=\"{x:.2}\" y=\"{y:.2}\" font-size=\"{size:.2}\" text-anchor=\"{anchor}\"{fill}{turn}>{content}</text>\n"
            )
        }
        Mark::Image(image) => {
            let ([x, y], [width, height]) = (image.top_left, image.size);
            // Older viewers know the attribute, and browsers the style. Both keep the pixels' edges sharp.
            format!(
                "<image x=\"{x:.2}\" y=\"{y:.2}\" width=\"{width:.2}\" height=\"{height:.2}\" preserveAspectRatio=\"none\" \
                 image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\" xlink:href=\"{}\"/>\n",
                png::data_url(image)
            )
        }
    }
}

fn path(points: &[Point]) -> String {
    let pairs: Vec<_> = points.iter().map(|[x, y]| format!("{x:.2} {y:.2}")).collect();
    format!("M{}{}", pairs.join(" "), if points.first() == points.last() { "z" } else { "" })
}

fn hex([red, green, blue]: Color) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
