"""cuts, components, draw and solve --tally, and verify on their results."""
import copy
import csv
import html
import itertools
import json
import os
import pathlib
import re
import subprocess
import unittest
from xml.etree import ElementTree

from harness import BRIDGE, CommandTest

ODD_NAMES = ['say "hi"', r"back\N\slash", "<b>&amp;</b>", "=1+1", "é]; x [", "end\\"]


def clique(names):
    return "".join(f"{u}\t{v}\n" for u, v in itertools.combinations(names, 2))


def cycle(n):
    return "".join(f"{v} {(v + 1) % n}\n" for v in range(n))


class StructureTest(CommandTest):
    def nested(self):
        """A K5 and a K4 that share two vertices, with a leaf; and an edge apart."""
        return self.write("nested", clique("abcde") + clique("defg") + "g\th\nx\ty\n")

    def odd(self):
        with open(self.dir / "odd.csv", "w", newline="") as file:
            csv.writer(file).writerows([("source", "target"), *zip(ODD_NAMES, ODD_NAMES[1:])])
        return "odd.csv"

    def verdict(self, graph, result, status=0):
        return self.json("verify", graph, "-", stdin=json.dumps(result), status=status)["reason"]

    def refuted(self, graph, result, reason, **changes):
        self.assertRegex(self.verdict(graph, {**result, **changes}, status=1), reason)


class Cuts(StructureTest):
    def test_every_cut_is_listed_once(self):
        result = self.json("cuts", self.write("g", cycle(5)))
        self.assertEqual([result[name] for name in ("connectivity", "count", "complete")],
                         [2, 5, True])
        self.assertEqual(["".join(cut) for cut in result["cuts"]], ["02", "03", "13", "14", "24"])
        self.assertIn("no other", self.verdict("g", result))
        self.assertRegex(self.text("cuts", BRIDGE), r"minimum cuts: 1\ncut 1: +x y\n")

    def test_between_ends_and_to_a_sink(self):
        self.write("g", cycle(6))
        for flags, count in ((("--from", 0, "--to", 3), 4), (("--sink", 0), 6),
                             (("--from", 0, "--to", 1), 0)):
            result = self.json("cuts", "g", *flags)
            self.assertEqual((result["count"], result["complete"]), (count, True))
            self.verdict("g", result)

    def test_the_limit(self):
        self.write("g", cycle(200))
        self.assertIn("more than 10,000", self.text("cuts", "g"))
        result = self.json("cuts", "g", "--limit", 3)
        self.assertEqual((result["count"], result["complete"]), (3, False))
        self.assertIn("there are more", self.verdict("g", result))
        self.refuses(["cuts", "g", "--limit", 0], "--limit")

    def test_complete_and_disconnected_graphs(self):
        for text, connectivity, cuts in ((clique("abc"), 2, []), ("a b\nc d\n", 0, [[]])):
            result = self.json("cuts", self.write("g", text))
            self.assertEqual((result["connectivity"], result["cuts"]), (connectivity, cuts))
            self.verdict("g", result)

    def test_verify_refutes_each_fault(self):
        result = self.json("cuts", self.write("g", cycle(5)))
        cuts = result["cuts"]
        self.refuted("g", result, "missing", cuts=cuts[1:], count=4)
        self.refuted("g", result, "twice", cuts=[cuts[1], *cuts[1:]])
        self.refuted("g", result, "does not separate", cuts=[["0", "1"], *cuts[1:]])
        self.refuted("g", result, "count", count=6)
        self.refuted("g", result, "has every cut", complete=False)
        self.refuted("g", result, "connectivity is 2", cuts=[["0", "1", "3"]], count=1,
                     connectivity=3)


