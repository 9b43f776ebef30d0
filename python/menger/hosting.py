"""Runs the command with Python's methods in it.

The caller's process is forked, and the command forks its parties and workers from that copy. So a
function from a notebook cell needs no pickling, Alice and Bob are still two processes, and neither
a crash nor the command's use of signals touches the caller.
"""
import codecs
import contextlib
import gc
import io
import os
import pickle
import select
import signal
import sys
import tempfile
import traceback
from typing import IO, Callable, NamedTuple, NoReturn, TextIO

from . import failures
from .extensions import Extensions
from .failures import Failure

# These report each failure of a method as a result, and go on.
_SURVEYS = ("check", "sweep")
_POLL_SECONDS = 0.2


class Ending(NamedTuple):
    status: int
    output: bytes
    errors: bytes
    failures: list[Failure]


def _text_stream(descriptor: int) -> TextIO:
    """Whole lines go out at once, so those of two parties do not mix."""
    return io.TextIOWrapper(open(descriptor, "wb"), "utf-8", "backslashreplace",
                            line_buffering=True)


def _host(extensions: Extensions, words: list[str], prints: list[int],
          on_failure: Callable[[Failure], None]) -> int:
    # The standard streams of a party carry its result, so Python prints to descriptors of its own.
    streams = [_text_stream(descriptor) for descriptor in prints]
    if not words or words[0] not in _SURVEYS:
        failures.on_failure = on_failure
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGCHLD):
        if callable(signal.getsignal(number)):
            signal.signal(number, signal.SIG_DFL)
    with contextlib.redirect_stdout(streams[0]), contextlib.redirect_stderr(streams[1]), \
            streams[0], streams[1]:
        return extensions.run_here(words)


def run_as_command(extensions: Extensions, words: list[str]) -> int:
    """For `--load`. Prints go to standard error if the output is for a program."""
    def show(failure: Failure) -> None:
        if not failure.is_mengers:
            sys.stderr.write("".join(traceback.format_exception(failure.exception())))

    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    return _host(extensions, words, [os.dup(2 if is_for_a_program(words) else 1), os.dup(2)], show)


def is_for_a_program(words: list[str]) -> bool:
    return any(word in ("--json", "-") or word.endswith("=-") or word.startswith("--commands")
               for word in words)


def _be_child(extensions: Extensions, words: list[str], files: list[IO[bytes]],
              prints: list[int]) -> NoReturn:
    def record(failure: Failure) -> None:
        os.write(files[2].fileno(), pickle.dumps(failure))

    status = 127
    try:
        # The caller's objects, such as a notebook's sockets, must not be finalised in this copy.
        gc.freeze()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(files[0].fileno(), 1)
        os.dup2(files[1].fileno(), 2)
        status = _host(extensions, words, prints, record)
    except BaseException as error:
        os.write(2, f"menger: {error!r}\n".encode())
    finally:
        os._exit(status)


def _relay_prints(child: int, pipes: list[int]) -> None:
    """Until the child ends. A fork by another thread may hold the pipes open after that."""
    decoder = codecs.getincrementaldecoder("utf-8")
    live = {pipes[0]: (decoder("replace"), "stdout"), pipes[1]: (decoder("replace"), "stderr")}
    poll = select.poll()
    for pipe in pipes:
        poll.register(pipe, select.POLLIN)
    while live:
        has_ended = os.waitid(os.P_PID, child, os.WEXITED | os.WNOHANG | os.WNOWAIT) is not None
        ready = poll.poll(0 if has_ended else 1000 * _POLL_SECONDS)
        if has_ended and not ready:
            return
        for pipe, _ in ready:
            if data := os.read(pipe, 1 << 16):
                print(live[pipe][0].decode(data), end="", file=getattr(sys, live[pipe][1]),
                      flush=True)
            else:
                poll.unregister(pipe)
                del live[pipe]


def _recorded(file: IO[bytes]) -> list[Failure]:
    recorded = []
    # The last one is cut short if its party was stopped meanwhile.
    with contextlib.suppress(EOFError, pickle.UnpicklingError):
        while True:
            recorded.append(pickle.load(file))
    return recorded


def run_forked(extensions: Extensions, words: list[str]) -> Ending:
    with contextlib.ExitStack() as stack:
        files: list[IO[bytes]] = [stack.enter_context(tempfile.TemporaryFile("a+b"))
                                  for _ in range(3)]
        pipes = [os.pipe(), os.pipe()]
        for reading, _ in pipes:
            stack.callback(os.close, reading)
        try:
            child = os.fork()
            if child == 0:
                for reading, _ in pipes:
                    os.close(reading)
                _be_child(extensions, words, files, [writing for _, writing in pipes])
        finally:
            for _, writing in pipes:
                os.close(writing)
        try:
            _relay_prints(child, [reading for reading, _ in pipes])
            status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        except BaseException:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
            raise
        for file in files:
            file.seek(0)
        ending = Ending(status, files[0].read(), files[1].read(), _recorded(files[2]))
    return ending
