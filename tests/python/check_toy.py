"""Each form of wrapper that the generator writes for Python, on the functions of tests/bindings/toy.h."""

import pickle

import numpy as np
import pytest

import ellfit
from ellfit._generated.classes import Toy, sum_of_toys

plain = Toy.new([1, 2])
full = Toy.new([1, 2], scale=3, doubts=2, seed=2**64 - 1, full=True, paint="red", words=["a", "b"])


def test_single_values():
    assert (full.dim, full.seed, full.side(1), full.index_of("y")) == (2, 2**64 - 1, 6, 1)
    assert (full.is_full, full.color, full.title, full.range) == (True, "red", "ab", ellfit.Interval(1, 2, 3))
    assert (plain.is_full, plain.color, plain.title) == (False, None, None)


def test_arrays_and_lists():
    assert (full.sides.tolist(), full.longer(4).tolist(), full.order.tolist()) == (
        [3, 6],
        [False, True],
        [1, 0],
    )
    assert (plain.longer(4), plain.grid, plain.order) == (None, None, None)
    assert (full.grid[1].tolist(), full.ranges[1, 0].value, full.spans.low.tolist()) == ([4, 5, 6], 7, [2, 5])
    assert (full.steps(3)[2].tolist(), full.steps(0).shape) == ([5, 6], (0, 2))


def test_objects():
    assert type(full.to_sample) is ellfit.Sample and full.to_sample.values.tolist() == [[3, 6]]
    assert ellfit.Sample(np.ones((5, 3))).toy.sides.tolist() == [5, 3]
    assert sum_of_toys([plain, full], [0, 1]) == 7
    assert pickle.loads(pickle.dumps(full)).grid.tolist() == full.grid.tolist()
    with pytest.raises(ellfit.InvalidOptionsError, match="sigmas"):
        full.try_fit(level=0.9, sigmas=1)


def test_warnings():
    assert (plain.warnings, full.warnings[0]) == ((), ellfit.FitWarning("first", "exact-fit"))
    assert str(full.warnings[1]) == "give subset_size=30"
    assert (full.band_warning, plain.band_warning) == ("give band=0.1", None)
