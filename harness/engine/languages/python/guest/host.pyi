"""The host's three functions. Each raises KeyboardInterrupt once the call has been stopped."""

from typing import Any

def read(index: float, /) -> Any:
    """Records a read, and returns the element or the predicate's answer. None if there is none."""

def copy(count: int, /) -> None:
    """Records that a real list would have copied so many elements."""

def tell(event: str, /) -> None:
    """Records any other event, given as JSON: see `Event` in runtime/instance.ts."""
