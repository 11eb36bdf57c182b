//! Files that are long enough to be parsed ahead on several threads.

use ellfit::{ErrorKind, Sample};

use crate::read_with;
use crate::support::*;

const ROWS: usize = 60_000;

/// Lines of three numbers, and their values by the standard library.
fn lines(separator: &str) -> (Vec<String>, Rows) {
    let mut random = Random::new(1);
    let mut cell = |column: usize| {
        let (value, digits) = (random.normal() * 10_f64.powi(random.below(9) as i32 - 4), random.below(21));
        [format!("{value}"), format!("{value:.digits$e}"), format!("{value:.digits$}")][column].clone()
    };
    let cells: Vec<_> = (0..ROWS).map(|_| [0, 1, 2].map(&mut cell)).collect();
    let values = cells.iter().map(|row| row.iter().map(|cell| cell.parse().unwrap()).collect()).collect();
    (cells.iter().map(|row| row.join(separator)).collect(), values)
}

fn on_threads(text: &[u8], threads: usize) -> ellfit::Result<Sample<'static>> {
    read_with(text, |options| options.threads = threads)
}

#[test]
fn every_row_is_read_whatever_stands_between_them() {
    for (separator, ending) in [(",", "\n"), ("  ", "\r\n"), ("\t", "\r")] {
        let (mut lines, expected) = lines(separator);
        for row in (20_000..ROWS).step_by(3001) {
            let extra = ["\n# a remark", "\n", "\r", " # a remark"][row % 4];
            lines[row] += if ending == "\r" { "" } else { extra };
        }
        let text = lines.join(ending);
        let wide: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for (text, threads) in [(text.as_bytes(), 1), (text.as_bytes(), 3), (&wide[..], 2)] {
            assert!(values_of(&on_threads(text, threads).unwrap()) == expected);
        }
    }
}

#[test]
fn the_first_bad_line_is_named() {
    let (mut lines, mut expected) = lines(",");
    (lines[45_000], lines[45_900]) = ("1,2".to_owned(), "1,2,3,4".to_owned());
    let text = format!("a,b,c\n{}\n", lines.join("\n"));
    assert_refused(on_threads(text.as_bytes(), 3), ErrorKind::Parse, &["line 45002:", "2 cells"]);
    let kept = read_with(&text, |options| options.drop_bad_rows = true).unwrap();
    expected.remove(45_900);
    expected.remove(45_000);
    assert!(values_of(&kept) == expected);
}

#[test]
fn numbers_inside_a_quoted_cell_are_no_rows() {
    let row = |k: usize| {
        if k < 20_000 { format!("{k}.5,1.25,2.5\n") } else { format!("{k}.5,1.25,\"a\n1,2,3\n4,5,6\n\"\n") }
    };
    let text: String = ["a,b,c\n".to_owned()].into_iter().chain((0..ROWS).map(row)).collect();
    let sample = read_with(text, |options| options.columns = crate::strings(&["a", "b"])).unwrap();
    assert!((0..ROWS).map(|k| vec![k as f64 + 0.5, 1.25]).eq(values_of(&sample)));
}
