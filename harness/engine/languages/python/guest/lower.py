"""A file as the neutral tree that repairs edit. `languages/syntax.ts` defines its nodes."""

import ast
import math
from collections.abc import Iterator, Sequence
from typing import NotRequired, TypedDict

from .offsets import Located, Offsets
from .scopes import locals_of

type Scalar = int | float | str | bool | None
type Span = tuple[int, int]


class Node(TypedDict):
    kind: str
    parts: list[Node]
    start: int
    end: int
    name: str
    value: NotRequired[Scalar]
    locals: NotRequired[list[str]]


OPERATORS = {
    **{"Add": "+", "Sub": "-", "Mult": "*", "Div": "/", "FloorDiv": "//", "Mod": "%", "Pow": "**"},
    **{"LShift": "<<", "RShift": ">>", "BitAnd": "&", "BitOr": "|", "BitXor": "^", "MatMult": "@"},
    **{"Lt": "<", "LtE": "<=", "Gt": ">", "GtE": ">=", "Eq": "==", "NotEq": "!="},
    **{"Is": "==", "IsNot": "!=", "In": "in", "NotIn": "not in", "And": "and", "Or": "or"},
    **{"USub": "-", "UAdd": "+", "Invert": "~", "Not": "not"},
}
FUNCTIONS = {
    **{name: name for name in ("round", "abs", "min", "max", "range", "print", "sorted")},
    **{name: name for name in ("sum", "divmod", "enumerate")},
    **{f"math.{name}": name for name in ("floor", "ceil", "trunc", "sqrt", "log2")},
    **{"bisect.bisect_left": "lowerBound", "bisect.bisect_right": "upperBound"},
    **{"bisect.bisect": "upperBound"},
    **{"int": "trunc", "float": "number", "str": "text", "list": "copy", "tuple": "copy"},
}
METHODS = {"index": "indexOf", "append": "push", "extend": "extend", "pop": "pop", "sort": "sort"}
METHODS |= {"lower": "text", "casefold": "text"}
MANNERS = {"staticmethod": "static", "property": "getter"}
TO_COLON = r"(?:#.*|[^:#])*:"
CLOSING_BRACKETS = r"(?:(?:\s|#.*\n)*\))*"


def node(kind: str, span: Span, parts: Sequence[Node] = (), name: str = "") -> Node:
    return {"kind": kind, "parts": list(parts), "start": span[0], "end": span[1], "name": name}


def having(value: Scalar, made: Node) -> Node:
    made["value"] = value
    return made


def nothing() -> Node:
    return node("nothing", (-1, -1))


