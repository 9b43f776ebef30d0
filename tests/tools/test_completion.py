"""Completion in bash, and the groups of --help."""
import subprocess
import unittest

from harness import CommandTest


class Completion(CommandTest):
    def completions(self, *words):
        self.write("menger.bash", self.text("completion"))
        script = ('source menger.bash; COMP_WORDS=(menger "$@"); COMP_CWORD=$#; _menger; '
                  'echo "${COMPREPLY[@]}"')
        return subprocess.check_output(["bash", "-c", script, "bash", *words], cwd=self.dir,
                                       text=True).split()

    def test_commands_flags_and_methods_complete_and_files_are_left_to_bash(self):
        self.assertEqual(sorted(self.completions("s")), ["solve", "split", "stream", "sweep"])
        self.assertEqual(self.completions("run", "g.txt", "--lazy"), ["--lazy-budget"])
        self.assertEqual(self.completions("solve", "g.txt", "--lazy"), [])
        self.assertEqual(self.completions("run", "--protocol", "ce"), ["certificate"])
        self.assertEqual(self.completions("solve", "--header", "y"), ["yes"])
        self.assertEqual(self.completions("solve", "g"), [])

    def test_the_help_lists_each_command_under_its_job(self):
        groups = {group.splitlines()[0]: [line.split()[0] for line in group.splitlines()[1:]]
                  for group in self.text("--help").strip().split("\n\n")}
        self.assertIn("solve", groups["Analyse a graph:"])
        self.assertIn("congest", groups["Measure a model of computation:"])


if __name__ == "__main__":
    unittest.main()
