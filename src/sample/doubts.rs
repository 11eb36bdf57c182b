//! Signs that a sample is not what it is taken for. They become the warnings of whatever uses it.

use std::sync::Arc;

use super::rows::Sample;
use crate::base::names::excerpt;
use crate::base::warning::{Warning, warning};
use crate::expression::quoted_if_needed;
use crate::members::{Clues, Kind, LARGEST_SET, Layout, Mirroring, Pairs, counts_from_zero};
use crate::table::Role;

const STATE_THE_MEMBERS: &str = "read as plain points, Hessian members give errors several times too small. Say what \
    the rows are with --members (replicas, hessian or symmhessian, and the confidence level of a Hessian set), or \
    give --members points if they are plain points";

impl Sample<'_> {
    /// Reasons to doubt that the rows and the columns are what they are taken for. A fit repeats them.
    pub fn warnings(&self) -> Vec<Warning> {
        let of_reading = self.reading().into_iter().flat_map(|reading| reading.warnings.iter().cloned());
        let doubts = [
            self.overlap_doubt(),
            self.member_doubt().filter(|_| self.reweighting.is_none()),
            self.numbering_doubt(),
            self.weight_doubt(),
        ];
        let of_reweighting =
            self.reweighting.iter().flat_map(|reweighted| reweighted.warnings.iter().cloned());
        of_reading.chain(doubts.into_iter().flatten()).chain(of_reweighting).collect()
    }

    /// What a sample of some of these columns should remember of the others.
    pub(super) fn clues_for_projection(&self) -> Clues {
        let pairs =
            || (self.rows <= LARGEST_SET).then(|| Arc::new(Layout::BOTH.map(|layout| self.pairs(layout))));
        Clues { counter: self.counter(), pairs: self.clues.pairs.clone().or_else(pairs) }
    }

    fn overlap_doubt(&self) -> Option<Warning> {
        let ([along_points, along_columns], rows, dim) = (self.overlapping_strides?, self.rows, self.dim());
        Some(warning!(
            OverlappingElements,
            "with the strides {along_points} and {along_columns}, the same elements of the array serve for several \
             points; the strides are {dim} and 1 for an array of rows, and 1 and {rows} for an array of columns. If a \
             sliding window is meant, give --silence overlapping-elements"
        ))
    }

    pub(super) fn member_doubt(&self) -> Option<Warning> {
        let members = &self.members;
        if self.rows > LARGEST_SET || (members.kind == Kind::Points && self.are_members_stated) {
            return None;
        }
        let could_lack_member_0 = members.kind != Kind::Hessian && self.core_rows.end.is_multiple_of(2);
        if could_lack_member_0 && self.mirroring(Layout::WithoutMember0) == Mirroring::Mirrored {
            let signs = "the rows come in pairs that mirror each other, like a hessian PDF set that lacks member 0 or \
                         another one. Read as anything else, such a set gives wrong errors; put the missing member back";
            return Some(match members.kind {
                Kind::Points => {
                    warning!(UnstatedMembers, "{signs}, or give --members points if they are plain points")
                }
                _ => warning!(
                    MemberType,
                    "{signs}, or give --silence member-type if they really are {members}"
                ),
            });
        }
        match (members.kind, self.mirroring(Layout::AfterMember0)) {
            (Kind::Points, Mirroring::Mirrored) => Some(warning!(
                UnstatedMembers,
                "the rows come in pairs that mirror each other about the first row, as the members of a hessian PDF \
                 set do; {STATE_THE_MEMBERS}"
            )),
            (Kind::Points, _) => self.counter().map(|counter| {
                warning!(UnstatedMembers, "{counter}, as the members of a PDF set do; {STATE_THE_MEMBERS}")
            }),
            (Kind::Hessian, Mirroring::Unrelated) => Some(warning!(
                MemberType,
                "the members are stated as {members}, but their pairs do not mirror each other about member 0, so the \
                 errors may be half of the right ones. Look up the set's ErrorType, since many with \"hessian\" in \
                 their name are symmhessian, and check the order of the rows. If both are right, give --silence \
                 member-type"
            )),
            (Kind::Replicas | Kind::SymmHessian, Mirroring::Mirrored) => Some(warning!(
                MemberType,
                "the members are stated as {members}, but they come in pairs that mirror each other about the first \
                 row, as hessian members do. Look up the set's ErrorType; if it is right, give --silence member-type"
            )),
            _ => None,
        }
    }

    /// Pairs that mirror in the sample's own columns settle it. Otherwise more columns know better.
    fn mirroring(&self, layout: Layout) -> Mirroring {
        if self.weights.is_some() {
            return Mirroring::Undecided;
        }
        // Only members that are stated as pairs need to hear that they are none.
        let is_worth_it = self.members.kind == Kind::Hessian
            || Pairs::may_mirror(layout, self.rows, self.dim(), self.values());
        let own =
            if is_worth_it { self.pairs(layout).mirroring(self.core_rows.end) } else { Mirroring::Undecided };
        match &self.clues.pairs {
            Some(pooled) if own != Mirroring::Mirrored => {
                pooled[layout as usize].mirroring(self.core_rows.end)
            }
            _ => own,
        }
    }

    fn pairs(&self, layout: Layout) -> Pairs {
        Pairs::of(layout, self.rows, self.dim(), self.values())
    }

    /// [`value`](Self::value) without its look-ups.
    fn values(&self) -> impl Fn(usize, usize) -> f64 {
        let (values, point_stride, coord_stride) = (self.storage(), self.point_stride, self.coord_stride);
        move |row, column| values[row * point_stride + column * coord_stride]
    }

    fn counter(&self) -> Option<String> {
        self.clues.counter.clone().or_else(|| self.own_counter())
    }

    fn own_counter(&self) -> Option<String> {
        let counts = |&column: &usize| counts_from_zero((0..self.rows).map(|row| self.value(row, column)));
        let column = (0..self.dim()).find(counts)?;
        Some(format!("the column {:?} counts from 0", excerpt(&self.names[column])))
    }

    /// The table reader sets such a column aside by itself, but an array comes as it is.
    fn numbering_doubt(&self) -> Option<Warning> {
        const FEWEST_ROWS: usize = 10;
        let applies = self.members.kind != Kind::Points
            && self.reading.is_none()
            && self.rows >= FEWEST_ROWS
            && self.dim() > 1;
        let counter = applies.then(|| self.own_counter()).flatten()?;
        Some(warning!(
            MemberType,
            "{counter}, like the members' numbers, but is fitted as an observable; leave it out, or give --silence \
             member-type if it is one"
        ))
    }

    fn weight_doubt(&self) -> Option<Warning> {
        let (role, column) = self.sampling_column?;
        let name = &self.names[column];
        let way_out = match (self.reading().is_some(), role == Role::Weight && self.weights.is_none()) {
            (true, true) => format!("give --weights {name:?} if it holds the rows' weights"),
            (true, false) if role == Role::LogWeight && self.weights.is_none() => {
                self.log_weight_recipe(name)
            }
            (true, false) => "leave it out with --columns".to_owned(),
            (false, true) => "leave it out, and give it to the sample as its weights".to_owned(),
            (false, false) => "leave it out".to_owned(),
        };
        Some(warning!(
            WeightColumn,
            "the column {:?} is fitted as an observable, but is named like {role}; {way_out}, or give --silence \
             weight-column if it is an observable",
            excerpt(name)
        ))
    }

    fn log_weight_recipe(&self, name: &str) -> String {
        let is_free = |new: &&str| self.names.iter().all(|old| old != new);
        let new = ["w", "w_row"].into_iter().find(is_free).unwrap_or("row_weight");
        let (column, lower) = (quoted_if_needed(name), name.to_lowercase());
        let is_negated = ["neg", "minus", "-"].iter().any(|sign| lower.starts_with(sign));
        let function = if lower.contains("log10") { "10^" } else { "exp" };
        let definition = format!("{new}={function}({}{column})", if is_negated { "-" } else { "" });
        format!("give --define {definition:?} and --weights {new:?} to weight the rows by it")
    }
}
