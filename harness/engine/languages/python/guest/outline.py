"""What a function's text says of how it is called: `Outline` and `OwnCall` in languages/functions.ts."""

import ast
from typing import Any

from .definitions import FUNCTIONS, Function, names_in

type Routine = Function | ast.Lambda

MAX_CALLS = 8
MAX_ITEMS = 1000
# Stands for a list that the demo reads in or draws at random, so that `len(it) - 1` has a value.
UNKNOWN_LIST = [None] * 5
HALVINGS = {(ast.Div, 2), (ast.FloorDiv, 2), (ast.RShift, 1), (ast.Mult, 0.5)}
LOOPS = (ast.While, ast.For, ast.comprehension)


def name_of(node: ast.AST) -> str | None:
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", None)


def parameters_of(node: Routine) -> list[str]:
    return [parameter.arg for parameter in node.args.posonlyargs + node.args.args]


def halves(node: ast.AST) -> bool:
    match node:
        case (
            ast.BinOp(op=op, right=ast.Constant(by)) | ast.AugAssign(op=op, value=ast.Constant(by))
        ):
            return (type(op), by) in HALVINGS
        case _:
            return False


def indexed_by(node: ast.AST) -> str | None:
    """The name that it indexes, or takes the length of."""
    match node:
        case ast.Subscript(value=held) | ast.Call(func=ast.Name("len"), args=[held]):
            return name_of(held)
        case _:
            return None


def _fields_taken(node: ast.AST, elements: set[str]) -> list[str]:
    """`id` in `users[i].id` and `user["id"]`, and `0` in `pairs[i][0]`."""

    def is_element(held: ast.expr) -> bool:
        return isinstance(held, ast.Subscript) or getattr(held, "id", None) in elements

    match node:
        case ast.Subscript(slice=ast.Constant(str(key))):
            return [key]
        case ast.Call(func=ast.Attribute(held, "get"), args=[ast.Constant(str(key)), *_]):
            return [key] if is_element(held) else []
        case ast.Subscript(value=held, slice=ast.Constant(int(key))) if is_element(held):
            return [str(key)]
        case ast.Attribute(held, key) if is_element(held):
            return [key]
        case ast.Assign(targets=[ast.Tuple(parts)], value=ast.Subscript()):
            return [str(nth) for nth in range(len(parts))]
        case _:
            return []


def _element_names(parts: list[ast.AST]) -> set[str]:
    """The variables that are given one element of a list."""
    return {
        name
        for part in parts
        if isinstance(part, ast.Assign)
        and isinstance(part.value, ast.Subscript)
        and not isinstance(part.value.slice, ast.Slice)
        for name in names_in(part, ast.Store)
    }


def _element_uses(parts: list[ast.AST], elements: set[str]) -> dict[str, bool]:
    def is_element(node: ast.expr) -> bool:
        if isinstance(node, ast.Subscript):
            return not isinstance(node.slice, ast.Slice)
        return getattr(node, "id", None) in elements

    uses = {"comparesElements": False, "indexesTwice": False}
    for part in parts:
        match part:
            case ast.Compare(
                ast.Subscript(slice=ast.Constant()), _, [ast.Subscript(slice=ast.Constant())]
            ):
                pass
            case ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE(), *_], [right, *_]):
                uses["comparesElements"] |= is_element(left) and is_element(right)
            case ast.Subscript(slice=ast.Constant() | ast.Slice()):
                pass
            case ast.Subscript(held) | ast.Call(ast.Name("len"), [held]):
                uses["indexesTwice"] |= is_element(held)
            case _:
                pass
    return uses


def _is_stub(node: Routine) -> bool:
    def does_nothing(statement: ast.AST) -> bool:
        if isinstance(statement, ast.Expr | ast.Return):
            result = getattr(statement.value, "operand", statement.value)
            return result is None or isinstance(result, ast.Constant)
        return isinstance(statement, ast.Pass | ast.Raise)

    return isinstance(node, FUNCTIONS) and all(map(does_nothing, node.body))


def _returns_boolean(parts: list[ast.AST]) -> bool:
    def is_flag(name: str) -> bool:
        values = [
            name_of(part.value) or getattr(part.value, "value", None)
            for part in parts
            if isinstance(part, ast.Assign) and name_of(part.targets[0]) == name
        ]
        return bool(values) and all(str(value).lower() in ("true", "false") for value in values)

    def is_boolean(node: ast.expr | None) -> bool:
        match node:
            case ast.Constant(True) | ast.Compare() | ast.Name("true"):
                return True
            case _:
                return isinstance(node, ast.Name) and is_flag(node.id)

    return any(is_boolean(part.value) for part in parts if isinstance(part, ast.Return))


def outline_of(node: Routine, has_receiver: bool) -> dict[str, Any]:
    parts = list(ast.walk(node))
    parameters = parameters_of(node)[has_receiver:]
    indexed = set(map(indexed_by, parts))
    elements = _element_names(parts)
    called = [part.func for part in parts if isinstance(part, ast.Call)]
    names = {callee.id for callee in called if isinstance(callee, ast.Name)}
    body = [
        part
        for each in ast.iter_child_nodes(node)
        if each is not node.args
        for part in ast.walk(each)
    ]
    fields = [key for part in body if part not in called for key in _fields_taken(part, elements)]
    return {
        "parameters": [
            {"name": n, "isIndexed": n in indexed, "isCalled": n in names} for n in parameters
        ],
        "required": max(0, len(parameters) - len(node.args.defaults)),
        "isVariadic": node.args.vararg is not None,
        "mentions": sorted(filter(None, set(map(name_of, parts)))),
        "fields": [*dict.fromkeys(fields)],
        **_element_uses(body, elements),
        "halves": any(map(halves, parts)),
        "loops": any(isinstance(part, LOOPS) for part in parts),
        "returns": isinstance(node, ast.Lambda)
        or any(isinstance(part, ast.Return) and part.value for part in parts),
        "returnsBoolean": _returns_boolean(parts),
        "isStub": _is_stub(node),
    }


