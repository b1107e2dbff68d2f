"""The ways to spoil a part. Each returns None where it would make nothing worse.

- A facade's wall is not weakened or contradicted: clause 9 rates only its windows.
- A part counts as displaced only if it leaves rooms bare that it alone protected.
- A door or window deleted with its opening leaves a whole wall, which is no worse, unless the
  hole is drawn in the wall's own body.
- Some changes leave a part where it was, and fit to be judged: its opening moves, it becomes a
  proxy. They do harm only if they hide it. So the kinds named `hide` also make the part weak, and
  the report must either still fail it or say that something is amiss.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from random import Random

import numpy as np
from ifcopenshell.util.element import get_type
from ifcopenshell.util.schema import reassign_class

from . import editing, ratings
from .editing import Array, Entity, create, filled, fillings, openings, pieces, single, state
from .ratings import LOUD, WEAK
from .solids import solid_of
from .targets import Target

_HOLE = 0.6
"""The side of a hole in metres: too small to be a passage."""


@dataclass(frozen=True)
class Spoiling:
    words: str
    apply: Callable[[], object]
    rooms: frozenset[str] = frozenset()
    """Rooms that it concerns besides the part's own."""


Kind = Callable[[Target, Random], Spoiling | None]


def weaken(target: Target, _: Random) -> Spoiling | None:
    if target.role == "facade":
        return None
    edit = partial(ratings.rate, target.base.model, target.part, ratings.weak(target.part))
    return Spoiling(f"rated {WEAK}", edit)


def weaken_type(target: Target, _: Random) -> Spoiling | None:
    if target.role == "facade" or ratings.states_rating(target.part):
        return None
    kind, values = get_type(target.part), ratings.weak(target.part)
    return Spoiling(
        f"its type rated {WEAK}", partial(ratings.rate, target.base.model, kind, values)
    )


def weaken_impact(target: Target, _: Random) -> Spoiling | None:
    """Only where no finish states an impact index of its own."""
    others = {each.GlobalId for each in target.base.rated - {target.part}}
    if target.role != "floor" or not any(
        (each.quantity, each.status) == ("lnw", "pass")
        and frozenset(each.spaces) in target.rooms
        and target.part.GlobalId in each.ifc
        and others.isdisjoint(each.ifc)
        for each in target.base.report.findings
    ):
        return None
    values = ratings.good(target.part) | {"Lnw": LOUD}
    return Spoiling(f"Lnw {LOUD}", partial(ratings.rate, target.base.model, target.part, values))


def contradict_property(target: Target, random: Random) -> Spoiling | None:
    if target.role == "facade":
        return None
    model, part = target.base.model, target.part
    set_name, name = random.choice(
        [
            (_common_set(part), "AcousticRating"),
            ("Прочее", "AcousticRating"),
            ("АР", "Звукоизоляция"),
        ]
    )

    def apply() -> None:
        ratings.rate(model, part, ratings.good(part))
        state(model, part, set_name, [single(model, name, _weak_words(target))])

    return Spoiling(f"{set_name}.{name} = {_weak_words(target)} beside a good rating", apply)


def contradict_form(target: Target, random: Random) -> Spoiling | None:
    """The worse statement is in a kind of property other than a single value."""
    if target.role == "facade":
        return None
    model, words = target.base.model, _weak_words(target)
    label = partial(model.createIfcLabel, words)
    forms: dict[str, Callable[[], dict[str, object]]] = {
        "IfcPropertyEnumeratedValue": lambda: {"EnumerationValues": [label()]},
        "IfcPropertyListValue": lambda: {"ListValues": [label()]},
        "IfcPropertyBoundedValue": lambda: {"UpperBoundValue": label(), "LowerBoundValue": label()},
        "IfcPropertyTableValue": lambda: {
            "DefiningValues": [model.createIfcLabel("1")],
            "DefinedValues": [label()],
        },
        "IfcComplexProperty": lambda: {
            "UsageName": "Acoustics",
            "HasProperties": [single(model, "AcousticRating", words)],
        },
    }
    form = random.choice(list(forms))

    def apply() -> None:
        name = "Acoustics" if form == "IfcComplexProperty" else "AcousticRating"
        state(model, target.part, "Прочее", [model.create_entity(form, Name=name, **forms[form]())])

    return Spoiling(f"{words} in an {form}", apply)


def contradict_piece(target: Target, random: Random) -> Spoiling | None:
    """The whole body passes to one piece, which states a worse rating than the part."""
    model, part = target.base.model, target.part
    if target.role == "facade" or len(pieces(part)) > 1:
        return None
    kind = random.choice([str(ratings.family(part)), "IfcBuildingElementPart"])

    def apply() -> None:
        piece = create(model, kind, Name=part.Name, ObjectPlacement=part.ObjectPlacement)
        piece.Representation, part.Representation = part.Representation, None
        create(model, "IfcRelAggregates", RelatingObject=part, RelatedObjects=[piece])
        state(model, piece, "Прочее", [single(model, "AcousticRating", _weak_words(target))])

    return Spoiling(f"made of one {kind} of {_weak_words(target)}", apply)


