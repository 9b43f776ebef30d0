"""What users store must open in every release, and no protocol's cost may change unnoticed."""
import json
import os
import unittest

from harness import BRIDGE, SOURCE, CommandTest

DATA = SOURCE / "tests" / "data"
PAIR = ["--from", "0", "--to", "97"]
RUNS = {
    "send-all": ("planted", []), "certificate": ("planted", []), "sketch": ("planted", []),
    "adaptive": ("planted", []), "auto": ("planted", []), "stream": ("planted", []),
    "lazy": ("staircase", PAIR), "cutting-plane": ("staircase", PAIR),
    "spectral": ("planted", []), "lazy global": ("geometric", [])}


class Transcripts(CommandTest):
    def test_hashes_are_the_recorded_ones_with_any_instruction_set(self):
        """After a deliberate change, raise kWireVersion and set MENGER_RECORD_HASHES=1 once."""
        self.text("gen", "planted", "--n", 900, "--shuffle", "--seed", 1, "--output", "planted")
        self.text("gen", "staircase", "--n", 100, "--output", "staircase")
        self.text("gen", "geometric", "--n", 300, "--shuffle", "--seed", 1, "--output", "geometric")
        for env in ({}, {"MENGER_PORTABLE": "1"}):
            found = {}
            for name, (graph, flags) in RUNS.items():
                protocol = name.split()[0]
                result = self.json("run", graph, "--protocol", protocol, "--seed", 1, *flags,
                                   env=env)
                found[name] = [result["bits"]["total"], result["transcript_hash"]]
            if os.environ.get("MENGER_RECORD_HASHES"):
                (DATA / "hashes.json").write_text(json.dumps(found, indent=1) + "\n")
            self.assertEqual(found, json.loads((DATA / "hashes.json").read_text()))

    def test_a_transcript_recounts_and_replays(self):
        self.split_bridge()
        run = self.json("run", "--alice", "a", "--bob", "b", "--protocol", "sketch",
                        "--transcript", "t")
        shown = self.json("transcript", "t")
        for field in ("bits", "rounds", "transcript_hash", "cut"):
            self.assertEqual(shown[field], run[field])
        self.assertEqual(sum(message["bits"] for message in shown["log"]), run["bits"]["total"])
        self.assertIn("follow from", self.text("transcript", "t", "--alice", "a", "--bob", "b"))
        self.assertIn("does not match", self.text("transcript", "t", "--alice", "b", status=1))
        (self.dir / "t").write_bytes((self.dir / "t").read_bytes()[:-20])
        self.refuses(["transcript", "t"], "damaged or truncated")
        self.refuses(["transcript", BRIDGE], "not a Menger transcript")
        self.refuses(["transcript", self.write("t", "menger-transcript 3\n")], "version '3'")


class VersionOne(CommandTest):
    """The files in data/v1 were written by the first release, and never change."""

    def test_transcript(self):
        shown = self.json("transcript", DATA / "v1" / "bridge.transcript")
        self.assertEqual((shown["cut"], shown["protocol"]), (["x", "y"], "sketch"))
        self.assertEqual(len(shown["log"]), shown["messages"])

    def test_instances(self):
        self.assertEqual(self.json("reduce", "--sets", DATA / "v1" / "yes.sets")["answer"], "yes")
        result = self.json("solve", DATA / "v1" / "share.txt")
        self.assertEqual((result["vertices"], result["connectivity"]), (12, 0))

    def test_sweep(self):
        merged = self.json("sweep", "--merge", DATA / "v1" / "runs.csv", "--output", "r.csv")
        self.assertEqual((merged["rows"], merged["failed"]), (4, 0))


if __name__ == "__main__":
    unittest.main()
