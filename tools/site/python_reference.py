"""The Python module as a Markdown page, from its source and without importing it."""
import ast
import pathlib
import textwrap
from typing import Iterator

INTRODUCTION = """# The Python module

This page lists every public name of `import menger`, with its documentation string.
[The module's guide](../how-to/python.md) shows how to install and use it. `tools/scripts/site`
generates the page, so edit the module and not this file.
"""

Definition = ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


def signature(function: ast.FunctionDef | ast.AsyncFunctionDef, name: str) -> str:
    if any(ast.unparse(decorator).endswith("property") for decorator in function.decorator_list):
        return f"{name}: {ast.unparse(function.returns) if function.returns else 'Any'}"
    arguments = ast.unparse(function.args).removeprefix("self").removeprefix(", ")
    returns = f" -> {ast.unparse(function.returns)}" if function.returns else ""
    return f"{'async ' * isinstance(function, ast.AsyncFunctionDef)}{name}({arguments}){returns}"


def entries(definition: Definition, name: str, level: int) -> Iterator[str]:
    yield f"{'#' * level} `{name}`"
    if not isinstance(definition, ast.ClassDef):
        code = textwrap.fill(signature(definition, name), 100, subsequent_indent="    ")
        yield f"```python\n{code}\n```"
    if documentation := ast.get_docstring(definition):
        yield documentation
    if isinstance(definition, ast.ClassDef):
        for member in definition.body:
            if isinstance(member, DEFINITIONS) and not member.name.startswith("_"):
                yield from entries(member, f"{name}.{member.name}", level + 1)


def page(root: pathlib.Path) -> str:
    package = root / "python" / "menger"
    blocks = [INTRODUCTION.rstrip()]
    for statement in ast.parse((package / "__init__.py").read_text()).body:
        if not isinstance(statement, ast.ImportFrom):
            continue
        path = package / f"{statement.module}.py"
        if not path.exists():
            continue
        module = ast.parse(path.read_text())
        exported = {alias.name for alias in statement.names}
        blocks += [f"## {path.stem.replace('_', ' ').capitalize()}",
                   ast.get_docstring(module) or ""]
        # Of a function with overloads, the last definition is the real one.
        definitions = {item.name: item for item in module.body
                       if isinstance(item, DEFINITIONS) and item.name in exported}
        for name, definition in definitions.items():
            blocks += entries(definition, name, 3)
    return "\n\n".join(blocks) + "\n"
