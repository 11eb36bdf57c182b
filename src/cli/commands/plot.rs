//! `ellfit plot`.

use std::io;

use crate::arguments::PlotCommand;
use crate::failure::Result;
use crate::input::read_reweighted;
use crate::plot::{self, FigureFile, Request};
use crate::progress::watched;
use crate::report;

pub fn run(mut command: PlotCommand) -> Result<()> {
    let file = FigureFile::new(&command.output)?;
    if !command.plane.is_empty() {
        command.table.flags.options.columns.clone_from(&command.plane);
    }
    let (sample, measured) = read_reweighted(&command.table, &command.reweight)?;
    report::source(&mut io::stderr(), &command.table, &sample)?;
    report::reweighting(&mut io::stderr(), &command.reweight, measured.as_ref(), &sample)?;
    report::variations(&mut io::stderr(), &sample, &command.flags.options)?;
    let request = Request {
        levels: &command.level,
        sigmas: &command.sigmas,
        is_relative: command.table.relative,
        appearance: &command.appearance,
    };
    file.write(&watched(&command.flags.options, |options| match command.plane.is_empty() {
        _ if command.correlation => plot::correlation(&sample, options, &command.appearance),
        true => plot::corner(&sample, options, &request),
        false => plot::plane(&sample, options, &request),
    })?)
}
