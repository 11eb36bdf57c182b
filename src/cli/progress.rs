//! A progress bar, on a terminal only, for work that turns out to be long.

use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use ellfit::{Options, Progress};
use indicatif::{ProgressBar, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(400);
const STEPS: u64 = 1000;

/// Runs `work` with a callback that draws the bar, and clears the bar before anything is printed.
pub fn with_bar<T>(work: impl FnOnce(Option<Progress>) -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work(None);
    }
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%").expect("the template is fixed");
    let (bar, start) = (ProgressBar::new(STEPS).with_style(style), Instant::now());
    let drawn = bar.clone();
    let outcome = work(Some(Progress::new(move |stage, fraction| {
        if start.elapsed() > PATIENCE {
            if drawn.message() != stage {
                drawn.set_message(stage.to_owned());
            }
            drawn.set_position((fraction * STEPS as f64) as u64);
        }
        ControlFlow::Continue(())
    })));
    bar.finish_and_clear();
    outcome
}

/// Runs `work` with the options and a progress bar.
pub fn watched<T>(options: &Options, work: impl FnOnce(&Options) -> T) -> T {
    with_bar(|progress| {
        let mut options = options.clone();
        options.progress = progress;
        work(&options)
    })
}
