"""What sweeps can ask, of which graphs, and how they report wrong answers."""
import csv
import json
import subprocess
import unittest

from harness import BRIDGE, CommandTest
from parties import PLANTED_BUGS


class SweepQuestions(CommandTest):
    def sweep(self, *words, output="r.csv", **options):
        self.totals = self.json("sweep", *words, "--output", output, **options)
        with open(self.dir / output, newline="") as file:
            return list(csv.DictReader(file))

    def test_wrong_runs_come_with_commands_that_repeat_them(self):
        self.write("many.g6", "Bw\nBo\n")
        for i, words in enumerate((
                ["--family", "circulant:degree=4", "--n", 12, "--query", "global,st",
                 "--order", "random"],
                ["--file", BRIDGE], ["--file", "many.g6"])):
            grid = [*words, "--algorithm", "breaks-its-bound", "--seeds", "1-3"]
            rows = self.sweep(*grid, output=f"{i}.csv", program=PLANTED_BUGS)
            wrong = self.totals["wrong_runs"]
            self.assertEqual(len(wrong), sum(row["outcome"] == "wrong" for row in rows))
            self.assertTrue(wrong)
            for run in (wrong[0], wrong[-1]):
                again = subprocess.run(run["command"] + " --json", shell=True, cwd=self.dir,
                                       capture_output=True, text=True)
                self.assertIs(json.loads(again.stdout)["correct"], False, again.stderr)
            summary = self.text("sweep", *grid, "--check", "--output", f"{i}.csv",
                                program=PLANTED_BUGS, status=1)
            self.assertIn(wrong[0]["command"], summary)
        self.sweep("--file", BRIDGE, "--algorithm", "store", "--check")

    def test_at_least_is_a_list_and_its_verdict_is_judged(self):
        rows = self.sweep("--file", BRIDGE, "--protocol", "auto", "--algorithm", "store",
                          "--at-least", "2,3")
        self.assertEqual(sorted((row["flags"], row["holds"]) for row in rows),
                         2 * [("at-least=2", "true")] + 2 * [("at-least=3", "false")])
        self.assertEqual({row["correct"] for row in rows}, {"true"})

    def test_each_graph_of_a_file_is_a_run_with_its_diameter_and_degrees(self):
        """A triangle, a path of three vertices, a path of four, and two vertices apart."""
        grid = ["--file", self.write("many.g6", "Bw\nBo\nCh\nA?\n"), "--algorithm", "store"]
        self.assertEqual(len(self.sweep(*grid, "--graphs", "2-3")), 2)
        columns = ["graph", "connectivity", "edges", "diameter", "least_degree", "greatest_degree"]
        self.assertEqual(sorted(",".join(map(row.get, columns)) for row in self.sweep(*grid)),
                         ["1,2,3,1,2,2", "2,1,2,2,1,2", "3,1,3,3,1,2", "4,0,0,,0,0"])
        self.assertEqual(self.totals["new_rows"], 2)

    def test_a_users_problem_has_its_baselines_and_a_value(self):
        grid = ["--family", "torus", "--n", 16, "--problem", "edge-count"]
        self.sweep(*grid, "--protocol", "add-up,send-all,stream:store", program=PLANTED_BUGS)
        self.sweep(*grid, "--model", "stream", program=PLANTED_BUGS)
        rows = self.sweep(*grid, "--model", "congest", program=PLANTED_BUGS)
        self.assertEqual([(row["value"], row["expected"], row["correct"]) for row in rows],
                         5 * [("32", "32", "true")])
        self.assertEqual(len(self.json("plot", "r.csv", "--output", "p.svg")["series"]), 4)

    def test_the_theorems_settings_reach_protocols(self):
        rows = self.sweep("--family", "planted", "--n", 40, "--protocol", "send-all,stream:sketch",
                          "--matcher", "lazy")
        self.assertEqual({row["protocol"]: (row["flags"], row["correct"]) for row in rows},
                         {"send-all": ("", "true"), "stream:sketch": ("matcher=lazy", "true")})
        rows = self.sweep("--family", "staircase", "--n", 40, "--query", "st", "--protocol",
                          "sketch", "--guarantee", "--lazy-budget", "0,1000000", output="b.csv")
        self.assertEqual({row["flags"]: "cutting-plane" in row["by_phase"] for row in rows},
                         {"guarantee lazy-budget=0": True, "guarantee lazy-budget=1000000": False})

    def test_the_lower_bounds_splits_for_protocols_and_streams(self):
        rows = self.sweep("--family", "or-and", "--n", "32,72", "--split", "own,hard", "--protocol",
                          "send-all", "--algorithm", "certificate", "--order", "alice-first")
        self.assertEqual([row["correct"] for row in rows], 8 * ["true"])
        bits = {row["split"]: int(row["bits"]) for row in rows
                if row["size"] == "72" and row["bits"]}
        self.text("gen", "or-and", "--n", 72, "--shuffle", "--seed", 1, "--split", "hard",
                  "--alice", "a", "--bob", "b")
        run = self.json("run", "--alice", "a", "--bob", "b", "--seed", 1, "--protocol", "send-all")
        self.assertEqual(bits["hard"], run["bits"]["total"])
        self.assertGreater(bits["hard"], bits["own"])
        for y in ("bits", "passes_times_space"):
            self.text("plot", "r.csv", "--y", y, "--output", "p.svg")
            self.assertIn("K³, the size of Bob’s input", (self.dir / "p.svg").read_text())
        self.refuses(["sweep", "--file", BRIDGE, "--split", "hard", "--output", "x"], "or-and")


if __name__ == "__main__":
    unittest.main()
