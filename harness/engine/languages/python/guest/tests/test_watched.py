import bisect
import collections
import copy
import itertools
import random
import statistics
from typing import Any

from guest.environment import BUILTINS
from guest.watched import WatchedList, array, length, matrix

# `a` is the list, `i`, `j` and `k` are small integers, and `b` is another list.
EXPRESSIONS = """
len(a); bool(a); a[i]; a[i:j]; a[i:]; a[:j]; a[i:j:k]; a[::k][i]; a[i:][:j][k]; a[i / 2]; a[None]
a["0"]; a[i > j]; a[i:j / 2]; a[10**30]; a[-(10**30):10**30]; a[i, j]; i in a; i not in a[j:]
a.index(i); a.index(i, j); a.index(i, j, k); a.count(i); a.copy(); list(a); tuple(a); [*a]; set(a)
sorted(a, reverse=True); min(a); max(a); sum(a); any(a); list(reversed(a)); list(enumerate(a))
list(zip(a, a[1:])); next(iter(a)); a == b; b == a; a != b; a == a[:]; a == tuple(a); a < b; b < a
a <= b; a > b; a >= b; a < i; a + b; b + a; a + a; a + (i,); a + i; a * i; i * a; a * 1.5; hash(a)
isinstance(a, list); isinstance(a[i:], list); type(a) is list; type(a) == type([]); a.length; a()
type(a).__name__; isinstance(a, collections.abc.Sequence); copy.copy(a); copy.deepcopy(a)
a.append(i); a.extend(b); a.extend(a); a.extend(i); a.insert(i, j); a.pop(); a.pop(i); a.pop(0.5)
a.remove(i); a.clear(); a.reverse(); a.sort(); a.sort(key=abs, reverse=True); a[:].pop()
bisect.bisect_left(a, i); bisect.insort(a, i); statistics.median(a); collections.deque(a)
list(itertools.islice(a, 2)); random.Random(i).choice(a); " ".join(map(str, a))
"""
STATEMENTS = [
    *(f"result = {each.strip()}" for each in EXPRESSIONS.strip().replace("\n", ";").split(";")),
    *("a[i] = j", "a[i:j] = b", "a[i:j:k] = b", "a[i:j] = k", "a[:] = a[::-1]", "a = a[i:j]"),
    *("del a[i]", "del a[i:]", "del a[:j]", "del a[i:j]", "del a[i:j:k]", "a += b", "a *= i % 3"),
    "first, *result = a",
    "for result in a: a.remove(result)",
    "match a:\n case []: result = 0\n case [x]: result = x\n case [_, *rest]: result = rest",
]


def _watched(values: list[int], reads: list[int]) -> WatchedList:
    def fetch(index: int) -> int:
        reads.append(index)
        return values[index]

    return WatchedList(range(len(values)), len(values), fetch, False)


def _plain(value: Any) -> Any:
    return [*iter(value)] if type(value) is WatchedList else value


def _outcome(code: Any, scope: dict[str, Any]) -> tuple[Any, Any]:
    """What a statement gives or raises, and the list after it."""
    try:
        exec(code, scope)
        result = _plain(scope.pop("result", None))
    except Exception as error:
        result = type(error)
    return result, _plain(scope["a"])


def test_any_statements_do_what_they_do_to_a_real_list() -> None:
    dice = random.Random(1)
    compiled = {text: compile(text, "<statement>", "exec") for text in STATEMENTS}
    modules = {each.__name__: each for each in (bisect, collections, copy, itertools, random)}
    modules["statistics"] = statistics
    for _ in range(2000):
        values = [dice.randint(-4, 4) for _ in range(dice.randrange(7))]
        real: dict[str, Any] = modules | {"a": values[:]}
        watched = modules | {"a": _watched(values, []), "__builtins__": BUILTINS}
        story: list[object] = [values]
        for text in dice.choices(STATEMENTS, k=6):
            names: dict[str, Any] = {name: dice.randint(-8, 8) for name in "ijk"}
            names["b"] = dice.choice([real["a"][:], [dice.randint(-4, 4)], []])
            story.append((text, names))
            real.update(names)
            watched.update(names)
            assert _outcome(compiled[text], watched) == _outcome(compiled[text], real), story


def test_only_what_is_looked_at_is_read() -> None:
    everything = [0, 1, 2, 3, 4]
    for expression, expected in {
        "len(a), bool(a), a[1:4], a.copy(), a[::-1], repr(a), isinstance(a, list), a == []": [],
        "a[-1], a[1:][-2], a[::-2][1]": [4, 3, 2],
        "30 in a": [0, 1, 2],
        "a.index(30, 1)": [1, 2],
        "next(reversed(a))": [4],
        "7 in a": everything,
        "sorted(a)": everything,
        "list(a)": everything,
        "min(a)": everything,
        "copy.deepcopy(a)": everything,
    }.items():
        reads: list[int] = []
        given = _watched([10, 20, 30, 40, 50], reads)
        eval(expression, {"a": given, "copy": copy, "__builtins__": BUILTINS})
        assert reads == expected, expression


def test_a_length_may_be_more_than_32_bits_hold() -> None:
    huge = array(2**32 - 1)
    assert [length(huge), length(huge[1:]), length(huge[::-2])] == [2**32 - 1, 2**32 - 2, 2**31]
    assert length(range(2**40)) == 2**40


def test_a_matrix_gives_the_same_row_each_time() -> None:
    rows = matrix(3, 4)
    assert rows[-1] is rows[2]
    assert [length(rows), length(rows[0])] == [3, 4]
