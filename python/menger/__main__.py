"""`python3 -m menger` is the command, and `--load FILE` before its arguments adds your methods."""
import contextlib
import os
import sys
import traceback

from .commands import PROGRAM
from .errors import InputError
from .extensions import Extensions
from .hosting import is_for_a_program, run_as_command


def main(words: list[str]) -> int:
    extensions = Extensions()
    try:
        while words and words[0].partition("=")[0] == "--load":
            path = words.pop(0).partition("=")[2] or (words.pop(0) if words else "")
            with contextlib.redirect_stdout(sys.stderr if is_for_a_program(words) else sys.stdout):
                extensions.load(path)
    except (InputError, OSError) as error:
        print(f"menger: {error}", file=sys.stderr)
        return 2
    except Exception:
        traceback.print_exc()
        print(f"menger: --load: {path!r} raised an exception", file=sys.stderr)
        return 2
    sys.stdout.flush()
    if not extensions:
        os.execv(PROGRAM, ["menger", *words])
    return run_as_command(extensions, words)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
