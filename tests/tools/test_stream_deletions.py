"""Streams with deletions, from gen --churn to the two parties."""
import unittest

from harness import CommandTest

PLANTED = ["gen", "planted", "--n", 300, "--degree", 30, "--cut", 3, "--seed", 1]
PARTIES = ["--alice", "a.txt", "--bob", "b.txt"]


class DeletionsTest(CommandTest):
    def test_every_command_answers_about_the_final_graph(self):
        made = self.json(*PLANTED, "--churn", 1.5, "--output", "g.txt")
        self.assertAlmostEqual(made["updates"], 4 * made["edges"], delta=1)
        exact = self.json("solve", "g.txt")
        self.assertEqual((exact["edges"], exact["connectivity"]), (made["edges"], 3))
        for algorithm, order in (("auto", "file"), ("absorb", "random"), ("store", "sorted")):
            result = self.json("stream", "g.txt", "--algorithm", algorithm, "--order", order)
            self.assertEqual((result["edges"], result["connectivity"]), (made["edges"], 3))
            self.assertEqual(result["insertions"] + result["deletions"], made["updates"])
        for words in (["--algorithm", "forest"], ["--max-passes", 1]):
            result = self.json("stream", "g.txt", "--at-least", 1, *words)
            self.assertEqual((result["algorithm"], result["passes"]), ("forest", 1))
        self.refuses(["stream", "g.txt", "--algorithm", "grow"], "grow cannot take .* deletions")

    def test_a_bad_deletion_names_its_line(self):
        self.write("bad.txt", "+ a b\n+ b c\n- a c\n")
        self.refuses(["stream", "bad.txt"], "bad.txt:3")
        self.write("a.txt", "a b\nb c\n")
        for rows, line in (("- a b\n- a c\n", 2), ("- a b\n+ c d\n- a b\n", 3)):
            self.write("b.txt", rows)
            self.refuses(["run", *PARTIES, "--protocol", "stream"], f"b.txt:{line}")
        self.write("b.txt", "- a b\n+ b c\n")
        self.refuses(["run", *PARTIES, "--protocol", "stream"], "both parties insert")

    def test_bob_deletes_what_alice_inserted(self):
        made = self.json(*PLANTED, "--churn", 2, *PARTIES)
        protocol = ["run", *PARTIES, "--protocol", "stream"]
        for algorithm in ("auto", "absorb", "store"):
            result = self.json(*protocol, "--algorithm", algorithm, "--check", "--transcript", "t")
            self.assertEqual((result["edges"], result["connectivity"], result["correct"]),
                             (made["edges"], 3, True))
            replays = self.json("transcript", "t", *PARTIES)["replay"]
            self.assertTrue(replays["alice"]["confirmed"] and replays["bob"]["confirmed"])
        self.refuses([*protocol, "--algorithm", "certificate"], "certificate cannot take")
        self.refuses(["run", *PARTIES, "--protocol", "send-all"], r"b\.txt:\d+")

    def test_bob_disconnects_alices_graph(self):
        self.write("a.txt", "a b\nb c\nc d\n")
        self.write("b.txt", "- a b\n- b c\n+ b a\n")
        result = self.json("run", *PARTIES, "--protocol", "stream", "--algorithm", "forest",
                           "--at-least", 1, status=1)
        self.assertEqual((result["cut"], result["side"]), ([], ["a", "b"]))

    def test_split_adds_churn_to_a_file(self):
        self.write("g.txt", "a b\nb c\nc d\nd a\n# comment\n")
        self.text("split", "g.txt", "--churn", 2, *PARTIES)
        self.write("all.txt", (self.dir / "a.txt").read_text() + (self.dir / "b.txt").read_text())
        result = self.json("stream", "all.txt")
        self.assertEqual((result["edges"], result["deletions"], result["connectivity"]), (4, 8, 2))
        self.refuses(["split", "g.txt", "--churn", 2, "--split", "halves", *PARTIES], "no --split")


if __name__ == "__main__":
    unittest.main()
