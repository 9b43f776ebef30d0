"""Menger outside its checkout: from the .deb, through find_package, and through FetchContent."""
import os
import shutil
import subprocess
import unittest

from harness import SOURCE, CommandTest


class Packaging(CommandTest):
    def shell(self, *words):
        done = subprocess.run(list(map(str, words)), cwd=self.dir, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, 0, done.stdout)

    def build_and_run_examples(self, examples, setting):
        self.shell("cmake", "-G", "Ninja", "-S", examples, "-B", "own", setting)
        self.shell("cmake", "--build", "own", "--target", "own_protocol", "own_stream")
        graph = examples / "bridge.txt"
        for program, words in (
                ("own_protocol", ["run", graph, "--protocol", "propose"]),
                ("own_stream", ["stream", graph, "--algorithm", "refine"]),
                ("own_stream", ["run", graph, "--protocol", "stream", "--algorithm", "refine"])):
            result = self.json(*words, program=self.dir / "own" / program)
            self.assertEqual(result["cut"], ["x", "y"])
            self.assertGreater(result.get("rounds", result.get("passes")), 2)
        totals = self.json("sweep", "--family", "planted", "--n", 20, "--protocol", "propose",
                           "--output", "r.csv", program=self.dir / "own" / "own_protocol")
        self.assertEqual((totals["rows"], totals["failed"], totals["wrong"]), (1, 0, 0))

    def test_the_deb_runs_and_the_examples_of_each_release_build_against_it(self):
        self.shell("cpack", "--config", os.environ["MENGER_BUILD"] + "/CPackConfig.cmake",
                   "-B", "package")
        self.shell("dpkg-deb", "--extract", *self.dir.glob("package/*.deb"), "root")
        prefix = self.dir / "root" / "usr"
        examples = prefix / "share" / "doc" / "menger" / "examples"
        result = self.json("run", examples / "bridge.txt", program=prefix / "bin" / "menger")
        self.assertEqual(result["connectivity"], 2)
        self.assertTrue(list(prefix.glob("share/man/man1/menger.1*")))
        self.build_and_run_examples(examples, f"-DCMAKE_PREFIX_PATH={prefix}")
        shutil.rmtree(self.dir / "own")
        (self.dir / "r.csv").unlink()
        self.build_and_run_examples(SOURCE / "tests" / "data" / "v1" / "examples",
                                    f"-DCMAKE_PREFIX_PATH={prefix}")

    @unittest.skipUnless(os.environ.get("MENGER_TEST_FETCH"), "builds everything again; CI runs it")
    def test_fetch_content(self):
        shutil.copytree(SOURCE, self.dir / "origin",
                        ignore=shutil.ignore_patterns(".git", "build", "build-*"))
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@localhost"]
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Snapshot"]):
            self.shell(*git, *words)
        self.build_and_run_examples(SOURCE / "examples",
                                    f"-DMENGER_GIT_URL=file://{self.dir}/origin")


if __name__ == "__main__":
    unittest.main()
