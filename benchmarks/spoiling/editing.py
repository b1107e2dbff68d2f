"""Changes to an IFC model that leave it well formed, as an export would be."""

from collections.abc import Iterator
from typing import Any

import ifcopenshell.guid
import numpy as np
from ifcopenshell.util.element import remove_deep2
from ifcopenshell.util.placement import get_local_placement
from ifcopenshell.util.unit import calculate_unit_scale
from numpy.typing import NDArray

Model = Any
Entity = Any
Array = NDArray[np.float64]


def pieces(part: Entity) -> list[Entity]:
    """Return the part, and all that it is made of."""
    children = (child for link in part.IsDecomposedBy for child in link.RelatedObjects)
    return [part, *(piece for child in children for piece in pieces(child))]


def openings(part: Entity) -> list[Entity]:
    """Return the openings cut in a wall or slab."""
    links = (link for piece in pieces(part) for link in getattr(piece, "HasOpenings", ()))
    return [link.RelatedOpeningElement for link in links]


def fillings(part: Entity) -> list[Entity]:
    """Return the doors and windows in a wall or slab, with their pieces."""
    links = (link for each in openings(part) for link in getattr(each, "HasFillings", ()))
    return [piece for link in links for piece in pieces(link.RelatedBuildingElement)]


def filled(part: Entity) -> list[Entity]:
    """Return the openings that a door or window stands in."""
    return [link.RelatingOpeningElement for link in part.FillsVoids]


def hosts(part: Entity) -> list[Entity]:
    """Return the walls or slabs that a door or window stands in."""
    return [link.RelatingBuildingElement for each in filled(part) for link in each.VoidsElements]


def create(model: Model, kind: str, **attributes: object) -> Entity:
    """Return a new rooted entity, whose GlobalId is the same in every run."""
    history = next(iter(model.by_type("IfcOwnerHistory")), None)
    entity = model.create_entity(kind, OwnerHistory=history, **attributes)
    entity.GlobalId = ifcopenshell.guid.compress(f"5b011ed0{entity.id():024x}")
    return entity


def property_sets(thing: Entity) -> list[Entity]:
    if thing.is_a("IfcTypeObject"):
        found = thing.HasPropertySets or ()
    else:
        found = [link.RelatingPropertyDefinition for link in _definitions(thing)]
    return [each for each in found if not isinstance(each, tuple) and each.is_a("IfcPropertySet")]


def single(model: Model, name: str, value: str | float | bool) -> Entity:
    kind = {str: "IfcLabel", bool: "IfcBoolean"}.get(type(value), "IfcReal")
    wrapped = model.create_entity(kind, float(value) if kind == "IfcReal" else value)
    return model.createIfcPropertySingleValue(name, None, wrapped)


def state(model: Model, thing: Entity, set_name: str, properties: list[Entity]) -> None:
    """Add properties to this thing alone, in its set of that name if it has one."""
    names = {each.Name for each in properties}
    former = [each for each in property_sets(thing) if each.Name == set_name]
    kept = [p for old in former for p in old.HasProperties if p.Name not in names]
    _attach(model, thing, set_name, kept + properties)
    for old in former:
        _detach(model, thing, old)


def withdraw(model: Model, thing: Entity, names: frozenset[str]) -> None:
    """Take the properties of these names from this thing alone."""
    for old in property_sets(thing):
        kept = [each for each in old.HasProperties if each.Name not in names]
        if len(kept) < len(old.HasProperties):
            if kept:
                _attach(model, thing, old.Name, kept)
            _detach(model, thing, old)


def unlink(model: Model, link: Entity, thing: Entity) -> None:
    """Take a thing out of a relation, which goes too if it cannot stand without it."""
    for index, value in enumerate(link):
        if value == thing or value == (thing,):
            model.remove(link)
            return
        if isinstance(value, tuple) and thing in value:
            link[index] = [each for each in value if each != thing]


