"""Rewrites the generated reference pages. With --check, only fails if one is out of date."""
import pathlib
import sys

import cpp_reference
import python_reference

ROOT = pathlib.Path(__file__).resolve().parents[2]


def main() -> None:
    for name, generate in (("cpp", cpp_reference.page), ("python", python_reference.page)):
        path, text = ROOT / "docs" / "reference" / f"{name}.md", generate(ROOT)
        if sys.argv[1:] != ["--check"]:
            path.write_text(text)
        elif path.read_text() != text:
            sys.exit(f"{path.relative_to(ROOT)} is out of date; run tools/scripts/site")


if __name__ == "__main__":
    main()
