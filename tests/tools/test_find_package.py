"""The installed package's answer to find_package when one of its dependencies is missing."""
import shutil
import subprocess
import unittest

from harness import SOURCE, CommandTest


class FindPackage(CommandTest):
    def configure(self, how, *settings):
        self.write("CMakeLists.txt", f"cmake_minimum_required(VERSION 3.25)\nproject(user C CXX)\n"
                                     f"find_package(menger {how})\n"
                                     'message("found: ${menger_FOUND}, read: ${targets_read}.")\n')
        done = subprocess.run(["cmake", "-B", "build", f"-Dmenger_DIR={self.dir}", *settings],
                              cwd=self.dir, text=True, capture_output=True)
        return done.returncode, " ".join(done.stderr.split())

    def test_it_is_fatal_only_if_menger_is_required(self):
        for name in ("menger-config.cmake", "dependencies.cmake"):
            shutil.copy(SOURCE / "cmake" / name, self.dir)
        self.write("menger-targets.cmake", "set(targets_read yes)\n")
        self.assertEqual(self.configure("QUIET"), (0, "found: 1, read: yes."))
        without_fmt = "-DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON"
        self.assertEqual(self.configure("QUIET", without_fmt), (0, "found: 0, read: ."))
        status, said = self.configure("REQUIRED", without_fmt, "-Umenger_zmq*", "-U__pkg_config*",
                                      "-DPKG_CONFIG_ARGN=--max-version=0")
        self.assertNotEqual(status, 0)
        self.assertIn("not found: fmt, libzmq", said)


if __name__ == "__main__":
    unittest.main()
