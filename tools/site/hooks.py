"""What MkDocs lacks for pages that are also read as plain Markdown in the repository.

Files outside docs/ that a page links to are copied into the site, and a link to a heading that does
not exist is a warning, which a strict build fails on.
"""
import logging
import os
import pathlib
import re
from typing import Any

from mkdocs.structure.files import File

ROOT = pathlib.Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
LINK = re.compile(r"(?<=\]\()(?!\w+:)(?P<path>[^)#\s]*)(?:#(?P<anchor>[^)\s]*))?(?=\))")
CODE_BLOCK = re.compile(r"^ *```.*?^ *```", re.DOTALL | re.MULTILINE)

log = logging.getLogger("mkdocs.hooks")


def slug(heading: str, separator: str = "-") -> str:
    """A heading's anchor as GitHub makes it, so that one link serves both."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", separator)


def prose_of(page: pathlib.Path) -> str:
    return CODE_BLOCK.sub("", page.read_text())


def anchors_of(page: pathlib.Path) -> set[str]:
    return set(map(slug, re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)))


def target_of(page: pathlib.Path, link: re.Match[str]) -> pathlib.Path:
    return (page.parent / link["path"]).resolve() if link["path"] else page


def copy_name(target: pathlib.Path) -> str:
    """As text, so that a browser shows the file and MkDocs takes no Markdown for a page."""
    return f"source/{target.relative_to(ROOT)}.txt"


def on_config(config: Any) -> None:
    config["mdx_configs"].setdefault("toc", {})["slugify"] = slug


def on_files(files: Any, config: Any) -> Any:
    for page in [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.rglob("*.md"))]:
        for link in LINK.finditer(prose_of(page)):
            target = target_of(page, link)
            anchor = link["anchor"]
            if not target.is_file() or (anchor and anchor not in anchors_of(target)):
                log.warning("%s links to %s, which does not exist", page.relative_to(ROOT), link[0])
            elif page.is_relative_to(DOCS) and not target.is_relative_to(DOCS):
                copy = File(copy_name(target), str(DOCS), config["site_dir"], False)
                copy.abs_src_path = str(target)
                if files.get_file_from_path(copy.src_uri) is None:
                    files.append(copy)
    return files


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    source = pathlib.Path(page.file.abs_src_path)

    def relinked(link: re.Match[str]) -> str:
        target = target_of(source, link)
        if target.is_relative_to(DOCS) or not target.is_file():
            return link[0]
        return os.path.relpath(DOCS / copy_name(target), source.parent)

    return LINK.sub(relinked, markdown)
