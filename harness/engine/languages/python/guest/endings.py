"""How a call ended, as the JSON that runtime/wire.ts reads."""

import functools
import json
import math
import opcode
import re
from collections.abc import Iterator
from types import CoroutineType, TracebackType
from typing import Any

from .environment import Lacks
from .modules import sources
from .stack import frames_of
from .watched import WatchedList

MAX_ITEMS = 250_000
MAX_DEPTH = 100
RAISE = opcode.opmap["RAISE_VARARGS"]
# What code that needs a real list says of a watched one, and what to call that code.
REFUSALS = {
    r"descriptor '(\w+)' .* a 'list' object": r"list.\1",
    r"(\w+)\(\) argument.* must be list, not list": r"\1",
    r"Object of type list is not JSON serializable": "json.dumps",
}


class NotData(Exception):
    """No case could expect this value."""


def encoded(value: Any, most_items: int = MAX_ITEMS) -> Any:
    """The other end of `fromWire`. A tuple is as good as a list."""
    room = most_items

    def encode(part: Any, depth: int) -> Any:
        nonlocal room
        room -= 1
        if room < 0 or depth > MAX_DEPTH or type(part) is WatchedList:
            raise NotData
        if isinstance(part, int) and abs(part) >= 2**53:
            return {"int": str(int(part))}
        if part is None or isinstance(part, int | str):
            return part
        if isinstance(part, float) and math.isfinite(part):
            return part
        if isinstance(part, list | tuple):
            return [encode(item, depth + 1) for item in part]
        if isinstance(part, dict):
            return {"dict": [[str(key), encode(item, depth + 1)] for key, item in part.items()]}
        raise NotData

    return encode(value, 0)


_CONSTANTS = {id(value): json.dumps(["returned", value]) for value in (None, True, False)}


def returned(value: object) -> str:
    if known := _CONSTANTS.get(id(value)):
        return known
    try:
        return json.dumps(["returned", encoded(value)])
    except NotData:
        if isinstance(value, BaseException):
            return json.dumps(["odd", "error", str(value)[:500]])
        if isinstance(value, CoroutineType):
            value.close()
            return json.dumps(["odd", "promise", "a coroutine"])
        if isinstance(value, Iterator):
            return json.dumps(["odd", "generator", "a generator"])
        return json.dumps(["odd", "other", repr(value)[:500]])


def _is_meant(error: BaseException, last: TracebackType) -> bool:
    code = last.tb_frame.f_code
    # Leaving `index` to raise is a way of saying "not found".
    if code is WatchedList.index.__code__:
        return type(error) is ValueError
    return code.co_filename in sources and code.co_code[last.tb_lasti] == RAISE


_BY_TYPE: dict[type, str] = {
    Lacks: "lacks",
    RecursionError: "recursion",
    MemoryError: "memory",
    NameError: "unknown-name",
    UnboundLocalError: "unknown-name",
}


def _describe(kind: type, message: str, how: str, frames: Any = ()) -> str:
    return json.dumps(["raised", [base.__name__ for base in kind.__mro__], message, how, frames])


_describe_again = functools.lru_cache(maxsize=16)(_describe)


def raised(error: BaseException, with_stack: bool) -> str:
    entries: list[TracebackType] = []
    entry = error.__traceback__
    while entry:
        entries.append(entry)
        entry = entry.tb_next
    how = "meant" if _is_meant(error, entries[-1]) else _BY_TYPE.get(type(error), "accident")
    message = str(error)[:500]
    for pattern, name in REFUSALS.items() if how == "accident" else ():
        if found := re.fullmatch(pattern, message):
            how, message = "lacks", found.expand(name)
    # The host replays no call that ran out of memory.
    if not with_stack and how != "memory":
        return _describe_again(type(error), message, how)
    stack = ((each.tb_frame.f_code, each.tb_lasti, each.tb_lineno) for each in reversed(entries))
    return _describe(type(error), message, how, frames_of(stack))
