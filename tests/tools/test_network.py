"""Two parties started by hand, and everything that can come between them."""
import concurrent.futures
import json
import os
import signal
import socket
import threading
import time
import unittest

from harness import wait_for
from parties import ODD_MENGER, PartyTest


# ZeroMQ's handshake as a DEALER without keys, and 64 MiB of a message that has more to come.
HANDSHAKE = (b"\xff" + bytes(8) + b"\x7f\x03\x00NULL" + bytes(48)
             + b"\x04\x1c\x05READY\x0bSocket-Type\x00\x00\x00\x06DEALER")
ENDLESS = (b"\x03" + (1 << 14).to_bytes(8, "big") + bytes(1 << 14)) * 4096


class Meeting(PartyTest):
    def test_either_order_over_ipc_with_other_vertices_in_each_file(self):
        self.write("a", "p q\nq r\n")
        self.write("b", "r s\ns p\n")
        for listener, connector in (("alice", "bob"), ("bob", "alice")):
            early = self.start(connector, connector[0], "--json", "--connect", "ipc://socket")
            time.sleep(0.2)
            late = self.start(listener, listener[0], "--json", "--listen", "ipc://socket")
            self.assertEqual(self.assert_agree(early, late)["vertices"], 4)
            self.assertFalse((self.dir / "socket").exists())

    def test_counts_are_those_of_run_and_of_the_wire(self):
        alice, endpoint = self.listen("a", "--seed", 3, "--protocol", "sketch")
        relay = self.relay(endpoint)
        result = self.assert_agree(alice, self.bob(relay.endpoint))
        self.assertEqual(result["wire_bytes"], relay.message_bytes)
        run = self.json("run", "--alice", "a", "--bob", "b", "--seed", 3, "--protocol", "sketch")
        self.assertEqual(result["transcript_hash"], run["transcript_hash"])

    def test_a_payload_of_many_pieces(self):
        self.text("gen", "gnp", "--n", 2500, "--alice", "a", "--bob", "b", "--seed", 1)
        alice, endpoint = self.listen("a", "--protocol", "send-all")
        expected = self.json("run", "--alice", "a", "--bob", "b")["connectivity"]
        result = self.assert_agree(alice, self.bob(endpoint), expected)
        self.assertGreater(result["bits"]["total"], 8 << 18)

    def test_a_party_asks_by_the_labels_of_its_own_file(self):
        nodes = "".join(f'node [ id {v} label "{name}" ]\n' for v, name in enumerate("pqrs"))
        self.write("a.gml", f"graph [\n{nodes}edge [ source 0 target 1 ]\n]\n")
        self.write("b", "1 2\n2 3\n3 0\n")
        alice, endpoint = self.listen("a.gml", "--from", "p", "--to", "r")
        self.assertEqual(self.assert_agree(alice, self.bob(endpoint))["cut"], ["1", "3"])

    def test_conflicts_name_both_values(self):
        alice, endpoint = self.listen("a", "--protocol", "sketch")
        for party in (self.bob(endpoint, "--protocol", "send-all"), alice):
            self.assert_failed(party, 2, "Alice has 'sketch' and Bob has 'send-all'")
        alice, endpoint = self.listen("a")
        for party in (self.start("alice", "b", "--connect", endpoint), alice):
            self.assert_failed(party, 2, "both parties are Alice")

    def test_addresses_that_cannot_be_used(self):
        self.refuses(["alice", "a", "--listen", "tcp://*:5555"], "keygen, or --insecure")
        self.refuses(["alice", "a", "--listen", "nonsense"], "not an endpoint")
        self.refuses(["alice", "a", "--listen", "ipc://b"], "not a socket")
        self.refuses(["alice", "a", "--listen", self.listen("a")[1]], "in use", 3)
        first = self.start("alice", "a", "--json", "--listen", "ipc://s")
        wait_for((self.dir / "s").exists)
        self.refuses(["alice", "a", "--listen", "ipc://s"], "in use", 3)
        self.assert_agree(first, self.bob("ipc://s"))

    def test_a_signal_removes_the_socket_file(self):
        alice = self.start("alice", "a", "--listen", "ipc://s")
        wait_for((self.dir / "s").exists)
        alice.terminate()
        self.finish(alice, -signal.SIGTERM)
        self.assertFalse((self.dir / "s").exists())

    def test_500_pairs_8_at_a_time(self):
        def pair(_):
            alice, endpoint = self.listen("a")
            self.assert_agree(alice, self.bob(endpoint))

        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            self.assertEqual(len(list(pool.map(pair, range(500)))), 500)
        self.assertEqual(sorted(path.name for path in self.dir.rglob("*")), ["a", "b", "tmp"])


