"""`menger check`: our own methods pass it, and it finds and shrinks planted bugs."""
import json
import pathlib
import re
import shlex
import subprocess
import unittest

from harness import MENGER, CommandTest
from parties import PLANTED_BUGS

MODELS = {"run": "--protocol", "stream": "--algorithm", "congest": "--algorithm",
          "parallel": "--algorithm"}


class OwnMethods(CommandTest):
    def methods_of(self, command):
        """As --help lists them, so that a new method is checked without a change here."""
        text = self.text(command, "--help")
        listing = re.search(rf"^ +{MODELS[command]} NAME.*?\n(.*?)^  --", text, re.S | re.M)[1]
        names = re.findall(r"^ +([a-z-]+): ", listing, re.M)
        self.assertGreater(len(names), 2, text)
        return names

    def test_every_built_in_method_passes(self):
        for command, flag in MODELS.items():
            model = [] if command == "run" else ["--model", command]
            for name in self.methods_of(command):
                with self.subTest(command=command, name=name):
                    result = self.json("check", *model, flag, name, "--runs", 120, "--n", 24,
                                       "--seed", 1, "--time-limit", 60)
                    self.assertEqual((result["runs"], result["wrong"], result["failed"],
                                      result["counterexample"]), (120, 0, 0, None))
                    self.assertLess(result["declined"], 60)
        self.assertEqual([path.name for path in self.dir.iterdir()], ["tmp"])

    def test_the_constructions_of_the_theorems_pass(self):
        for words in (["--protocol", "cutting-plane", "--guarantee"],
                      ["--protocol", "sketch", "--guarantee", "--lazy-budget", 0],
                      ["--algorithm", "sketch", "--matcher", "lazy"],
                      ["--protocol", "stream:sketch", "--matcher", "lazy"]):
            with self.subTest(words=words):
                result = self.json("check", *words, "--runs", 100, "--n", 16, "--seed", 1,
                                   "--time-limit", 60)
                self.assertEqual((result["runs"], result["declined"], result["counterexample"]),
                                 (100, 0, None))

    def test_bad_flags_are_refused_before_any_run(self):
        for words, cause in (([], "missing --protocol"), (["--protocol", "none"], "one of"),
                             (["--protocol", "auto", "--worst"], "--n"),
                             (["--protocol", "auto", "--model", "congest"], "two parties"),
                             (["--protocol", "auto", "--link-bits", 3], "not for the model"),
                             (["--protocol", "cutting-plane", "--query", "global"], "--from"),
                             (["--algorithm", "sketch", "--matcher", "none"], "--matcher must"),
                             (["--algorithm", "forest", "--query", "global"], "--at-least 1"),
                             (["--protocol", "sketch", "--matcher", "lazy"], "not for the model"),
                             (["--protocol", "lazy", "--guarantee"], "spectral and cutting-plane"),
                             (["--protocol", "sketch", "--lazy-budget", "x"], "whole number"),
                             (["--protocol", "auto", "--output", self.write("f", "")],
                              "directory")):
            self.refuses(["check", *words], cause)

    def test_the_worst_case_costs_what_its_command_does(self):
        for words, cost in ((["--protocol", "lazy"], lambda run: run["bits"]["total"]),
                            (["--model", "congest", "--algorithm", "gather"],
                             lambda run: run["rounds"])):
            worst = self.json("check", *words, "--worst", "--n", 10, "--runs", 400, "--seed", 1,
                              "--time-limit", 60)["worst"]
            run = self.json(*shlex.split(worst["command"])[1:])
            self.assertEqual((cost(run), run["vertices"], run["edges"]),
                             (worst["cost"], 10, worst["edges"]))
            self.assertGreater(worst["cost"], worst["starting_cost"])


