"""A file's top level without its demo: what its functions need, and nothing that only tries them."""

import ast
import builtins
from collections.abc import Iterable, Iterator

type Function = ast.FunctionDef | ast.AsyncFunctionDef

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DEFINITIONS = (*FUNCTIONS, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)
ASSIGNMENTS = (ast.Assign, ast.AnnAssign)


def names_in(node: ast.AST, context: type[ast.expr_context]) -> set[str]:
    return {n.id for n in ast.walk(node) if isinstance(n, ast.Name) and isinstance(n.ctx, context)}


def free_names(node: ast.AST) -> set[str]:
    """The names that it takes from the top level."""
    if not isinstance(node, (*FUNCTIONS, ast.Lambda)):
        own: set[str] = {node.id} if isinstance(node, ast.Name) else set()
        return own.union(*map(free_names, ast.iter_child_nodes(node)))
    parts = list(ast.walk(node))
    local = names_in(node, ast.Store) | {part.arg for part in parts if isinstance(part, ast.arg)}
    shared = {name for part in parts if isinstance(part, ast.Global) for name in part.names}
    defaults = names_in(node.args, ast.Load)
    return (names_in(node, ast.Load) - local) | shared | defaults


def _flattened(body: Iterable[ast.stmt]) -> Iterator[ast.stmt]:
    """Authors also define things under `if __name__ == "__main__"`, and inside `main()`."""
    for node in body:
        if isinstance(node, ast.If | ast.With | ast.While | ast.For):
            yield from _flattened(node.body)
        elif isinstance(node, ast.Try) and not any(isinstance(n, IMPORTS) for n in node.body):
            yield from _flattened(node.body)
        else:
            yield node
        if isinstance(node, ast.FunctionDef) and not node.args.args:
            for inner in node.body:
                if isinstance(inner, FUNCTIONS) and not free_names(inner) & names_in(
                    node, ast.Store
                ):
                    yield inner


def without_demo(tree: ast.Module, is_entry: bool) -> list[ast.stmt]:
    """Imports, definitions, and the assignments that those refer to. Other files may refer to any."""
    statements = list(_flattened(tree.body))
    functions = {node.name for node in statements if isinstance(node, DEFINITIONS)}
    kept = {
        node
        for node in statements
        if isinstance(node, (*DEFINITIONS, *IMPORTS, ast.Try))
        or (isinstance(node, ASSIGNMENTS) and isinstance(node.value, ast.Lambda))
    }
    needed = set[str]().union(*map(free_names, kept))
    calls = (node for each in kept for node in ast.walk(each) if isinstance(node, ast.Call))
    built_ins_called = {getattr(call.func, "id", "") for call in calls} & vars(builtins).keys()
    for node in reversed(statements):
        if not isinstance(node, ASSIGNMENTS):
            continue
        assigned = names_in(node, ast.Store)
        # A demo's `max = 9`, or `search = search(…)`, comes after its calls and is not meant for them.
        if assigned & (functions | built_ins_called):
            continue
        if assigned & needed or not (is_entry or free_names(node) & functions):
            kept.add(node)
            needed |= free_names(node) - assigned
    return [node for node in statements if node in kept]


def guarded(statement: ast.stmt) -> ast.stmt:
    """An assignment that wants input, or fails otherwise, takes nothing else with it."""
    if not isinstance(statement, ASSIGNMENTS):
        return statement
    guard = ast.Try([statement], [ast.ExceptHandler(None, None, [ast.Pass()])], [], [])
    return ast.fix_missing_locations(ast.copy_location(guard, statement))
