//! Whether each member is in its place.
//!
//! Member 0, Hessian members and trailing variations are known only by where they stand. If one is lost, its
//! neighbour takes over its part and the result still looks plausible. So we check the rows against any column
//! that counts them, and against the places where the file has something other than a row. What is certain is
//! an error, and what is only likely is a warning.

use super::counters::{Counter, Jump};
use super::grid::Grid;
use super::member_type::Stated;
use super::naming::Naming;
use super::notes::{Gap, GapKind};
use crate::base::error::{Result, ensure, error};
use crate::base::warning::{Warning, warning};
use crate::members::{Kind, Members};
use crate::options::{RowRange, TableOptions};

const IF_ALL_IS_WELL: &str = "If the rows are right as they are, give --silence member-type";

/// Refuses a `member` column when nothing says what the members are.
pub(super) fn check_unstated(grid: &Grid) -> Result<()> {
    for column in (0..grid.width()).filter(|&column| grid.headings.naming(column) == Naming::Member) {
        let starts_at_zero = grid.values[column] == 0.0;
        ensure!(
            !starts_at_zero && !grid.columns[column].has_text,
            Parse,
            "the {} {}, but nothing says what the members are, and Hessian members read as replicas give a \
             plausible wrong answer; give --members (replicas, symmhessian, hessian or points), or the set's .info \
             file as --info",
            grid.headings.called(column),
            if starts_at_zero { "starts at 0" } else { "names the members of a set" }
        );
    }
    Ok(())
}

pub(super) fn check(
    grid: &Grid,
    counters: &[Counter],
    stated: &Stated,
    options: &TableOptions,
) -> Result<Option<Warning>> {
    let order = Order { grid, counters, members: &stated.members, is_transposed: options.transpose };
    if stated.members.kind == Kind::Points {
        return Ok(None);
    }
    order.check_named_columns()?;
    stated.check_count(grid.rows, !counters.iter().any(Counter::starts_at_member_zero))?;
    if stated.count.is_some() {
        return Ok(order.counter_doubt());
    }
    if let Some(gap) = order.first_gap(GapKind::EmptyRow) {
        return Err(error!(
            Parse,
            "{} is empty, and stands where {} belongs; {} members are known by their place, so fill it in, or \
             remove it if no member is missing",
            order.place_of(gap),
            order.member_at(gap),
            stated.members
        ));
    }
    let is_stated_for_the_file = options.members.is_none() && options.info.is_none();
    Ok(order
        .passed_over_doubt()
        .or_else(|| order.counter_doubt())
        .or_else(|| order.choice_doubt().filter(|_| is_stated_for_the_file)))
}

struct Order<'a> {
    grid: &'a Grid,
    counters: &'a [Counter],
    members: &'a Members,
    is_transposed: bool,
}

