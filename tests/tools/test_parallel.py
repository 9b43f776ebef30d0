"""menger parallel, as a user meets it."""
import csv
import json
import unittest

from harness import BRIDGE, CommandTest

ALGORITHMS = ("reduction", "embedding", "even", "grow", "sinks")


class Parallel(CommandTest):
    def planted(self, n=120):
        self.text("gen", "planted", "--n", n, "--cut", 7, "--gap", 3, "--shuffle", "--seed", 1,
                  "--output", "g.txt")
        return "g.txt"

    def test_verify_takes_the_answer_to_every_question(self):
        graph = self.planted()
        exact = self.json("solve", graph)
        near = exact["side"][0]
        far = next(str(v) for v in range(120) if str(v) not in exact["side"] + exact["cut"])
        questions = [((), 0), (("--sink", far), 0), (("--from", near, "--to", far), 0),
                     (("--at-least", 7), 0), (("--at-least", 8), 1)]
        for algorithm in ALGORITHMS:
            for flags, status in questions:
                with self.subTest(algorithm=algorithm, flags=flags):
                    result = self.json("parallel", graph, "--algorithm", algorithm, "--seed", 1,
                                       *flags, status=status)
                    self.assertEqual(result["algorithm"], algorithm)
                    self.assertEqual(result["connectivity"], None if "--at-least" in flags else 7)
                    self.text("verify", graph, self.write("r.json", json.dumps(result)))

    def test_each_method_reports_its_own_costs(self):
        graph = self.planted()
        flows = self.json("parallel", graph, "--algorithm", "reduction", "--seed", 1)
        self.assertEqual(flows["algorithm"], "reduction")
        self.assertGreater(flows["flow_calls"], 0)
        self.assertAlmostEqual(flows["flow_volume"], flows["flow_edges"] / flows["edges"])
        self.assertIn(flows["batches"], (1, 2))
        self.assertNotIn("clusters", flows)
        ranks = self.json("parallel", graph, "--algorithm", "embedding", "--seed", 1)
        self.assertGreater(ranks["field_operations"], ranks["pivot_depth"])
        self.assertGreater(ranks["pivot_depth"], 0)
        self.assertRegex(self.text("parallel", graph),
                         r"work: +\d{1,3}(,\d{3})+ operations\n(.*\n)+depth: +\d.*\nnot counted:")
        for result in (flows, ranks):
            self.assertEqual(result["work"], sum(result["work_by_step"].values()))
            self.assertGreater(result["work_by_step"]["distances"], 0)

    def test_the_default_is_auto_unless_a_flag_needs_the_reduction(self):
        graph = self.planted()
        chosen = self.json("parallel", graph, "--seed", 1)
        named = self.json("parallel", graph, "--seed", 1, "--trials", "both")
        self.assertEqual((chosen["algorithm"], named["algorithm"]), ("even", "reduction"))
        self.assertEqual(set(chosen), set(named))
        self.assertLess(chosen["work"], named["work"])
        self.text("sweep", "--model", "parallel", "--file", graph, "--trials", "sources",
                  "--output", "runs.csv")
        self.assertIn("reduction", (self.dir / "runs.csv").read_text())

    def test_threads_and_instruction_sets_change_nothing(self):
        graph = self.planted(200)
        for algorithm in ALGORITHMS:
            words = ("parallel", graph, "--algorithm", algorithm, "--seed", 2)
            first = self.json(*words, "--threads", 1)
            second = self.json(*words, "--threads", 3, env={"MENGER_PORTABLE": "1"})
            self.assertEqual({**first, "seconds": 0}, {**second, "seconds": 0})

    def test_clusters_are_listed_under_both_constants(self):
        graph = self.planted(60)
        for constants in ("tuned", "paper"):
            result = self.json("parallel", graph, "--clusters", "--constants", constants,
                               "--seed", 1)
            clusters = result["clusters"]
            self.assertEqual(result["connectivity"], 7)
            self.assertTrue(any(set(result["side"]) <= set(c["vertices"]) for c in clusters))
            self.assertEqual(result["diameter"], max(c["diameter"] for c in clusters))
            self.assertGreaterEqual(result["overlap"], 1)
            self.assertEqual(any(c["origin"] == "algorithm-1" for c in clusters),
                             constants == "paper")
        self.assertIn("with overlap", self.text("parallel", graph, "--clusters"))

    def test_a_smaller_error_takes_more_flows(self):
        self.text("gen", "regular", "--n", 200, "--seed", 1, "--output", "g.txt")
        loose, tight = (self.json("parallel", "g.txt", "--algorithm", "reduction",
                                  "--error", error, "--seed", 1)
                        for error in (0.1, 1e-9))
        self.assertLess(3 * loose["flow_volume"], tight["flow_volume"])
        self.assertTrue(0 < tight["error_bound"] <= 1e-9 < loose["error_bound"] <= 0.1)

    def test_sweep_and_plot_take_the_model(self):
        self.text("sweep", "--model", "parallel", "--algorithm", ",".join(ALGORITHMS),
                  "--family", "twins", "--n", "48,96", "--seeds", 1, "--output", "runs.csv")
        with open(self.dir / "runs.csv", newline="") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual([row["correct"] for row in rows], ["true"] * 2 * len(ALGORITHMS))
        for row in rows:
            cost = "field_operations" if row["algorithm"] == "embedding" else "flow_volume"
            self.assertGreater(float(row[cost]), 0)
        self.text("plot", "runs.csv", "--output", "volume.svg")
        self.assertIn("reduction", (self.dir / "volume.svg").read_text())

    def test_refusals(self):
        self.refuses(["parallel", BRIDGE, "--algorithm", "fast"], "one of auto, reduction")
        self.refuses(["parallel", BRIDGE, "--algorithm", "even", "--clusters"], "--clusters is for")
        self.refuses(["parallel", BRIDGE, "--algorithm", "embedding", "--trials", "sources"],
                     "--trials is for reduction")
        self.refuses(["parallel", BRIDGE, "--trials", "all"], "--trials must be one of")
        self.refuses(["parallel", BRIDGE, "--threads", 0], "--threads")
        self.text("gen", "circulant", "--n", 10001, "--degree", 4, "--output", "g.txt")
        self.refuses(["parallel", "g.txt", "--algorithm", "embedding"], "limit of 10000", 4)
        self.refuses(["parallel", "g.txt", "--constants", "paper"], "limit of 4096", 4)


if __name__ == "__main__":
    unittest.main()
