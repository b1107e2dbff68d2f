"""Which modes of a lift the stated noise covers."""

from checker.facts.evidence import is_firm
from checker.facts.fact import Fact
from checker.facts.rooms.room import source_holder
from checker.facts.subject import Holder
from checker.model.building import Building
from checker.model.text import as_text


def both_modes(described: Building) -> tuple[bool | None, list[Fact]]:
    """Return whether starts and stops are covered as well as travel, and the facts that show it.

    They are where every lift noise has a maximum above its usual value. They are not where all of
    it is called steady with no maximum, once for each place: two entries may be the two modes.
    """
    levels = [each for each in described.levels if each.source_kind == "lift"]
    sources = [each for each in described.sources if each.source_kind == "lift"]
    holders = [Holder(each, f"levels[{each.id}]", as_text(each.name or each.id)) for each in levels]
    machines = list(map(source_holder, sources))
    pairs = [(each.stated("laeq"), each.stated("lamax")) for each in holders]
    pairs += [(each.stated("lw"), each.stated("lw_max")) for each in machines]
    if not pairs:
        return None, []
    if all(is_firm(*pair) and _is_above(*pair) for pair in pairs):
        return True, [each for pair in pairs for each in pair]
    characters = [each.stated("character") for each in (*holders, *machines)]
    places = {(each.at, each.period) for each in levels} | {(s.space, s.period) for s in sources}
    steady = is_firm(*characters) and all(each.value == "steady" for each in characters)
    if steady and len(places) == len(pairs) and all(peak.value is None for _, peak in pairs):
        return False, characters
    return None, []


def _is_above(usual: Fact, peak: Fact) -> bool:
    if isinstance(peak.value, dict):
        return any(level > usual.value.get(band, level) for band, level in peak.value.items())
    return bool(peak.value > usual.value)