class Components(StructureTest):
    def test_the_hierarchy(self):
        result = self.json("components", self.nested())
        self.assertEqual(
            [(c["k"], "".join(c["vertices"]), c["parent"]) for c in result["components"]],
            [(1, "abcdefgh", None), (2, "abcdefg", 0), (4, "abcde", 1), (3, "defg", 1),
             (1, "xy", None)])
        self.assertIn("none is missing", self.verdict("nested", result))
        self.assertRegex(self.text("components", "nested"),
                         r"└ k = 2, 7 vertices.*\n +├ k = 4, 5 vertices: a b c d e\n +└ k = 3")
        self.assertRegex(self.text("components", "nested", "--most", 2),
                         r"k = 1 to 4, 8 down to 5 vertices.*\+ 1 smaller.*\n +\+ 1 smaller")

    def test_one_level(self):
        result = self.json("components", self.nested(), "--k", 3)
        self.assertEqual(result["components"], [{"k": 3, "vertices": list("abcde")},
                                                {"k": 3, "vertices": list("defg")}])
        self.verdict("nested", result)
        self.refuted("nested", result, "missing", components=[], count=0)
        self.verdict("nested", self.json("components", "nested", "--k", 9))
        self.refuses(["components", "nested", "--k", 0], "--k")

    def test_verify_refutes_each_fault(self):
        result = self.json("components", self.nested())
        del result["count"]
        for place, change, reason in ((2, {"k": 3}, "has connectivity 4"),
                                      (2, {"k": 3, "vertices": list("abcd")}, "not maximal"),
                                      (3, {"parent": 0}, "wrong parent"),
                                      (3, {"parent": 2}, "not inside"),
                                      (3, {"parent": 3}, "after its parent")):
            components = copy.deepcopy(result["components"])
            components[place].update(change)
            self.refuted("nested", result, reason, components=components)
        self.refuted("nested", result, "missing", components=result["components"][:-1])

    def test_csv(self):
        self.text("components", self.nested(), "--csv", "k.csv")
        self.assertEqual((self.dir / "k.csv").read_text().split(),
                         "vertex,k a,4 b,4 c,4 d,4 e,4 f,3 g,3 h,1 x,1 y,1".split())
        rows = list(csv.reader(self.text("components", self.odd(), "--csv", "-").splitlines()))
        self.assertEqual({row[0].lstrip("'") for row in rows[1:]}, set(ODD_NAMES))
        self.assertNotIn(["=1+1", "1"], rows)
        self.refuses(["components", "nested", "--csv", "nested"], "nested")
        self.refuses(["components", "nested", "--csv", "new", "--k", 2], "--k")
        self.refuses(["components", self.write("two.g6", "Bw\nBw\n"), "--csv", "new"], "several")
        self.assertFalse((self.dir / "new").exists())

    @unittest.skipUnless(os.environ.get("MENGER_GRAPHS"), "MENGER_GRAPHS names no graphs")
    def test_published_graphs(self):
        folder = pathlib.Path(os.environ["MENGER_GRAPHS"])
        self.assertEqual(self.json("cuts", folder / "miles1500.col")["count"], 8)
        for command, name in itertools.product(("cuts", "components"),
                                               ("out.arenas-jazz", "games120.col", "power.graph")):
            self.verdict(folder / name, self.json(command, folder / name))


