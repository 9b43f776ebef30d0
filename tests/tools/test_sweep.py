"""Sweeps and plots."""
import csv
import fcntl
import shutil
import subprocess
import unittest
import xml.etree.ElementTree

from harness import BRIDGE, CommandTest, wait_for
from parties import ODD_MENGER

GRID = ["--family", "planted:side=5,torus", "--n", "40,90", "--protocol", "sketch,send-all",
        "--algorithm", "certificate", "--seeds", "1-2"]


class Sweep(CommandTest):
    def rows(self, name):
        with open(self.dir / name, newline="") as file:
            rows = [{**row, "seconds": ""} for row in csv.DictReader(file)]
        return sorted(rows, key=lambda row: list(row.values()))

    def test_a_killed_sweep_resumes_and_parallel_gives_the_same_rows(self):
        sweep = self.start("sweep", *GRID, "--jobs", 1, "--output", "r.csv")
        path = self.dir / "r.csv"
        wait_for(lambda: path.exists() and path.read_text().count("\n") >= 3)
        sweep.kill()
        sweep.wait()
        with open(path) as file:  # A run that was just forked holds the lock until it dies too.
            fcntl.flock(file, fcntl.LOCK_EX)
        kept = path.read_text()
        path.write_text(kept + "torus,,90,glob")
        totals = self.json("sweep", *GRID, "--output", "r.csv")
        self.assertEqual((totals["rows"], totals["new_rows"]), (24, 25 - kept.count("\n")))
        self.assertTrue(path.read_text().startswith(kept))
        self.assertEqual({row["correct"] for row in self.rows("r.csv")}, {"true"})

        commands = self.text("sweep", *GRID, "--commands", "it's parts")
        subprocess.run(["parallel", "--will-cite"], input=commands, text=True, cwd=self.dir,
                       check=True, capture_output=True)
        self.text("sweep", "--merge", *(self.dir / "it's parts").iterdir(), "--output", "m.csv")
        self.assertEqual(self.rows("m.csv"), self.rows("r.csv"))

    def test_a_row_is_the_run_that_gen_and_run_give(self):
        self.text("sweep", "--family", "gnp", "--n", 80, "--seeds", 5, "--output", "r.csv")
        self.text("gen", "gnp", "--n", 80, "--shuffle", "--seed", 5, "--output", "g")
        self.assertEqual(int(self.rows("r.csv")[0]["bits"]),
                         self.json("run", "g", "--seed", 5)["bits"]["total"])

    def test_failures_and_wrong_answers_are_rows(self):
        self.refuses(["sweep", "--file", BRIDGE, "--file", "absent", "--output", "r.csv"],
                     "absent.*No such file")
        self.assertFalse((self.dir / "r.csv").exists())
        totals = self.json("sweep", "--file", self.write("damaged.gml", "graph [ node ["), "--file",
                           BRIDGE, "--output", "r.csv")
        self.assertEqual((totals["rows"], totals["failed"]), (2, 1))
        self.assertIn("damaged.gml", self.rows("r.csv")[1]["cause"])
        doubtful = self.write("doubtful", "person,friend\nann,bob\nbob,cy\n")
        totals = self.json("sweep", "--file", doubtful, "--output", "d.csv")
        self.assertIn("--header", totals["notes"][0])
        self.text("sweep", "--file", BRIDGE, "--protocol", "endless", "--time-limit", 0.3,
                  "--output", "slow.csv", program=ODD_MENGER)
        self.assertEqual(self.rows("slow.csv")[0]["cause"], "over the time limit")
        totals = self.json("sweep", "--family", "planted:side=6", "--n", 100, "--protocol",
                           "sketch", "--error", 0.9, "--seeds", "1-20", "--output", "w.csv")
        self.assertGreater(totals["wrong"], 0)

    def test_flags_reach_the_runs_that_they_are_for(self):
        tailed = self.write("tailed", "a;b\nb;c\nc;d\nd;a\nd;tail\n")
        grid = ["sweep", "--file", tailed, "--header", "no", "--delimiter", ";", "--output", "r"]
        self.text(*grid, "--algorithm", "certificate")
        self.text(*grid, "--core", 2, "--family", "torus", "--n", 16)
        self.assertEqual({row["flags"]: row["connectivity"] for row in self.rows("r")},
                         {"": "4", "delimiter=; header=no": "1",
                          "delimiter=; header=no core=2": "2"})
        self.refuses([*grid, "--samples", 2], "--samples is for sketch only")

        grid = ["sweep", "--family", "gnp", "--n", 80, "--protocol", "sketch,auto", "--output", "t"]
        self.text(*grid)
        self.assertEqual(self.json(*grid, "--threshold", 3)["new_rows"], 1)
        self.text("gen", "gnp", "--n", 80, "--shuffle", "--seed", 1, "--output", "g")
        run = self.json("run", "g", "--seed", 1, "--protocol", "sketch", "--threshold", 3)
        self.assertEqual([int(row["bits"]) for row in self.rows("t") if row["flags"]],
                         [run["bits"]["total"]])
        self.assertEqual(len(self.json("plot", "t", "--output", "p.svg")["series"]), 3)

    def test_a_flags_value_may_hold_spaces(self):
        self.write("lines", "id,From Bus,To %20\n7,a,b\n8,b,c\n9,c,a\n")
        self.text("sweep", "--file", "lines", "--columns", "From Bus,To %20", "--output", "r")
        self.assertEqual([(row["flags"], row["connectivity"]) for row in self.rows("r")],
                         [("columns=From%20Bus,To%20%2520", "2")])

    def test_another_file_is_left_alone(self):
        self.refuses(["sweep", *GRID, "--output", self.write("mine", "a,b\n")], "not from menger")
        self.assertEqual((self.dir / "mine").read_text(), "a,b\n")

    def test_a_file_name_stays_text(self):
        name = "=a,\"b\" `touch ran` $(touch ran) '<&>_x"
        shutil.copy(BRIDGE, self.dir / name)
        command = self.text("sweep", "--file", name, "--commands", ".")
        subprocess.run(command, shell=True, cwd=self.dir, check=True, capture_output=True)
        self.text("sweep", "--merge", *self.dir.glob("*.csv"), "--output", "r")
        self.assertEqual(self.rows("r")[0]["file"], "'" + name)
        self.assertEqual(self.json("sweep", "--file", name, "--output", "r")["new_rows"], 0)
        self.text("plot", "r", "--output", "p.svg")
        drawn = "".join(xml.etree.ElementTree.parse(self.dir / "p.svg").getroot().itertext())
        self.assertIn(name.replace("'", "’"), drawn)
        self.assertFalse((self.dir / "ran").exists())


if __name__ == "__main__":
    unittest.main()
