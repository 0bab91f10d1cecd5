"""What an instrumented copy calls as it runs. `Mark` in trace.ts defines what is recorded."""

import itertools

from . import modules
from .environment import BUILTINS
from .instrument import OBSERVER, instrumenter_of
from .watched import tell

MAX_FIELDS = 6
MAX_CHARACTERS = 20


def _is_number(value: object) -> bool:
    return type(value) is float or (type(value) is int and value.bit_length() < 200)


def glance(value: object) -> str | dict[str, str] | None:
    """A scalar as source, or an object's numbers. It runs no code, and reads no element."""
    if value is None or type(value) is bool or _is_number(value):
        return repr(value)
    if type(value) is str:
        return repr(value[:MAX_CHARACTERS] + "…" * (len(value) > MAX_CHARACTERS))
    try:
        fields = itertools.islice(object.__getattribute__(value, "__dict__").items(), MAX_FIELDS)
    except AttributeError:
        return None
    return {name: repr(field) for name, field in fields if _is_number(field)}


def _record(kind: str, site: int, values: list[object]) -> None:
    tell("mark", {"kind": kind, "site": site, "values": values})


class Observer:
    def mark(self, site: int, kind: str, *values: object) -> None:
        _record(kind, site, [*map(glance, values)])

    def passing[T](self, site: int, kind: str, value: T) -> T:
        _record(kind, site, [glance(value)] if kind in ("return", "set") else [])
        return value

    def test(self, site: int, value: object) -> bool:
        holds = bool(value)
        _record("test", site, ["true" if holds else "false"])
        return holds


def install() -> None:
    """Has the solution's files instrumented as they load."""
    BUILTINS[OBSERVER] = Observer()
    modules.rewrites.append(instrumenter_of(modules.sources).rewrite)
