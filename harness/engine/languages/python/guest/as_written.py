"""Loads a file in any shape. The other end is functions/ on the host."""

import ast
import contextlib
from collections.abc import Callable, Iterator
from typing import Any

from . import calls, modules
from .definitions import FUNCTIONS, free_names, guarded, without_demo
from .endings import NotData, encoded
from .environment import BUILTINS, Lacks
from .outline import MAX_ITEMS, Demo, Routine, indexed_by, outline_of, parameters_of
from .watched import WatchedList, length

# What a class is made on. Their order as text is another, which shows up a careless sort.
SAMPLE = [-20, -3, 0, 2, 9, 10, 11, 25, 100, 101, 1000]
MAX_FUNCTIONS = 200
FAILURES = (Exception, Lacks, SystemExit)


def _load(shows_demo: bool) -> dict[str, Any]:
    """The entry's names. The demo runs apart from them, only for what it prints."""
    entry = next(iter(modules.sources))

    def definitions_only(tree: ast.Module, file: str) -> ast.Module:
        return ast.Module([*map(guarded, without_demo(tree, file == entry))], [])

    modules.rewrites.insert(0, definitions_only)
    scope = vars(modules.new_module(entry))
    exec(modules.compile_file(entry), scope)
    if shows_demo:
        demo = compile(modules.sources[entry], entry, "exec", optimize=0)
        with contextlib.suppress(*FAILURES):
            exec(demo, {"__name__": "__main__", "__file__": entry, "__builtins__": BUILTINS})
    return scope


def _bindings(made: object, is_array: Callable[[Any], bool]) -> list[tuple[str, str]]:
    """The fields of an object that hold a list, or a size of it."""
    fields = {n: v for n, v in (vars(type(made)) | vars(made)).items() if not n.startswith("__")}
    arrays = [name for name, value in fields.items() if isinstance(value, list) and is_array(value)]
    if not arrays:
        return []
    size = length(fields[arrays[0]])
    # Beside an empty list, only its name tells a size from any other zero.
    sizes = {size: "length", size - 1: "last"}
    return [(name, "array") for name in arrays] + [
        (name, sizes[value])
        for name, value in fields.items()
        if type(value) is int
        and value in sizes
        and (size > 0 or name == "n" or any(word in name for word in ("size", "len", "count")))
    ]


def _made_by(maker: Any) -> dict[str, Any]:
    """Where the array is in an object: `fields` if making it reads one, `kept` if it has its own."""
    reads: list[int] = []

    def fetch(index: int) -> int:
        reads.append(index)
        return SAMPLE[index]

    sample = WatchedList(range(len(SAMPLE)), len(SAMPLE), fetch, False)
    for args in ([sample], []):
        with contextlib.suppress(*FAILURES):
            made = maker(*args)
            if reads:
                return {"fields": _bindings(made, lambda value: value == SAMPLE)}
            return {"kept": _bindings(made, lambda value: value is not sample)}
    return {}


def _has_receiver(method: Routine) -> bool:
    """A method that is written without `self` can still be called on its class."""
    first = next(iter(parameters_of(method)), None)
    is_static = any(
        getattr(n, "id", "") == "staticmethod" for n in getattr(method, "decorator_list", [])
    )
    is_indexed = first in map(indexed_by, ast.walk(method))
    return first is not None and not is_static and (first in ("self", "cls") or not is_indexed)


def _methods(node: ast.ClassDef, holder: Any) -> Iterator[tuple[Routine, dict[str, Any]]]:
    methods = {each.name: each for each in node.body if isinstance(each, FUNCTIONS)}
    constructor = methods.pop("__init__", None)
    parameters = (
        parameters_of(constructor)[1:] if constructor else getattr(holder, "__match_args__", ())
    )
    made = _made_by(holder)
    maker = {"isClass": True, "parameters": parameters, "fields": made.get("fields", [])}
    for name, method in methods.items():
        if name.startswith("__") and not name.endswith("__"):
            name = f"_{node.name.lstrip('_')}{name}"
        route: dict[str, Any] = {"path": [node.name, name], "hasReceiver": _has_receiver(method)}
        if route["hasReceiver"] and not isinstance(vars(holder).get(name), classmethod):
            is_list = issubclass(holder, list)
            route |= {"isOnArray": True} if is_list else {"maker": maker, "kept": made.get("kept")}
        yield method, route


