//! A scene as a one-page PDF with its font embedded, as journals require.

use std::collections::BTreeMap;

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::{CidFontType, FontFlags, LineCapStyle, LineJoinStyle, SystemInfo, UnicodeCmap};
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str};
use subsetter::GlyphRemapper;
use ttf_parser::GlyphId;

use super::font::{self, FACE};
use super::scene::{Anchor, Color, Image, Mark, Point, Scene, Text};
use crate::failure::{Failure, Result};

const FONT_KEY: Name<'_> = Name(b"F");

/// The prefix marks the font as a subset.
const FONT_NAME: Name<'_> = Name(b"ELLFIT+DejaVuSans");

/// The first object after those of the page and its font.
const FIRST_IMAGE: i32 = 10;

const COMPRESSION: u8 = 6;

const GLYPH_ORDER: SystemInfo<'_> =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub fn render(scene: &Scene) -> Result<Vec<u8>> {
    let [width, height] = scene.size.map(|length| length.ceil() as f32);
    let mut page = Page {
        content: Content::new(),
        glyphs: GlyphRemapper::new(),
        characters: BTreeMap::new(),
        images: Vec::new(),
    };
    page.content.transform([1.0, 0.0, 0.0, -1.0, 0.0, height]).set_line_join(LineJoinStyle::RoundJoin);
    scene.marks.iter().try_for_each(|mark| page.draw(mark))?;

    let [catalog, pages, page_id, content, font] = [1, 2, 3, 4, 5].map(Ref::new);
    let mut pdf = Pdf::new();
    pdf.set_version(1, 4);
    pdf.catalog(catalog).pages(pages);
    pdf.pages(pages).kids([page_id]).count(1);
    let mut entry = pdf.page(page_id);
    entry.parent(pages).media_box(Rect::new(0.0, 0.0, width, height)).contents(content);
    let images: Vec<_> = page.images.iter().zip((FIRST_IMAGE..).map(Ref::new)).collect();
    let mut resources = entry.resources();
    resources.fonts().pair(FONT_KEY, font);
    let mut keys = resources.x_objects();
    for (place, &(_, id)) in images.iter().enumerate() {
        keys.pair(Name(image_key(place).as_bytes()), id);
    }
    keys.finish();
    resources.finish();
    entry.finish();
    images.iter().for_each(|&(image, id)| embed_image(&mut pdf, image, id));
    page.embed_font(&mut pdf, font)?;
    pdf.stream(content, &compress_to_vec_zlib(&page.content.finish(), COMPRESSION))
        .filter(Filter::FlateDecode);
    Ok(pdf.finish())
}

struct Page<'a> {
    content: Content,
    glyphs: GlyphRemapper,
    /// What each glyph of the subset stands for, so that the text can be searched and copied.
    characters: BTreeMap<u16, char>,
    images: Vec<&'a Image>,
}

impl<'a> Page<'a> {
    fn draw(&mut self, mark: &'a Mark) -> Result<()> {
        self.content.save_state();
        match mark {
            Mark::Lines(lines, stroke) => {
                self.set_pen(stroke.color, stroke.width);
                self.content.set_dash_pattern(stroke.dashes.iter().map(|&dash| dash as f32), 0.0);
                lines.iter().for_each(|line| self.trace(line));
                self.content.stroke();
            }
            Mark::Area(outline, color) => {
                let [red, green, blue] = fractions(*color);
                self.content.set_fill_rgb(red, green, blue);
                self.trace(outline);
                self.content.fill_nonzero();
            }
            Mark::Markers(points, marker) => {
                self.set_pen(marker.color, marker.size);
                self.content.set_line_cap(if marker.is_square {
                    LineCapStyle::ProjectingSquareCap
                } else {
                    LineCapStyle::RoundCap
                });
                points.iter().for_each(|&[x, y]| self.trace(&[[x, y], [x + 0.02, y]]));
                self.content.stroke();
            }
            Mark::Text(text) => self.write(text)?,
            Mark::Image(image) => {
                let ([x, y], [width, height]) = (image.top_left, image.size);
                self.content.transform([width, 0.0, 0.0, -height, x, y + height].map(|value| value as f32));
                self.content.x_object(Name(image_key(self.images.len()).as_bytes()));
                self.images.push(image);
            }
        }
        self.content.restore_state();
        Ok(())
    }

    fn set_pen(&mut self, color: Color, width: f64) {
        let [red, green, blue] = fractions(color);
        self.content.set_stroke_rgb(red, green, blue).set_line_width(width as f32);
    }

