"""The exceptions, which match the command's exit statuses."""
import functools
import sys


class Error(Exception):
    """Any failure of Menger's. The message is one line that names the cause."""


class InputError(Error, ValueError):
    """Bad arguments or a bad graph."""


class PeerError(Error):
    """One of the two parties failed."""


class LimitError(Error):
    """A stated limit was exceeded."""


@functools.cache
def _also(base: type) -> type[InputError]:
    def reduce(error: InputError) -> tuple[object, ...]:
        return networkx_error, (base.__name__, str(error))

    return type(base.__name__, (InputError, base), {"__reduce__": reduce})


def networkx_error(name: str, message: str) -> InputError:
    """An InputError that is also NetworkX's exception of that name, if NetworkX is in use."""
    base = getattr(sys.modules.get("networkx"), name, None)
    return InputError(message) if base is None else _also(base)(message)
