"""What the tests share. They run against an installed package, and an unexpected warning fails them."""

import os
import pathlib

import numpy as np
import pytest

os.environ["MPLBACKEND"] = "Agg"

SOURCE_DIR = pathlib.Path(__file__).resolve().parents[2]


@pytest.fixture
def data():
    return SOURCE_DIR / "examples/data"


@pytest.fixture
def source_dir():
    return SOURCE_DIR


@pytest.fixture
def cloud():
    mixing = [[1, 0.5, 0], [0, 2, 0.3], [0, 0, 0.1]]
    return np.random.default_rng(7).standard_normal((300, 3)) @ mixing + [10, 20, 30]
