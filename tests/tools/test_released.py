"""Every transcript that a release wrote still lists, recounts and replays."""
import json
import os
import pathlib
import unittest

from harness import SOURCE, CommandTest

KEPT = ("protocol", "bits", "rounds", "messages", "transcript_hash", "connectivity", "cut", "side")


class Released(CommandTest):
    def check_folder(self, folder):
        """The folder holds alice.txt, bob.txt, and each transcript with its run's result."""
        transcripts = sorted(folder.glob("*.transcript"))
        self.assertTrue(transcripts, folder)
        for path in transcripts:
            with self.subTest(path=path):
                run = json.loads(path.with_suffix(".json").read_text())
                shown = self.json("transcript", path)
                self.assertEqual({key: shown[key] for key in KEPT}, {key: run[key] for key in KEPT})
                self.assertEqual(sum(entry["bits"] for entry in shown["log"]), run["bits"]["total"])
                replay = self.json("transcript", path, "--alice", folder / "alice.txt",
                                   "--bob", folder / "bob.txt")["replay"]
                self.assertTrue(replay["alice"]["confirmed"] and replay["bob"]["confirmed"], replay)

    def test_the_transcripts_kept_here(self):
        self.check_folder(SOURCE / "tests" / "data" / "v1" / "transcripts")

    @unittest.skipUnless(os.environ.get("MENGER_RELEASED"), "MENGER_RELEASED names no folder")
    def test_the_files_of_each_release(self):
        folders = sorted(pathlib.Path(os.environ["MENGER_RELEASED"]).glob("*/alice.txt"))
        self.assertTrue(folders)
        for folder in (path.parent for path in folders):
            self.check_folder(folder)
            for sets in folder.glob("*.sets"):
                self.assertTrue(self.json("reduce", "--sets", sets)["agree"])
            for runs in folder.glob("*.csv"):
                merged = self.json("sweep", "--merge", runs, "--output", f"{folder.name}.csv")
                self.assertEqual(merged["new_rows"], len(runs.read_text().splitlines()) - 1)


if __name__ == "__main__":
    unittest.main()
