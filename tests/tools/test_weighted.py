"""blocks, and cuts of edges, in directed graphs and with weights, through the commands."""
import html
import itertools
import json
import re
import unittest

from harness import BRIDGE, CommandTest

# Two triangles, with two arcs from the first to the second and one back.
ARCS = "a b\nb a\nb c\nc b\na c\nc a\nx y\ny x\ny z\nz y\nx z\nz x\na x\nb y\nz c\n"
CAPACITIES = "from,to,mbps\na,b,5\nb,c,5\na,c,5\nx,y,5\ny,z,5\nx,z,5\na,x,0.1\nb,y,0.2\nc,z,0\n"
EDGES = ("--remove", "edges")
BY_MBPS = ("links.csv", *EDGES, "--weights", "mbps")


class WeightedTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("arcs", ARCS)
        self.write("links.csv", CAPACITIES)
        self.write("costs", "name\tcost\nx\tinf\na2\t0.25\na3\t0.5\nb2\t7\n")
        self.write("tail", "a b\nb c\nc d\nd a\nd e\ne f\ne g\nx y\n")

    def verdict(self, graph, result, status):
        return self.json("verify", graph, "-", stdin=json.dumps(result), status=status)["reason"]

    def checked(self, command, graph, *words, **options):
        result = self.json(command, graph, *words, **options)
        self.verdict(graph, result, 0)
        return result


class Solve(WeightedTest):
    def test_decimal_capacities_are_exact(self):
        result = self.checked("solve", *BY_MBPS)
        self.assertEqual((result["connectivity"], result["connectivity_exact"]), (0.3, "0.3"))
        self.assertEqual((result["cut"], result["side"]), ([["a", "x"], ["b", "y"]], list("abc")))
        self.assertTrue(self.checked("solve", *BY_MBPS, "--at-least", "0.3")["holds"])
        self.assertFalse(self.checked("solve", *BY_MBPS, "--at-least", "0.301", status=1)["holds"])
        self.assertIn("a -- x, b -- y", self.text("solve", *BY_MBPS))

    def test_directions_count_only_with_the_flag(self):
        self.assertEqual(self.json("solve", "arcs", *EDGES)["connectivity"], 3)
        result = self.checked("solve", "arcs", *EDGES, "--directed")
        self.assertEqual((result["cut"], result["side"], result["side_is"]),
                         ([["z", "c"]], list("abc"), "sink"))
        for remove, (question, answer) in itertools.product(("vertices", "edges"), (
                (["--sink", "z"], 2), (["--sink", "a"], 1), (["--from", "c", "--to", "z"], 2),
                (["--from", "x,y", "--to", "a"], 1))):
            paths = ["--paths"] if "--from" in question else []
            result = self.checked("solve", "arcs", "--directed", "--remove", remove, *question,
                                  *paths)
            self.assertEqual(result["connectivity"], answer, (remove, question))
            self.assertEqual(len(result.get("paths", [])), answer if paths else 0)

    def test_a_directed_core_counts_only_the_arcs_inside_it(self):
        self.write("g", ARCS.replace("z c\n", "") + "p q\nq p\nq a\nz w\nw x\n")
        self.assertEqual(self.checked("solve", "g", "--directed")["connectivity"], 0)
        result = self.checked("solve", "g", "--directed", "--largest-component")
        self.assertEqual(result["vertices"], 4)
        result = self.checked("solve", "g", "--directed", "--core", 2)
        self.assertEqual((result["vertices"], result["connectivity"], result["cut"]), (3, 2, None))
        self.refuses(["solve", "g", "--directed", "--core", 3], "3-core is empty")

    def test_vertex_weights(self):
        result = self.checked("solve", BRIDGE, "--vertex-weights", "costs")
        self.assertEqual((result["connectivity"], result["cut"]), (1.75, ["a2", "a3", "y"]))
        self.write("g", "New York\tb\nb\t#c\n#c\tz\n")
        for rows in ("New York 5\nb inf\n", '# costs\n"New York",5\nb,Inf\n', "b;inf\nz;2,5\n"):
            words = ["--comments", "none", "--vertex-weights", self.write("w", rows + "#c 4\n")]
            self.assertEqual(self.json("solve", "g", *words)["connectivity"], 4)
        self.write("w", "e inf\n")
        result = self.checked("solve", "tail", "--vertex-weights", "w", "--from", "f", "--to", "g")
        self.assertEqual((result["connectivity"], result["cut"]), (None, None))

    def test_weights_that_may_be_misread_get_a_note(self):
        def notes(*words):
            return " ".join(self.json("solve", *words).get("notes", []))

        for weight, is_noted in (("1,250", True), ("1,25", False), ("0,250", False)):
            words = (BRIDGE, "--vertex-weights", self.write("w", f"x;{weight}\n"))
            self.assertEqual("as a decimal mark" in notes(*words), is_noted, weight)
        for flags in ((), ("--directed",)):
            self.assertEqual(notes("links.csv", "--weights", "mbps", *flags).count("capacities"), 1)
        self.assertNotIn("as capacities", notes(*BY_MBPS))

    def test_bad_weights_name_their_line(self):
        for rows, cause in (("x 1\ny -2\n", "w:2: .*negative"), ("x 1\ny\n", "w:2: .*missing"),
                            ("x,\n", "w:1: .*missing"), ("x nan\n", "w:1: .*neither"),
                            ("q 1\n", "w:1: .*no vertex 'q'"), ("x 1\nx 2\n", "w:2: .*already"),
                            ("x 1 2\n", "w:1: a row is")):
            self.refuses(["solve", BRIDGE, "--vertex-weights", self.write("w", rows)], cause)
        self.refuses(["solve", self.write("g", "a b 1\nb c -1\n"), *EDGES, "--weights", 3], "g:2:")

    def test_flags_that_do_not_apply_are_refused_by_name(self):
        flags = (EDGES, ("--directed",), ("--vertex-weights", "costs"))
        for command, flag in itertools.product(("run", "stream", "congest", "parallel"), flags):
            self.refuses([command, BRIDGE, *flag], f"{command} does not take {flag[0]}")
        self.assertNotIn("--directed", self.text("run", "--help"))
        for words, cause in ((["cuts", "arcs", "--directed"], "--directed"),
                             (["components", *BY_MBPS], "--weights"),
                             (["solve", BRIDGE, *EDGES, *flags[2]], "--vertex-weights"),
                             (["solve", *BY_MBPS, "--from", "a", "--to", "z", "--paths"], "unit"),
                             (["solve", BRIDGE, *EDGES, "--at-least", "-1"], "--at-least"),
                             (["solve", BRIDGE, "--remove", "arcs"], "--remove")):
            self.refuses(words, cause)

    def test_tally(self):
        # The paw, the 4-cycle and K4.
        self.write("g.g6", "C{\nCr\nC~\n")
        self.assertEqual(self.json("solve", "g.g6", "--tally", *EDGES)["by_connectivity"],
                         {"1": 1, "2": 1, "3": 1})


