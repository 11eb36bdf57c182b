//! The one typeface, DejaVu Sans, which has Greek letters and superscripts.

use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

pub static FACE: LazyLock<Face<'static>> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the font is built in"));

/// A glyph's advance at size 1.
pub fn advance(glyph: GlyphId) -> f64 {
    f64::from(FACE.glyph_hor_advance(glyph).unwrap_or(0)) / f64::from(FACE.units_per_em())
}

/// A character that the font lacks is taken to be square, as the viewer's fallback usually is.
pub fn character_width(character: char) -> f64 {
    FACE.glyph_index(character).map_or(1.0, advance)
}

pub fn width(text: &str, size: f64) -> f64 {
    size * text.chars().map(character_width).sum::<f64>()
}
