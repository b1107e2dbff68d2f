"""No clause about rooms or their parts passes while part of the model is unread."""

from collections.abc import Sequence

from checker.engine.packs.pack import Rule
from checker.engine.trials.judging import Outcome
from checker.facts.elements.partitions import Partition
from checker.facts.fact import Fact
from checker.facts.rooms.room import Room
from checker.facts.whole import Whole
from checker.model.building import Building
from checker.model.labels import Label
from checker.model.origins import HOLE_IN_FACADE
from checker.model.text import Text

_GAP = Label(Text("пробел в модели", "gap in the model"))
_INCOMPLETE_MODEL = Text(
    "Часть модели не прочитана, и в ней могут быть нормируемые помещения или конструкции.",
    "Part of the model could not be read, and it may hold rooms or parts that the code regulates.",
)


def unknowns_for_gaps(
    building: Building, rules: Sequence[Rule], outcomes: Sequence[Outcome]
) -> list[Outcome]:
    gaps = [
        (note.kind, Fact(f"notes[{note.id}]", _GAP, owner=note.text).as_missing())
        for note in building.notes
        if note.blocking
    ]
    if not gaps:
        return []
    everywhere = [fact for _, fact in gaps]
    # A window that is missing from a facade changes nothing between two rooms.
    indoors = [fact for kind, fact in gaps if kind != HOLE_IN_FACADE]
    exposed = {
        rule.written.clause: (rule, missing)
        for rule in rules
        if rule.subject is not Whole and rule.decides
        if (missing := indoors if issubclass(rule.subject, Partition | Room) else everywhere)
    }
    # To name every clause would bury the building's own under those on halls and plant.
    met = {each.rule.written.clause for each in outcomes if each.status != "review"}
    likely = [(r, m) for clause, (r, m) in exposed.items() if clause in met or r.written.table]
    whole = Whole(building)
    return [
        Outcome(whole, rule, None, "unknown", missing=missing, message=_INCOMPLETE_MODEL)
        for rule, missing in likely or exposed.values()
    ]
