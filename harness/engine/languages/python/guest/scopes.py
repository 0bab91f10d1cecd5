"""Which variables belong to a function."""

import ast
from collections.abc import Iterator

SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Lambda)


def in_scope(outer: ast.AST) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(outer):
        yield child
        if not isinstance(child, SCOPES):
            yield from in_scope(child)


def locals_of(scope: ast.AST) -> list[str]:
    """The variables that a file or a function assigns, less its parameters."""
    assigned: set[str] = set()
    others: set[str] = set()
    for each in in_scope(scope):
        match each:
            case ast.Name(name, ast.Store()):
                assigned.add(name)
            case ast.Global(names) | ast.Nonlocal(names):
                others.update(names)
            case ast.arg(name):
                others.add(name)
    return sorted(assigned - others)
