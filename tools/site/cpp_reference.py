"""The installed headers as a Markdown page. Doxygen finds the public declarations."""
import itertools
import pathlib
import re
import subprocess
import tempfile
from typing import Iterator, NamedTuple
from xml.etree import ElementTree

INTRODUCTION = """# The C++ headers

This page lists every public declaration of the installed headers, with its comment. All names are
in the namespace `menger`, and those of the CONGEST headers in `menger::congest`.
[The library's guide](../how-to/library.md) shows how to build against them. `tools/scripts/site`
generates the page, so edit the headers and not this file.
"""
DOXYFILE = """INPUT = include/menger
RECURSIVE = YES
EXTRACT_ALL = YES
EXCLUDE_SYMBOLS = detail
GENERATE_HTML = NO
GENERATE_LATEX = NO
GENERATE_XML = YES
QUIET = YES
WARN_IF_DOC_ERROR = NO
"""


class Declaration(NamedTuple):
    file: str
    line: int
    lines: list[str]


def text_of(element: ElementTree.Element | None) -> str:
    text = "" if element is None else "".join(element.itertext())
    return re.sub(r"(?<=<) | (?=[>&*])", "", " ".join(text.split()))


def place_of(element: ElementTree.Element) -> tuple[str, int]:
    location = next(element.iterfind("location"))
    return location.attrib["file"], int(location.attrib["line"])


def comment_above(source: list[str], line: int) -> list[str]:
    above = (text.strip() for text in reversed(source[:line - 1]))
    past_template = itertools.dropwhile(lambda text: text.startswith("template"), above)
    return list(itertools.takewhile(lambda text: text.startswith("///"), past_template))[::-1]


def as_written(source: list[str], line: int, is_function: bool) -> list[str]:
    """From `line` to the declaration's end, without a function's body or a class's members."""
    text, depth = "\n".join(source[line - 1:]).replace("[[gnu::always_inline]] ", ""), 0
    for match in re.finditer(r"[(){};]|\s:\s", text):
        ends = match[0] == ";" or (is_function and match[0].strip() in "{:")
        if ends and depth == 0:
            text = text[:match.start()].rstrip() + ";"
            break
        depth += (match[0] in "({") - (match[0] in ")}")
    indent = len(source[line - 1]) - len(source[line - 1].lstrip())
    template = [source[line - 2]] if source[line - 2].lstrip().startswith("template") else []
    return [row[indent:] for row in [*template, *text.splitlines()]]


def members_of(root: pathlib.Path, compound: ElementTree.Element) -> Iterator[Declaration]:
    for member in compound.iterfind("sectiondef/memberdef[@prot='public']"):
        file, line = place_of(member)
        source = (root / file).read_text().splitlines()
        if member.attrib["kind"] != "friend":
            written = as_written(source, line, member.attrib["kind"] == "function")
            yield Declaration(file, line, [*comment_above(source, line), *written])


def declarations_in(root: pathlib.Path, compound: ElementTree.Element) -> Iterator[Declaration]:
    kind = compound.attrib["kind"]
    if kind == "namespace":
        yield from members_of(root, compound)
    elif kind in ("class", "struct") and compound.attrib["prot"] == "public":
        file, line = place_of(compound)
        name = re.sub(r"^menger::(congest::)?", "", text_of(compound.find("compoundname")))
        bases = [text_of(base).removeprefix("menger::") for base in
                 compound.iterfind("basecompoundref") if "detail" not in text_of(base)]
        members = sorted({member.line: member for member in members_of(root, compound)}.values())
        source = (root / file).read_text().splitlines()
        template = [text.strip() for text in source[line - 2:line - 1] if "template <" in text]
        yield Declaration(file, line, [
            *comment_above(source, line), *template,
            f"{kind} {name}{' : ' if bases else ''}{', '.join(bases)} {{",
            *(f"  {text}" for member in members for text in member.lines), "};"])


def page(root: pathlib.Path) -> str:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["doxygen", "-"], input=f"{DOXYFILE}OUTPUT_DIRECTORY = {folder}\n",
                       text=True, cwd=root, check=True)
        compounds = [compound for path in pathlib.Path(folder, "xml").glob("*menger*.xml")
                     for compound in ElementTree.parse(path).iterfind("compounddef")]
    declarations = sorted(declaration for compound in compounds
                          for declaration in declarations_in(root, compound))
    sections = [INTRODUCTION]
    for file, group in itertools.groupby(declarations, lambda declaration: declaration.file):
        source = (root / file).read_text().splitlines()
        opening = itertools.takewhile(lambda text: text.startswith("//"), source)
        summary = "\n".join(text.removeprefix("//").strip() for text in opening)
        summary = re.sub(r"<menger/\S+?>", r"`\g<0>`", summary)
        code = "\n\n".join("\n".join(declaration.lines) for declaration in group)
        sections.append(f"## `{file.removeprefix('include/')}`\n\n{summary}\n\n"
                        f"```cpp\n{code}\n```\n")
    return "\n".join(sections)
