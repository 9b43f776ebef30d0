"""Remakes every table and figure in the manual, or those of the named parts.

`suite` stands for all parts behind the README's tables.
"""
import importlib
import os
import pathlib
import re
import shutil
import sys
from types import ModuleType

from harness import FIGURES, ROOT, WORK, replace_block


def modules_by_part() -> dict[str, ModuleType]:
    """A module here has PARTS, from name to function, and the PAGE that they measure for."""
    scripts = sorted(pathlib.Path(__file__).parent.glob("*.py"))
    modules = [importlib.import_module(script.stem) for script in scripts]
    return {name: module for module in modules for name in getattr(module, "PARTS", {})}


def hardware() -> str:
    cpu = pathlib.Path("/proc/cpuinfo").read_text()
    model = re.findall(r"model name\s*: (.*)", cpu) or ["an unnamed processor"]
    traits = [text for flag, text in (("avx512_vpopcntdq", "AVX-512"), ("hypervisor", "virtual"))
              if flag in cpu]
    gibibytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (f"{os.cpu_count()} cores of {', '.join([model[0], *traits])}, "
            f"with {gibibytes:.0f} GiB of memory")


def record_hardware(part: str, module: ModuleType) -> None:
    """Parts can be remade alone, so each keeps the machine that it was measured on."""
    page = ROOT / "docs" / "benchmarks" / f"{module.PAGE}.md"
    lines = re.findall(r"^- (.*) ran on (.*)\.$", page.read_text(), re.MULTILINE)
    machines = {name: machine for names, machine in lines for name in re.findall("`(.*?)`", names)}
    machines[part] = hardware()
    replace_block(page, "hardware", "\n".join(
        f"- {', '.join(f'`{name}`' for name in sorted(machines) if machines[name] == machine)} "
        f"ran on {machine}." for machine in sorted(set(machines.values()))))


def main() -> None:
    modules = modules_by_part()
    summaries = ["gains", "headline"]
    names = sys.argv[1:] or [*(name for name in modules if name not in summaries), *summaries]
    if names == ["suite"]:
        names = [*(name for name in modules if name.startswith(("suite-", "generated-"))),
                 *summaries]
    if not set(names) <= set(modules):
        sys.exit(f"the parts are {', '.join(modules)}")
    FIGURES.mkdir(exist_ok=True)
    for name in names:
        module = modules[name]
        if name in getattr(module, "NEED_GRAPHS", ()) and not os.environ.get("MENGER_GRAPHS"):
            print(f"left {name} as it is: MENGER_GRAPHS does not name the published graphs")
            continue
        shutil.rmtree(WORK, ignore_errors=True)
        WORK.mkdir(parents=True)
        module.PARTS[name]()
        if hasattr(module, "PAGE"):
            record_hardware(name, module)
    shutil.rmtree(WORK, ignore_errors=True)


if __name__ == "__main__":
    main()