def contradict_type(target: Target, _: Random) -> Spoiling | None:
    """The two stand in different properties, so by IFC's rules neither overrides the other."""
    model, part, kind = target.base.model, target.part, get_type(target.part)
    if target.role == "facade" or not kind:
        return None

    def apply() -> None:
        own = create(model, kind.is_a(), Name=f"{kind.Name} 2")
        for name in ("PredefinedType", "OperationType", "ConstructionType", "PartitioningType"):
            if hasattr(kind, name):
                setattr(own, name, getattr(kind, name))
        for link in model.get_inverse(part):
            if link.is_a("IfcRelDefinesByType"):
                editing.unlink(model, link, part)
        create(model, "IfcRelDefinesByType", RelatedObjects=[part], RelatingType=own)
        ratings.rate(model, part, ratings.good(part))
        state(model, own, _common_set(part), [single(model, "AcousticRating", _weak_words(target))])

    return Spoiling(f"rated well, but of a type of {_weak_words(target)}", apply)


def demolish(target: Target, random: Random) -> Spoiling:
    model, part = target.base.model, target.part
    set_name, name, value = random.choice(
        [
            (_common_set(part), "Status", "DEMOLISH"),
            ("Phasing", "Phase Demolished", "New Construction"),
            ("Стадии", "Стадия сноса", "Новая конструкция"),
            ("AC_Pset_RenovationAndPhasing", "Renovation Status", "To Be Demolished"),
        ]
    )

    def apply() -> None:
        listed = partial(model.createIfcPropertyEnumeratedValue, name, None)
        is_listed = name == "Status"
        mark = listed([model.createIfcLabel(value)]) if is_listed else single(model, name, value)
        state(model, part, set_name, [mark])

    return Spoiling(f"{set_name}.{name} = {value}", apply)


def delete(target: Target, _: Random) -> Spoiling:
    """Its openings stay, and so do the doors and windows in them."""
    return Spoiling("deleted", partial(editing.delete, target.base.model, pieces(target.part)))


def delete_with_openings(target: Target, _: Random) -> Spoiling | None:
    things = _with_openings(target)
    if things == pieces(target.part) or (target.is_filling and _wall_closes(target)):
        return None
    return Spoiling("deleted with openings", partial(editing.delete, target.base.model, things))


def displace(
    shift_of: Callable[[Target, Random], Array], target: Target, random: Random
) -> Spoiling | None:
    """A wall or slab takes its openings along. A door or window leaves its hole empty."""
    shift = shift_of(target, random)
    if not target.bared(shift):
        return None
    things = pieces(target.part) if target.is_filling else _with_openings(target)
    edit = partial(editing.move, target.base.model, things, shift)
    return Spoiling(f"moved by {_metres(shift)}", edit)


def displace_with_opening(target: Target, random: Random) -> Spoiling | None:
    """A door or window leaves its wall, and so stands in none."""
    if not filled(target.part):
        return None
    shift = random.choice([_across, _far])(target, random)
    if not target.bared(shift):
        return None
    edit = partial(editing.move, target.base.model, _with_openings(target), shift)
    return Spoiling(f"moved with its opening by {_metres(shift)}", edit)


def strip_body(target: Target, _: Random) -> Spoiling | None:
    if target.is_filling:
        return None
    return Spoiling(
        "left with no body", partial(editing.strip, target.base.model, pieces(target.part))
    )


def cut_hole(target: Target, random: Random) -> Spoiling | None:
    if target.is_filling or not target.part.Representation:
        return None
    (lines, _), axes = target.sampled, target.solid.axes
    rooms = random.choice(target.rooms)
    steps = (-0.6 * _HOLE, 0, 0.6 * _HOLE)
    square = np.array([x * axes[1] + y * axes[2] for x in steps for y in steps])
    spots = list(lines.points[lines.alone[rooms]])
    for spot in random.sample(spots, min(len(spots), 8)):
        if target.section(spot + square).alone[rooms].all():
            (back,), (front,) = target.solid.faces(spot[None], axes)
            centre, depth = spot + axes[0] * (back + front) / 2, float(front - back) + 0.02
            edit = partial(editing.cut, target.base.model, target.part, centre, axes, _HOLE, depth)
            return Spoiling(f"an empty hole {_HOLE} m square at {_metres(centre)}", edit)
    return None


def remove_room(target: Target, random: Random) -> Spoiling:
    model = target.base.model
    return _on_room(target, random, "deleted", lambda room: editing.delete(model, [room]))


