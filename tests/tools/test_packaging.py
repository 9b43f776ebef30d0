"""Menger outside its checkout: as a .deb, through find_package and FetchContent, and by pip."""
import os
import shutil
import subprocess
import sys
import unittest

from harness import SOURCE, CommandTest

BUILDS_AGAIN = unittest.skipUnless(os.environ.get("MENGER_TEST_FETCH"),
                                   "builds everything again; CI runs it")
USE_THE_MODULE = """
import menger, sys
assert not {"networkx", "igraph", "numpy", "scipy"} & set(sys.modules)
bowtie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)]
print(menger.minimum_node_cut(bowtie), menger.run(bowtie).cut)
"""


class Packaging(CommandTest):
    def shell(self, *words):
        done = subprocess.run(list(map(str, words)), cwd=self.dir, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, 0, done.stdout)
        return done.stdout

    def commit_a_copy(self):
        shutil.copytree(SOURCE, self.dir / "origin",
                        ignore=shutil.ignore_patterns(".git", "build", "build-*"))
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@localhost"]
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Snapshot"]):
            self.shell(*git, *words)
        return f"file://{self.dir}/origin"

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
        self.shell("cmake", "--build", "own", "--target", "own_node")
        result = self.json("congest", examples / "bridge.txt", "--problem", "cut-vertices",
                           "--algorithm", "probe", program=self.dir / "own" / "own_node")
        self.assertEqual((result["algorithm"], result["cut_vertices"]), ("probe", []))
        shutil.rmtree(self.dir / "own")
        (self.dir / "r.csv").unlink()
        self.build_and_run_examples(SOURCE / "tests" / "data" / "v1" / "examples",
                                    f"-DCMAKE_PREFIX_PATH={prefix}")

    @BUILDS_AGAIN
    def test_fetch_content(self):
        self.build_and_run_examples(SOURCE / "examples", f"-DMENGER_GIT_URL={self.commit_a_copy()}")

    @BUILDS_AGAIN
    def test_a_wheel_builds_offline_from_a_git_url_and_runs_without_the_source(self):
        # Optimising would double the time, and the other tests have done that.
        self.shell("env", "CMAKE_BUILD_TYPE=None", sys.executable, "-m", "pip", "wheel",
                   "--no-index", "--no-build-isolation", "--no-cache-dir",
                   f"git+{self.commit_a_copy()}")
        shutil.rmtree(self.dir / "origin")
        self.shell(sys.executable, "-m", "venv", "bare")
        python = self.dir / "bare" / "bin" / "python"
        self.shell(python, "-m", "pip", "install", "--no-index", *self.dir.glob("*.whl"))
        self.assertEqual(self.shell(python, "-I", "-c", USE_THE_MODULE), "{2} [2]\n")
        self.assertTrue(list(self.dir.glob("bare/lib/*/site-packages/menger/_native.pyi")))


if __name__ == "__main__":
    unittest.main()
