"""Loading the shared library, and turning its statuses into exceptions."""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ._errors import Error
from ._generated.codes import LANGUAGE
from ._generated.errors import BY_STATUS

Function = Callable[..., Any]
ProgressCallback = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_char_p, ctypes.c_double, ctypes.c_void_p)

LIBRARY = "lib/libellfit.so.0"

# No language spells an option more than this many times as long as C does.
MOST_GROWTH = 2


class Status:
    """Stands for ellfit_status in a declaration."""


def prefix() -> Path:
    """The folder with ellfit's `bin`, `include` and `lib`, for CMake, ROOT and compilers."""
    # An editable installation has two folders: the sources, and what was built.
    for folder in sys.modules[__name__.rpartition(".")[0]].__path__:
        if Path(folder, "prefix", LIBRARY).exists():
            return Path(folder, "prefix").resolve()
    raise ImportError(f"{Path(__file__).parent} has no prefix/{LIBRARY}; install ellfit with pip")


# Its functions release the GIL, and its symbols stay apart from any other copy in the process.
library = ctypes.CDLL(str(prefix() / LIBRARY))


def declare(name: str, returns: Any, *takes: Any) -> Function:
    """The C function. One that returns a status raises if it fails."""
    function = library[name]
    function.argtypes = takes
    function.restype = ctypes.c_int32 if returns is Status else returns
    if returns is Status:
        function.errcheck = raise_failure
    return function


def raise_failure(status: Any, *_: object) -> Any:
    if status:
        raise BY_STATUS.get(status, Error)(respelled(last_error()))


def respelled(message: bytes) -> str:
    """The message with Python's keywords, or as it is if there is no memory left to change it."""
    buffer = ctypes.create_string_buffer(MOST_GROWTH * len(message) + 1)
    failed = respell(message, LANGUAGE["python"], buffer, len(buffer), ctypes.byref(ctypes.c_size_t()))
    return (message if failed else buffer.value).decode(errors="replace")


# These two serve to report a failure, so they must not raise one.
# No wrapper for ellfit_last_error: it is the message of an exception.
# No wrapper for ellfit_respell: every message has passed through it.
last_error = declare("ellfit_last_error", ctypes.c_char_p)
respell = declare(
    "ellfit_respell",
    ctypes.c_int32,
    *(ctypes.c_char_p, ctypes.c_int32, ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p),
)
