"""A pair on two hosts, which are network namespaces that the test makes and joins by a cable."""
import os
import subprocess
import unittest

from harness import CommandTest, wait_for
from parties import ODD_MENGER

ADDRESSES = ("192.0.2.1", "192.0.2.2")


class TwoHosts(CommandTest):
    def ip(self, *words):
        subprocess.run(["ip", *words], check=True, capture_output=True)

    def setUp(self):
        super().setUp()
        self.hosts = [f"menger-test-{os.getpid()}-{i}" for i in range(2)]
        try:
            for host in self.hosts:
                self.ip("netns", "add", host)
                self.addCleanup(self.ip, "netns", "delete", host)
            self.ip("-n", self.hosts[0], "link", "add", "cable", "type", "veth", "peer", "name",
                    "cable", "netns", self.hosts[1])
        except (OSError, subprocess.CalledProcessError):
            print("SKIPPED: network namespaces cannot be made here")
            self.skipTest("no network namespaces")
        for host, address in zip(self.hosts, ADDRESSES):
            self.ip("-n", host, "address", "add", address + "/24", "dev", "cable")
            self.ip("-n", host, "link", "set", "cable", "up")
        self.text("keygen", "alice")
        self.text("keygen", "bob")

    def pair(self, *words):
        on = [("ip", "netns", "exec", host) for host in self.hosts]
        alice, endpoint = self.listen("a", "--key", "alice.key", "--peer-key", "bob.pub", *words,
                                      host=ADDRESSES[0], prefix=on[0], program=ODD_MENGER)
        return alice, self.start("bob", "b", "--json", "--connect", endpoint, "--key", "bob.key",
                                 "--peer-key", "alice.pub", *words, prefix=on[1],
                                 program=ODD_MENGER)

    def test_a_run_with_keys_and_then_a_partition_halfway(self):
        self.split_bridge()
        for party in self.pair():
            self.assertEqual(self.result_of(party)["cut"], ["x", "y"])

        parties = self.pair("--protocol", "endless", "--timeout", 2)
        wait_for(lambda: len(list(self.dir.glob("busy-*"))) == 2)
        self.ip("-n", self.hosts[1], "link", "set", "cable", "down")
        for party in parties:
            self.assert_failed(party, 3, "silent for 2 s.*network is cut")

    def test_host_names_of_either_version_of_ip(self):
        self.split_bridge()
        self.ip("-n", self.hosts[0], "link", "set", "lo", "up")
        self.write("hosts", "127.0.0.2 four both\n::1 six both\n192.0.2.9 other\n")
        self.write("nsswitch", "hosts: files\n")
        prefix = ("ip", "netns", "exec", self.hosts[0], "sh", "-c",
                  "mount --bind hosts /etc/hosts && mount --bind nsswitch /etc/nsswitch.conf && "
                  'exec "$@"', "sh")
        for listens, calls in (("four", "four"), ("six", "six"), ("both", "four"),
                               ("both", "six"), ("both", "both")):
            alice, endpoint = self.listen("a", host=listens, prefix=prefix)
            bob = self.start("bob", "b", "--json", "--connect",
                             f"tcp://{calls}:{endpoint.rsplit(':', 1)[1]}", prefix=prefix)
            for party in (alice, bob):
                self.assertEqual(self.result_of(party)["cut"], ["x", "y"])
        for words, status, cause in ((["--listen", "other:5555"], 2, "not on loopback"),
                                     (["--listen", "other:5555", "--insecure"], 3, "cannot listen"),
                                     (["--connect", "none:5555", "--insecure"], 3, "not known")):
            self.assert_failed(self.start("alice", "a", *words, prefix=prefix), status, cause)


if __name__ == "__main__":
    unittest.main()