class Strangers(PartyTest):
    def test_an_absent_peer(self):
        self.assert_failed(self.listen("a", "--timeout", 0.2)[0], 3, "Bob .* did not connect")
        self.assert_failed(self.bob("ipc://nobody", "--timeout", 0.2), 3, "nobody listens")

    def test_a_server_that_is_not_menger(self):
        for reply in (b"HTTP/1.1 400 Bad Request\r\n\r\n" * 9, b""):
            with socket.create_server(("127.0.0.1", 0)) as server:
                bob = self.bob(server.getsockname()[1], "--timeout", 0.5)
                with server.accept()[0] as connection:
                    connection.sendall(reply)
                    self.assert_failed(bob, 3, "not Menger")

    def test_another_version(self):
        alice, endpoint = self.listen("a")
        relay = self.relay(endpoint, lambda _, frame: frame[:3] + b"\x09" + frame[4:])
        for party in (self.bob(relay.endpoint), alice):
            self.assert_failed(party, 3, r"version 9 .* version \d")

    def test_others_can_neither_precede_nor_join_the_peer(self):
        alice, endpoint = self.listen("a", "--protocol", "sketch")
        address = ("127.0.0.1", int(endpoint.rsplit(":", 1)[1]))
        halfway, resume = threading.Event(), threading.Event()

        def pause(number, frame):
            if number == 6:
                halfway.set()
                resume.wait(60)
            return frame

        def send_junk():
            with socket.create_connection(address) as junk:
                junk.sendall(b"GET / HTTP/1.1\r\n\r\n" * 20)

        send_junk()
        bob = self.bob(self.relay(endpoint, pause).endpoint)
        self.assertTrue(halfway.wait(60))
        send_junk()
        self.assert_failed(self.bob(endpoint), 3, "already talking")
        time.sleep(0.4)
        resume.set()
        self.assert_agree(alice, bob)

    def test_an_endless_message_is_cut_off_whoever_sends_it(self):
        alice, endpoint = self.listen("a")
        with socket.create_connection(("127.0.0.1", int(endpoint.rsplit(":", 1)[1]))) as stranger:
            stranger.sendall(HANDSHAKE)
            reply = b""
            while b"ROUTER" not in reply:
                reply += (piece := stranger.recv(200))
                self.assertTrue(piece)
            with self.assertRaises(ConnectionError):
                for _ in range(16):
                    stranger.sendall(ENDLESS)
                    time.sleep(0.1)
        self.assert_agree(alice, self.bob(endpoint))
        for at in (5, 6):
            alice, endpoint = self.listen("a")
            relay = self.relay(endpoint, lambda number, frame: ENDLESS if number >= at else frame)
            for party in (self.bob(relay.endpoint), alice):
                self.assert_failed(party, 3, "closed the connection")

    def test_keys_admit_only_the_peer_and_change_no_count(self):
        for name in ("alice", "bob", "eve"):
            self.text("keygen", name)
        self.assertEqual((self.dir / "bob.key").stat().st_mode & 0o777, 0o600)
        self.refuses(["keygen", "bob"], "never overwritten")
        alice, endpoint = self.listen("a", "--seed", 1, "--key", "alice.key",
                                      "--peer-key", "bob.pub")
        for keys in (["--key", "eve.key", "--peer-key", "alice.pub"],
                     ["--key", "bob.key", "--peer-key", "eve.pub"], []):
            self.assert_failed(self.bob(endpoint, *keys), 3, "key")
            self.assertIsNone(alice.poll())
        keyed = self.assert_agree(alice, self.bob(endpoint, "--key", "bob.key",
                                                  "--peer-key", "alice.pub"))
        self.assertEqual(keyed["bits"],
                         self.json("run", "--alice", "a", "--bob", "b", "--seed", 1)["bits"])
        words = ["bob", "b", "--connect", endpoint, "--key", "bob.key", "--peer-key"]
        self.refuses([*words, "alice.key"], "not a public key")
        os.chmod(self.dir / "bob.key", 0o644)
        self.refuses([*words, "alice.pub"], "chmod 600")


