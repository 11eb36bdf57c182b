"""pandas' data frames."""

import numpy as np
import pandas as pd
import pytest

import ellfit


@pytest.fixture
def frame(cloud):
    return pd.DataFrame(cloud, columns=["a", "b", "c"])


def test_a_frame_gives_its_names_and_is_not_copied(frame, cloud):
    sample = ellfit.Sample(frame)
    assert sample.names == ("a", "b", "c")
    assert np.shares_memory(sample.values, frame.to_numpy())
    assert ellfit.fit(frame).factor.tolist() == ellfit.fit(cloud).factor.tolist()
    assert ellfit.Sample(frame["b"]).names == ("b",)


def test_default_labels_are_no_names_and_no_members(cloud):
    sample = ellfit.Sample(pd.DataFrame(cloud))
    assert (sample.names, sample.members, sample.warnings) == (("x1", "x2", "x3"), "points", ())


def test_columns_are_matched_by_name(frame):
    ellipsoid = ellfit.fit(frame).ellipsoid
    distances = ellipsoid.distances(frame)
    assert ellipsoid.distances(frame[["c", "a", "b"]]).tolist() == distances.tolist()
    assert ellipsoid.distances(frame.iloc[7][::-1])[0] == pytest.approx(distances[7], rel=1e-14)


def test_mixed_columns(frame):
    mixed = frame.assign(n=pd.array(range(5, 305), dtype="Int64"), label="text", w=np.float32(2))
    sample = ellfit.Sample(mixed, columns=["n", "a"], weights="w")
    assert (sample.values[3].tolist(), sample.weights[3]) == ([8, frame.a[3]], 2)
    with pytest.raises(ellfit.InvalidDataError, match=r'row 1, column 5 \("label"\).* is text'):
        ellfit.fit(mixed)
    mixed.loc[9, "n"] = pd.NA
    with pytest.raises(ellfit.InvalidDataError, match=r'row 10, column 2 \("n"\)'):
        ellfit.fit(mixed, columns=["a", "n"])


def test_names_must_differ(frame):
    with pytest.raises(ellfit.InvalidArgumentError, match='"a"'):
        ellfit.fit(frame[["a", "b", "a"]])
