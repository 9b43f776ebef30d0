"""Has CMake build the Python module's native part, and the command that ships with it."""
import importlib.util
import os
import pathlib
import re
import shutil
import subprocess
import sys

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = pathlib.Path(__file__).resolve().parent
ADVICE = "on Debian or Ubuntu, `tools/scripts/install-packages build python` installs what it needs"


def cmake(*words: object) -> None:
    if shutil.which("cmake") is None:
        sys.exit(f"building Menger needs CMake; {ADVICE}")
    if subprocess.run(["cmake", *map(str, words)]).returncode != 0:
        sys.exit(f"building Menger failed; {ADVICE}")


def pybind11_hint() -> list[str]:
    """Without pybind11's Python package, CMake looks for the system's."""
    if importlib.util.find_spec("pybind11") is None:
        return []
    return [f"-Dpybind11_ROOT={importlib.import_module('pybind11').get_cmake_dir()}"]


class BuildWithCMake(build_ext):  # type: ignore
    def build_extension(self, extension: Extension) -> None:
        build = pathlib.Path(self.build_temp).resolve()
        package = pathlib.Path(self.get_ext_fullpath(extension.name)).resolve().parent
        build_type = os.environ.get("CMAKE_BUILD_TYPE") or "Release"
        cmake("-S", ROOT, "-B", build, f"-DCMAKE_BUILD_TYPE={build_type}", "-DMENGER_PYTHON=ON",
              f"-DPython3_EXECUTABLE={sys.executable}", *pybind11_hint())
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or len(os.sched_getaffinity(0))
        cmake("--build", build, "--parallel", jobs)
        cmake("--install", build, "--component", "python", "--strip", "--prefix", package)

    def copy_extensions_to_source(self) -> None:
        """An editable install needs the command beside the module too."""
        super().copy_extensions_to_source()
        shutil.copytree(pathlib.Path(self.build_lib) / "menger" / "bin",
                        ROOT / "python" / "menger" / "bin", dirs_exist_ok=True)


setup(version=re.findall(r"menger VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("menger._native", [])], cmdclass={"build_ext": BuildWithCMake})