class PlantedBugs(CommandTest):
    def check(self, *words, status=1, runs=20000):
        limit = [] if "--time-limit" in words else ["--time-limit", 60]
        return self.json("check", *words, *limit, "--runs", runs, "--seed", 1, "--output", "it's",
                         program=PLANTED_BUGS, status=status)

    def status_of(self, command):
        return subprocess.run(command, shell=True, cwd=self.dir, capture_output=True).returncode

    def test_the_examples_pass_on_the_questions_that_they_answer(self):
        result = self.check("--protocol", "propose", "--n", 12, status=0, runs=300)
        self.assertEqual(result["questions"],
                         ["global", "sink", "st", "sets", "at-least", "connected"])
        self.assertGreater(result["repeated"], 30)
        self.assertLessEqual({"small", "twins", "cut vertices", "disconnected", "long and thin",
                              "cut below the least degree"}, set(result["runs_by_shape"]))
        result = self.check("--model", "congest", "--algorithm", "probe", "--n", 8, status=0,
                            runs=200)
        self.assertEqual((result["questions"], result["all_graphs_up_to"]), (["cut-vertices"], 5))
        self.assertIn("probe finds cut vertices", result["notes"][0])
        result = self.check("--algorithm", "refine", "--n", 12, status=0, runs=200)
        self.assertEqual((result["with_deletions"], result["declined"]), (0, 0))
        self.check("--protocol", "add-up", status=0, runs=100)

    def test_each_bug_is_found_and_its_command_fails(self):
        congest = ["--model", "congest", "--algorithm"]
        for words, kind, most_vertices, cause in (
                (["--protocol", "ignores-the-query"], "error", 3, "false cut"),
                (["--protocol", "gives-up"], "wrong answer", 12, "no cut"),
                (["--protocol", "crashes"], "crash", 8, "signal 6"),
                (["--protocol", "wrong-width"], "error", 2, "Alice, reading message"),
                (["--protocol", "skips-an-edge"], "error", 5, "an edge of Bob's"),
                (["--protocol", "stream:forgets-state"], "error", 2, "missing from its state"),
                (["--protocol", "overflows"], "error", 8, "different"),
                (["--algorithm", "one-direction"], "error", 3, "false cut"),
                (["--algorithm", "ignores-deletions"], "wrong answer", 2, "no cut"),
                (["--algorithm", "trusts-the-degree", "--query", "global"], "wrong answer", 10,
                 "size 4, and the smallest has size 3"),
                (["--algorithm", "breaks-its-bound"], "wrong answer", 3, "no cut"),
                ([*congest, "skips-the-root"], "wrong answer", 3, "0 cut vertices"),
                ([*congest, "misreads"], "error", 5, "more or fewer bits"),
                ([*congest, "leaves-early"], "error", 3, "stuck")):
            with self.subTest(words=words):
                found = self.check(*words)["counterexample"]
                self.assertEqual((found["kind"], found["minimal"]), (kind, True))
                self.assertLessEqual(found["vertices"], most_vertices)
                self.assertIn(cause, found["cause"])
                self.assertNotEqual(self.status_of(found["command"]), 0)

    def test_the_manuals_bug_is_found_and_its_fix_passes(self):
        forests = pathlib.Path(MENGER).parent / "examples" / "forests"
        words = ["check", "--seed", 1, "--time-limit", 60, "--protocol"]
        found = self.json(*words, "any-forests", "--runs", 20000, program=forests, status=1)
        self.assertIn("false cut", found["counterexample"]["cause"])
        self.json(*words, "scan-first", "--runs", 500, program=forests)

    def test_no_edge_of_a_counterexample_can_go(self):
        found = self.check("--algorithm", "trusts-the-degree", "--query",
                           "global")["counterexample"]
        path = self.dir / found["files"][0]
        edges = [line for line in path.read_text().splitlines() if not line.startswith("#")]
        self.assertEqual(len(edges), found["edges"])
        for gone in edges:
            path.write_text("".join(f"{edge}\n" for edge in edges if edge != gone))
            self.assertEqual(self.status_of(found["command"]), 0, gone)

    def test_a_hang_is_survived_and_shrunk(self):
        # The first graphs are large enough for this bug, however slowly the method runs.
        found = self.check("--protocol", "two-bit-field", "--time-limit", 2, "--n", 8,
                           "--query", "global")["counterexample"]
        self.assertEqual((found["kind"], found["vertices"]), ("hang", 5))

    def test_a_note_says_when_slow_runs_kept_the_graphs_small(self):
        words = ["--algorithm", "dawdles", "--n", 16, "--query", "global", "--time-limit"]
        slow = self.check(*words, 2, status=0, runs=120)
        self.assertLess(slow["largest_graph"], 12)
        self.assertIn("stayed at 8 vertices", slow["notes"][-1])
        patient = self.check(*words, 60, status=0, runs=120)
        self.assertGreater(patient["largest_graph"], 12)
        self.assertNotIn("stayed", str(patient.get("notes")))

    def test_a_run_must_follow_from_its_seed_and_its_own_edges(self):
        for name, cause in (("unseeded", "same seed"), ("shares-a-variable", "two processes")):
            found = self.check("--protocol", name)["counterexample"]
            self.assertEqual((found["kind"], found["minimal"]), ("not repeatable", True))
            self.assertIn(cause, found["cause"])

    def test_misses_within_the_stated_bound_pass(self):
        result = self.check("--algorithm", "keeps-its-bound", "--n", 8, status=0, runs=600)
        self.assertGreater(result["wrong"], 5)

    def test_the_same_seed_gives_the_same_check(self):
        first, second = ({**self.check("--protocol", "skips-an-edge"), "seconds": 0}
                         for _ in range(2))
        self.assertEqual(json.dumps(first), json.dumps(second))


if __name__ == "__main__":
    unittest.main()
