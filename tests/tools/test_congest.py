"""menger congest, and its results in verify, sweep and plot."""
import collections
import csv
import json
import os
import pathlib
import unittest

from harness import BRIDGE, CommandTest

CYCLE = "".join(f"{v} {(v + 1) % 6}\n" for v in range(6))


class Congest(CommandTest):
    def verdict(self, graph, result, status):
        self.write("result.json", json.dumps(result))
        self.finish(self.start("verify", graph, "result.json"), status)

    def test_connectivity_in_all_its_forms(self):
        graph = self.write("g", CYCLE)
        result = self.json("congest", BRIDGE, "--algorithm", "gather")
        self.assertEqual((result["problem"], result["cut"]), ("connectivity", ["x", "y"]))
        self.verdict(BRIDGE, result, 0)
        for words in (["--from", 0, "--to", 3], ["--sink", 2], ["--at-least", 2]):
            self.verdict(graph, self.json("congest", graph, "--algorithm", "gather", *words), 0)
        self.assertFalse(self.json("congest", graph, "--at-least", 3, status=1)["holds"])

    def test_the_trace_keeps_the_limit_and_adds_up(self):
        graph = self.write("g", 'a;"b,""c"\n"b,""c";d\nd;e\ne;a\n')
        for bits in (1, 7):
            result = self.json("congest", graph, "--problem", "cut-pairs", "--algorithm", "slots",
                               "--link-bits", bits, "--trace", "t.csv", "--root", "d",
                               "--delimiter", "semicolon", "--header", "no")
            with open(self.dir / "t.csv", newline="") as file:
                rows = list(csv.DictReader(file))
            self.assertEqual(list(rows[0]), ["round", "from", "to", "bits"])
            self.assertEqual({row["from"] for row in rows}, {"a", 'b,"c', "d", "e"})
            self.assertEqual(len({(row["round"], row["from"], row["to"]) for row in rows}),
                             len(rows))
            self.assertEqual(max(int(row["bits"]) for row in rows), result["link_bits"])
            links = collections.Counter()
            for row in rows:
                links[row["from"], row["to"]] += int(row["bits"])
            self.assertEqual(sum(links.values()), result["bits"]["total"])
            self.assertEqual(sum(result["bits"]["by_phase"].values()), result["bits"]["total"])
            self.assertEqual(max(links.values()), result["congestion"])
            self.assertEqual(sum(result["rounds_by_phase"].values()), result["rounds"])
            self.assertLessEqual(int(rows[-1]["round"]), result["rounds"])

    def test_verify_takes_true_cuts_and_refutes_false_ones(self):
        graph = self.write("g", CYCLE + "0 leaf\n")
        result = self.json("congest", graph, "--problem", "cut-vertices")
        self.assertEqual(result["cut_vertices"], ["0"])
        self.verdict(graph, result, 0)
        for wrong in ([], ["0", "1"]):
            self.verdict(graph, {**result, "cut_vertices": wrong}, 1)

        result = self.json("congest", graph, "--problem", "cut-pairs", "--list")
        self.assertEqual((result["cut_pairs"], result["link_bits"]), (9, 12))
        self.verdict(graph, result, 0)
        rest = result["pairs"][1:]
        for wrong in (rest, [["0", "1"], *rest], [rest[0], *rest], [["0"], *rest]):
            self.verdict(graph, {**result, "pairs": wrong}, 1)
        counted = self.json("congest", graph, "--problem", "cut-pairs")
        self.assertNotIn("pairs", counted)
        self.verdict(graph, counted, 0)
        self.verdict(graph, {**counted, "cut_pairs": 8}, 1)

    def test_matching(self):
        graph = self.write("g", CYCLE)
        result = self.json("congest", graph, "--problem", "matching", "--epsilon", 0.1)
        self.assertEqual((result["matching_size"], result["cover_size"]), (3, 3))
        self.verdict(graph, result, 0)
        self.refuses(["congest", self.write("odd", "p q\nq r\nr p\n"), "--problem", "matching"],
                     "[\"'][pqr][\"']")

    def test_refusals(self):
        graph = self.write("g", CYCLE)
        apart = self.write("apart", CYCLE + "a b\n")
        self.refuses(["congest", apart], "no network.*--largest-component")
        self.assertEqual(self.json("congest", apart, "--largest-component")["connectivity"], 2)
        self.refuses(["congest", graph, "--max-rounds", 3, "--trace", "t.csv"], "--max-rounds", 4)
        self.assertFalse((self.dir / "t.csv").exists())
        for words, cause in ((["--link-bits", 0], "--link-bits"), (["--root", "z"], "--root"),
                             (["--list"], "cut-pairs"), (["--algorithm", "span"], "cut-pairs"),
                             (["--problem", "cut-pairs", "--sink", 1], "connectivity"),
                             (["--epsilon", 0.5], "matching"), (["--trace", graph], "g")):
            self.refuses(["congest", graph, *words], cause)

    def test_sweep_and_plot(self):
        totals = self.json("sweep", "--model", "congest", "--problem", "cut-vertices,cut-pairs",
                           "--algorithm", "slots,gather", "--family", "wheels,preferential",
                           "--n", "40,80", "--output", "r.csv")
        self.assertEqual((totals["rows"], totals["failed"], totals["wrong"]), (16, 0, 0))
        self.text("plot", "r.csv", "--output", "p.svg")
        self.assertIn("rounds", (self.dir / "p.svg").read_text())

    def test_the_example(self):
        program = pathlib.Path(os.environ.get("MENGER_BUILD", "")) / "examples" / "own_node"
        if not program.exists():
            self.skipTest("the example is not built")
        graph = self.write("g", CYCLE + "0 a\na b\n")
        result = self.json("congest", graph, "--problem", "cut-vertices", "--algorithm", "probe",
                           program=program)
        self.assertEqual((result["algorithm"], result["cut_vertices"]), ("probe", ["0", "a"]))


if __name__ == "__main__":
    unittest.main()
