"""Output files lose nothing, whatever their names lead to."""
import os
import shlex
import subprocess
import unittest

from harness import BRIDGE, MENGER, CommandTest

TORUS = ["gen", "torus", "--n", "16", "--seed", "1", "--output"]


class Outputs(CommandTest):
    def shell(self, line):
        """GEN stands for the command that lacks only its output's name."""
        line = line.replace("GEN", shlex.join([MENGER, *TORUS]))
        return subprocess.run(["bash", "-o", "pipefail", "-c", line], cwd=self.dir, text=True,
                              capture_output=True, check=True).stdout

    def test_every_name_of_an_open_descriptor_appends_to_it(self):
        graph = self.text(*TORUS, "-")
        (self.dir / "link").symlink_to("/dev/stdout")
        for line in ("- >>log", "/dev/stdout >>log", "/dev/fd/1 >>log", "/proc/self/fd/1 >>log",
                     "link >>log", "log >>log", "/dev/stderr 2>>log", "/dev/fd/7 7>>log"):
            self.write("log", "earlier\n")
            self.shell("GEN " + line)
            self.assertEqual((self.dir / "log").read_text(), "earlier\n" + graph, line)

    def test_the_report_stays_out_of_a_pipe(self):
        self.assertEqual(self.shell("GEN /dev/stdout | cat"), self.text(*TORUS, "-"))
        self.assertIn("vertices", self.text(*TORUS, "/dev/null"))
        trace = ["congest", BRIDGE, "--seed", 1, "--trace"]
        self.assertEqual(self.text(*trace, "/dev/stdout"), self.text(*trace, "-"))

    def test_what_needs_a_file_of_its_own_refuses_standard_output(self):
        for name in ("-", "/dev/stdout", "/dev/stderr"):
            self.refuses(["run", BRIDGE, "--transcript", name], "needs a file")
            self.refuses(["sweep", "--file", BRIDGE, "--output", name], "must be a file")
        self.refuses(["split", BRIDGE, "--alice", "-", "--bob", "/dev/stdout"], "named twice")

    def test_a_replaced_file_keeps_its_permissions_and_owner(self):
        path = self.dir / self.write("g", "old")
        owner = (1, 2) if os.geteuid() == 0 else (os.geteuid(), os.getegid())
        os.chown(path, *owner)
        for mode in (0o600, 0o664, 0o750):
            path.chmod(mode)
            self.text(*TORUS, "g")
            status = path.stat()
            self.assertEqual((status.st_mode & 0o777, status.st_uid, status.st_gid), (mode, *owner))
        self.assertNotEqual(path.read_text(), "old")

    def test_dangling_links_are_followed(self):
        (self.dir / "folder").mkdir()
        (self.dir / "first").symlink_to("folder/second")
        (self.dir / "folder" / "second").symlink_to("target")
        self.refuses(["split", BRIDGE, "--alice", "first", "--bob", "folder/target"], "named twice")
        self.text(*TORUS, "first")
        self.assertTrue((self.dir / "first").is_symlink())
        self.assertEqual((self.dir / "folder" / "target").read_text(), self.text(*TORUS, "-"))

    def test_a_name_that_leads_nowhere_is_refused_and_kept(self):
        (self.dir / "loop").symlink_to("loop")
        (self.dir / "astray").symlink_to("absent/file")
        for name, cause in (("loop", "symbolic links"), ("astray", "No such"), ("new/", "No such")):
            self.refuses([*TORUS, name], cause)
        self.assertEqual(sorted(os.listdir(self.dir)), ["astray", "loop", "tmp"])


if __name__ == "__main__":
    unittest.main()
