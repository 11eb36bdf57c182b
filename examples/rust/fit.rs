//! The 90% region of two cross sections: `cargo run --example fit`.

use ellfit::{Options, Sample, TableOptions};

fn main() -> ellfit::Result<()> {
    let sample = Sample::read("examples/data/lhc_nnpdf23.csv", &TableOptions::default())?;
    let mut options = Options::default();
    options.level = Some(0.9);
    let fit = ellfit::fit(&sample, &options)?;

    let pair = [sample.index_of("Wp_8TeV")?, sample.index_of("Z_8TeV")?];
    let ellipse = fit.ellipsoid().project(&pair)?;
    println!("center {:.0?}, semi-axes {:.0?}", ellipse.center(), ellipse.semi_axes()?);
    fit.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    Ok(())
}

#[test]
fn runs() -> ellfit::Result<()> {
    main()
}
