"""The arguments whose use is recorded."""

import json
import operator
from collections.abc import Callable, Iterable, Iterator, MutableSequence
from typing import Any, SupportsIndex

from . import host

# An index into the host's elements, or a value of the solution's own in a 1-tuple.
type Place = int | tuple[Any]
type Places = range | list[Place]

PRINTED_ITEMS = 100


def tell(kind: str, detail: object) -> None:
    host.tell(json.dumps([kind, detail]))


def _tell_miss(key: object) -> None:
    if not isinstance(key, slice):
        is_number = isinstance(key, int | float) and abs(key) < 2**53
        tell("miss", key if is_number else None)


def size_of(places: Places) -> int:
    """`len`, which overflows at 2**31 in WebAssembly."""
    try:
        return len(places)
    except OverflowError:
        assert isinstance(places, range)
        return -((places.start - places.stop) // places.step)


class WatchedList:
    """A list that holds where its elements are, and asks the host for each when it is needed.

    It is no subclass of `list`: code written in C would read the empty storage, and be misled.
    """

    __slots__ = ("_fetch", "_is_callers", "_places", "_size", "_unmoved")
    __hash__ = None  # pyright: ignore[reportAssignmentType]
    __class__ = property(lambda _: list)  # pyright: ignore[reportIncompatibleMethodOverride]

    def __init__(
        self, places: Places, size: int, fetch: Callable[[int], Any], is_callers: bool
    ) -> None:
        self._places = places
        self._size = size
        self._fetch = fetch
        self._is_callers = is_callers
        # So many elements are at their own index, and looking one up in a range is slow.
        self._unmoved = size if places == range(size) else 0

    def __len__(self) -> int:
        return self._size

    def __bool__(self) -> bool:
        return self._size > 0

    def __getitem__(self, key: Any) -> Any:
        if type(key) is int and 0 <= key < self._unmoved:
            return self._fetch(key)
        try:
            place: Any = self._places[key]
        except IndexError, TypeError:
            pass
        else:
            if type(place) is int:
                return self._fetch(place)
            if type(place) is tuple:
                return place[0]
            size = size_of(place)
            host.copy(size)
            return WatchedList(place, size, self._fetch, False)
        _tell_miss(key)
        # A real list words the error.
        return [][key]

    def __iter__(self) -> Iterator[Any]:
        index = 0
        while index < self._size:
            yield self[index]
            index += 1

    def __reversed__(self) -> Iterator[Any]:
        index = self._size - 1
        while 0 <= index < self._size:
            yield self[index]
            index -= 1

    def __contains__(self, value: object) -> bool:
        return value in iter(self)

    def index(self, value: object, start: int = 0, stop: int | None = None, /) -> int:
        for index in range(self._size)[start:stop]:
            if self[index] == value:
                return index
        raise ValueError("list.index(x): x not in list")

    def count(self, value: object, /) -> int:
        return operator.countOf(iter(self), value)

    def copy(self) -> WatchedList:
        return self[:]

    __copy__ = copy

    def __reduce_ex__(self, _protocol: SupportsIndex) -> tuple[Any, ...]:
        return list, (), None, iter(self)

    def __repr__(self) -> str:
        """Reads nothing. The host fills the elements in if the text is printed."""
        places = self._places
        if self._fetch is host.read and isinstance(places, range) and places:
            return f"[\ue000{places.start},{self._size},{places.step}\ue001]"
        items = [self._show(place) for place in places[:PRINTED_ITEMS]]
        return f"[{', '.join(items + ['…'] * (self._size > PRINTED_ITEMS))}]"

    def _show(self, place: Place) -> str:
        if isinstance(place, tuple):
            return repr(place[0])
        is_row = isinstance(self._fetch, Rows)
        return repr(self._fetch(place)) if is_row else f"\ue000{place},1,1\ue001"

    def __eq__(self, other: Any) -> bool:
        if not isinstance(other, list):
            return NotImplemented
        return other is self or (self._size == length(other) and all(map(operator.eq, self, other)))

    def __lt__(self, other: Any) -> bool:
        return _real(self) < _real(other)

    def __le__(self, other: Any) -> bool:
        return _real(self) <= _real(other)

    def __gt__(self, other: Any) -> bool:
        return _real(self) > _real(other)

    def __ge__(self, other: Any) -> bool:
        return _real(self) >= _real(other)

    def __add__(self, other: Any) -> list[Any]:
        return _real(self) + _real(other)

    def __radd__(self, other: Any) -> list[Any]:
        return _real(other) + _real(self)

    def __mul__(self, times: int) -> list[Any]:
        return _real(self) * times

    __rmul__ = __mul__

    def _become(self, places: Places, operation: str) -> None:
        size = size_of(places)
        if self._is_callers and (size != self._size or any(map(operator.ne, places, self._places))):
            tell("change", operation)
        self._places, self._size, self._unmoved = places, size, 0

    def __setitem__(self, key: Any, value: Any) -> None:
        places: list[Any] = [*self._places]
        places[key] = [(item,) for item in value] if isinstance(key, slice) else (value,)
        self._become(places, "an assignment")

    def __delitem__(self, key: Any) -> None:
        self._delete(key, "del")

    def _delete(self, key: Any, operation: str) -> None:
        # Cutting at an end keeps a range, which costs nothing however long it is.
        if isinstance(key, slice) and key.step is None:
            start, stop, _ = key.indices(self._size)
            if start == 0:
                return self._become(self._places[stop:], operation)
            if stop == self._size:
                return self._become(self._places[:start], operation)
        places = [*self._places]
        del places[key]
        return self._become(places, operation)

    def pop(self, index: int = -1, /) -> Any:
        if not -self._size <= operator.index(index) < self._size:
            raise IndexError("pop index out of range" if self else "pop from empty list")
        value = self[index]
        self._delete(slice(index, index + 1 or None), "pop")
        return value

    def remove(self, value: object, /) -> None:
        try:
            index = self.index(value)
        except ValueError:
            raise ValueError("list.remove(x): x not in list") from None
        self._delete(index, "remove")

    def clear(self) -> None:
        self._become([], "clear")

    def insert(self, index: int, value: object, /) -> None:
        places: list[Place] = [*self._places]
        places.insert(index, (value,))
        self._become(places, "insert")

    def append(self, value: object, /) -> None:
        self._become([*self._places, (value,)], "append")

    def extend(self, values: Iterable[Any], /) -> None:
        self._become([*self._places, *((value,) for value in values)], "extend")

    def __iadd__(self, values: Iterable[Any]) -> WatchedList:
        self.extend(values)
        return self

    def __imul__(self, times: int) -> WatchedList:
        self._become([*self._places] * times, "*=")
        return self

    def reverse(self) -> None:
        self._become(self._places[::-1], "reverse")

    def sort(self, *, key: Callable[[Any], Any] | None = None, reverse: bool = False) -> None:
        keys = [key(value) if key else value for value in self]
        order = sorted(range(self._size), key=keys.__getitem__, reverse=reverse)
        self._become([self._places[index] for index in order], "sort")


WatchedList.__name__ = WatchedList.__qualname__ = "list"
WatchedList.__module__ = "builtins"
MutableSequence.register(WatchedList)  # pyright: ignore[reportAttributeAccessIssue]


class Rows(dict[int, WatchedList]):
    """The rows of a matrix, each made when it is first asked for."""

    def __init__(self, columns: int) -> None:
        self.columns = columns

    def __call__(self, row: int) -> WatchedList:
        if row not in self:
            cells = range(row * self.columns, (row + 1) * self.columns)
            self[row] = WatchedList(cells, self.columns, host.read, True)
        return self[row]


def _real(value: Any) -> Any:
    return [*iter(value)] if type(value) is WatchedList else value


def length(value: Any, /) -> int:
    """A solution's `len`."""
    if type(value) is WatchedList:
        return value._size
    return size_of(value) if type(value) is range else len(value)


def array(size: int) -> WatchedList:
    return WatchedList(range(size), size, host.read, True)


def matrix(rows: int, columns: int) -> WatchedList:
    return WatchedList(range(rows), rows, Rows(columns), True)


def predicate() -> Callable[[Any], Any]:
    def ask(number: Any) -> Any:
        # Adding raises what a real test would for `None` or a string.
        return host.read(number + 0)

    return ask


def comparator(scale: float) -> Callable[[Any, Any], float]:
    return lambda element, key: ((element > key) - (element < key)) * scale
