import json

from guest.calls import decoded
from guest.endings import raised, returned
from guest.modules import sources
from guest.watched import array


def test_data_reaches_the_host_whole() -> None:
    value = {"pair": (1, 2.5), "large": 2**60, "rest": [None, True, "é"]}
    assert decoded(returned(value)) == ["returned", value | {"pair": [1, 2.5]}]


def test_what_no_case_could_expect_is_described() -> None:
    endless: list[object] = []
    endless.append(endless)
    for value, what in [
        (ValueError("no"), "error"),
        (iter([1]), "generator"),
        (float("nan"), "other"),
        (array(3), "other"),
        (endless, "other"),
    ]:
        assert json.loads(returned(value))[:2] == ["odd", what]


def test_an_error_that_is_raised_on_purpose_is_told_from_an_accident() -> None:
    for text, how in {
        "raise ValueError('absent')": "meant",
        "int('x')": "accident",
        "middle": "unknown-name",
    }.items():
        sources["a.py"] = text
        ending = None
        try:
            exec(compile(text, "a.py", "exec"), {})
        except Exception as error:
            ending = json.loads(raised(error, with_stack=True))[3:]
        assert ending == [how, [["<module>", "a.py", 1]]], text
