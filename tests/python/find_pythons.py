"""Prints the oldest and the newest supported Python that this machine has, on the PATH or under pyenv."""

import os
import pathlib
import re
import subprocess

PROBE = "import ctypes, ensurepip, ssl, sys; print(sys.version_info.minor, sys.executable)"
OLDEST_MINOR = 9

pyenv = pathlib.Path(os.environ.get("PYENV_ROOT", pathlib.Path.home() / ".pyenv"))
folders = [*pyenv.glob("versions/*/bin"), *map(pathlib.Path, os.get_exec_path())]
found = {}
for path in (path for folder in folders if folder.name != "shims" for path in folder.glob("python3*")):
    if re.fullmatch(r"python3(\.\d+)?", path.name):
        answer = subprocess.run([path, "-c", PROBE], capture_output=True, text=True)
        minor, _, executable = answer.stdout.strip().partition(" ")
        if answer.returncode == 0 and int(minor) >= OLDEST_MINOR:
            found.setdefault(int(minor), executable)
print(found[min(found)], found[max(found)], sep="\n")