    fn trace(&mut self, points: &[Point]) {
        for (place, point) in points.iter().enumerate() {
            let [x, y] = point.map(|value| ((value * 100.0).round() / 100.0) as f32);
            if place == 0 {
                self.content.move_to(x, y)
            } else {
                self.content.line_to(x, y)
            };
        }
        if points.first() == points.last() {
            self.content.close_path();
        }
    }

    fn write(&mut self, Text { content, at: [x, y], size, anchor, color, is_upright }: &Text) -> Result<()> {
        let mut codes = Vec::new();
        for character in content.chars() {
            let glyph = FACE.glyph_index(character).ok_or_else(|| {
                Failure::Data(format!("the PDF's font has no {character:?} for the label {content:?}; use other characters, or write SVG"))
            })?;
            let code = self.glyphs.remap(glyph.0);
            self.characters.insert(code, character);
            codes.extend(code.to_be_bytes());
        }
        let before = font::width(content, *size)
            * match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => 0.5,
                Anchor::End => 1.0,
            };
        let matrix = if *is_upright {
            [0.0, -1.0, -1.0, 0.0, *x, y + before]
        } else {
            [1.0, 0.0, 0.0, -1.0, x - before, *y]
        };
        let [red, green, blue] = fractions(*color);
        self.content
            .set_fill_rgb(red, green, blue)
            .begin_text()
            .set_font(FONT_KEY, *size as f32)
            .set_text_matrix(matrix.map(|value| value as f32));
        self.content.show(Str(&codes)).end_text();
        Ok(())
    }

    /// Writes the font as `id` and the four objects after it.
    fn embed_font(&self, pdf: &mut Pdf, id: Ref) -> Result<()> {
        let [glyph_font, descriptor, unicode, file] = [1, 2, 3, 4].map(|step| Ref::new(id.get() + step));
        pdf.type0_font(id)
            .base_font(FONT_NAME)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyph_font)
            .to_unicode(unicode);

        let mut entry = pdf.cid_font(glyph_font);
        entry
            .subtype(CidFontType::Type2)
            .base_font(FONT_NAME)
            .system_info(GLYPH_ORDER)
            .font_descriptor(descriptor);
        entry.cid_to_gid_map_predefined(Name(b"Identity"));
        entry.widths().consecutive(
            0,
            self.glyphs.remapped_gids().map(|glyph| 1000.0 * font::advance(GlyphId(glyph)) as f32),
        );
        entry.finish();

        let scaled = |units: i16| 1000.0 * f32::from(units) / f32::from(FACE.units_per_em());
        let bounds = FACE.global_bounding_box();
        pdf.font_descriptor(descriptor)
            .name(FONT_NAME)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(
                scaled(bounds.x_min),
                scaled(bounds.y_min),
                scaled(bounds.x_max),
                scaled(bounds.y_max),
            ))
            .italic_angle(0.0)
            .ascent(scaled(FACE.ascender()))
            .descent(scaled(FACE.descender()))
            .cap_height(scaled(FACE.ascender()))
            .stem_v(90.0)
            .font_file2(file);

        let mut map = UnicodeCmap::new(Name(b"Labels"), GLYPH_ORDER);
        self.characters.iter().for_each(|(&code, &character)| map.pair(code, character));
        pdf.cmap(unicode, &map.finish());

        let subset = subsetter::subset(dejavu::sans::regular(), 0, &self.glyphs)
            .map_err(|error| Failure::Data(format!("cannot embed the font ({error}); write SVG")))?;
        pdf.stream(file, &compress_to_vec_zlib(&subset, COMPRESSION))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Length1"), subset.len() as i32);
        Ok(())
    }
}

fn image_key(place: usize) -> String {
    format!("I{place}")
}

fn embed_image(pdf: &mut Pdf, image: &Image, id: Ref) {
    let pixels = compress_to_vec_zlib(&image.pixels, COMPRESSION);
    let mut entry = pdf.image_xobject(id, &pixels);
    entry.filter(Filter::FlateDecode);
    entry.width(image.columns as i32).height(image.rows() as i32).bits_per_component(8);
    let last = image.palette.len() as i32 - 1;
    entry.color_space().indexed(Name(b"DeviceRGB"), last, image.palette.as_flattened());
}

fn fractions(color: Color) -> [f32; 3] {
    color.map(|channel| f32::from(channel) / 255.0)
}
