"""Plots: what they choose to show, and that all of it can be seen."""
import csv
import re
import subprocess
import unittest
import xml.etree.ElementTree

from harness import CommandTest

SVG = "{http://www.w3.org/2000/svg}"


class Plot(CommandTest):
    def setUp(self):
        super().setUp()
        self.text("sweep", "--family", "torus", "--n", "16,36", "--protocol", "sketch",
                  "--algorithm", "certificate", "--jobs", 1, "--output", "r.csv")
        with open(self.dir / "r.csv", newline="") as file:
            self.rows = list(csv.DictReader(file))

    def results(self, *series):
        """Each series is a pair of rows with these cells, and no other costs."""
        blank = dict.fromkeys(["protocol", "split", "bits", "rounds", "messages", "by_phase"], "")
        with open(self.dir / "made.csv", "w", newline="") as file:
            writer = csv.DictWriter(file, list(self.rows[0]))
            writer.writeheader()
            writer.writerows({**row, **blank, **cells} for cells in series for row in self.rows[:2])
        return "made.csv"

    def picture(self):
        return xml.etree.ElementTree.parse(self.dir / "p.svg").getroot()

    def test_every_kind_and_format(self):
        for kind, ending, start in (("scaling", "svg", b"<?xml"), ("phases", "png", b"\x89PNG"),
                                    ("space", "pdf", b"%PDF")):
            self.text("plot", "r.csv", "--kind", kind, "--output", f"p.{ending}")
            self.assertTrue((self.dir / f"p.{ending}").read_bytes().startswith(start))
        self.refuses(["plot", "r.csv", "--output", "p.bmp"], "svg")

    def test_the_fitted_exponent_of_dense_send_all_is_two(self):
        self.text("sweep", "--family", "gnp", "--n", "200,280,400,560", "--protocol",
                  "send-all", "--output", "dense.csv")
        fit = self.json("plot", "dense.csv", "--output", "p.svg")["series"][0]
        self.assertAlmostEqual(fit["exponent"], 2, delta=0.03)
        self.assertEqual(re.findall("slope of [^<]*", (self.dir / "p.svg").read_text()),
                         ["slope of n^2"])
        fit = self.json("plot", "dense.csv", "--x", "edges", "--output", "p.svg")["series"][0]
        self.assertAlmostEqual(fit["exponent"], 1, delta=0.03)
        self.assertIsNone(self.json("plot", "r.csv", "--output", "p.svg")["series"][0]["exponent"])

    def test_a_flag_or_a_familys_parameter_can_be_the_horizontal_axis(self):
        for x, cells in (("link-bits", lambda i: {"flags": f"link-bits={i}"}),
                         ("degree", lambda i: {"family": f"regular:degree={i}"})):
            made = self.results(*({"protocol": "p", "bits": 64 // i, **cells(i)}
                                  for i in (1, 2, 4, 8)))
            result = self.json("plot", made, "--x", x, "--output", "p.svg")
            self.assertEqual([(each["label"], round(each["exponent"], 6))
                              for each in result["series"]], [("p, n = 16", -1), ("p, n = 36", -1)])
        self.refuses(["plot", made, "--x", "colour", "--output", "p.svg"], "must be a column")

    def test_wrong_runs_are_marked_in_every_kind(self):
        cells = {"bits": 5, "passes": 1, "space_bits": 9, "by_phase": "x=5"}
        made = self.results({**cells, "protocol": "good"},
                            {**cells, "protocol": "bad", "correct": "false"})
        for kind in ("scaling", "phases", "space"):
            result = self.json("plot", made, "--kind", kind, "--output", "p.svg")
            self.assertEqual([each["wrong"] for each in result["series"]], [2, 0])
            self.assertIn("bad [2 of 2 runs wrong]", "".join(self.picture().itertext()))

    def test_the_script_remakes_the_picture_and_tikz_keeps_text_as_text(self):
        self.text("plot", "r.csv", "--output", "p.svg", "--script", "p.gp", "--data", "p.csv")
        drawn = subprocess.run(["gnuplot", "-d", "p.gp"], cwd=self.dir, capture_output=True).stdout
        self.assertEqual(drawn, (self.dir / "p.svg").read_bytes())
        with open(self.dir / "p.csv", newline="") as file:
            self.assertEqual([(row["vertices"], row["bits"]) for row in csv.DictReader(file)],
                             [(row["vertices"], row["bits"]) for row in self.rows[:2]])
        self.text("plot", "r.csv", "--title", r"\input{a_b} 5%", "--output", "p.tex")
        self.assertIn(r"\textbackslash{}input\{a\_b\} 5\%", (self.dir / "p.tex").read_text())
        self.refuses(["plot", "r.csv", "--output", "p.svg", "--data", "r.csv"], "r.csv")

    def test_each_model_shows_its_main_cost_and_names_its_series(self):
        congest = {"model": "congest", "algorithm": "a", "rounds": 9, "bits": 99}
        flows = {"model": "parallel", "algorithm": "a", "flow_volume": 2.5}
        algebra = {"model": "parallel", "algorithm": "b", "field_operations": 7}
        matching = {"model": "stream", "algorithm": "a", "order": "file", "problem": "matching",
                    "query": "", "space_bits": 50, "passes": 3}
        for series, y, labels in (
                ([congest, {**congest, "problem": "cut-pairs"}], "rounds",
                 ["a (congest), cut-pairs", "a (congest), global cut"]),
                ([algebra], "field_operations", ["b (parallel)"]),
                ([matching], "space_bits", ["a (streaming)"]),
                ([flows, algebra], "flow_volume", ["a (parallel)"])):
            result = self.json("plot", self.results(*series), "--output", "p.svg")
            self.assertEqual((result["y"], [each["label"] for each in result["series"]]),
                             (y, labels))
        self.assertEqual(result["notes"], ["left out 2 runs with no flow_volume"])
        self.assertNotIn("flow_volume", "".join(self.picture().itertext()))
        self.text("plot", self.results({**congest, "by_phase": "tree=4;flow=5"}), "--kind",
                  "phases", "--output", "p.svg")
        self.assertIn("rounds (mean over seeds)", "".join(self.picture().itertext()))

    def test_a_percent_sign_stays_text_in_every_kind(self):
        names = [f"100%s %n %{i}d of a name that is much longer than fifty letters" for i in (1, 2)]
        made = self.results(*({"protocol": "p", "family": "", "file": name, "bits": 5, "passes": 1,
                               "space_bits": 9, "by_phase": "x=5"} for name in names))
        for kind in ("scaling", "phases", "space"):
            self.text("plot", made, "--kind", kind, "--title", "50% %s", "--output", "p.svg")
            for text in (*names, "50% %s"):
                self.assertIn(text, "".join(self.picture().itertext()))

    def test_equal_series_differ_in_dashes_and_the_legend_is_below_the_axes(self):
        made = self.results(*({"protocol": f"same{i}", "bits": 100} for i in range(4)))
        self.text("plot", made, "--output", "p.svg")
        heights, dashes = {}, set()
        for group in self.picture().iter(SVG + "g"):
            if place := re.match(r"translate\([\d.]+,([\d.]+)\)", group.get("transform", "")):
                heights["".join(group.itertext()).strip()] = float(place[1])
            is_series = group.get("id", "").startswith("gnuplot_plot")
            if is_series and "same" in "".join(group.itertext()):
                dashes.add(next(group.iter(SVG + "path")).get("stroke-dasharray"))
        self.assertEqual(len(dashes), 4)
        legend = [height for text, height in heights.items() if text.startswith(("same", "slope"))]
        self.assertEqual(len(legend), 4)
        self.assertGreater(min(legend), heights["vertices"])
        self.assertLess(max(legend), float(self.picture().get("height")))


if __name__ == "__main__":
    unittest.main()
