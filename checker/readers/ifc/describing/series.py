"""The ratings and layers of several parts in series, as far as the parts tell them."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.model.fabric import Layer
from checker.model.origins import Origin
from checker.model.problems import quoted
from checker.model.text import Text, join
from checker.model.values import THICKEST_LAYER
from checker.readers.ifc.contents.parts import Part
from checker.readers.ifc.data.properties import Fields, Stated

_AIRBORNE = ("rw", "ra_tran", "ra_tran_ventilating")
_IMPACT = ("lnw", "lnw_upward", "lnw_sideways")
_ESTIMATE = Text(
    "; взято по лучшему слою, для многослойной конструкции в целом значение не задано",
    "; taken from the best leaf, as no value is stated for the leaves together",
)
_THINNEST = Text(
    "; элементы этого типа различаются, взят самый тонкий",
    "; parts of this type differ, and the thinnest is taken",
)


@dataclass(frozen=True)
class Member:
    name: str
    is_leaf: bool
    fields: Fields


def in_series(members: list[Member], is_floor: bool) -> Fields:
    """Combine the ratings of a stack. A floor's members run from the top down."""
    if len(members) == 1:
        return members[0].fields
    leaves = [member for member in members if member.is_leaf] or members
    fields: Fields = {}
    for name in _AIRBORNE + _IMPACT:
        fields |= _of_best_leaf(leaves, name)
    if is_floor:
        finish_floors = members[: members.index(leaves[0])]
        for member in reversed(finish_floors):
            if _value(member, "lnw") is not None:
                fields["lnw"] = _cited(member, "lnw", is_estimate=False)
    return fields


def thinnest(occurrences: list[Stated]) -> Stated:
    """Return the layers that stand for a type: the least that any of its parts has."""
    least = min(occurrences, key=lambda each: sum(layer.thickness or 0 for layer in each.value))
    if not least.value or all(each.value == least.value for each in occurrences):
        return least
    return Stated(least.value, Origin(reason=least.origin.reason + _THINNEST))


def layers_in_series(members: list[Stated], parts: Sequence[Part]) -> Stated:
    """Join the layers of a stack. A part that has none stands as a layer of unknown material."""
    layers = []
    for place, (member, part) in enumerate(zip(members, parts, strict=True), start=1):
        unknown = Layer(thickness=round(min(part.solid.thickness, THICKEST_LAYER), 3))
        own = member.value or [unknown]
        layers += [layer.model_copy(update={"part": place}) for layer in own]
    reasons = dict.fromkeys(member.origin.reason for member in members)
    return Stated(layers, Origin(reason=join(reasons, "; ")))


def _of_best_leaf(leaves: list[Member], name: str) -> Fields:
    rated = [leaf for leaf in leaves if _value(leaf, name) is not None]
    if not rated:
        refused = next((leaf for leaf in leaves if name in leaf.fields), None)
        return {name: _cited(refused, name, is_estimate=False)} if refused else {}
    best = (min if name in _IMPACT else max)(rated, key=lambda leaf: leaf.fields[name].value)
    names = (name, "c", "ctr") if name == "rw" else (name,)
    return {each: _cited(best, each, len(leaves) > 1) for each in names if each in best.fields}


def _value(member: Member, name: str) -> object:
    return member.fields[name].value if name in member.fields else None


def _cited(member: Member, name: str, is_estimate: bool) -> Stated:
    stated = member.fields[name]
    reason = Text("слой ", "layer ") + quoted(member.name, 120) + ", " + stated.origin.reason
    if is_estimate and stated.origin.certainty != "doubtful":
        return Stated(stated.value, Origin(reason=reason + _ESTIMATE, certainty="estimated"))
    return Stated(stated.value, Origin(reason=reason, certainty=stated.origin.certainty))
