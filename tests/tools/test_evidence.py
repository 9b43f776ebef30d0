"""What a failed or wrong run tells its author."""
import unittest

from harness import BRIDGE, CommandTest
from parties import ODD_MENGER, PLANTED_BUGS


class Evidence(CommandTest):
    def fails(self, words, *causes, status=3, program=PLANTED_BUGS):
        self.assert_failed(self.start(*words, program=program), status, *causes)

    def test_a_misread_message_is_named_and_recorded_and_replays(self):
        self.write("a", "# vertex 0\n# vertex 1\n2 3\n")
        self.write("b", "0 1\n1 2\n")
        self.fails(["run", "--alice", "a", "--bob", "b", "--protocol", "wrong-width",
                    "--transcript", "t"],
                   r"Alice, reading message 2 \(from Bob, phase 'objections', 5 bits written\)",
                   "asked for 7 bits")
        shown = self.json("transcript", "t")
        self.assertEqual([(entry["from"], entry["phase"]) for entry in shown["log"]],
                         [("alice", "proposals"), ("bob", "objections")])
        self.assertIn("reading message 2", shown["failure"])
        self.assertNotIn("connectivity", shown)
        self.assertTrue((self.dir / "t").read_bytes().startswith(b"menger-transcript 2\n"))
        self.text("transcript", "t", "--alice", "a", "--bob", "b", program=PLANTED_BUGS)
        self.text("transcript", "t", "--bob", "a", program=PLANTED_BUGS, status=1)

    def test_a_party_that_crashes_leaves_the_others_record(self):
        self.text("gen", "gnp", "--n", 16, "--p", 0.8, "--seed", 1, "--output", "g")
        self.fails(["run", "g", "--seed", 1, "--protocol", "crashes", "--transcript", "t"],
                   "Alice failed: ended by signal")
        self.assertGreater(self.json("transcript", "t")["messages"], 0)

    def test_a_message_that_was_never_read_is_in_the_record(self):
        self.fails(["run", BRIDGE, "--protocol", "leave-unread", "--transcript", "t"],
                   "never read", program=ODD_MENGER)
        self.assertTrue(self.json("transcript", "t")["failed"])

    def test_a_variable_missing_from_the_state_is_told_from_another_bug(self):
        words = ["run", BRIDGE, "--seed", 1, "--protocol", "stream", "--algorithm"]
        self.fails([*words, "forgets-state"], r"\('crossing edges'\).*missing from its state")
        self.fails([*words, "one-direction"], "false cut: an edge of \\w+'s crosses it$")

    def test_nodes_that_fail_are_named_and_traced(self):
        words = ["congest", "--problem", "cut-vertices", "--trace", "trace.csv", "--algorithm"]
        for name, edges, cause in (
                ("leaves-early", "ann bo\nbo cy\n",
                 "stuck.*node 'ann' waits for mail on port 0, from node 'bo', which has ended"),
                ("misreads", "hub a\nhub b\nhub c\nhub d\n",
                 "node 'a' read more or fewer.*'probes'.*port 0, from node 'hub', and has 2 bits")):
            self.fails([*words, name, self.write("g", edges)], cause)
            self.assertGreater(len((self.dir / "trace.csv").read_text().splitlines()), 5)
            (self.dir / "trace.csv").unlink()

    def test_memory_outside_the_meter_gets_a_note(self):
        self.text("gen", "circulant", "--n", 300, "--degree", 20, "--output", "g")
        words = ["stream", "g", "--at-least", 2, "--algorithm"]
        self.assertIn("heap grew", self.json(*words, "hoards", program=PLANTED_BUGS)["notes"][0])
        self.assertIsNone(self.json(*words, "refine", program=PLANTED_BUGS).get("notes"))

    def test_a_users_error_bound_is_a_claim(self):
        for words in (["run", "--protocol", "propose"], ["stream", "--algorithm", "refine"],
                      ["congest", "--problem", "cut-vertices", "--algorithm", "probe"]):
            self.assertIn("0 (the method's own claim", self.text(*words, BRIDGE,
                                                                 program=PLANTED_BUGS))
        self.assertIn("0 (exact)", self.text("stream", BRIDGE, "--algorithm", "store"))

    def test_check_compares_any_run_with_the_exact_answer(self):
        for words, expected in ((["run"], 2), (["stream"], 2), (["congest"], 2), (["parallel"], 2),
                                (["run", "--at-least", 2], True),
                                (["run", "--protocol", "add-up"], None),
                                (["congest", "--problem", "cut-pairs", "--list"], 1)):
            result = self.json(*words, BRIDGE, "--check", program=PLANTED_BUGS)
            expected = expected or result["edges"]
            self.assertEqual((result["expected"], result["correct"]), (expected, True))
        result = self.json("congest", self.write("g", "a b\na c\n"), "--problem", "cut-vertices",
                           "--algorithm", "skips-the-root", "--check", program=PLANTED_BUGS,
                           status=1)
        self.assertEqual((result["expected"], result["correct"]), (1, False))


if __name__ == "__main__":
    unittest.main()