class Lowering:
    def __init__(self, text: str) -> None:
        self.tree = ast.parse(text)
        self.offsets = Offsets(text)
        self.span = self.offsets.span
        self.imported: dict[str, str] = {}
        self.defined: set[str] = set()
        # The variables in scope, which hide the built-ins of the same names.
        self.visible = locals_of(self.tree)
        for each in ast.walk(self.tree):
            match each:
                case ast.Import(names):
                    self.imported |= {one.asname or one.name: one.name for one in names}
                case ast.ImportFrom("math", [ast.alias("*")]):
                    self.imported |= {name: f"math.{name}" for name in dir(math)}
                case ast.ImportFrom("math" | "bisect" as home, names):
                    self.imported |= {one.asname or one.name: f"{home}.{one.name}" for one in names}
                case ast.FunctionDef(name):
                    self.defined.add(name)

    def file(self) -> Node:
        root = node("block", (0, len(self.offsets.units)), [*map(self.statement, self.tree.body)])
        root["locals"] = self.visible
        return root

    def block(self, body: list[ast.stmt], after: int) -> Node:
        """The statements under the first colon past `after`."""
        if not body:
            return nothing()
        parts = [*map(self.statement, body)]
        if parts[0].get("value") == "elif":
            return having("bare", node("block", self.span(body[0]), parts))
        start = self.offsets.past(TO_COLON, after)
        made = node("block", (start, parts[-1]["end"]), parts)
        return (
            made if "\n" in self.offsets.units[start : parts[0]["start"]] else having("bare", made)
        )

    def branches(self, at: ast.If | ast.While | ast.For, header: Located) -> list[Node]:
        body = self.block(at.body, self.span(header)[1])
        return [body, self.block(at.orelse, body["end"])]

    def statement(self, at: ast.stmt) -> Node:
        span, lower = self.span(at), self.expression
        match at:
            case ast.Expr(ast.Constant(str())) | ast.AnnAssign(value=None) | ast.Assert():
                return node("nothing", span)
            case ast.Pass() | ast.Import() | ast.ImportFrom() | ast.Global() | ast.Nonlocal():
                return node("nothing", span, name=type(at).__name__.lower())
            case ast.Expr(value):
                return node("expression", span, [lower(value)])
            case ast.Assign(targets, value):
                made = lower(value)
                for target in reversed(targets):
                    start = span[0] if target is targets[0] else self.span(target)[0]
                    made = node("assign", (start, span[1]), [lower(target), made])
                return node("expression", span, [made])
            case ast.AnnAssign(target, _, value):
                return node(
                    "expression", span, [node("assign", span, [lower(target), lower(value)])]
                )
            case ast.AugAssign(target, op, value):
                made = node("assign", span, [lower(target), lower(value)], operator_of(op))
                return node("expression", span, [made])
            case ast.If(test):
                made = node("if", span, [lower(test), *self.branches(at, test)])
                if self.offsets.units.startswith("elif", span[0]):
                    # Without its first two letters, it is an `if` that can stand anywhere.
                    made["start"], made["value"] = span[0] + 2, "elif"
                return made
            case ast.While(test):
                parts = [nothing(), lower(test), nothing(), *self.branches(at, test)]
                return node("loop", span, parts, "while")
            case ast.For(target, items):
                return node("each", span, [lower(target), lower(items), *self.branches(at, items)])
            case ast.Return(value):
                return node("return", span, [lower(value)])
            case ast.Raise(ast.Name(name) as error) if is_error(name):
                made = having(name, node("built-in", self.span(error), name="error"))
                return node("throw", span, [made])
            case ast.Raise(error):
                return node("throw", span, [lower(error)])
            case ast.Break() | ast.Continue():
                return node(type(at).__name__.lower(), span)
            case ast.Try(body, [handler], [], always):
                handles = self.block(handler.body, self.span(handler.type or handler)[0])
                caught = node("name", (-1, -1), name=handler.name) if handler.name else nothing()
                last = self.block(always, handles["end"])
                return node("try", span, [self.block(body, span[0]), caught, handles, last])
            case ast.Match(subject, cases):
                return node("switch", span, [lower(subject), *map(self.case, cases)])
            case ast.FunctionDef():
                return self.function(at)
            case ast.ClassDef(name, body=body):
                return node(
                    "class", span, [each for one in body for each in self.member(one)], name
                )
            case _:
                return node("unknown", span)

    def case(self, at: ast.match_case) -> Node:
        match at.pattern:
            case ast.MatchValue(value) if not at.guard:
                label = self.expression(value)
            case ast.MatchAs(None, None) if not at.guard:
                label = nothing()
            case _:
                label = node("unknown", self.span(at.pattern))
        start, end = self.span(at.pattern)
        body = self.block(at.body, end)
        return node("case", (start, body["end"]), [label, body])

    def member(self, at: ast.stmt) -> Iterator[Node]:
        match at:
            case ast.FunctionDef(name, decorator_list=decorators):
                manners = [
                    MANNERS[each] for each in map(ast.unparse, decorators) if each in MANNERS
                ]
                made = having([*manners, "takes-self"][0], self.function(at))
                made["name"] = "constructor" if name == "__init__" else name
                yield made
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value):
                yield node("entry", self.span(at), [self.expression(value)], name)

    def function(self, at: ast.FunctionDef | ast.Lambda) -> Node:
        span, args = self.span(at), at.args
        ordered = args.posonlyargs + args.args
        defaults = [None] * (len(ordered) - len(args.defaults)) + args.defaults + args.kw_defaults
        parameters: list[Node] = []
        header = span[0]
        for arg, default in zip(ordered + args.kwonlyargs, defaults, strict=True):
            start, header = self.span(arg)[0], self.span(default or arg)[1]
            made = node("name", self.span(arg), name=arg.arg)
            if default:
                made = node("assign", (start, header), [made, self.expression(default)])
            parameters.append(made)
        outer, own = self.visible, locals_of(at)
        self.visible = outer + own + [arg.arg for arg in ordered + args.kwonlyargs]
        if isinstance(at, ast.Lambda):
            made = having("arrow", node("function", span, [*parameters, self.expression(at.body)]))
        else:
            ends = [self.span(each)[1] for each in (args.vararg, args.kwarg, at.returns) if each]
            body = self.block(at.body, max([header, *ends]))
            made = node("function", span, [*parameters, body], at.name)
        made["locals"], self.visible = own, outer
        return made

    def expression(self, at: ast.expr | None) -> Node:
        if at is None:
            return nothing()
        span, lower = self.span(at), self.expression
        match at:
            case ast.Constant(value) if value is None or isinstance(value, int | float | str):
                is_huge = isinstance(value, int | float) and value > 1e300
                return (
                    node("literal", span, name="inf")
                    if is_huge
                    else having(value, node("literal", span))
                )
            case ast.Name("__name__"):
                return having("solution", node("literal", span))
            case ast.Name(name):
                return node("name", span, name=name)
            case ast.Attribute() if self.path_of(at) == "math.inf":
                return node("literal", span, name="inf")
            case ast.Attribute(value, name):
                return node("field", span, [lower(value)], name)
            case ast.Subscript(value, ast.Slice(start, stop, None)):
                return node("slice", span, [lower(value), lower(start), lower(stop)])
            case ast.Subscript(value, index) if not isinstance(index, ast.Slice):
                return node("index", span, [lower(value), lower(index)])
            case ast.Call():
                return self.call(at)
            case ast.BinOp(ast.Constant(str()) as pattern, ast.Mod(), values):
                return node("built-in", span, [lower(pattern), lower(values)], "text")
            case ast.BinOp(left, op, right):
                return node("binary", span, [lower(left), lower(right)], operator_of(op))
            case ast.BoolOp(op, [first, *others]):
                return self.chain(span, first, [(op, other) for other in others])
            case ast.Compare(first, ops, others):
                return self.chain(span, first, [*zip(ops, others, strict=True)])
            case ast.UnaryOp(op, operand):
                return node("unary", span, [lower(operand)], operator_of(op))
            case ast.IfExp(test, then, otherwise):
                return node("conditional", span, [lower(test), lower(then), lower(otherwise)])
            case ast.NamedExpr(target, value):
                return having("walrus", node("assign", span, [lower(target), lower(value)]))
            case ast.List(items):
                return node("list", span, [*map(lower, items)])
            case ast.Tuple(items):
                return having("tuple", node("list", span, [*map(lower, items)]))
            case ast.Starred(value):
                return node("spread", span, [lower(value)])
            case ast.JoinedStr(values):
                shown = [
                    one.value if isinstance(one, ast.FormattedValue) else one for one in values
                ]
                return node("built-in", span, [*map(lower, shown)], "text")
            case ast.Lambda():
                return self.function(at)
            case _:
                return node("unknown", span)

    def chain(self, span: Span, first: ast.expr, links: Sequence[tuple[ast.AST, ast.expr]]) -> Node:
        """`a or b or c` and `a <= b < c`, as pairs that nest to the left."""
        made = self.expression(first)
        for nth, (op, operand) in enumerate(links):
            right, name = self.expression(operand), operator_of(op)
            here = span[0], min(span[1], self.offsets.past(CLOSING_BRACKETS, right["end"]))
            if isinstance(op, ast.In | ast.NotIn):
                made = node("built-in", here, [right, made], "includes")
                made = made if name == "in" else node("unary", here, [made], "not")
                continue
            made = node("binary", here, [made, right], name)
            if nth > 0 and isinstance(op, ast.cmpop):
                made["value"] = "chained"
            elif isinstance(op, ast.Is | ast.IsNot):
                made["value"] = "identity"
        return made

    def path_of(self, at: ast.expr) -> str:
        """`len` or `math.floor`, however it was imported. Empty for what is the student's own."""
        match at:
            case ast.Name(name) if name not in self.visible and name not in self.defined:
                return self.imported.get(name, name)
            case ast.Attribute(ast.Name(module), name) if module in self.imported:
                return f"{self.imported[module]}.{name}"
            case _:
                return ""

    def call(self, at: ast.Call) -> Node:
        span, path, lower = self.span(at), self.path_of(at.func), self.expression
        args = [*map(lower, at.args)]
        if path == "len" and len(args) == 1:
            return node("length", span, args)
        if path == "float" and args and args[0].get("value") in ("inf", "-inf"):
            return node("literal", span, name=str(args[0].get("value")))
        if path == "isinstance" and [*map(ast.unparse, at.args[1:])] in (["list"], ["int"]):
            return node(
                "built-in", span, args[:1], "isList" if args[1]["name"] == "list" else "isInteger"
            )
        if path in FUNCTIONS:
            return node("built-in", span, args, FUNCTIONS[path])
        if is_error(path):
            return having(path, node("built-in", span, args, "error"))
        match at.func:
            case ast.Attribute(items, "copy") if not args:
                return node("slice", span, [lower(items), nothing(), nothing()])
            case ast.Attribute(ast.Constant(str()) as pattern, "format"):
                return node("built-in", span, [lower(pattern), *args], "text")
            case ast.Attribute(items, name) if name in METHODS and name not in self.defined:
                return node("built-in", span, [lower(items), *args], METHODS[name])
        named = [
            node("entry", self.span(one), [lower(one.value)], one.arg or "") for one in at.keywords
        ]
        return node("call", span, [lower(at.func), *args, *named])


def operator_of(op: ast.AST) -> str:
    return OPERATORS[type(op).__name__]


def is_error(name: str) -> bool:
    return name.endswith(("Error", "Exception"))


def lower(text: str) -> Node | None:
    """None for code that does not parse, or is nested too deep to follow."""
    try:
        return Lowering(text).file()
    except SyntaxError, RecursionError:
        return None
