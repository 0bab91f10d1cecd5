"""What a solution finds around it: the built-ins, and the part of the standard library that is here."""

import bisect
import builtins
import collections
import functools
import itertools
import math
import os
import sys
import time
import typing
from collections.abc import Callable
from types import GenericAlias, ModuleType
from typing import Any, NoReturn

from .watched import WatchedList, length, tell

# Only demos use these, so they do nothing.
TEST_RUNNERS = {"doctest", "pytest", "unittest"}
MAX_DEPTH = 20_000


class Lacks(BaseException):
    """The solution used something that the sandbox lacks. `except Exception` does not hide that."""


def _lacking(what: str) -> Callable[..., NoReturn]:
    def refuse(*_args: object, **_keywords: object) -> NoReturn:
        raise Lacks(what)

    return refuse


class _Inert:
    """Takes any call, and has any attribute. As a decorator it changes nothing."""

    def __getattr__(self, _name: str) -> _Inert:
        return self

    def __call__(self, *args: Any, **_keywords: object) -> Any:
        return args[0] if len(args) == 1 and callable(args[0]) else self

    def __mro_entries__(self, _bases: object) -> tuple[type, ...]:
        return ()


class _Absent(_Inert):
    """Something from a module that is not here. Importing it is harmless, and using it is not."""

    def __init__(self, name: str) -> None:
        self.__name = name

    def __getattr__(self, name: str) -> _Absent:
        return _Absent(f"{self.__name}.{name}")

    def __call__(self, *_args: Any, **_keywords: object) -> NoReturn:
        raise Lacks(self.__name)

    # A constant such as `numpy.inf` must not fail as if the student had made a mistake.
    __lt__ = __le__ = __gt__ = __ge__ = __neg__ = __getitem__ = __instancecheck__ = __call__
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __index__ = __call__


def stand_in(name: str) -> ModuleType:
    """A module that is not here."""
    module = ModuleType(name)
    content = _Inert() if name.partition(".")[0] in TEST_RUNNERS else _Absent(name)
    vars(module).update(__all__=[], __getattr__=content.__getattr__)
    return module


class _TypeOfType(type):
    def __call__(cls, *args: Any, **keywords: Any) -> Any:
        if cls is not _Type:
            return super().__call__(*args, **keywords)
        found: Any = type(*args, **keywords)
        return list if found is WatchedList else _Type if found is type else found

    def __instancecheck__(cls, value: object) -> bool:
        return isinstance(value, type) if cls is _Type else super().__instancecheck__(value)


class _Type(type, metaclass=_TypeOfType):
    """A solution's `type`, for which a watched list is a `list`."""

    __class_getitem__ = classmethod(GenericAlias)


class _NoInput:
    read = readline = readlines = __iter__ = _lacking("sys.stdin")
    buffer = property(lambda self: self)


BUILTINS: dict[str, Any] = vars(builtins) | {
    "len": length,
    "type": _Type,
    "input": _lacking("input()"),
    "open": _lacking("open()"),
    "help": _lacking("help()"),
    "breakpoint": _lacking("breakpoint()"),
    "exit": sys.exit,
    "quit": sys.exit,
}


def _reported(search: Callable[..., int]) -> Callable[..., int]:
    def report(*args: Any, **keywords: Any) -> int:
        tell("delegate", f"bisect.{search.__name__}")
        return search(*args, **keywords)

    report.__code__ = report.__code__.replace(co_name=search.__name__)
    return report


# The build leaves out the `bisect` that is written in C, which stops at 2**31 elements.
bisect.__dict__["len"] = length
for _name in ("bisect", "bisect_left", "bisect_right"):
    setattr(bisect, _name, _reported(getattr(bisect, _name)))
sys.stdin = _NoInput()
time.sleep = lambda _seconds: None
time.process_time = time.perf_counter
os.getcwd = lambda: "/"
# Demos clear the screen with it. This is what a shell answers for a command that it cannot find.
os.system = lambda command: 127
# Many files raise the limit far, and endless recursion would then show as a lack of memory.
sys.setrecursionlimit = lambda limit, real=sys.setrecursionlimit: real(min(limit, MAX_DEPTH))

# LeetCode imports these for a `class Solution`, so its authors do not.
LEETCODE_NAMES: dict[str, Any] = {
    name: value
    for module in (typing, math, collections, functools, itertools, bisect)
    for name, value in (*vars(module).items(), (module.__name__, module))
    if not name.startswith("_") and name not in BUILTINS
} | {"sys": sys}