class Structure(WeightedTest):
    def test_blocks_of_a_disconnected_graph(self):
        result = self.checked("blocks", "tail", "--pairs")
        self.assertEqual((result["cut_vertices"], result["cut_off"]), (["d", "e"], [3, 2]))
        self.assertEqual(result["bridges"], [list(edge) for edge in ("de", "ef", "eg", "xy")])
        self.assertEqual(result["blocks"], [list("abcd"), *result["bridges"]])
        self.assertEqual((result["cut_pairs"], result["pairs"]), (2, [["a", "c"], ["b", "d"]]))
        self.assertIn("d cuts off 3", self.text("blocks", "tail"))

    def test_too_many_pairs_are_only_counted(self):
        self.write("g", "".join(f"{v} {(v + 1) % 4000}\n" for v in range(4000)))
        result = self.checked("blocks", "g", "--pairs")
        self.assertEqual((result["cut_pairs"], result["pairs"]), (4000 * 3997 // 2, None))

    def test_all_edge_cuts(self):
        words = ("cuts", "tail", *EDGES)
        result = self.checked(*words, "--core", 2)
        self.assertEqual((result["connectivity"], result["count"]), (2, 6))
        self.assertTrue(result["complete"])
        self.assertFalse(self.checked(*words, "--core", 2, "--limit", 5)["complete"])
        self.assertEqual(self.checked(*words)["cuts"], [[]])
        self.assertEqual(self.checked(*words, "--from", "a", "--to", "f")["count"], 2)
        self.assertEqual(self.checked("cuts", *BY_MBPS)["cuts"], [[["a", "x"], ["b", "y"]]])

    def test_edge_components(self):
        self.write("g", "a b\nb c\nc a\nc d\nd e\ne c\ne f\n")
        result = self.checked("components", "g", *EDGES)
        self.assertEqual([(c["k"], "".join(c["vertices"])) for c in result["components"]],
                         [(1, "abcdef"), (2, "abcde")])
        self.assertEqual(self.checked("components", "g", *EDGES, "--k", 2)["count"], 1)


class VerifyAndDraw(WeightedTest):
    def test_each_false_claim_is_refuted(self):
        arcs = ("arcs", "--directed", *EDGES, "--from", "c", "--to", "z", "--paths")
        for words, change, reason in (
                (("solve", *BY_MBPS), {"connectivity": 0.4}, "weighs 0.3"),
                (("solve", *BY_MBPS), {"cut": [["a", "x"]]}, "does not separate"),
                (("solve", *BY_MBPS), {"cut": [["c", "z"]]}, "no edge"),
                (("solve", *BY_MBPS), {"side": ["a"]}, "its side"),
                (("solve", *BY_MBPS), {"cut": None}, "exists"),
                (("solve", "arcs", "--directed", *EDGES), {"cut": [["c", "z"]]}, "no edge"),
                (("solve", "arcs", "--directed", *EDGES), {"side_is": "source"}, "its side"),
                (("solve", *arcs), {"paths": [list("caxz"), list("cbaxz")]}, "not disjoint"),
                (("solve", *arcs), {"paths": [list("cz"), list("caxz")]}, "no edge"),
                (("solve", *arcs), {"paths": [list("caxz")]}, "2 paths are needed"),
                (("solve", BRIDGE, "--vertex-weights", "costs"), {"cut": ["x", "y"]}, "cannot be"),
                (("cuts", "tail", *EDGES, "--core", 2, "--limit", 2),
                 {"complete": True}, "missing"),
                (("cuts", "tail", *EDGES, "--from", "a", "--to", "f", "--limit", 1),
                 {"cuts": [[["e", "g"]]]}, "does not separate"),
                (("blocks", "tail"), {"cut_off": [3, 3]}, "cuts off 2"),
                (("blocks", "tail"), {"bridges": [["a", "b"]]}, "no bridge"),
                (("blocks", "tail"), {"blocks": []}, "is missing"),
                (("components", BRIDGE, *EDGES), {"remove": "vertices"}, "has connectivity 2")):
            self.assertIn(reason, self.verdict(words[1], {**self.json(*words), **change}, 1))

    def drawn(self, *words, **options):
        self.text("draw", *words, "--output", "p.svg", **options)
        picture = (self.dir / "p.svg").read_text()
        return html.unescape("\n".join(re.findall(r"<text[^>]*>(.*?)</text>", picture)) + "\n")

    def test_pictures(self):
        for words, expected in (
                (("solve", *BY_MBPS), ["2 edges and weight 0.3", "\n0.2\n"]),
                (("solve", "arcs", "--directed", *EDGES), ["A cut of 1 arc between"]),
                (("solve", BRIDGE, "--vertex-weights", "costs"), ["weight 1.75", "a2: 0.25"]),
                (("solve", "arcs", "--directed", *EDGES, "--from", "a", "--to", "x", "--paths"),
                 ["2 disjoint paths through a cut of 2 arcs"]),
                (("cuts", "tail", *EDGES, "--core", 2), ["4 edges in 6 minimum cuts"]),
                (("blocks", "tail"), ["2 cut vertices and 4 bridges"])):
            texts = [self.drawn(words[1], "-", stdin=self.text(*words, "--json"))]
            if words[0] == "solve":
                texts.append(self.drawn(*words[1:]))
            for text, part in itertools.product(texts, expected):
                self.assertIn(part, text)
        self.text("draw", "arcs", "--directed", "--output", "p.dot")
        self.assertEqual((self.dir / "p.dot").read_text().count("dir=forward"), 15)


if __name__ == "__main__":
    unittest.main()
