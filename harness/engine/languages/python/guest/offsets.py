"""Positions in a file as the host counts them: UTF-16 units from its start."""

import ast
import re
from itertools import accumulate

type Located = ast.stmt | ast.expr | ast.arg | ast.keyword | ast.excepthandler | ast.pattern


def as_units(text: str) -> str:
    """The text with one character for each UTF-16 unit."""
    return re.sub("[\U00010000-\U0010ffff]", "__", text)


class Offsets:
    def __init__(self, text: str) -> None:
        # `ast` counts columns in bytes of UTF-8, and breaks lines where `bytes` does.
        self.lines = text.encode().splitlines(keepends=True)
        self.starts = [0, *accumulate(len(as_units(line.decode())) for line in self.lines)]
        self.units = as_units(text)

    def at(self, line: int, column: int) -> int:
        return self.starts[line - 1] + len(as_units(self.lines[line - 1][:column].decode()))

    def span(self, node: Located) -> tuple[int, int]:
        end = self.at(node.end_lineno or node.lineno, node.end_col_offset or 0)
        return self.at(node.lineno, node.col_offset), end

    def past(self, pattern: str, start: int) -> int:
        """Where a pattern ends that begins at `start`."""
        match = re.compile(pattern).match(self.units, start)
        return match.end() if match else start
