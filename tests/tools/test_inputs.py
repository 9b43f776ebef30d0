"""Files as people publish them, under every command that answers about one."""
import csv
import json
import unittest

from harness import SOURCE, CommandTest

INPUTS = SOURCE / "tests" / "data" / "inputs"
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
        for field in ["vertices", "edges", "connectivity"]:
            self.assertEqual(str(result[field]), case[field], field)

    def test_every_case_is_read_rightly_or_refused_by_its_cause(self):
        with open(INPUTS / "expected.tsv") as table:
            cases = list(csv.DictReader(table, delimiter="\t"))
        self.assertTrue(cases)
        for command in COMMANDS:
            for case in cases:
                with self.subTest(command=command, file=case["file"]):
                    self.check_case(command, case)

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
