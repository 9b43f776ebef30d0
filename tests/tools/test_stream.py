"""The stream command's matchings and parts of a graph, and their sweeps."""
import csv
import json
import unittest

from harness import BRIDGE, CommandTest

JOBS = "ann welding\nann painting\nbo welding\ncy welding\ndee painting\ndee roofing\n"


class StreamTest(CommandTest):
    def rows(self, *words):
        self.text("sweep", *words, "--output", "runs.csv")
        with open(self.dir / "runs.csv", newline="") as file:
            return list(csv.DictReader(file))

    def verdict(self, graph, result, status):
        self.write("result.json", json.dumps(result))
        return self.json("verify", graph, "result.json", status=status)["reason"]

    def test_a_matching_comes_with_its_cover(self):
        jobs = self.write("jobs.txt", JOBS)
        for algorithm, ran in (("auto", "lazy"), ("lazy", "lazy"), ("mirror-prox", "mirror-prox")):
            for order in ("file", "random", "sorted"):
                result = self.json("stream", jobs, "--problem", "matching", "--algorithm",
                                   algorithm, "--order", order)
                self.assertEqual((result["matching_size"], result["cover_size"]), (3, 3))
                self.assertIn({"dee", "roofing"}, [set(pair) for pair in result["matching"]])
                self.assertEqual(result["algorithm"], ran)
                self.assertEqual(result["passes"], len(result["by_pass"]))
                self.assertIn("the largest", self.verdict(jobs, result, 0))
        self.assertIn("3 pairs, the largest", self.text("stream", jobs, "--problem", "matching"))

    def test_verify_refutes_a_false_matching_or_cover(self):
        jobs = self.write("jobs.txt", JOBS)
        true = {"matching": [["ann", "painting"], ["bo", "welding"], ["dee", "roofing"]],
                "cover": ["ann", "dee", "welding"]}
        self.verdict(jobs, true, 0)
        short = true["matching"][:2]
        for change, reason in (({"matching": [*short, ["cy", "roofing"]]}, "not an edge"),
                               ({"matching": [*short, ["cy", "welding"]]}, "matched twice"),
                               ({"matching": [*short, ["eve", "roofing"]]}, "no vertex"),
                               ({"matching": short}, "does not prove"),
                               ({"matching": short, "epsilon": 0.3}, "does not prove"),
                               ({"matching_size": 4}, "another number"),
                               ({"cover_size": 2}, "another number"),
                               ({"cover": None}, "no cover"),
                               ({"cover": ["ann", "dee", "bo"]}, "misses the edge")):
            self.assertIn(reason, self.verdict(jobs, {**true, **change}, 1))
        self.assertIn("more than 3",
                      self.verdict(jobs, {**true, "matching": short, "epsilon": 0.4}, 0))
        self.write("result.json", json.dumps({**true, "matching": [["ann"]]}))
        self.refuses(["verify", jobs, "result.json"], "list of pairs")

    def test_what_is_refused(self):
        odd = self.write("odd.txt", "tail a\na b\nb c\nc a\n")
        matching = ["stream", odd, "--problem", "matching"]
        for words, cause in ((matching, "not bipartite: the edge .a. .c. lies on an odd cycle"),
                             ([*matching, "--sink", "a"], "--sink asks about a cut"),
                             ([*matching, "--algorithm", "grow"], "grow is only for"),
                             ([*matching, "--epsilon", 2], "--epsilon"),
                             (["stream", odd, "--algorithm", "lazy"], "needs --from and --to, or"),
                             (["stream", odd, "--epsilon", 0.1], "needs --problem matching"),
                             (["stream", odd, "--problem", "colouring"], "--problem"),
                             (["stream", odd, "--core", 3], "3-core is empty")):
            self.refuses(words, cause)

    def test_a_core_is_streamed_as_solve_sees_it(self):
        self.text("gen", "geometric", "--n", 300, "--radius", 0.09, "--seed", 1, "--shuffle",
                  "--output", "g.txt")
        fields = ("vertices", "edges", "core", "connectivity")
        for part in (["--core", 4], ["--largest-component"]):
            exact = self.json("solve", "g.txt", *part)
            self.assertLess(exact["vertices"], 300)
            for order in ("file", "random"):
                result = self.json("stream", "g.txt", *part, "--order", order)
                self.assertEqual([result[key] for key in fields], [exact[key] for key in fields])
                self.verdict("g.txt", result, 0)
            row = self.rows("--file", "g.txt", *part, "--algorithm", "auto")[-1]
            self.assertEqual((row["correct"], row["vertices"]), ("true", str(exact["vertices"])))

    def test_matchers_run_in_sweeps(self):
        rows = self.rows("--family", "bipartite:degree=3,band:width=4,split-staircase", "--n", 96,
                         "--problem", "matching", "--algorithm", "lazy,mirror-prox",
                         "--epsilon", "0,0.2")
        self.assertEqual(len(rows), 12)
        for row in rows:
            self.assertEqual(row["correct"], "true", row)
            share = 0.8 if "0.2" in row["flags"] else 1
            self.assertGreaterEqual(int(row["count"]), share * int(row["expected"]))
        cuts = self.rows("--family", "staircase", "--n", 66, "--query", "st",
                         "--algorithm", "lazy,mirror-prox")[12:]
        self.assertEqual([(row["connectivity"], row["correct"]) for row in cuts],
                         [("8", "true")] * 2)

    def test_the_protocol_keeps_its_own_default(self):
        self.assertEqual(self.json("stream", BRIDGE)["algorithm"], "store")
        protocol = ["run", BRIDGE, "--protocol", "stream"]
        self.assertEqual(self.json(*protocol)["algorithm"], "certificate")
        self.assertEqual(self.json(*protocol, "--algorithm", "grow")["connectivity"],
                         self.json("solve", BRIDGE)["connectivity"])


if __name__ == "__main__":
    unittest.main()
