"""What can be told of a file without running it."""

import ast
import re
import sys
import warnings
from collections.abc import Iterator
from typing import Any

from .environment import TEST_RUNNERS

type Source = dict[str, str]

PYTHON_2_NAMES = {"xrange", "raw_input", "unicode", "basestring", "long"}
PYTHON_2_SYNTAX = {
    r"""(^|:)\s*print\s+[\w"'\[>]""": "`print` without brackets",
    r"^\s*raise\s+\w+\s*,": "`raise Error, text`",
    r"<>": "`<>`",
}
DEFINITION = re.compile(r"(?mi)^[ \t]*(def|class) ")

warnings.simplefilter("ignore")


def _compile(source: Source) -> None:
    compile(source["text"], source["file"], "exec", dont_inherit=True)


def compiles(sources: list[Source]) -> bool:
    try:
        for source in sources:
            _compile(source)
    except SyntaxError, ValueError:
        return False
    return True


def without_scraps(notebook: Source, heading: str) -> str:
    """In Jupyter, a cell that does not compile harms no other, so one that defines nothing may go."""
    cells = re.split(f"(?m)^(?={re.escape(heading)})", notebook["text"])
    if not any(map(DEFINITION.search, cells)):
        return notebook["text"]
    return "".join(
        cell
        if DEFINITION.search(cell) or compiles([notebook | {"text": cell}])
        else re.sub("(?m)^(?=[^#\n])", "# ", cell)
        for cell in cells
    )


def is_main_guard(node: ast.AST) -> bool:
    return isinstance(node, ast.If) and any(
        isinstance(part, ast.Name) and part.id == "__name__" for part in ast.walk(node.test)
    )


def _syntax_error(error: SyntaxError, text: str) -> dict[str, Any]:
    lines = text.split("\n")
    line = min(error.lineno or 1, len(lines))
    for pattern, habit in PYTHON_2_SYNTAX.items():
        if re.search(pattern, lines[line - 1]):
            return {"kind": "python2", "message": habit, "line": line}
    return {"kind": "syntax", "message": error.msg, "line": line, "offset": error.offset}


def _python_2_name(nodes: list[ast.AST]) -> dict[str, Any] | None:
    """A call of a built-in that Python 3 lacks, in a file that gives the name no other meaning."""
    for node in nodes:
        match node:
            case ast.Call(func=ast.Name(id=name)) if name in PYTHON_2_NAMES:
                if not any(_binds(other, name) for other in nodes):
                    return {"kind": "python2", "message": f"`{name}`", "line": node.lineno}
            case _:
                pass
    return None


def _binds(node: ast.AST, name: str) -> bool:
    if isinstance(node, ast.Name):
        return node.id == name and isinstance(node.ctx, ast.Store)
    return name in (getattr(node, "name", None), getattr(node, "arg", None))


def _imports(node: ast.AST, used: set[str], is_optional: bool = False) -> Iterator[dict[str, Any]]:
    if isinstance(node, ast.Import):
        for alias in node.names:
            is_used = (alias.asname or alias.name.partition(".")[0]) in used
            yield _import(node, alias.name, 0, [], is_used, is_optional)
    elif isinstance(node, ast.ImportFrom):
        is_used = any((alias.asname or alias.name) in used for alias in node.names)
        members = [alias.name for alias in node.names]
        yield _import(node, node.module or "", node.level, members, is_used, is_optional)
    is_optional = is_optional or is_main_guard(node) or isinstance(node, ast.Try)
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield from _imports(child, used, is_optional)


def _import(
    node: ast.stmt, name: str, level: int, members: list[str], is_used: bool, is_optional: bool
) -> dict[str, Any]:
    parts = name.split(".") if name else []
    routes = [parts[: count + 1] for count in range(len(parts))]
    routes += [[*parts, member] for member in members if member != "*"]
    start = "../" * (level - 1) or "./"
    is_known = level == 0 and (parts[0] in sys.stdlib_module_names or parts[0] in TEST_RUNNERS)
    need = "all" if "*" in members else "used" if is_used else "unused"
    return {
        "name": "." * level + name,
        "line": node.lineno,
        "paths": [
            start + "/".join(route) + end for route in routes for end in (".py", "/__init__.py")
        ],
        "need": "none" if is_known or is_optional else need,
    }


def check(source: Source) -> dict[str, Any]:
    """The other end is `Checked` in compile.ts."""
    try:
        _compile(source)
        tree = ast.parse(source["text"])
    except SyntaxError as error:
        return {"error": _syntax_error(error, source["text"]), "imports": []}
    except (RecursionError, MemoryError, ValueError) as error:
        message = str(error) or "the code is too complex"
        return {"error": {"kind": "syntax", "message": message, "line": 1}, "imports": []}
    nodes = list(ast.walk(tree))
    used = {node.id for node in nodes if isinstance(node, ast.Name)}
    return {"error": _python_2_name(nodes), "imports": list(_imports(tree, used))}
