"""Loopback relays between Bob and Alice: one that understands ZeroMQ's framing, and a tunnel."""
import contextlib
import socket
import threading
import time

GREETING_BYTES = 64


class Relay:
    """Calls tamper(number, frame) for each message in either direction, and forwards its result."""

    def __init__(self, endpoint, tamper=lambda number, frame: frame):
        self.target = ("127.0.0.1", int(endpoint.rsplit(":", 1)[1]))
        self.tamper = tamper
        self.lock = threading.Lock()
        self.messages = 0
        self.message_bytes = 0
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.sockets = [self.listener]
        self.endpoint = f"tcp://127.0.0.1:{self.listener.getsockname()[1]}"
        threading.Thread(target=self.serve, daemon=True).start()

    def close(self):
        for each in self.sockets:
            each.close()

    def serve(self):
        bob = self.listener.accept()[0]
        alice = socket.create_connection(self.target)
        self.sockets += [bob, alice]
        for each in (bob, alice):
            each.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        threading.Thread(target=self.carry, args=(bob, alice), daemon=True).start()
        self.carry(alice, bob)

    def carry(self, source, sink):
        try:
            with source.makefile("rb") as incoming:
                for _ in range(GREETING_BYTES):
                    sink.sendall(incoming.read(1))
                while flags := incoming.read(1):
                    size = incoming.read(8 if flags[0] & 2 else 1)
                    frame = flags + size + incoming.read(int.from_bytes(size, "big"))
                    sink.sendall(frame if flags[0] & 4 else self.inspect(frame))
        except OSError:
            pass
        try:
            sink.shutdown(socket.SHUT_WR)
        except OSError:
            pass

    def inspect(self, frame):
        with self.lock:
            self.message_bytes += len(frame)
            self.messages += 1
            number = self.messages
        return self.tamper(number, frame)


class Tunnel:
    """As ssh -L: accepts any number of callers, and hangs up while it has no `endpoint`."""

    def __init__(self, endpoint=None, bytes_a_second=None):
        self.endpoint = endpoint
        self.bytes_a_second = bytes_a_second
        self.hang_ups = 0
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        threading.Thread(target=self.serve, daemon=True).start()

    def close(self):
        self.listener.shutdown(socket.SHUT_RDWR)
        self.listener.close()

    def serve(self):
        with contextlib.suppress(OSError):
            while True:
                caller = self.listener.accept()[0]
                if self.endpoint:
                    threading.Thread(target=self.join, args=(caller,), daemon=True).start()
                else:
                    caller.close()
                    self.hang_ups += 1

    def join(self, caller):
        address = ("127.0.0.1", int(self.endpoint.rsplit(":", 1)[1]))
        with contextlib.suppress(OSError), caller, socket.create_connection(address) as far:
            back = threading.Thread(target=self.carry, args=(far, caller), daemon=True)
            back.start()
            self.carry(caller, far)
            back.join()

    def carry(self, source, sink):
        with contextlib.suppress(OSError):
            while piece := source.recv(200):
                sink.sendall(piece)
                if self.bytes_a_second:
                    time.sleep(len(piece) / self.bytes_a_second)
        with contextlib.suppress(OSError):
            sink.shutdown(socket.SHUT_WR)
