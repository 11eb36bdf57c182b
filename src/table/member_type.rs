//! The member type, from the table's comments, an `.info` file and the options.

use super::grid::Grid;
use super::header::Naming;
use super::info;
use super::lines::decode;
use crate::base::error::{Error, ErrorKind, Result, ensure, error};
use crate::base::names::excerpt;
use crate::members::Members;
use crate::options::TableOptions;

/// What a file says about a set's members, in LHAPDF's keys.
#[derive(Default)]
pub(super) struct Statement {
    pub members: Option<Members>,
    /// In percent.
    pub confidence: Option<f64>,
    pub count: Option<usize>,
}

impl Statement {
    /// Takes `ErrorType: …` or `ErrorConfLevel: …` from a line, and says whether it was one. It sees
    /// through the quotes and separators that a spreadsheet adds.
    #[inline]
    pub fn take_from(&mut self, line: &[u8], name: &str, number: usize) -> Result<bool> {
        let is_filler = |byte: &u8| b" \t#\",;".contains(byte);
        let line = &line[line.iter().take_while(|byte| is_filler(byte)).count()..];
        for key in ["ErrorType", "ErrorConfLevel"] {
            let Some((_, rest)) = line
                .split_at_checked(key.len())
                .filter(|(start, _)| start.eq_ignore_ascii_case(key.as_bytes()))
            else {
                continue;
            };
            if let Some(value) = decode(rest).trim_start().strip_prefix([':', '=']) {
                let value = value.trim_matches(|c: char| c.is_whitespace() || "\"',;".contains(c));
                self.set(key, value).map_err(|error| error.at(format_args!("{name}, line {number}")))?;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Takes one of LHAPDF's keys, and passes over those that do not concern the members.
    pub fn set(&mut self, key: &str, value: &str) -> Result<()> {
        let no_number = || error!(Parse, "{key} is {:?}, which is not a number; mend it", excerpt(value));
        match key {
            "ErrorType" => {
                let members = value.parse().map_err(|error: Error| error.with_kind(ErrorKind::Parse))?;
                set_once(&mut self.members, members, key)
            }
            "ErrorConfLevel" => {
                let percent =
                    value.trim_end_matches(['%', ' ']).replace(',', ".").parse().map_err(|_| no_number())?;
                set_once(&mut self.confidence, percent, key)
            }
            "NumMembers" => set_once(&mut self.count, value.parse().map_err(|_| no_number())?, key),
            _ => Ok(()),
        }
    }

    /// The confidence level as a fraction. Only that of Hessian members is ever asked for.
    fn level(&self) -> Result<Option<f64>> {
        let Some(percent) = self.confidence else { return Ok(None) };
        ensure!(
            percent > 1.0 && percent < 100.0,
            Parse,
            "ErrorConfLevel is {percent}, but it is in percent, as in 90; mend it, or give --members-cl"
        );
        Ok(Some(percent / 100.0))
    }
}

fn set_once<T: PartialEq>(slot: &mut Option<T>, value: T, key: &str) -> Result<()> {
    ensure!(
        slot.as_ref().is_none_or(|old| *old == value),
        Parse,
        "{key} was stated before, with another value; keep one"
    );
    *slot = Some(value);
    Ok(())
}

/// The type of `rows` rows, if anything states it. Options override comments, with a remark.
pub(super) fn resolve(
    comments: &Statement,
    rows: usize,
    options: &TableOptions,
    remarks: &mut Vec<String>,
) -> Result<Option<Members>> {
    ensure!(
        options.info.is_none() || (options.members.is_none() && options.members_cl.is_none()),
        InvalidOptions,
        "--info states the member type and the confidence level; leave out --members and --members-cl"
    );
    let info = options.info.as_deref().map(info::read).transpose()?;
    let statement = info.as_ref().unwrap_or(comments);
    let Some(mut members) = options.members.clone().or_else(|| statement.members.clone()) else {
        ensure!(
            options.members_cl.is_none() && !options.no_central_member,
            InvalidOptions,
            "--members-cl and --no-central-member need a member type; give --members"
        );
        ensure!(
            statement.confidence.is_none(),
            Parse,
            "the file has an ErrorConfLevel, but no ErrorType; add one, or give --members"
        );
        return Ok(None);
    };
    match options.members_cl.or(members.confidence_level()) {
        Some(level) => members = members.with_confidence_level(level)?,
        None if members.is_hessian() => {
            if let Some(level) = statement.level()? {
                members = members.with_confidence_level(level)?;
            }
        }
        None => {}
    }
    if options.no_central_member {
        members = members.without_central_member()?;
    }

    if let Some(stated) = comments.members.as_ref().filter(|stated| stated.to_string() != members.to_string())
    {
        remarks.push(format!("the file's own ErrorType, {stated}, overridden"));
    }
    let is_overridden =
        |percent: &f64| members.is_hessian() && members.confidence_level() != Some(percent / 100.0);
    if let Some(percent) = comments.confidence.filter(is_overridden) {
        remarks.push(format!("the file's own ErrorConfLevel, {percent}, overridden"));
    }
    if let Some(count) = statement.count {
        let hint = if rows + 1 == count {
            "give --no-central-member if member 0 is not stored"
        } else {
            "check that it is the same set"
        };
        ensure!(
            rows + usize::from(!members.has_central_member()) == count,
            InvalidData,
            "the table has {rows} rows, but the --info file has {count} members; {hint}"
        );
    }
    Ok(Some(members))
}

/// Compares the numbers in a `member` or `replica` column with the stated type, or with the lack of one.
pub(super) fn check_numbering(
    grid: &Grid,
    members: Option<&Members>,
    remarks: &mut Vec<String>,
) -> Result<()> {
    for (place, column) in grid.columns.iter().enumerate() {
        let Some((name, naming)) = column.name.as_ref().map(|name| (name, Naming::of(name))) else {
            continue;
        };
        let first = grid.values[place];
        match (naming, members) {
            (Naming::Member, None) => ensure!(
                first != 0.0 && column.texts == 0,
                Parse,
                "the column {name:?} {}, but nothing says what the members are, and Hessian members read as replicas give a \
                 plausible wrong answer; give --members (replicas, symmhessian, hessian or points) or --info SET.info",
                if first == 0.0 { "starts at 0" } else { "names the members of a set" }
            ),
            (Naming::Member | Naming::Replica, Some(members)) if members.has_central_member() => {
                ensure!(
                    first == 0.0 || first.is_nan(),
                    Parse,
                    "the column {name:?} starts at {first}, but the first row of {members} must be member 0; add it, or give \
                     --no-central-member for replicas stored without it"
                );
                let misplaced = grid
                    .column(place)
                    .zip(0_u32..)
                    .find(|&(number, row)| !number.is_nan() && number != f64::from(row));
                if let Some((number, row)) = misplaced.filter(|_| members.depends_on_order()) {
                    return Err(error!(
                        Parse,
                        "the column {name:?} has {number} where member {row} belongs; {members} members are known by their \
                         place, so sort the rows and add any that are missing"
                    ));
                }
            }
            (Naming::Member, Some(members)) if first == 0.0 && *members != Members::default() => {
                remarks.push(format!("the row with {name} 0 taken as a replica"));
            }
            _ => {}
        }
    }
    Ok(())
}
