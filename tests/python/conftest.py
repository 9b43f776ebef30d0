"""In the coverage build, a forked process ends by C's `exit`, which saves its counts of lines."""
import ctypes
import os

if os.environ.get("MENGER_BUILD", "").endswith("build-coverage"):
    os._exit = ctypes.CDLL(None).exit