class Faults(PartyTest):
    def fault_at(self, at, kind):
        """Returns how many messages passed, and what those who failed said."""
        transcript = f"{kind}-{at}"
        alice, endpoint = self.listen("a", "--protocol", "certificate", "--timeout", 2,
                                      "--transcript", transcript)
        victims = []

        def tamper(number, frame):
            if number != at:
                return frame
            if kind in ("kill", "freeze"):
                wait_for(lambda: victims)[0].send_signal(
                    signal.SIGKILL if kind == "kill" else signal.SIGSTOP)
                return frame
            middle = 2 + at * 7 % (len(frame) - 2)
            return {"corrupt": frame[:middle] + bytes([frame[middle] ^ 16]) + frame[middle + 1:],
                    "drop": b"", "repeat": frame * 2,
                    "oversize": b"\x02" + (1 << 40).to_bytes(8, "big") + frame}[kind]

        relay = self.relay(endpoint, tamper)
        bob = self.bob(relay.endpoint, "--timeout", 2)
        survivors = [alice, bob]
        if kind in ("kill", "freeze"):
            victims.append(survivors.pop(at % 2))
        complaints = ""
        for party in survivors:
            out, err = party.communicate(timeout=60)
            complaints += err
            if party.returncode == 0:
                self.assertEqual(json.loads(out)["cut"], ["x", "y"])
            else:
                self.assertEqual((party.returncode, out, len(err.splitlines())), (3, "", 1), err)
            if party is alice:
                if party.returncode == 0 or (self.dir / transcript).exists():
                    self.assertEqual("failure" in self.json("transcript", transcript),
                                     party.returncode != 0)
        return relay.messages, complaints

    def test_every_fault_at_every_message(self):
        messages, complaints = self.fault_at(0, "corrupt")
        self.assertEqual(complaints, "")
        for kind, cause in (("kill", "killed"), ("freeze", "frozen"), ("corrupt", "damaged"),
                            ("drop", "lost"), ("repeat", "repeated"), ("oversize", "oversized")):
            with concurrent.futures.ThreadPoolExecutor(6) as pool:
                outcomes = list(pool.map(self.fault_at, range(1, messages + 1), [kind] * messages))
            self.assertGreater(sum(cause in said for _, said in outcomes), messages / 2, kind)

    def test_a_computing_peer_is_kept_and_a_dead_one_is_noticed_while_computing(self):
        alice, endpoint = self.listen("a", "--protocol", "endless", program=ODD_MENGER)
        bob = self.bob(endpoint, "--timeout", 2, program=ODD_MENGER)
        wait_for((self.dir / "busy-bob").exists)
        time.sleep(4)
        self.assertEqual((alice.poll(), bob.poll()), (None, None))
        bob.kill()
        alice.wait(10)
        self.assert_failed(alice, 3, "Bob .* killed")


if __name__ == "__main__":
    unittest.main()