def delete(model: Model, things: list[Entity]) -> None:
    for thing in dict.fromkeys(things):
        strip(model, [thing])
        for each in property_sets(thing):
            _detach(model, thing, each)
        _place(model, thing, None)
        for link in model.get_inverse(thing):
            if link.is_a("IfcRelationship"):
                unlink(model, link, thing)
        model.remove(thing)


def strip(model: Model, things: list[Entity]) -> None:
    for thing in things:
        if shape := thing.Representation:
            thing.Representation = None
            remove_deep2(model, shape, do_not_delete=set(model.by_type("IfcRepresentationContext")))


def move(model: Model, things: list[Entity], metres: Array) -> None:
    """Shift these things, and nothing that is placed relative to them."""
    for thing in dict.fromkeys(things):
        if thing.ObjectPlacement:
            matrix = get_local_placement(thing.ObjectPlacement)
            origin = matrix[:3, 3] + metres / calculate_unit_scale(model)
            _place(model, thing, _placement(model, origin, matrix[:3, 2], matrix[:3, 0]))


def cut(model: Model, part: Entity, centre: Array, axes: Array, side: float, depth: float) -> None:
    """Cut a square opening that nothing fills. `axes` are its normal and one of its sides."""
    scale = calculate_unit_scale(model)
    flat = model.createIfcAxis2Placement2D(model.createIfcCartesianPoint((0.0, 0.0)))
    solid = model.createIfcExtrudedAreaSolid(
        model.createIfcRectangleProfileDef("AREA", None, flat, side / scale, side / scale),
        model.createIfcAxis2Placement3D(model.createIfcCartesianPoint((0.0, 0.0, 0.0))),
        model.createIfcDirection((0.0, 0.0, 1.0)),
        depth / scale,
    )
    context = next(_bodies(part)).ContextOfItems
    body = model.createIfcShapeRepresentation(context, "Body", "SweptSolid", [solid])
    opening = create(
        model,
        "IfcOpeningElement",
        ObjectPlacement=_placement(model, (centre - axes[0] * depth / 2) / scale, *axes[:2]),
        Representation=model.createIfcProductDefinitionShape(None, None, [body]),
    )
    create(model, "IfcRelVoidsElement", RelatingBuildingElement=part, RelatedOpeningElement=opening)


def _bodies(part: Entity) -> Iterator[Entity]:
    for piece in pieces(part):
        shapes = piece.Representation.Representations if piece.Representation else ()
        yield from (each for each in shapes if each.RepresentationIdentifier == "Body")


def _definitions(thing: Entity) -> list[Entity]:
    return [link for link in thing.IsDefinedBy if link.is_a("IfcRelDefinesByProperties")]


def _attach(model: Model, thing: Entity, name: str, properties: list[Entity]) -> None:
    new = create(model, "IfcPropertySet", Name=name, HasProperties=properties)
    if thing.is_a("IfcTypeObject"):
        thing.HasPropertySets = [*(thing.HasPropertySets or ()), new]
    else:
        link = create(model, "IfcRelDefinesByProperties", RelatedObjects=[thing])
        link.RelatingPropertyDefinition = new


def _detach(model: Model, thing: Entity, old: Entity) -> None:
    if thing.is_a("IfcTypeObject"):
        thing.HasPropertySets = [each for each in thing.HasPropertySets if each != old] or None
    else:
        for link in _definitions(thing):
            if link.RelatingPropertyDefinition == old:
                unlink(model, link, thing)
    for each in (old, *set(old.HasProperties)):
        if not model.get_total_inverses(each):
            model.remove(each)


def _placement(model: Model, origin: Array, up: Array, along: Array) -> Entity:
    axes = (model.createIfcDirection(each.tolist()) for each in (up, along))
    point = model.createIfcCartesianPoint(origin.tolist())
    return model.createIfcLocalPlacement(None, model.createIfcAxis2Placement3D(point, *axes))


def _place(model: Model, thing: Entity, placement: Entity) -> None:
    old, thing.ObjectPlacement = thing.ObjectPlacement, placement
    if old and not model.get_total_inverses(old):
        model.remove(old)
