"""`python -m menger` is the command."""
import os
import sys

from .commands import PROGRAM

if __name__ == "__main__":
    os.execv(PROGRAM, ["menger", *sys.argv[1:]])