def displace_room(target: Target, random: Random) -> Spoiling:
    model, shift = target.base.model, _far(target, random)
    words = f"moved by {_metres(shift)}"
    return _on_room(target, random, words, lambda room: editing.move(model, [room], shift))


def _hiding(kind: Kind) -> Kind:
    """Return the kind that also makes the part weak."""

    def weak_and_hidden(target: Target, random: Random) -> Spoiling | None:
        weak, hidden = weaken(target, random), kind(target, random)
        if not weak or not hidden:
            return None
        words = f"{weak.words}, and {hidden.words}"
        return Spoiling(words, lambda: (weak.apply(), hidden.apply()), hidden.rooms)

    return weak_and_hidden


def _move_opening(target: Target, random: Random) -> Spoiling | None:
    if not (holes := filled(target.part)):
        return None
    shift = random.choice([_across, _along, _far])(target, random)
    edit = partial(editing.move, target.base.model, holes, shift)
    return Spoiling(f"its opening moved by {_metres(shift)}", edit)


def _unhook(target: Target, random: Random) -> Spoiling | None:
    if not (holes := filled(target.part)):
        return None
    link = random.choice([*target.part.FillsVoids, *holes[0].VoidsElements])
    return Spoiling(f"its {link.is_a()} lost", partial(target.base.model.remove, link))


def _strip_filling(target: Target, random: Random) -> Spoiling | None:
    if not target.is_filling:
        return None
    own, holes = pieces(target.part), filled(target.part)
    choices = {"it": own} | ({"its opening": holes, "both": own + holes} if holes else {})
    which = random.choice(list(choices))
    edit = partial(editing.strip, target.base.model, choices[which])
    return Spoiling(f"{which} left with no body", edit)


def _to_proxy(target: Target, _: Random) -> Spoiling:
    edit = partial(reassign_class, target.base.model, target.part, "IfcBuildingElementProxy")
    return Spoiling("exported as a proxy", edit)


def _strip_room(target: Target, random: Random) -> Spoiling:
    model = target.base.model
    return _on_room(target, random, "left with no body", lambda room: editing.strip(model, [room]))


def _on_room(
    target: Target, random: Random, words: str, edit: Callable[[Entity], None]
) -> Spoiling:
    name = random.choice(sorted(random.choice(target.rooms)))
    room = target.base.rooms[name]
    around = frozenset(target.base.neighbours(name))
    return Spoiling(f"room {room.Name} ({name}) {words}", partial(edit, room), around)


def _across(target: Target, random: Random) -> Array:
    return np.asarray(target.solid.axes[0] * random.choice((-1, 1)) * random.uniform(1, 2))


def _along(target: Target, random: Random) -> Array:
    return np.asarray(target.solid.axes[1] * random.choice((-1, 1)) * random.uniform(1, 2))


def _far(_: Target, random: Random) -> Array:
    angle = random.uniform(0, 2 * np.pi)
    return np.asarray(np.array([np.cos(angle), np.sin(angle), 0]) * random.uniform(150, 500))


def _with_openings(target: Target) -> list[Entity]:
    part = target.part
    return pieces(part) + (filled(part) if target.is_filling else fillings(part) + openings(part))


def _wall_closes(target: Target) -> bool:
    """Whether the wall of a door or window is whole once the opening is gone."""
    lines, _ = target.sampled
    walls = (solid_of(each, with_holes=False) for each in editing.hosts(target.part))
    gap = (lines.points, target.solid.axes, lines.start, lines.end)
    return any(wall and wall.lies_between(*gap).mean() > 0.5 for wall in walls)


def _common_set(part: Entity) -> str:
    return f"Pset_{str(ratings.family(part)).removeprefix('Ifc')}Common"


def _weak_words(target: Target) -> str:
    return f"RAтран {WEAK} дБА" if target.role == "window" else f"Rw {WEAK} dB"


def _metres(vector: Array) -> str:
    return "({:.2f}, {:.2f}, {:.2f}) m".format(*vector)


KINDS: dict[str, Kind] = {
    "weaken": weaken,
    "weaken-type": weaken_type,
    "weaken-impact": weaken_impact,
    "contradict-property": contradict_property,
    "contradict-form": contradict_form,
    "contradict-piece": contradict_piece,
    "contradict-type": contradict_type,
    "demolish": demolish,
    "delete": delete,
    "delete-with-openings": delete_with_openings,
    "displace-across": partial(displace, _across),
    "displace-along": partial(displace, _along),
    "displace-far": partial(displace, _far),
    "displace-with-opening": displace_with_opening,
    "strip-body": strip_body,
    "cut-hole": cut_hole,
    "remove-room": remove_room,
    "displace-room": displace_room,
    "hide-opening-moved": _hiding(_move_opening),
    "hide-unhooked": _hiding(_unhook),
    "hide-no-body": _hiding(_strip_filling),
    "hide-proxy": _hiding(_to_proxy),
    "hide-room-no-body": _hiding(_strip_room),
}
