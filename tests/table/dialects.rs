//! Random tables in random dialects read back as they were written.

use proptest::prelude::*;

use crate::read_with;
use crate::support::*;

const NAMES: [&str; 8] = ["Wp", "σ(Z) [pb]", "m top", "café", "a,b", "x;y", "say \"hi\"", "2nd"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Shortest,
    Scientific,
    Fortran,
    Integer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Labels {
    None,
    Text,
    /// An unnamed index, as pandas writes it.
    Index,
    /// Quoted row names with no cell in the header, as R writes them.
    RowNames,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    Utf8,
    Utf8Marked,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

#[derive(Clone, Debug)]
struct Dialect {
    separator: &'static str,
    ending: &'static str,
    style: Style,
    labels: Labels,
    encoding: Encoding,
    has_decimal_comma: bool,
    quotes_all: bool,
    has_trailing_separator: bool,
    has_header: bool,
    has_title: bool,
    has_gaps: bool,
    is_transposed: bool,
}

prop_compose! {
    fn dialects()(
        separator in prop::sample::select(&[",", ", ", ";", "\t", " ", "   ", " \t"][..]),
        ending in prop::sample::select(&["\n", "\r\n", "\r"][..]),
        style in prop::sample::select(&[Style::Shortest, Style::Scientific, Style::Fortran, Style::Integer][..]),
        labels in prop::sample::select(&[Labels::None, Labels::None, Labels::Text, Labels::Index, Labels::RowNames][..]),
        encoding in prop::sample::select(&[Encoding::Utf8, Encoding::Utf8Marked, Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Windows1252][..]),
        [has_decimal_comma, quotes_all, has_trailing_separator, lacks_header, has_title, has_gaps, is_transposed] in prop::array::uniform7(prop::bool::weighted(0.25)),
    ) -> Dialect {
        let labels = if (lacks_header || is_transposed) && labels != Labels::None { Labels::Text } else { labels };
        Dialect { separator, ending, style, labels, encoding, has_decimal_comma, quotes_all, has_trailing_separator, has_header: !lacks_header, has_title, has_gaps, is_transposed }
    }
}

impl Dialect {
    fn number(&self, value: f64) -> String {
        let scientific = format!("{value:E}");
        let (mantissa, exponent) = scientific
            .split_once('E')
            .map(|(mantissa, exponent)| (mantissa, exponent.parse::<i32>().unwrap()))
            .unwrap();
        let text = match self.style {
            Style::Shortest | Style::Integer => value.to_string(),
            Style::Scientific => scientific.clone(),
            Style::Fortran if exponent.abs() > 99 => format!("{mantissa}{exponent:+04}"),
            Style::Fortran => format!("{mantissa}D{exponent:+03}"),
        };
        if self.has_decimal_comma { text.replace('.', ",") } else { text }
    }

    fn quoted(&self, cell: &str) -> String {
        let is_blank = self.separator.trim().is_empty() && self.separator != "\t";
        let must = cell.contains('"')
            || if is_blank {
                cell.is_empty() || cell.contains(' ')
            } else {
                cell.contains(&self.separator[..1])
            };
        if must || self.quotes_all { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.to_owned() }
    }

    fn write(&self, names: &[&str], rows: &Rows) -> Vec<u8> {
        let label = |row: usize| match self.labels {
            Labels::None => None,
            Labels::Text => Some(self.quoted(&format!("set {row}b"))),
            Labels::Index => Some(self.quoted(&row.to_string())),
            Labels::RowNames => Some(format!("\"{}\"", row + 1)),
        };
        let corner = [(Labels::Text, "set"), (Labels::Index, "")]
            .into_iter()
            .find(|(labels, _)| *labels == self.labels)
            .map(|(_, corner)| corner);
        let header = self
            .has_header
            .then(|| corner.iter().chain(names).map(|name| self.quoted(name)).collect::<Vec<_>>());
        let body = rows.iter().enumerate().map(|(k, row)| {
            label(k).into_iter().chain(row.iter().map(|&value| self.quoted(&self.number(value)))).collect()
        });
        let mut grid: Vec<Vec<String>> = header.into_iter().chain(body).collect();
        if self.is_transposed {
            grid = (0..grid[0].len()).map(|j| grid.iter().map(|line| line[j].clone()).collect()).collect();
        }

        let mut lines =
            if self.has_title { vec!["Predictions".to_owned(), String::new()] } else { Vec::new() };
        for (k, cells) in grid.iter().enumerate() {
            lines.push(
                cells.join(self.separator) + if self.has_trailing_separator { self.separator } else { "" },
            );
            if self.has_gaps && k % 5 == 2 {
                lines.extend([self.separator.repeat(2), "# a remark, \"unfinished; 1 2 3".to_owned()]);
            }
        }
        let text = lines.join(self.ending) + if self.has_gaps { "" } else { self.ending };
        match self.encoding {
            Encoding::Utf8 => text.into_bytes(),
            Encoding::Utf8Marked => format!("\u{feff}{text}").into_bytes(),
            Encoding::Utf16Le => {
                format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 => text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_table_reads_back_or_names_its_flag(dialect in dialects(), seed in any::<u64>(), len in prop_oneof![9 => 3_usize..30, 1 => 200_usize..900], dim in 2_usize..7) {
        let mut random = Random::new(seed);
        let mut rows = random.points(Shape::Gaussian, len, dim);
        for value in rows.iter_mut().flatten() {
            *value = match dialect.style {
                Style::Integer => (*value * 1e4).round(),
                Style::Shortest => *value * 10_f64.powi(random.below(8) as i32 - 2),
                _ => *value * 10_f64.powi(random.below(240) as i32 - 120),
            };
        }
        let spellable = |name: &&str| dialect.encoding != Encoding::Windows1252 || !name.contains('σ');
        let names: Vec<&str> = NAMES.into_iter().filter(spellable).cycle().skip(random.below(8)).take(dim).collect();
        let bytes = dialect.write(&names, &rows);
        let shown = String::from_utf8_lossy(&bytes[..bytes.len().min(400)]).replace('\0', "");
        match read_with(&bytes, |options| options.transpose = dialect.is_transposed) {
            Ok(sample) => {
                prop_assert!(values_of(&sample) == rows, "misread {shown:?}");
                prop_assert!(!dialect.has_header || sample.names() == names, "{:?} from {shown:?}", sample.names());
            }
            // Only two columns of whole numbers can also be one column with decimal commas.
            Err(error) => prop_assert!(dialect.style == Style::Integer && error.to_string().contains("--delimiter comma"), "{error} from {shown:?}"),
        }
    }
}
