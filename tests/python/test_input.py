"""Arrays and lists as they come."""

import gc
import mmap
import re
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import ellfit

WHOLE = np.random.default_rng(3).integers(1, 100, (60, 3)).astype(float)


def unaligned(array):
    return np.ndarray(array.shape, float, b"." + array.tobytes(), offset=1)


def records(array, kind):
    return np.rec.fromarrays(array.T.astype(kind), names="a,b,c")


FORMS = {
    **{
        kind: lambda a, kind=kind: a.astype(kind) for kind in ["f2", "f4", "g", ">f8", "i1", ">u4", "i8", "O"]
    },
    "Fortran order": np.asfortranarray,
    "strided": lambda a: a.repeat(2, 0).repeat(3, 1)[::2, ::3],
    "backwards": lambda a: a[::-1, ::-1].copy()[::-1, ::-1],
    "unaligned": unaligned,
    "nothing masked": np.ma.masked_array,
    "matrix": lambda a: a.view(np.matrix),
    "memoryview": memoryview,
    "lists": lambda a: a.tolist(),
    "list of rows": list,
    "exact numbers": lambda a: [(Decimal(x), Fraction(y), int(z)) for x, y, z in a],
    "dict": lambda a: {"a": a[:, 0], "b": a[:, 1].tolist(), "c": a[:, 2].astype("i2")},
    "records": lambda a: records(a, ">f4"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_bits(form):
    given = FORMS[form](WHOLE)
    assert ellfit.Sample(given).project(0, 1, 2).values.tolist() == WHOLE.tolist()
    assert ellfit.fit(given).factor.tolist() == ellfit.fit(WHOLE).factor.tolist()


def test_odd_shapes():
    assert ellfit.fit([1, 2, 3], method="covariance").errors.tolist() == [1]
    assert ellfit.Sample(np.broadcast_to([1.0, 2.0], (3, 2))).project(0, 1).values.tolist() == [[1, 2]] * 3
    assert ellfit.Sample(WHOLE[:1, ::2]).project(0, 1).values.tolist() == WHOLE[:1, ::2].tolist()
    for nothing in ([], [[]], {}, np.empty((0, 3)), np.empty((3, 0)), np.ones((2, 2, 2)), 5, None, iter([1])):
        with pytest.raises(ellfit.Error):
            ellfit.fit(nothing)


def spoiled(value, kind):
    array = WHOLE.astype(kind)
    array[4, 1] = value
    return array


def masked():
    return np.ma.masked_equal(spoiled(-1, float), -1)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (spoiled(np.nan, float), "nan is not a finite number"),
        (spoiled(np.inf, "f4"), "inf is not a finite number"),
        (spoiled(2j, complex), "2j is complex"),
        (spoiled("1.5", object), "'1.5' is text"),
        (spoiled("n/a", object).tolist(), "'n/a' is text"),
        (spoiled(None, object).tolist(), "None is not a number"),
        (spoiled(10**400, object), "the number does not fit"),
        (masked(), "the value is masked"),
        (list(masked()), "the value is masked"),
        (dict(zip("abc", masked().T)), "the value is masked"),
        (np.ma.masked_array(records(WHOLE, float), records(masked().mask, bool)), "the value is masked"),
    ],
)
def test_errors_name_the_place(given, words):
    place = 'row 5, column 2 ("b"), counting from 1: '
    with pytest.raises(ellfit.InvalidDataError, match=re.escape(place + words)):
        ellfit.fit(given, names=["a", "b", "c"])


@pytest.mark.parametrize("kind", ["U8", "S8", complex, "datetime64[ns]", "timedelta64[ns]"])
def test_other_kinds_are_never_converted(kind):
    with pytest.raises(ellfit.InvalidDataError, match="row 1, column 1"):
        ellfit.fit(WHOLE.astype(int).astype(kind))


def test_ragged_input():
    with pytest.raises(ellfit.InvalidDataError, match="row 3.* 1 values"):
        ellfit.fit([[1, 2], [3, 4], [5]])
    with pytest.raises(ellfit.InvalidDataError, match="'b' has 1 rows"):
        ellfit.fit({"a": [1, 2, 3], "b": [4]})


@pytest.mark.parametrize("form", ["Fortran order", "strided", "nothing masked"])
def test_float64_is_not_copied(form):
    array = FORMS[form](np.random.default_rng(0).standard_normal((50_000, 4)))
    tracemalloc.start()
    sample = ellfit.Sample(array)
    before = ellfit.fit(sample, method="covariance").central
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < array.nbytes / 4
    array += 100
    np.testing.assert_allclose(ellfit.fit(sample, method="covariance").central, before + 100)
    array[4, 1] = np.nan
    with pytest.raises(ellfit.InvalidDataError, match="row 5"):
        ellfit.fit(sample)


def large():
    """Large enough for its memory to go back to the system, so that reading it afterwards would crash."""
    return np.full((1_500_000, 3), 2.0)


def test_a_dropped_array_lives_on():
    sample = ellfit.Sample(ellfit.Sample(large()[::100_000]), ["a", "b", "c"])
    gc.collect()
    assert sample.project(0).values.sum() == 30


@pytest.mark.parametrize(
    "view",
    [
        lambda a: a,
        lambda a: a[5:],
        lambda a: np.asarray(memoryview(a)),
        lambda a: np.frombuffer(a).reshape(-1, 3),
        lambda a: np.lib.stride_tricks.as_strided(a[1:]),
    ],
)
def test_an_array_cannot_be_resized_under_a_sample(view):
    array = WHOLE.copy()
    sample = ellfit.Sample(view(array))
    with pytest.raises(ValueError, match="cannot resize"):
        array.resize((1, 1), refcheck=False)
    del sample
    array.resize((1, 1), refcheck=False)


def test_a_new_shape_does_not_reach_a_sample():
    array = WHOLE.copy()
    sample = ellfit.Sample(array)
    array.resize(90, 2)
    assert sample.values.tolist() == sample.project(0, 1, 2).values.tolist() == WHOLE.tolist()


def test_replaced_memory_is_noticed():
    array = large()
    sample = ellfit.Sample(array)
    array.__setstate__(np.ones(2).__reduce__()[2])
    with pytest.raises(ellfit.InvalidDataError, match="other memory"):
        ellfit.fit(sample)


def test_a_buffer_cannot_be_closed_under_a_sample():
    for memory, release in ((mmap.mmap(-1, 48), mmap.mmap.close), (bytearray(48), bytearray.clear)):
        sample = ellfit.Sample(np.ndarray((3, 2), buffer=memory))
        with pytest.raises(BufferError):
            release(memory)
        del sample
        release(memory)
