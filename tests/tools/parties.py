"""What the tests of two parties share."""
import pathlib

from harness import MENGER, CommandTest
from relay import Relay

ODD_MENGER = pathlib.Path(MENGER).parent / "tests" / "odd_menger"
PLANTED_BUGS = ODD_MENGER.with_name("planted_bugs")


class PartyTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.split_bridge()

    def bob(self, endpoint, *words, file="b", **options):
        return self.start("bob", file, "--json", "--connect", endpoint, *words, **options)

    def relay(self, *arguments):
        relay = Relay(*arguments)
        self.addCleanup(relay.close)
        return relay

    def assert_agree(self, alice, bob, connectivity=2):
        results = [self.result_of(alice), self.result_of(bob)]
        for field in ("cut", "bits", "seed", "transcript_hash", "error_bound", "setup_bytes"):
            self.assertEqual(results[0][field], results[1][field])
        self.assertEqual(results[0]["connectivity"], connectivity)
        return results[0]