impl Order<'_> {
    /// Compares the numbers in a `member` or `replica` column with the rows' places.
    fn check_named_columns(&self) -> Result<()> {
        let Self { grid, members, .. } = *self;
        let is_named_so = |&column: &usize| grid.headings.naming(column).is_of_a_set();
        for column in (0..grid.width()).filter(is_named_so).filter(|_| members.has_central_member()) {
            let (called, first) = (grid.headings.called(column), grid.values[column]);
            let has_ids = self.counters.iter().any(|it| it.column == column && it.starts_at_member_zero());
            ensure!(
                first == 0.0 || first.is_nan() || has_ids,
                Parse,
                "the {called} starts at {first}, but the first row of {members} must be member 0; {}",
                match members.kind {
                    Kind::Replicas =>
                        "add it, or give --no-central-member if the first row is a replica like the others",
                    _ => "add it, or number the members from 0 if it is there",
                }
            );
            let start = if first.is_nan() { 0.0 } else { first };
            let mut numbers = grid.column(column).enumerate();
            let misplaced = numbers.find(|&(row, number)| !number.is_nan() && number != start + row as f64);
            if let Some((row, number)) = misplaced.filter(|_| members.depends_on_order()) {
                return Err(error!(
                    Parse,
                    "the {called} has {number} where member {row} belongs; {members} members are known by their \
                     place, so sort the rows and add any that are missing"
                ));
            }
        }
        Ok(())
    }

    /// The number of chosen rows before a gap.
    fn rows_before(&self, gap: Gap) -> usize {
        (gap.rows_before + 1).saturating_sub(self.grid.chosen.first).div_ceil(self.grid.chosen.step)
    }

    /// The first gap of this kind at which a missing row would matter, and no counter shows that none is.
    fn first_gap(&self, kind: GapKind) -> Option<Gap> {
        let Self { grid, members, .. } = *self;
        let unbroken = || self.counters.iter().filter(|counter| counter.is_unbroken());
        let (is_counted, has_member_zero) =
            (unbroken().count() > 0, unbroken().any(Counter::starts_at_member_zero));
        let core_end = members.core_rows(grid.rows).map_or(grid.rows, |core| core.end);
        let matters = |gap: &Gap| match self.rows_before(*gap) {
            _ if gap.kind != kind || gap.rows_before + 1 < grid.chosen.first => false,
            0 => members.has_central_member() && !has_member_zero,
            // Spreadsheets leave empty rows at the end, but a last member can be commented out like any other.
            row if row >= grid.rows => {
                kind == GapKind::RowPassedOver && members.depends_on_order() && grid.chosen.last.is_none()
            }
            row => (members.is_hessian() || row > core_end) && !is_counted,
        };
        grid.notes.gaps.iter().copied().find(matters)
    }

    fn place_of(&self, gap: Gap) -> String {
        if self.is_transposed {
            format!("cell {} of each line", gap.place)
        } else {
            format!("line {}", gap.place)
        }
    }

    fn member_at(&self, gap: Gap) -> String {
        format!("member {}", self.rows_before(gap) + usize::from(!self.members.has_central_member()))
    }

    fn passed_over_doubt(&self) -> Option<Warning> {
        let gap = self.first_gap(GapKind::RowPassedOver)?;
        Some(warning!(
            MemberType,
            "{} of the table looks like a row and stands where {} belongs, but was passed over; {} members \
             are known by their place, so make it a row if it is one. {IF_ALL_IS_WELL}",
            self.place_of(gap),
            self.member_at(gap),
            self.members
        ))
    }

    /// A counter that disagrees with the type, unless another one agrees.
    fn counter_doubt(&self) -> Option<Warning> {
        let Self { grid, members, counters, .. } = *self;
        let doubt = |counter: &Counter| match (&counter.longest_set, counter.first_jump) {
            (Some(set), _) if grid.chosen.step == 1 => {
                let (first, last) = (grid.chosen.number(set.start), grid.chosen.number(set.end - 1));
                let rows = RowRange { first, last: Some(last), step: 1 };
                Some(format!(
                    "starts its count anew, as if the table held more than one set; give --rows {rows} for the longest"
                ))
            }
            _ if !members.has_central_member() => (counter.starts_at_member_zero()
                && (counter.is_of_members || counter.start > 0.0))
                .then(|| {
                    "starts at member 0, which is then taken as a replica; leave out --no-central-member"
                        .to_owned()
                }),
            _ if counter.starts_at_member_one() => Some(format!(
                "starts at member 1, but the first row of {members} is taken as member 0; add that row"
            )),
            (_, Some(Jump { found, expected })) if members.depends_on_order() => Some(format!(
                "has {found} where {expected} should follow; {members} members are known by their place, so sort the \
                 rows and add any that are missing"
            )),
            _ => None,
        };
        let is_confirmed = members.has_central_member()
            && counters.iter().any(|it| it.is_of_members && it.is_unbroken() && it.starts_at_member_zero());
        let (counter, doubt) =
            counters.iter().find_map(|it| Some((it, doubt(it)?))).filter(|_| !is_confirmed)?;
        Some(warning!(
            MemberType,
            "the table's {} {doubt}. {IF_ALL_IS_WELL}",
            grid.headings.called(counter.column)
        ))
    }

    /// For a type that the file states of all its rows: whether the chosen ones lack some that it needs.
    fn choice_doubt(&self) -> Option<Warning> {
        let Self { grid, members, .. } = *self;
        let has_member_zero =
            grid.chosen.first == 1 || self.counters.iter().any(Counter::starts_at_member_zero);
        let is_whole = grid.rows == grid.file_rows || (grid.chosen.first > 1 && has_member_zero);
        ((members.has_central_member() && !has_member_zero) || (members.depends_on_order() && !is_whole)).then(|| {
            warning!(
                MemberType,
                "the file says that its rows are {members} members, which are known by their place, but --rows {} \
                 leaves some out, and the others are numbered anew from member 0. If that is meant, state the type \
                 of the chosen rows with --members",
                grid.chosen
            )
        })
    }
}
