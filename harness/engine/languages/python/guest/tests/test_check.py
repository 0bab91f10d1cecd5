from typing import Any

from guest.check import check


def _checked(text: str) -> dict[str, Any]:
    return check({"file": "a.py", "text": text})


def test_python_2_is_told_from_other_syntax_errors() -> None:
    for text, kind in {
        "x = 1\nprint 'hi'": "python2",
        "x = 1\nif x <> 2: pass": "python2",
        "x = 1\nfor i in xrange(x): pass": "python2",
        "x = 1\nif x = 2: pass": "syntax",
        "x = 1\nreturn x": "syntax",
    }.items():
        error = _checked(text)["error"]
        assert (error["kind"], error["line"]) == (kind, 2), text


def test_a_file_may_define_a_name_of_python_2() -> None:
    assert _checked("xrange = range\nxrange(3)")["error"] is None


def test_a_package_is_needed_only_where_it_is_used_unguarded() -> None:
    for text, need in {
        "import math\nmath.floor(1)": "none",
        "import numpy as np\nnp.array([])": "used",
        "from numpy import *": "all",
        "import numpy as np": "unused",
        "try:\n import numpy\nexcept ImportError: pass\nnumpy": "none",
        "if __name__ == '__main__':\n import numpy\n numpy": "none",
    }.items():
        assert [each["need"] for each in _checked(text)["imports"]] == [need], text


def test_an_import_may_mean_a_file_or_a_package() -> None:
    [imported] = _checked("from ..lib import middle")["imports"]
    assert imported["paths"] == [
        *("../lib.py", "../lib/__init__.py"),
        *("../lib/middle.py", "../lib/middle/__init__.py"),
    ]