class Demo:
    """The calls that a file makes of its own functions, read from its text."""

    def __init__(self, tree: ast.Module) -> None:
        self.nodes = list(ast.walk(tree))
        self.sized = set(map(indexed_by, self.nodes))
        # For each name: the line and the value of each assignment.
        self.assigned: dict[str, list[tuple[int, ast.expr]]] = {}
        for node in self.nodes:
            match node:
                case ast.Assign([ast.Tuple(names)], ast.Tuple(values)):
                    pairs = zip(names, values, strict=False)
                case ast.Assign([name, *_], value) | ast.AnnAssign(name, _, ast.expr() as value):
                    pairs = [(name, value)]
                case ast.For(name, ast.List([value, *_]) | ast.Tuple([value, *_])):
                    pairs = [(name, value)]
                case _:
                    pairs = []
            for name, value in pairs:
                self.assigned.setdefault(name_of(name) or "", []).append((value.lineno, value))

    def calls_of(self, name: str, function: Routine, has_receiver: bool) -> list[dict[str, Any]]:
        inside = set(ast.walk(function))
        parameters = parameters_of(function)[has_receiver:]
        calls: list[dict[str, Any]] = []
        for node in self.nodes:
            if isinstance(node, ast.Call) and name_of(node.func) == name and node not in inside:
                named = {keyword.arg: keyword.value for keyword in node.keywords}
                args = node.args + [named[each] for each in parameters if each in named]
                calls.append(
                    {"line": node.lineno, "args": [self.value(arg, inside) for arg in args]}
                )
        return calls[:MAX_CALLS]

    def value(self, node: ast.expr, ignored: set[ast.AST], depth: int = 0) -> Any:
        """What literals tell of an expression, or None. Assignments within `ignored` do not count."""

        def inner(part: ast.expr) -> Any:
            return self.value(part, ignored, depth + 1)

        try:
            match node:
                case _ if depth > 8:
                    return None
                case ast.Constant(int() | float() | str() as value):
                    return value
                case ast.Name(name) | ast.Attribute(attr=name):
                    given = [each for each in self.assigned.get(name, []) if each[1] not in ignored]
                    before = [each for each in given if each[0] < node.lineno] or given
                    value = inner(max(before, key=lambda each: each[0])[1]) if before else None
                    is_unknown = value is None or (value == [] and self._is_changed(name, "append"))
                    if is_unknown and name in self.sized:
                        return UNKNOWN_LIST
                    return sorted(value) if self._is_changed(name, "sort") else value  # pyright: ignore
                case ast.List(items) | ast.Tuple(items):
                    return [inner(item) for item in items[:MAX_ITEMS]]
                case ast.Dict(keys, values):
                    return {
                        str(key and inner(key)): inner(v)
                        for key, v in zip(keys, values, strict=True)
                    }
                case ast.UnaryOp(ast.USub(), operand):
                    return -inner(operand)
                case ast.BinOp(left, ast.Sub(), right):
                    return inner(left) - inner(right)
                case ast.Call(ast.Name("range"), args):
                    return list(range(*map(inner, args))[:MAX_ITEMS])
                case ast.Call(ast.Name("len" | "list" | "sorted" as name), [held], []):
                    return {"len": len, "list": list, "sorted": sorted}[name](inner(held))
                case _:
                    return None
        except TypeError, ValueError:
            return None

    def _is_changed(self, name: str, method: str) -> bool:
        """By a method of its own, or by a function of such a name: `bubble_sort(it)`."""
        return any(
            isinstance(node, ast.Expr)
            and isinstance(call := node.value, ast.Call)
            and method in (name_of(call.func) or "").lower()
            and name in map(name_of, [getattr(call.func, "value", call), *call.args[:1]])
            and not call.keywords
            for node in self.nodes
        )


def script_in(source: dict[str, str]) -> dict[str, Any] | None:
    """A search that no function with parameters holds: its loop's line, its list and its target."""
    tree = ast.parse(source["text"])
    functions = [node for node in ast.walk(tree) if isinstance(node, FUNCTIONS) and node.args.args]
    held = {part for function in functions for part in ast.walk(function)}
    loops = [
        n
        for n in ast.walk(tree)
        if isinstance(n, ast.While | ast.For) and any(map(halves, ast.walk(n)))
    ]
    if not loops or any(halves(part) for part in held):
        return None
    script: dict[str, Any] = {"line": loops[-1].lineno}
    for node in ast.walk(loops[-1]):
        match node:
            case ast.Compare(ast.Subscript(ast.Name(items)), _, [ast.Name(target)]) | ast.Compare(
                ast.Name(target), _, [ast.Subscript(ast.Name(items))]
            ):
                return script | {"parameters": [items, target]}
            case _:
                pass
    return script
