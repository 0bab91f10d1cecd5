"""Where a solution is, in terms of its own lines and of the built-in that it called."""

import itertools
import json
import opcode
import re
import sys
from collections.abc import Iterable, Iterator
from types import CodeType, FrameType
from typing import Any

from .modules import sources
from .watched import WatchedList

MAX_FRAMES = 150
# Code, the offset of its instruction, and its line.
type Position = tuple[CodeType, int, int | None]

_OPERATORS = {"CONTAINS_OP": "in", "COMPARE_OP": "==", "LIST_EXTEND": "*", "FOR_ITER": "next"}
_CALLEE = re.compile(rb"(\w+)\s*\(")


def _built_in_at(code: CodeType, offset: int) -> str:
    """What the instruction calls. Functions written in C leave no frame to tell that by."""
    instruction = opcode.opname[code.co_code[offset]]
    line, _, column, _ = next(itertools.islice(code.co_positions(), offset // 2, None))
    if instruction.startswith("CALL") and line:
        text = sources[code.co_filename].split("\n")[line - 1].encode()
        if found := _CALLEE.search(text, column or 0):
            return found[1].decode()
    return _OPERATORS.get(instruction, "next")


def frames_of(stack: Iterable[Position]) -> list[tuple[Any, ...]]:
    """Innermost first. All that is not the student's shows as the one built-in that they called."""
    frames: list[tuple[Any, ...]] = []
    inner: CodeType | None = None
    for code, offset, line in itertools.islice(stack, MAX_FRAMES):
        if code.co_filename not in sources:
            inner = code
            continue
        if not frames and inner and inner is not WatchedList.__getitem__.__code__:
            is_named = not inner.co_name.startswith(("_", "<"))
            name = inner.co_name if is_named else _built_in_at(code, offset)
            frames.extend([] if name in ("ask", "next", "tell") else [(name,)])
        frames.append((code.co_name, code.co_filename, line))
    return frames


def _walk(frame: FrameType | None) -> Iterator[Position]:
    while frame:
        yield frame.f_code, frame.f_lasti, frame.f_lineno
        frame = frame.f_back


def locate() -> str:
    """The host calls this from within a read. Returns the stack, and the slice that is read."""
    frame = sys._getframe(1)
    part = None
    if frame.f_code is WatchedList.__getitem__.__code__:
        reader = frame.f_locals["self"]
        places = reader._places
        if not reader._is_callers and isinstance(places, range) and places.step == 1:
            part = places.start, reader._size
    return json.dumps([frames_of(_walk(frame)), part])
