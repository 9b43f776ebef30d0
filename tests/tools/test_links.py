"""Tunnels, slow links, socket files and keys from pipes."""
import os
import socket
import unittest

from harness import wait_for
from parties import PartyTest
from relay import Tunnel

ALICES_KEYS = ["--key", "alice.key", "--peer-key", "bob.pub"]
BOBS_KEYS = ["--key", "bob.key", "--peer-key", "alice.pub"]


class Links(PartyTest):
    def setUp(self):
        super().setUp()
        for name in ("alice", "bob"):
            self.text("keygen", name)

    def tunnel(self, *arguments):
        tunnel = Tunnel(*arguments)
        self.addCleanup(tunnel.close)
        return tunnel

    def test_a_caller_outwaits_a_tunnel_that_hangs_up(self):
        for alices, bobs in (([], []), (ALICES_KEYS, BOBS_KEYS)):
            tunnel = self.tunnel()
            bob = self.bob(tunnel.port, *bobs)
            wait_for(lambda: tunnel.hang_ups >= 10 or bob.poll() is not None)
            alice, tunnel.endpoint = self.listen("a", *alices)
            self.assert_agree(bob, alice)

    def test_a_tunnel_to_nobody_is_named_after_the_timeout(self):
        self.assert_failed(self.bob(self.tunnel().port, "--timeout", 2), 3, "within 2 s.*tunnel")

    def test_wrong_keys_behind_a_tunnel_are_not_outwaited(self):
        alice, endpoint = self.listen("a", *ALICES_KEYS)
        port = self.tunnel(endpoint).port
        self.assert_failed(self.bob(port, "--key", "bob.key", "--peer-key", "bob.pub"), 3,
                           "not the --peer-key")
        self.assert_failed(self.bob(port), 3, "uses keys")
        self.assert_agree(alice, self.bob(port, *BOBS_KEYS))

    def test_a_frame_that_takes_longer_than_the_timeout_is_not_silence(self):
        names = [f"{i:03}" + "x" * 97 for i in range(160)]
        self.write("a", "".join(f"{u} {v}\n" for u, v in zip(names, names[1:])))
        self.write("b", f"{names[0]} {names[-1]}\n")
        alice, endpoint = self.listen("a", "--protocol", "send-all")
        bob = self.bob(self.tunnel(endpoint, 4000).port, "--timeout", 3)
        self.assertGreater(self.assert_agree(alice, bob)["setup_bytes"], 4 * 4000)

    def test_an_abstract_name_or_a_star_touches_no_other_file(self):
        abstract = f"@menger-test-{os.getpid()}"
        self.write(abstract, "mine")
        for name in (abstract, "*s"):
            alice = self.start("alice", "a", "--json", "--listen", f"ipc://{name}")
            self.assert_agree(alice, self.bob(f"ipc://{name}"))
        self.assertEqual((self.dir / abstract).read_text(), "mine")

    def test_only_a_dead_socket_and_our_own_are_removed(self):
        with socket.socket(socket.AF_UNIX) as dead:
            dead.bind(str(self.dir / "dead"))
        alice = self.start("alice", "a", "--json", "--listen", "ipc://dead")
        self.assert_agree(alice, self.bob("ipc://dead"))

        alice = self.start("alice", "a", "--json", "--listen", "ipc://s")
        wait_for((self.dir / "s").exists)
        with socket.socket(socket.AF_UNIX) as caller:
            wait_for(lambda: caller.connect_ex(str(self.dir / "s")) == 0)
            caller.recv(1)
        (self.dir / "s").rename(self.dir / "moved")
        self.write("s", "mine")
        self.assert_agree(alice, self.bob("ipc://moved"))
        self.assertEqual((self.dir / "s").read_text(), "mine")

    def test_keys_come_through_pipes(self):
        alice, endpoint = self.listen("a", *ALICES_KEYS)
        shell = ("bash", "-c", 'exec "$@" --key <(cat bob.key) --peer-key <(cat alice.pub)', "bash")
        self.assert_agree(alice, self.bob(endpoint, prefix=shell))
        self.refuses(["bob", "b", "--connect", endpoint, "--key", "bob.key", "--peer-key",
                      "/dev/zero"], "not a public key")


if __name__ == "__main__":
    unittest.main()