class Draw(StructureTest):
    def labels(self, *words, **options):
        self.text("draw", *words, "--output", "p.svg", **options)
        picture = (self.dir / "p.svg").read_text()
        return [html.unescape(text) for text in re.findall(r"<text[^>]*>(.*?)</text>", picture)]

    def test_formats(self):
        for ending, start in (("png", b"\x89PNG"), ("pdf", b"%PDF"), ("dot", b"graph")):
            self.text("draw", BRIDGE, "--output", f"p.{ending}")
            self.assertTrue((self.dir / f"p.{ending}").read_bytes().startswith(start))

    def test_names_stay_text(self):
        labels = self.labels(self.odd(), "--title", r'"\G&lt;')
        self.assertLessEqual({*ODD_NAMES, r'"\G&lt;'}, set(labels))

    def test_characters_that_xml_forbids_are_escaped(self):
        self.write("g", "a\uffff\tb\ufffe\nb\ufffe\tc\n")
        labels = self.labels("g", "--title", "\x01\uffff")
        self.assertLessEqual({r"a\uffff", r"b\ufffe", r"\x01\uffff"}, set(labels))
        ElementTree.parse(self.dir / "p.svg")

    def test_labels_stand_for_names(self):
        self.write("g.gml", """graph [ node [ id 1 label "Rome" ] node [ id 2 label "Paris" ]
            node [ id 3 label "Paris" ] node [ id 4 ] edge [ source 1 target 2 ]
            edge [ source 1 target 3 ] edge [ source 4 target 2 ] edge [ source 4 target 3 ] ]""")
        for words in ([], ["--from", "Rome", "--to", 4, "--paths"], ["--components"]):
            text = " ".join(self.labels("g.gml", *words))
            for shown in ("Rome", "Paris (2)", "Paris (3)", "4"):
                self.assertIn(shown, text)

    def test_large_sides_and_long_paths_collapse(self):
        self.write("g", cycle(1000))
        labels = self.labels("g", "--most", 10)
        self.assertIn("987 more vertices", labels)
        self.assertEqual(len(labels), 15)
        labels = self.labels("g", "--from", 0, "--to", 500, "--paths")
        self.assertEqual(labels.count("494 more vertices"), 2)

    def test_each_kind_of_result(self):
        for words, caption in ((("solve",), "A cut of 2 vertices between sides of 5 and 5"),
                               (("solve", "--from", "a1", "--to", "b1", "--paths"), "2 disjoint"),
                               (("solve", "--at-least", 2), "No cut is below 2"),
                               (("cuts",), "2 vertices in 1 minimum cut"),
                               (("components",), "nested up to"),
                               (("components", "--k", 3), "for k = 3")):
            result = self.text(words[0], BRIDGE, *words[1:], "--json")
            self.assertIn(caption, self.labels(BRIDGE, "-", stdin=result)[0])
        self.assertIn("k = 4", self.labels(self.nested(), "--components"))

    def test_a_failure_leaves_no_picture(self):
        self.write("r", self.text("solve", BRIDGE, "--json"))
        self.write("other", '{"matching": []}')
        for words, cause in (([self.nested(), "r"], "does not fit"),
                             ([BRIDGE, "nested"], "not a result"),
                             ([BRIDGE, "other"], "no cut, paths or components"),
                             ([BRIDGE, "r", "--components"], "does not go with"),
                             ([BRIDGE, "--paths"], "--from")):
            self.refuses(["draw", *words, "--output", "p.svg"], cause)
        self.refuses(["draw", BRIDGE, "--output", "p.gif"], "must end in")
        self.assert_failed(self.start("draw", BRIDGE, "--output", "p.svg", env={"PATH": "/none"}),
                           2, "needs Graphviz")
        self.assertFalse((self.dir / "p.svg").exists())


class Tally(CommandTest):
    def test_counts_are_those_of_oeis_a259862(self):
        subprocess.run(["nauty-geng", "-q", "8", "g.g6"], cwd=self.dir, check=True)
        result = self.json("solve", "g.g6", "--tally")
        self.assertEqual(result["graphs"], 12346)
        self.assertEqual(result["by_connectivity"], {
            str(k): count for k, count in enumerate([1229, 3994, 4735, 2004, 345, 34, 4, 1])})

    def test_other_formats_sizes_and_parts(self):
        self.write("g", cycle(30) + "0 leaf\n")
        self.assertEqual(self.json("solve", "g", "--tally")["by_connectivity"], {"1": 1})
        self.assertIn("2 for 1", self.text("solve", "g", "--tally", "--core", 2))
        self.assertEqual(self.json("solve", BRIDGE, "--tally")["by_connectivity"], {"2": 1})
        self.refuses(["solve", "g", "--tally", "--at-least", 2], "--at-least")


if __name__ == "__main__":
    unittest.main()
