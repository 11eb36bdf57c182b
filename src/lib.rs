//! Ellipsoids fitted to clouds of points in any dimension.
