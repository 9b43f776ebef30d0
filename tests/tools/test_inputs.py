"""Files as people publish them, under every command that answers about one."""
import csv
import json
import re
import shlex
import unittest

from harness import SOURCE, CommandTest

INPUTS = SOURCE / "tests" / "data" / "inputs"
CASES = list(csv.DictReader((INPUTS / "expected.tsv").read_text().splitlines(), delimiter="\t"))
COMMANDS = ["solve", "run", "stream"]
RING = """graph [
  node [ id 0 label "New York" ] node [ id 1 label "Twin" ] node [ id 2 label "Washington, DC" ]
  node [ id 3 label "Twin" ] node [ id 4 label "0" ]
  edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ]
  edge [ source 3 target 0 ] edge [ source 3 target 4 ]
]"""


class Inputs(CommandTest):
    def check_case(self, command, case):
        process = self.start(command, INPUTS / case["file"], *case["flags"].split(), "--json")
        out, err = process.communicate(timeout=300)
        if process.returncode == 2 and case["may_refuse_naming"]:
            self.assertEqual((out, len(err.splitlines())), ("", 1))
            self.assertIn(case["may_refuse_naming"], err.replace(str(INPUTS / case["file"]), ""))
            return
        self.assertEqual(process.returncode, 0, err)
        result = json.loads(out)
        self.assertIn("format", result["read_as"])
        if case["may_note"] and case["may_note"] in " ".join(result.get("notes", [])):
            return
        for field in ["vertices", "edges", "connectivity"]:
            self.assertEqual(str(result[field]), case[field], field)

    def test_every_case_is_read_rightly_or_refused_by_its_cause(self):
        self.assertTrue(CASES)
        for command in COMMANDS:
            for case in CASES:
                with self.subTest(command=command, file=case["file"]):
                    self.check_case(command, case)

    def test_advice_and_inspect_lead_to_the_intended_graph(self):
        cases = [case for case in CASES if case["may_note"] or "--" in case["may_refuse_naming"]]
        self.assertGreater(len(cases), 8)
        for case in [case for case in cases if case["edges"] != "-"]:
            with self.subTest(file=case["file"]):
                words = [INPUTS / case["file"], *case["flags"].split()]
                intended = (int(case["vertices"]), int(case["edges"]))
                _, advice = self.start("solve", *words).communicate(timeout=300)
                offered = re.findall(r"\((--[^)]*)\)|(--bipartite|--weights \d|--comments none)",
                                     advice)
                results = [self.json("solve", *words, *shlex.split("".join(flags)))
                           for flags in offered or [""]]
                self.assertIn(intended, [(each["vertices"], each["edges"]) for each in results])
                readings = self.json("inspect", *words)["readings"]
                self.assertIn(intended, [(each["vertices"], each["edges"]) for each in readings])
                for reading in readings:
                    result = self.json("solve", INPUTS / case["file"], *reading["flags"])
                    for field in ["vertices", "edges", "read_as"]:
                        self.assertEqual(result[field], reading[field])

    def test_inspect_describes_the_columns(self):
        contacts = INPUTS / "contacts-time-first.tsv"
        self.refuses(["solve", contacts], "menger inspect")
        found = self.json("inspect", "-", stdin=contacts.read_text())
        self.assertTrue(found["ambiguous"])
        self.assertEqual([(column["distinct"], column["sorted"], column["shared"])
                          for column in found["columns"]],
                         [(10, True, {"2": 1}), (4, False, {"1": 1, "3": 2}), (4, False, {"2": 2})])
        self.assertRegex(self.text("inspect", contacts), "--columns 2,3: 6 vertices, 8 edges")
        # The header is one question, and the columns below it are the next.
        readings = self.json("inspect", INPUTS / "blank-target.tsv")["readings"]
        self.assertIn(["--columns", "2,3", "--header", "yes"], [each["flags"] for each in readings])
        self.assertEqual(self.json("inspect", INPUTS / "wheel.dot")["readings"][0]["flags"], [])
        self.refuses(["inspect", "absent"], "absent")

    def test_results_say_how_the_file_was_read(self):
        for command in [*COMMANDS, "cuts", "components", "congest", "parallel"]:
            self.assertEqual(self.json(command, INPUTS / "branches.csv")["read_as"],
                             {"format": "edges", "columns": [2, 3], "delimiter": "comma",
                              "column_names": ["From Bus", "To Bus"]})

    def test_the_summary_says_how_the_file_was_read(self):
        for command in COMMANDS:
            self.assertRegex(self.text(command, INPUTS / "branches.csv"),
                             "read as: +edge list .* 2 'From Bus' and 3 'To Bus'.* commas")
            out, err = self.finish(self.start(command, INPUTS / "matrix_gephi.csv"))
            self.assertRegex(out, "read as: +adjacency matrix")
            self.assertNotIn("matrix", err)
        self.assertNotIn("notes", self.json("solve", INPUTS / "matrix_gephi.csv"))
        both = self.text("run", "--alice", self.write("a", "1 2\n"),
                         "--bob", self.write("b", "p edge 3 1\ne 2 3\n"))
        self.assertRegex(both, "a: edge list.*\nread as: +b: DIMACS")

    def test_columns_go_by_name(self):
        table = self.write("t.csv", 'w,Near End,"far, end"\n1,a,b\n1,b,c\n')
        for columns in ['Near End,"far, end"', "near end,3"]:
            self.assertEqual(self.json("solve", table, "--columns", columns)["cut"], ["b"])
        self.refuses(["solve", table, "--columns", "Near End,away"], "no column named 'away'")
        self.refuses(["solve", table, "--columns", "0,1"], "count from 1")
        self.refuses(["solve", table, "--columns", "w,1"], "two different")

    def test_a_unique_label_stands_for_its_vertex(self):
        ring = self.write("ring.gml", RING)
        for command in COMMANDS:
            result = self.json(command, ring, "--from", "New York", "--to", "Washington, DC")
            self.assertEqual((result["from"], result["to"], result["cut"]),
                             (["0"], ["2"], ["1", "3"]))
            self.assertEqual(self.json(command, ring, "--sink", "New York")["sink"], "0")
            self.assertEqual(self.json(command, ring, "--sink", "0")["sink"], "0")
            self.refuses([command, ring, "--sink", "Twin"], "2 vertices have the label 'Twin'")
        result = self.json("run", ring, "--core", 2, "--from", "New York,1", "--to", "3")
        self.assertEqual(result["from"], ["0", "1"])


if __name__ == "__main__":
    unittest.main()
