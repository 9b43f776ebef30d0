"""The tutorials and the README do what they show.

A `console` block holds `$ command` lines, each followed by its output, in which `...` stands for
anything. A `python` block that starts with `# NAME.py` is that file.
"""
import os
import pathlib
import re
import shutil
import subprocess
import sys
import unittest

from harness import MENGER, SOURCE, CommandTest

BLOCK = re.compile(r"^```(console|python)\n(.*?)^```", re.DOTALL | re.MULTILINE)
# What a benchmark writes needs the published graphs.
BENCHMARK = re.compile(r"<!-- (\S+) -->.*?<!-- /\1 -->", re.DOTALL)
MODULE = pathlib.Path(os.environ["MENGER_BUILD"]) / "python"
SECONDS = re.compile(r"\d+\.\d+ s\b")


def steady_lines(text):
    return [SECONDS.sub("some time", line).rstrip() for line in text.strip().splitlines()
            if line.strip() and not line.startswith("time:")]


def pattern_of(shown):
    return "".join(r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + r"\n"
                   for line in steady_lines(shown))


class Tutorials(CommandTest):
    def follow(self, page):
        """Returns the number of commands."""
        shutil.copytree(SOURCE / "examples", self.dir / "examples")
        (self.dir / "build").mkdir()
        (self.dir / "build" / "menger").symlink_to(MENGER)
        (self.dir / "build" / "python3").symlink_to(sys.executable)
        (self.dir / "build" / "python").symlink_to(MODULE)
        environment = {**os.environ, "PATH": f"{self.dir}/build:{os.environ['PATH']}",
                       "PYTHONPATH": str(MODULE), "PYTHONDONTWRITEBYTECODE": "1",
                       "PYTHONUNBUFFERED": "1", "TMPDIR": str(self.scratch)}
        count = 0
        for kind, text in BLOCK.findall(BENCHMARK.sub("", page.read_text())):
            if kind == "python":
                if name := re.match(r"# (\S+\.py)\n", text):
                    self.write(name[1], text)
                continue
            for step in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
                command, shown = re.split(r"(?<!\\)\n", step, maxsplit=1)
                done = subprocess.run(["bash", "-c", command], cwd=self.dir, env=environment,
                                      text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                printed = "".join(f"{line}\n" for line in steady_lines(done.stdout))
                self.assertIn(done.returncode, (0, 1) if shown.strip() else (0,), done.stdout)
                self.assertTrue(re.fullmatch(pattern_of(shown), printed),
                                f"{page.name}: {command}\nprinted:\n{printed}\nshown:\n{shown}")
                count += 1
        return count

    def follow_with_python(self, page):
        if not MODULE.exists():
            print("SKIPPED: this build has no Python module")
            self.skipTest("no Python module")
        return self.follow(page)

    def test_your_network(self):
        self.assertGreater(self.follow(SOURCE / "docs" / "tutorials" / "your-network.md"), 3)

    def test_the_four_models(self):
        self.assertGreater(self.follow(SOURCE / "docs" / "tutorials" / "four-models.md"), 3)

    def test_own_protocol(self):
        page = SOURCE / "docs" / "tutorials" / "own-protocol.md"
        self.assertGreater(self.follow_with_python(page), 3)

    def test_the_readme(self):
        self.assertGreater(self.follow_with_python(SOURCE / "README.md"), 0)


if __name__ == "__main__":
    unittest.main()
