"""Rewrites a solution to record marks. `languages/site.ts` defines a site. No line moves."""

import ast
import json
import re
from collections.abc import Sequence

from .offsets import Offsets
from .scopes import locals_of

# A built-in of the instrumented copy. The underscores at its end keep a class from mangling it.
OBSERVER = "__probemark__"

HALVES = re.compile(r"/ 2\b|>> 1\b")
SUM = re.compile(r"([^\W\d][\w.]*) \+ ([^\W\d][\w.]*)(?![\w.(]| [/*])")
DIFFERENCE = re.compile(r"([^\W\d][\w.]*) - ([^\W\d][\w.]*)")

# More than any file's length, so that the sites of two files never overlap.
FILE_EXTENT = 10**8


def paths_in(target: ast.expr) -> list[str]:
    """What an assignment sets, such as `low` and `self.low`, less what takes an index or a call."""
    match target:
        case ast.Name(name):
            return [name]
        case ast.Attribute(ast.Name() | ast.Attribute() as owner, name):
            return [f"{path}.{name}" for path in paths_in(owner)]
        case ast.Tuple(items) | ast.List(items):
            return [path for item in items for path in paths_in(item)]
        case _:
            return []


def halved_in(at: ast.expr) -> list[str] | None:
    text = ast.unparse(at)
    if not HALVES.search(text):
        return None
    if difference := DIFFERENCE.search(text):
        return [difference[2], difference[1]]
    return [total[1], total[2]] if (total := SUM.search(text)) else None


def hook(name: str, site: int, at: ast.AST, *args: ast.expr) -> ast.expr:
    observer = ast.Attribute(ast.Name(OBSERVER, ast.Load()), name, ast.Load())
    return ast.copy_location(ast.Call(observer, [ast.Constant(site), *args], []), at)


def report(kind: str, site: int, at: ast.AST, paths: Sequence[str] = ()) -> ast.stmt:
    """A statement that records a mark, with what these variables hold."""
    values: list[ast.expr] = []
    for path in paths:
        first, *fields = path.split(".")
        values.append(ast.Name(first, ast.Load()))
        for field in fields:
            values[-1] = ast.Attribute(values[-1], field, ast.Load())
    return ast.copy_location(ast.Expr(hook("mark", site, at, ast.Constant(kind), *values)), at)


class Instrumenter(ast.NodeTransformer):
    def __init__(self, files: dict[str, str]) -> None:
        self.files = files
        # The number of each site, by its JSON.
        self.sites: dict[str, int] = {}
        self.locals: list[str] = []
        # A loader may put one function in two places.
        self.rewritten: set[ast.AST] = set()

    def rewrite(self, tree: ast.Module, file: str) -> ast.Module:
        self.file, self.offsets = file, Offsets(self.files[file])
        self.base = [*self.files].index(file) * FILE_EXTENT
        return ast.fix_missing_locations(self.visit(tree))

    def site(self, at: ast.stmt | ast.expr, names: Sequence[str] = (), **facts: object) -> int:
        start, end = (self.base + offset for offset in self.offsets.span(at))
        place = {"file": self.file, "line": at.lineno}
        known = {key: value for key, value in facts.items() if value}
        site = {"place": place, "start": start, "end": end, "names": names, **known}
        return self.sites.setdefault(json.dumps(site), len(self.sites))

    def setting(
        self, at: ast.stmt | ast.expr, targets: list[ast.expr], **facts: object
    ) -> ast.stmt:
        paths = [path for target in targets for path in paths_in(target)]
        declares = all(path in self.locals for path in paths) and "in-function"
        return report("set", self.site(at, paths, declares=declares, **facts), at, paths)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.stmt:
        if node in self.rewritten:
            return node
        self.rewritten.add(node)
        args = node.args
        names = [arg.arg for arg in args.posonlyargs + args.args + args.kwonlyargs]
        # An object's fields are followed where they are set.
        names = [name for name in names if name != "self"]
        site = self.site(node, names, closing={"file": self.file, "line": node.end_lineno})
        outer, self.locals = self.locals, locals_of(node)
        self.generic_visit(node)
        self.locals = outer
        docstring = node.body[:1] if ast.get_docstring(node) is not None else []
        guarded = ast.Try(node.body, [], [], [report("exit", site, node)])
        node.body = [
            *docstring,
            report("enter", site, node, names),
            ast.copy_location(guarded, node),
        ]
        return node

    def visit_Assign(self, node: ast.Assign | ast.AugAssign | ast.AnnAssign) -> list[ast.AST]:
        if node.value is None:
            return [node]
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        after = self.setting(node, [*targets], halves=halved_in(node.value))
        return [self.generic_visit(node), after]

    visit_AugAssign = visit_AnnAssign = visit_Assign

    def visit_NamedExpr(self, node: ast.NamedExpr) -> ast.expr:
        site = self.site(
            node, [node.target.id], declares="in-function", halves=halved_in(node.value)
        )
        self.generic_visit(node)
        return hook("passing", site, node, ast.Constant("set"), node)

    def visit_If(self, node: ast.If | ast.IfExp | ast.While) -> ast.AST:
        site = self.site(node.test, loops=isinstance(node, ast.While))
        self.generic_visit(node)
        node.test = hook("test", site, node.test, node.test)
        return node

    visit_IfExp = visit_If

    def visit_While(self, node: ast.While) -> ast.stmt:
        self.visit_If(node)
        node.body.insert(0, report("turn", self.site(node), node))
        return node

    def visit_For(self, node: ast.For) -> ast.stmt:
        site, setting = self.site(node), self.setting(node.target, [node.target])
        self.generic_visit(node)
        node.body[:0] = [report("turn", site, node), setting]
        return node

    def visit_Return(self, node: ast.Return) -> ast.stmt:
        site = self.site(node)
        value = self.visit(node.value) if node.value else ast.Constant(None)
        node.value = hook("passing", site, node, ast.Constant("return"), value)
        return node

    def visit_Raise(self, node: ast.Raise) -> list[ast.stmt]:
        return [report("throw", self.site(node), node), node]

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        if node.args and not isinstance(last := node.args[-1], ast.Starred):
            node.args[-1] = hook("passing", self.site(node), last, ast.Constant("hand"), last)
        return node

    def visit_Expr(self, node: ast.Expr) -> list[ast.AST]:
        if isinstance(node.value, ast.Constant):
            return [node]
        return [self.generic_visit(node), report("statement", self.site(node), node)]

    def visit_Break(self, node: ast.Break | ast.Continue | ast.Pass) -> list[ast.stmt]:
        return [report("statement", self.site(node), node), node]

    visit_Continue = visit_Pass = visit_Break


def instrumenter_of(files: dict[str, str]) -> Instrumenter:
    """One that has numbered every site, so that the numbers hold if part of a file is dropped."""
    instrumenter = Instrumenter(files)
    for file, text in files.items():
        instrumenter.rewrite(ast.parse(text), file)
    return instrumenter


def sites_of(sources: list[dict[str, str]]) -> list[object] | None:
    """None for code that is nested too deep to rewrite."""
    try:
        sites = instrumenter_of({source["file"]: source["text"] for source in sources}).sites
    except RecursionError:
        return None
    return [*map(json.loads, sites)]
