import ast

from guest.definitions import without_demo


def _kept(text: str) -> list[str]:
    return [ast.unparse(node).split("\n")[0] for node in without_demo(ast.parse(text), True)]


def test_what_a_function_needs_is_kept_and_its_demo_is_not() -> None:
    text = """
import math
ONE = 1
MISSING = -ONE
def search(data, x): return MISSING
data = [1, 2]
x = int(input())
print(search(data, x))
"""
    assert _kept(text) == ["import math", "ONE = 1", "MISSING = -ONE", "def search(data, x):"]


def test_a_demo_cannot_replace_a_function_or_a_built_in() -> None:
    text = "def search(a): return max(a) or search(a)\nmax = 9\nsearch = search([1])"
    assert _kept(text) == ["def search(a):"]


def test_definitions_are_found_inside_a_demo() -> None:
    text = """
def main():
    def inner(a): return a
if __name__ == "__main__":
    def guarded(a): return a
"""
    assert _kept(text) == ["def main():", "def inner(a):", "def guarded(a):"]
