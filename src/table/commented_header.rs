//! Which of the comments above the numbers names the columns.
//!
//! Any comment with one word for each column could, and so could a remark such as "written by hand". The last
//! comment is the usual place. An earlier one wins only on better evidence, and if the evidence is even, we ask.

use std::ops::Range;

use super::cells::{Cell, Separator};
use super::number::{self, counts_up_from};
use super::survey::Survey;
use super::texts::Texts;
use super::units::are_units;
use crate::base::error::{Result, ensure};
use crate::options::TableOptions;

/// Words that remarks have, and names seldom.
const WORDS_OF_REMARKS: [&str; 32] = [
    "by",
    "of",
    "the",
    "with",
    "from",
    "for",
    "on",
    "in",
    "at",
    "to",
    "is",
    "are",
    "and",
    "my",
    "not",
    "this",
    "all",
    "written",
    "made",
    "created",
    "generated",
    "produced",
    "version",
    "units",
    "table",
    "file",
    "output",
    "results",
    "predictions",
    "samples",
    "replicas",
    "members",
];

/// How much a comment looks like names, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Remark,
    /// Ordinary words, such as `mass width`.
    Words,
    /// With a symbol among them, such as `s8` or `m_top`.
    Symbols,
    /// With the table's own commas, semicolons or tabs between them.
    Separated,
}

pub(super) struct CommentedHeader {
    pub line: usize,
    pub names: Texts,
}

/// The header among the comments with these line numbers.
pub(super) fn find(
    survey: &Survey<'_>,
    lines: Range<usize>,
    options: &TableOptions,
) -> Result<Option<CommentedHeader>> {
    let mut best: Option<(Likeness, CommentedHeader)> = None;
    let mut rival = None;
    // With one column, every comment would fit.
    let looked_at = if survey.width() == 1 { 1 } else { usize::MAX };
    for (distance, (line, comment)) in survey.top.comments(lines).rev().take(looked_at).enumerate() {
        let Some(names) = survey.names_in_comment(comment)?.filter(|names| are_names(names, options)) else {
            continue;
        };
        let likeness = likeness(survey, comment, &names);
        match &best {
            _ if likeness == Likeness::Remark && distance > 0 => {}
            Some((later, header)) if likeness < *later || names == header.names => {}
            Some((later, _))
                if likeness == *later || (*later, likeness) == (Likeness::Words, Likeness::Symbols) =>
            {
                rival = rival.or(Some(line));
            }
            _ => (best, rival) = (Some((likeness, CommentedHeader { line, names })), None),
        }
    }
    let header = best.map(|(_, header)| header);
    if let (Some(upper), Some(lower)) = (rival, &header) {
        ensure!(
            options.header.is_some(),
            Parse,
            "{}: the comments in lines {upper} and {} could both be the header; remove the # from the one that is, \
             or give --skip-lines {upper} to use the second",
            survey.name,
            lower.line
        );
    }
    Ok(header)
}

/// A row that was commented out names nothing. But over a transposed table, the members' numbers are a header.
fn are_names(names: &Texts, options: &TableOptions) -> bool {
    let numbers = names.iter().skip(1).map(|name| name.parse().unwrap_or(f64::INFINITY));
    !names.iter().any(|name| number::is_number(name.as_bytes()))
        || (options.transpose && counts_up_from(numbers, 1).is_some())
}

fn likeness(survey: &Survey<'_>, comment: &[u8], names: &Texts) -> Likeness {
    let words = || names.iter().flat_map(str::split_whitespace);
    let is_of_remarks = |word: &&str| {
        WORDS_OF_REMARKS.iter().any(|known| known.eq_ignore_ascii_case(word))
            || word.ends_with([':', '=', '.'])
    };
    let is_symbol =
        |word: &&str| word.len() < 3 || !word.bytes().skip(1).all(|byte| byte.is_ascii_lowercase());
    let of_remarks = words().filter(is_of_remarks).count();
    let symbols = words().filter(|word| !is_of_remarks(word)).filter(is_symbol).count();
    let is_sentence =
        symbols == 0 && words().map(|word| word.starts_with(char::is_uppercase)).take(2).eq([true, false]);
    let is_separated = match survey.dialect.separator {
        Separator::Blanks => false,
        Separator::Tab | Separator::Tabs => survey.count(comment) == names.len(),
        // A sentence has commas too, but then blanks within its parts.
        _ => survey.count(comment) == names.len() && words().count() <= names.len(),
    };
    if are_units(names.iter().map(|name| Cell::plain(name.as_bytes()))) {
        Likeness::Remark
    } else if is_separated {
        Likeness::Separated
    } else if (of_remarks > 0 && of_remarks >= symbols)
        || is_sentence
        || words().all(|word| word.contains('='))
    {
        Likeness::Remark
    } else if symbols > 0 {
        Likeness::Symbols
    } else {
        Likeness::Words
    }
}
