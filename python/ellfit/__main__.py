"""`python -m ellfit --prefix` prints where the libraries and headers are. The rest goes to the program."""

import os
import sys

from . import prefix

if __name__ == "__main__":
    if sys.argv[1:] == ["--prefix"]:
        print(prefix())
    else:
        os.execv(prefix() / "bin/ellfit", ["ellfit", *sys.argv[1:]])
