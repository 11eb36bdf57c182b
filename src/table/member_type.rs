//! The member type, from the table's comments, an `.info` file and the options.

use super::info;
use super::statement::Statement;
use crate::base::error::{Result, ensure};
use crate::members::{Kind, Members};
use crate::options::TableOptions;

/// A member type that something states.
pub(super) struct Stated {
    pub members: Members,
    /// The set's number of members, if an `.info` file gives it.
    pub count: Option<usize>,
}

/// The type of the rows, if anything states it. Options override comments, with a remark.
pub(super) fn resolve(
    comments: &Statement,
    options: &TableOptions,
    remarks: &mut Vec<String>,
) -> Result<Option<Stated>> {
    ensure!(
        options.info.is_none() || (options.members.is_none() && options.members_cl.is_none()),
        InvalidOptions,
        "the .info file states the member type and the confidence level; give either --info, or --members and \
         --members-cl"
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
    Ok(Some(Stated { members, count: statement.count }))
}

impl Stated {
    /// Compares the number of rows with the set's. `may_lack_member_zero` is false if the table shows that it has it.
    pub fn check_count(&self, rows: usize, may_lack_member_zero: bool) -> Result<()> {
        let (members, Some(count)) = (&self.members, self.count) else { return Ok(()) };
        let is_one_short =
            rows + 1 == count && members.kind == Kind::Replicas && members.has_central_member();
        let way_out = match is_one_short && may_lack_member_zero {
            true => "give --no-central-member if member 0 is not stored",
            false => "check that it is the same set, and that no row is missing",
        };
        ensure!(
            rows + usize::from(!members.has_central_member()) == count,
            InvalidData,
            "the table has {rows} rows, but the set's .info file has {count} members; {way_out}"
        );
        Ok(())
    }
}
