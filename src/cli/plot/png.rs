//! An image as a PNG in a `data:` URL, which is how SVG embeds one.

use miniz_oxide::deflate::compress_to_vec_zlib;

use super::scene::Image;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

/// Eight bits for each pixel, which index a palette; and the standard compression, filters and order.
const PIXEL_FORMAT: [u8; 5] = [8, 3, 0, 0, 0];

const NO_FILTER: u8 = 0;
const COMPRESSION: u8 = 6;

pub fn data_url(image: &Image) -> String {
    let [columns, rows] = [image.columns, image.rows()].map(|count| (count as u32).to_be_bytes());
    let lines: Vec<u8> =
        image.pixels.chunks(image.columns).flat_map(|row| [&[NO_FILTER], row].concat()).collect();
    let file = [
        SIGNATURE,
        &chunk(b"IHDR", &[&columns[..], &rows, &PIXEL_FORMAT].concat()),
        &chunk(b"PLTE", image.palette.as_flattened()),
        &chunk(b"IDAT", &compress_to_vec_zlib(&lines, COMPRESSION)),
        &chunk(b"IEND", &[]),
    ];
    format!("data:image/png;base64,{}", base64(&file.concat()))
}

fn chunk(kind: &[u8], data: &[u8]) -> Vec<u8> {
    let body = [kind, data].concat();
    [&(data.len() as u32).to_be_bytes()[..], &body, &crc32(&body).to_be_bytes()].concat()
}

fn crc32(bytes: &[u8]) -> u32 {
    const POLYNOMIAL: u32 = 0xedb8_8320;
    let shift = |sum: u32, _| (sum >> 1) ^ ((sum & 1) * POLYNOMIAL);
    !bytes.iter().fold(u32::MAX, |sum, &byte| (0..8).fold(sum ^ u32::from(byte), shift))
}

fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let spelled = |group: &[u8]| {
        let bits = (0..3).fold(0, |bits, k| bits << 8 | usize::from(group.get(k).copied().unwrap_or(0)));
        [0, 1, 2, 3]
            .map(|k| if k <= group.len() { char::from(DIGITS[bits >> (18 - 6 * k) & 63]) } else { '=' })
    };
    bytes.chunks(3).flat_map(spelled).collect()
}