def _routines(node: ast.stmt, scope: dict[str, Any]) -> Iterator[tuple[Routine, dict[str, Any]]]:
    """Each function that a top-level statement defines, and how to reach it."""
    match node:
        case ast.ClassDef(name) if isinstance(scope.get(name), type):
            yield from _methods(node, scope[name])
        case ast.Assign([ast.Name(name)], ast.Lambda() as function) if name in scope:
            yield function, {"path": [name]}
        case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) if name in scope:
            yield node, {"path": [name]}
            returned = getattr(getattr(node.body[-1], "value", None), "id", None)
            for inner in node.body if len(parameters_of(node)) == 1 else ():
                if (
                    isinstance(inner, FUNCTIONS)
                    and inner.name == returned
                    and not inner.args.vararg
                ):
                    maker = {"isClass": False, "parameters": parameters_of(node), "fields": []}
                    yield inner, {"path": [name], "maker": maker}
        case _:
            pass


def _data(value: object) -> Any:
    try:
        return encoded(value, 20 * MAX_ITEMS)
    except NotData:
        return None


def _globals(scope: dict[str, Any], tree: ast.Module, demo: Demo) -> Iterator[dict[str, Any]]:
    functions = [node for node in ast.walk(tree) if isinstance(node, (*FUNCTIONS, ast.Lambda))]
    called = {getattr(getattr(node, "func", None), "id", None) for node in demo.nodes}
    defined = {getattr(node, "name", None) for node in demo.nodes}
    for name in sorted(set[str]().union(*map(free_names, functions))):
        value = scope.get(name)
        if isinstance(value, list | tuple | range):
            yield {"name": name, "holds": "data", "value": _data(list(value[:MAX_ITEMS]))}
        elif isinstance(value, int | float):
            yield {"name": name, "holds": "data", "value": _data(value)}
        elif name in scope or name in BUILTINS:
            yield from [{"name": name, "holds": "function"}] if modules.is_own(value) else []
        elif name in demo.assigned and name not in called:
            # The demo reads it in.
            yield {"name": name, "holds": "data", "value": [] if name in demo.sized else 0}
        elif name in called and name not in defined:
            yield {"name": name, "holds": "nothing"}


def survey() -> dict[str, Any]:
    scope = _load(shows_demo=False)
    trees = {file: ast.parse(text) for file, text in modules.sources.items()}
    entry = next(iter(trees))
    demo = Demo(trees[entry])
    found: dict[object, dict[str, Any]] = {}
    # A later definition replaces an earlier one, and the entry's replace those that it imports.
    for file, tree in reversed(trees.items()):
        statements = {getattr(node, "name", node): node for node in without_demo(tree, True)}
        for statement in statements.values():
            for node, route in _routines(statement, scope):
                has_receiver = route.pop("hasReceiver", False)
                own_calls = demo.calls_of(route["path"][-1], node, has_receiver)
                found[*route["path"], "maker" in route] = route | {
                    "file": file,
                    "line": node.lineno,
                    "outline": outline_of(node, has_receiver),
                    "ownCalls": [
                        call | {"args": [*map(_data, call["args"])]} for call in own_calls
                    ],
                }
    functions = [*found.values()][:MAX_FUNCTIONS]
    return {"functions": functions, "globals": [*_globals(scope, trees[entry], demo)]}


class Record(dict[str, Any]):
    """An element as a record, which may be read as `record.id` or as `record["id"]`."""

    def __getattr__(self, name: str) -> Any:
        if name in self:
            return self[name]
        raise AttributeError(f"the record has no attribute {name!r}")


def _record(fields: list[str], value: object) -> Any:
    if all(field.isdigit() for field in fields):
        return (value,) * (int(max(fields, key=int)) + 1)
    return Record.fromkeys(fields, value)


def _records(fields: list[str], array: WatchedList) -> WatchedList:
    def fetch(index: int) -> Any:
        return _record(fields, array._fetch(index))

    return WatchedList(array._places, array._size, fetch, True)


def _filled(made: object, fields: dict[str, Any]) -> object:
    vars(made).update(fields)
    return made


def _part(answer: Any, key: Any) -> Any:
    return (
        answer[key]
        if isinstance(answer, tuple | list | dict)
        else getattr(answer, str(key), answer)
    )


def bind(shows_demo: bool, adapters: dict[str, str]) -> None:
    """Each adapter is the source of a function `call`, made by functions/write-call.ts."""
    helpers = {
        "scope": _load(shows_demo),
        "len": length,
        "SAMPLE": SAMPLE,
        "record": _record,
        "records": _records,
        "filled": _filled,
        "part": _part,
    }
    for name, source in adapters.items():
        exec(source, helpers)
        calls.functions[name] = helpers["call"]
