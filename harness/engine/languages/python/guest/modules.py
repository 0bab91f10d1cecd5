"""Loads a solution's files as modules."""

import ast
import builtins
import posixpath
import sys
from collections.abc import Callable, Sequence
from types import CodeType, ModuleType
from typing import Any

from .environment import BUILTINS, TEST_RUNNERS, stand_in

# The solution's files by name, the entry first.
sources: dict[str, str] = {}
# The standard modules that it has imported.
imported: set[str] = set()
# Packages that it imports, and can do without.
absent_packages: set[str] = {*TEST_RUNNERS}
# Each is given the tree of a file and its name, in this order, before the file is compiled.
rewrites: list[Callable[[ast.Module, str], ast.Module]] = []
_loaded: dict[str, ModuleType] = {}


def compile_file(file: str) -> CodeType:
    code: Any = ast.parse(sources[file]) if rewrites else sources[file]
    for rewrite in rewrites:
        code = rewrite(code, file)
    return compile(code, file, "exec", dont_inherit=True, optimize=0)


def new_module(file: str) -> ModuleType:
    path = posixpath.splitext(file)[0].removesuffix("/__init__")
    name = path.replace("/", ".")
    # A student's `bisect.py` must not replace the library's.
    module = ModuleType(f"{name}_" if name in sys.modules else name)
    vars(module).update(__file__=file, __builtins__=BUILTINS)
    _loaded[path] = sys.modules[module.__name__] = module
    return module


def _own_module(path: str) -> ModuleType | None:
    """The solution's module or package at this path, loaded if need be."""
    if path in _loaded:
        return _loaded[path]
    file = next((file for file in (f"{path}.py", f"{path}/__init__.py") if file in sources), None)
    if file is None:
        is_folder = path == "." or any(file.startswith(f"{path}/") for file in sources)
        return _loaded.setdefault(path, ModuleType(path)) if is_folder else None
    module = new_module(file)
    exec(compile_file(file), vars(module))
    return module


def _own_import(folder: str, name: str, members: Sequence[str]) -> ModuleType | None:
    chain: list[ModuleType] = []
    path = posixpath.normpath(folder)
    for part in name.split("."):
        path = posixpath.normpath(posixpath.join(path, part))
        if (module := _own_module(path)) is None:
            return None
        if chain:
            setattr(chain[-1], part, module)
        chain.append(module)
    for member in members:
        if not hasattr(chain[-1], member):
            inner = _own_module(posixpath.normpath(posixpath.join(path, member)))
            vars(chain[-1]).update({member: inner} if inner else {})
    return chain[-1] if members else chain[0]


def _import(
    name: str,
    globals: dict[str, Any] | None = None,
    locals: object = None,
    fromlist: Sequence[str] | None = (),
    level: int = 0,
) -> ModuleType:
    importer = (globals or {}).get("__file__", "")
    folder = posixpath.join(posixpath.dirname(importer), *[".."] * (level - 1))
    top = name.partition(".")[0]
    is_itself = posixpath.basename(importer) == f"{top}.py" and top in sys.stdlib_module_names
    for start in () if is_itself else (folder, posixpath.dirname(next(iter(sources)))):
        if (module := _own_import(start, name, fromlist or ())) is not None:
            return module
    if level == 0 and top in sys.stdlib_module_names and sys.modules.get(name):
        imported.add(top)
        return builtins.__import__(name, None, None, fromlist or ())
    if top in sys.stdlib_module_names or top in absent_packages:
        return stand_in(name if fromlist else top)
    raise ModuleNotFoundError(f"No module named {name!r}", name=name)


BUILTINS["__import__"] = _import


def is_own(value: object) -> bool:
    """Whether it is a function from one of the solution's files."""
    return getattr(getattr(value, "__code__", None), "co_filename", None) in sources


def place_of(name: str, function: Callable[..., Any]) -> tuple[Any, ...]:
    inner: Any = getattr(function, "__wrapped__", function)
    if not is_own(inner):
        return (name,)
    return name, inner.__code__.co_filename, inner.__code__.co_firstlineno
