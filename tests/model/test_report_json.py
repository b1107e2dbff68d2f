"""The JSON that is written in parts is the JSON of the whole."""

import pytest

from checker import check
from tests.support import two_rooms


@pytest.mark.parametrize("only", ["", "15.2"])
def test_the_parts_join_into_what_pydantic_writes(only):
    report = check(two_rooms({"name": '"findings":[', "use": "bedroom"}, rw=40), only=only)
    assert bool(report.findings) == (not only)
    assert report.to_json() == report.model_dump_json(exclude_none=True) + "\n"
