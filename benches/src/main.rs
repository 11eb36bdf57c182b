//! Times ellfit beside its peers, and prints Markdown tables. `benches/run` builds and runs it.

mod analysis;
mod compare;
mod data;
mod measure;
mod ours;
mod peers;
mod python;
mod scaling;
mod wide;

/// A part of the benchmark, by its name.
type Section = (&'static str, fn());

const COMPARISONS: [Section; 13] = [
    ("hull", compare::hull),
    ("hull-tall", compare::hull_tall),
    ("covariance", compare::covariance),
    ("wide", wide::covariance),
    ("from-shape", wide::from_shape),
    ("enclosing", compare::enclosing),
    ("robust", compare::robust),
    ("threads", compare::threads),
    ("wide-threads", wide::threads),
    ("normality", compare::normality),
    ("predictive", analysis::predictive),
    ("comparison", analysis::comparison),
    ("table", compare::table),
];

const OTHERS: [Section; 4] = [
    ("quick", compare::quick),
    ("pass", scaling::plain_pass),
    ("awkward", scaling::awkward),
    ("scaling", scaling::curves),
];

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let sections = [&COMPARISONS[..], &OTHERS].concat();
    if let Some(unknown) = wanted.iter().find(|wanted| sections.iter().all(|(name, _)| name != wanted)) {
        let names: Vec<_> = sections.iter().map(|(name, _)| *name).collect();
        eprintln!("there is no section {unknown:?}; choose from {}", names.join(", "));
        std::process::exit(2);
    }
    let is_wanted = |name: &str| {
        if wanted.is_empty() { name != "quick" } else { wanted.iter().any(|wanted| wanted == name) }
    };
    if COMPARISONS.iter().any(|(name, _)| is_wanted(name)) {
        println!("| Job | ellfit | Peer | Its time | Ratio | Notes |\n|---|---|---|---|---|---|");
    }
    sections.iter().filter(|(name, _)| is_wanted(name)).for_each(|(_, run)| run());
}
