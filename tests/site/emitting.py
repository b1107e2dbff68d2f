"""Sources with just enough shape for their levels to be known."""

from checker.facts.site.emission.source import SourceFacts
from checker.model.site.sources import SiteSource

LINE = {"path": [[-500, 0], [500, 0]]}
SHAPES = {
    "road": LINE | {"width": 14, "surface": "asphalt", "gradient": 0},
    "aircraft": {},
    "local": {"position": [0, 0]},
    "transformer": {"position": [0, 0], "remote_cooling": False},
}


def emitting(kind, as_printed=False, **fields):
    return SourceFacts(SiteSource(id="s", kind=kind, **SHAPES.get(kind, LINE) | fields), as_printed)


def values(source, period="day"):
    return [level.value for level in source.levels(period)]


def bases(source, period="day"):
    return [level.basis for level in source.levels(period)]


def lacks(fact):
    assert fact.value is None
    return [root.address.removeprefix("site.sources[s].") for root in fact.missing]
