"""A sweep's files over time: older schemas, failures, rebuilds, batches and merges."""
import csv
import os
import shutil
import subprocess
import unittest

from harness import BRIDGE, SOURCE, CommandTest, children_of, wait_for
from parties import ODD_MENGER

RELEASED = SOURCE / "tests" / "data" / "v1" / "runs.csv"
ITS_GRID = ["--family", "gnp", "--n", "20,40", "--protocol", "sketch", "--algorithm", "certificate"]
SMALL = ["--family", "torus", "--n", 16, "--algorithm", "certificate"]


class SweepFiles(CommandTest):
    def rows(self, name):
        with open(self.dir / name, newline="") as file:
            return list(csv.DictReader(file))

    def run_commands(self, commands):
        subprocess.run(["sh", "-e"], input=commands, text=True, cwd=self.dir, check=True,
                       capture_output=True)

    def test_schema_1_resumes_and_its_columns_keep_their_places(self):
        path = self.dir / "r.csv"
        old = RELEASED.read_text()
        path.write_text(old + "gnp,,60,glo")
        path.chmod(0o600)
        os.link(path, self.dir / "before")
        self.assertEqual(self.json("sweep", *ITS_GRID, "--output", path)["new_rows"], 0)
        self.assertEqual(len(self.json("plot", path, "--output", "p.svg")["series"]), 1)
        self.assertTrue(path.samefile(self.dir / "before"))

        totals = self.json("sweep", *ITS_GRID, "--seeds", "1-2", "--output", path)
        self.assertEqual((totals["rows"], totals["new_rows"]), (8, 4))
        self.assertEqual((self.dir / "before").read_text(), old + "gnp,,60,glo")
        self.assertEqual(path.stat().st_mode & 0o777, 0o600)
        for before, after in zip(old.splitlines(), path.read_text().splitlines()):
            self.assertTrue(after.startswith(before[:-1]), after)
        self.assertEqual([(row["schema"], row["model"], row["problem"]) for row in self.rows(path)][
            1:3], [("3", "two-party", "connectivity"), ("3", "stream", "connectivity")])

    def test_schema_2_resumes_and_keeps_every_cell(self):
        path = shutil.copy(SOURCE / "tests" / "data" / "v2" / "runs.csv", self.dir / "r.csv")
        old = self.rows(path)
        self.assertEqual(self.json("sweep", *SMALL, "--output", path)["new_rows"], 0)
        self.assertEqual(self.rows(path), old)
        self.assertEqual(self.json("sweep", *SMALL, "--seeds", 2, "--output", path)["rows"], 4)
        new = self.rows(path)
        for before, after in zip(old, new):
            self.assertEqual({key: after[key] for key in before}, {**before, "schema": "3"})
        self.assertEqual([(row["outcome"], row["diameter"]) for row in new],
                         3 * [("correct", "")] + [("correct", "4")])
        self.assertEqual(int(new[1]["passes_times_space"]),
                         int(old[1]["passes"]) * int(old[1]["space_bits"]))

    def test_a_merge_names_the_batches_that_never_ran(self):
        commands = self.text("sweep", *SMALL, "--seeds", "1-5", "--commands", "p", "--batches", 3)
        self.run_commands(commands.splitlines()[0])
        for parts in (["p"], self.dir.glob("p/*.csv")):
            totals = self.json("sweep", "--merge", *parts, "--check", "--output", "m.csv", status=1)
            self.assertEqual((totals["missing"], len(totals["unfinished_batches"])), (3, 2))
        self.run_commands("\n".join(batch["command"] for batch in totals["unfinished_batches"]))
        totals = self.json("sweep", "--merge", "p", "--check", "--output", "m.csv")
        self.assertEqual((totals["rows"], totals["missing"]), (5, 0))

    def test_a_row_cut_short_at_any_of_its_last_bytes_is_run_again(self):
        self.text("sweep", *SMALL, "--output", "r.csv")
        whole = (self.dir / "r.csv").read_text()
        for lost in (1, 2, 7, 8, 25, len(whole) - 9):
            self.write("cut.csv", whole[:-lost])
            totals = self.json("sweep", *SMALL, "--output", "cut.csv")
            self.assertEqual(totals["new_rows"], 0 if lost == 1 else 1)
            self.assertEqual([row["model"] for row in self.rows("cut.csv")], ["stream"])

    def test_a_sweep_outlives_its_program_and_keeps_its_lock_through_a_migration(self):
        program = shutil.copy(ODD_MENGER, self.dir / "program")
        shutil.copy(RELEASED, self.dir / "r.csv")
        sweep = self.start("sweep", "--file", BRIDGE, "--protocol", "send-all", "--algorithm",
                           "await-go,certificate", "--jobs", 1, "--output", "r.csv",
                           program=program)
        wait_for(lambda: len(self.rows("r.csv")) == 5)
        self.refuses(["sweep", *SMALL, "--output", "r.csv"], "in use")
        os.replace(self.dir / self.write("other", "no program"), program)
        self.write("go", "")
        self.finish(sweep)
        self.assertEqual([row["status"] for row in self.rows("r.csv")], ["ok"] * 7)

    def test_a_failure_has_a_cause_and_is_retried_on_request(self):
        grid = ["sweep", "--family", "gnp:p=1", "--n", 4, "--algorithm", "quit-unless-mended",
                "--output", "r.csv", "--seeds"]
        self.assertEqual(self.json(*grid, "1-2", program=ODD_MENGER)["failed"], 2)
        self.assertEqual(self.rows("r.csv")[0]["cause"], "ended with status 1 and no message")
        shutil.copy(self.dir / "r.csv", self.dir / "failures.csv")
        self.write("mended", "")
        self.assertEqual(self.json(*grid, "1-2", program=ODD_MENGER)["new_rows"], 0)
        totals = self.json(*grid, 1, "--retry-failed", program=ODD_MENGER)
        self.assertEqual((totals["rows"], totals["new_rows"], totals["failed"]), (2, 1, 1))

        for words in (["failures.csv", "r.csv", "--output", "m.csv"],
                      ["r.csv", "--output", "failures.csv"]):
            totals = self.json("sweep", "--merge", *words)
            self.assertEqual((totals["rows"], totals["failed"]), (2, 1))

    def test_batches_hold_every_run_once_and_a_folder_merges(self):
        grid = ["sweep", *SMALL, "--protocol", "send-all", "--seeds", "1-4"]
        commands = self.text(*grid, "--commands", "my parts", "--batches", 3)
        self.assertEqual(len(commands.splitlines()), 3)
        self.run_commands(commands * 2)
        self.assertEqual(sum(len(self.rows(part)) for part in self.dir.glob("my parts/*.csv")), 8)
        self.write("my parts/killed.csv", "family,fi")
        for new_rows in (8, 0):
            totals = self.json("sweep", "--merge", "my parts", "--output", "my parts/all.csv")
            self.assertEqual((totals["new_rows"], totals["failed"]), (new_rows, 0))
        self.assertEqual(self.json(*grid, "--output", "my parts/all.csv")["new_rows"], 0)
        self.assertEqual(self.text(*grid, "--commands", "p", "--batches", 99).count("\n"), 8)

        batch = next(self.dir.glob("my parts/*.runs"))
        for words, cause in ((["--merge", "tmp"], "no .csv file"), (["--merge", batch], "batches"),
                             (["--runs", RELEASED], "holds results"),
                             (["--runs", batch, "--n", 5], "does not go with --n"),
                             ([*SMALL, "--batches", 2], "needs --commands")):
            self.refuses(["sweep", *words, "--output", "x.csv"], cause)
        self.assertFalse((self.dir / "x.csv").exists())

    def test_a_runs_part_keeps_the_name_that_the_first_release_gave_it(self):
        self.assertIn("p/90864d2d052d384e.csv", self.text("sweep", *SMALL, "--commands", "p"))

    def test_what_no_run_could_use_is_refused_before_any_starts(self):
        for words, cause in ((["--model", "pram"], "one of stream, parallel, congest"),
                             (["--protocol", "auto", "--problem", "matching"], "connectivity only"),
                             (["--algorithm", "sketch", "--problem", "cut-pairs"], "only for"),
                             (["--problem", "connectivity,cut-pairs"], "answers --problem cut"),
                             (["--order", "random"], "needs --algorithm"),
                             (["--file", "-"], "pipe")):
            self.refuses(["sweep", "--family", "torus", "--n", 16, *words, "--output", "x"], cause)

    def test_jobs_follow_the_affinity_mask(self):
        allowed = sorted(os.sched_getaffinity(0))
        for processors in (allowed[:1], allowed[:2]):
            sweep = self.start("sweep", "--file", BRIDGE, "--algorithm", "await-go", "--seeds",
                               "1-4", "--time-limit", 0.3, "--output", f"{processors}.csv",
                               program=ODD_MENGER,
                               preexec_fn=lambda: os.sched_setaffinity(0, processors))
            counts = []
            wait_for(lambda: counts.append(len(children_of(sweep.pid))) or sweep.poll() is not None)
            self.assertEqual(max(counts), len(processors))


if __name__ == "__main__":
    unittest.main()
