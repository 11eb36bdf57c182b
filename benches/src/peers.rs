//! The C++ peers, in this process.

pub use bridge::*;

#[cxx::bridge]
mod bridge {
    unsafe extern "C++" {
        include!("ellfit-benches/peers/peers.hpp");

        pub fn cgal_hull_fit(points: &[f64], dim: usize, components: usize, shape: &mut [f64]);
        pub fn opencv_hull_fit(points: &[f64], dim: usize, components: usize, shape: &mut [f64]);
        pub fn cgal_enclosing(points: &[f64], dim: usize, volume_tolerance: f64) -> f64;
        pub fn root_principal(points: &[f64], dim: usize, shares: &mut [f64]);
        pub fn root_robust_subset(points: &[f64], dim: usize, size: usize) -> Vec<usize>;
    }
}
