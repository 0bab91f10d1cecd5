"""What the host calls."""

import json
import random
import sys
from collections.abc import Callable
from typing import Any

from . import marks, modules
from .endings import raised, returned
from .environment import BUILTINS, LEETCODE_NAMES

SAFE_INTEGER = 2**53

# What the searches call, by the name that they use.
functions: dict[str, Callable[..., Any]] = {}
_seed = 0


def _named(name: str) -> Callable[..., Any]:
    module, function = name.split(".")
    return getattr(sys.modules[f"{__package__}.{module}"], function)


def serve(request: str) -> str:
    """The other end of `callGuest`."""
    name, args = json.loads(request)
    return json.dumps(_named(name)(*args))


def decoded(text: str) -> Any:
    """The other end of `toWire`."""
    return json.loads(
        text, object_hook=lambda wire: int(wire["int"]) if "int" in wire else dict(wire["dict"])
    )


def _find(scope: dict[str, Any], spellings: list[str]) -> Callable[..., Any] | None:
    for name in spellings:
        if callable(scope.get(name)):
            return scope[name]
        if callable(getattr(holder := scope.get("Solution"), name, None)):
            return _on_new_object(holder, name)
    return None


def _on_new_object(holder: Any, name: str) -> Callable[..., Any]:
    def method(*args: Any) -> Any:
        return getattr(holder(), name)(*args)

    vars(method)["__wrapped__"] = getattr(holder, name)
    return method


def _load_by_contract(names: dict[str, list[str]], forgiven: str | None) -> object:
    """Returns where the contract's functions start, and where all the file's own do."""
    entry = next(iter(modules.sources))
    scope = vars(modules.new_module(entry))
    try:
        exec(modules.compile_file(entry), scope)
    except ValueError as error:
        # A trial call for an absent value raises what the exercise asks for.
        is_trial = forgiven is not None and forgiven.lower() in str(error).lower()
        if not is_trial:
            raise
    for name, spellings in names.items():
        if function := _find(scope, spellings):
            functions[name] = function
    own = {name: value for name, value in scope.items() if modules.is_own(value)}
    return [[modules.place_of(*item) for item in each.items()] for each in (functions, own)]


def load(text: str) -> str:
    """Runs the solution's top level, as a call that returns JSON."""
    global _seed
    request = json.loads(text)
    _seed = request["seed"]
    random.seed(_seed)
    modules.sources.update((source["file"], source["text"]) for source in request["sources"])
    modules.absent_packages.update(request["absentPackages"])
    if any("class Solution" in text for text in modules.sources.values()):
        BUILTINS.update(LEETCODE_NAMES)
    try:
        if request.get("isInstrumented"):
            marks.install()
        if loader := request.get("loader"):
            return returned(json.dumps(_named(loader[0])(*loader[1:])))
        return returned(json.dumps(_load_by_contract(request["names"], request["forgiven"])))
    except BaseException as error:
        return raised(error, with_stack=True)


def _caller(with_stack: bool) -> Callable[..., int | str]:
    def call(name: str, *args: Any) -> int | str:
        if "random" in modules.imported:
            random.seed(_seed)
        try:
            answer = functions[name](*args)
            if type(answer) is int and -SAFE_INTEGER < answer < SAFE_INTEGER:
                return answer
            return returned(answer)
        except BaseException as error:
            return raised(error, with_stack)

    return call


call = _caller(with_stack=False)
replay = _caller(with_stack=True)
