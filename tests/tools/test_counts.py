"""What two processes count, when a protocol is unusual or tries to talk for free."""
import unittest

from harness import BRIDGE
from parties import ODD_MENGER, PartyTest


class Counts(PartyTest):
    def test_a_caught_failure_fails_the_run(self):
        run = self.start("run", BRIDGE, "--protocol", "count-to-farewell", program=ODD_MENGER)
        self.assert_failed(run, 3, "message was still due")
        alice, endpoint = self.listen("a", "--protocol", "count-to-farewell", program=ODD_MENGER)
        self.assert_failed(self.bob(endpoint, program=ODD_MENGER), 3, "message was still due")
        self.assert_failed(alice, 3, "message was still due")

    def test_a_message_that_is_never_read_fails_the_run(self):
        alice, endpoint = self.listen("a", "--protocol", "leave-unread", program=ODD_MENGER)
        self.assert_failed(self.bob(endpoint, program=ODD_MENGER), 3, "never read")
        self.assert_failed(alice, 3, "different transcripts")

    def test_messages_that_cross_share_a_round_and_replay_from_either_record(self):
        alice, endpoint = self.listen("a", "--protocol", "speak-at-once", "--transcript", "hers",
                                      program=ODD_MENGER)
        results = [self.result_of(party) for party in
                   (self.bob(endpoint, "--transcript", "his", program=ODD_MENGER), alice)]
        self.assertEqual(results[0]["transcript_hash"], results[1]["transcript_hash"])
        for result in results:
            self.assertEqual((result["rounds"], result["messages"], result["bits"]["total"]),
                             (3, 6, 48))
        for record in ("hers", "his"):
            log = self.json("transcript", record)["log"]
            self.assertEqual([entry["round"] for entry in log], [1, 1, 2, 2, 3, 3])
            self.text("transcript", record, "--alice", "a", "--bob", "b", program=ODD_MENGER)

    def test_the_stream_protocol_reports_the_larger_meter(self):
        self.text("gen", "planted", "--n", 600, "--cut", 3, "--seed", 1, "--output", "g")
        edges = (self.dir / "g").read_text().splitlines()
        self.write("none", next(line for line in edges if not line.startswith("#")) + "\n")
        alone = self.json("stream", "g", "--algorithm", "certificate")["peak_space_bits"]
        words = ["--protocol", "stream", "--algorithm", "certificate"]
        for hers, his in (("none", "g"), ("g", "none")):
            alice, endpoint = self.listen(hers, *words)
            peaks = {self.result_of(party)["peak_space_bits"]
                     for party in (self.bob(endpoint, file=his), alice)}
            peaks.add(self.json("run", "--alice", hers, "--bob", his, *words)["peak_space_bits"])
            self.assertEqual(len(peaks), 1)
            self.assertGreaterEqual(peaks.pop(), 0.99 * alone)


if __name__ == "__main__":
    unittest.main()
