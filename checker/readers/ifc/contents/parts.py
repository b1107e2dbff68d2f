"""The physical things that can part rooms, and the holes in them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from math import prod
from typing import Literal, NamedTuple

from checker.readers.ifc.entities import (
    children_of,
    display_name,
    global_id,
    in_stable_order,
    parent_of,
)
from checker.readers.ifc.geometry.boxes import Box
from checker.readers.ifc.geometry.solids import Solid
from checker.readers.ifc.meshing.mesher import Mesher
from checker.readers.ifc.opening.source import Entity, IfcFile

Role = Literal["wall", "slab", "covering", "panel", "frame", "stair"]

_ROLES: dict[str, Role] = {
    "IfcWall": "wall",
    "IfcSlab": "slab",
    "IfcRoof": "slab",
    "IfcCovering": "covering",
    "IfcCurtainWall": "panel",
    "IfcPlate": "panel",
    "IfcColumn": "frame",
    "IfcBeam": "frame",
    "IfcChimney": "frame",
    "IfcStair": "stair",
    "IfcStairFlight": "stair",
}
_INFILLS = ("IfcWall", "IfcCurtainWall", "IfcSlab")
_FINISH_NAME = re.compile(
    r"отделк|отделоч|штукатур|облицов|обшивк|утепл|стяжк|\bпол[ы_]?\b|потол[ок]|"
    r"finish|lining|cladding|screed|ceiling|estrich|putz|fußboden|bodenaufbau",
    re.IGNORECASE,
)


@dataclass(eq=False)
class Part:
    """A wall, slab, covering, curtain panel, column, beam or stair."""

    entity: Entity
    role: Role
    solid: Solid
    whole: Entity | None = None
    """The curtain wall or roof that it is a piece of."""
    voids: list[Solid] = field(default_factory=list)
    """Its openings with no door or window in them."""
    traits: object = field(default_factory=object)
    """Equal for parts of one class, name and ratings."""
    copies: list[Entity] = field(default_factory=list)
    """The other entities that are this same part. Their ratings count too."""

    @cached_property
    def id(self) -> str:
        return global_id(self.entity)

    @cached_property
    def name(self) -> str:
        return display_name(self.whole or self.entity)

    @property
    def is_mullion(self) -> bool:
        return self.role == "frame" and self.whole is not None and self.whole.is_a("IfcCurtainWall")

    @cached_property
    def is_finish(self) -> bool:
        """Whether it only dresses a thicker part that it lies against."""
        thin = 0.12 if self.role == "slab" else 0.05
        return self.role == "covering" or (
            self.role != "panel"
            and (
                self.solid.thickness < thin - 0.001
                or (self.solid.thickness < 0.2 and bool(_FINISH_NAME.search(self.name)))
            )
        )


@dataclass(eq=False)
class Aperture:
    """A door or a window. Its solid is that of the opening it fills."""

    entity: Entity
    kind: Literal["door", "window"]
    solid: Solid
    host: Part | None
    width: float | None
    copies: list[Entity] = field(default_factory=list)
    """The other entities that are this same door or window. Their ratings count too."""

    @cached_property
    def id(self) -> str:
        return global_id(self.entity)


class Plug(NamedTuple):
    """What fills an opening right through a part, and is no door, window or part itself."""

    entity: Entity
    solid: Solid
    """That of the opening."""


@dataclass
class Fabric:
    parts: list[Part] = field(default_factory=list)
    apertures: list[Aperture] = field(default_factory=list)
    unmeshed: list[Entity] = field(default_factory=list)
    plugs: list[Plug] = field(default_factory=list)


class Inventory:
    """The entities that make up a model's fabric."""

    def __init__(self, model: IfcFile) -> None:
        self.parts = list(_candidates(model))
        self.fillings = in_stable_order([*model.by_type("IfcDoor"), *model.by_type("IfcWindow")])

    def to_mesh(self) -> list[Entity]:
        stand_ins = [_sources(entity)[0] for entity in self.fillings]
        return [entity for entity, _ in self.parts] + stand_ins


def read_fabric(inventory: Inventory, mesher: Mesher) -> Fabric:
    fabric = Fabric()
    for entity, role in inventory.parts:
        _add_part(fabric, entity, role, mesher)
    by_entity: defaultdict[int, list[Part]] = defaultdict(list)
    for part in fabric.parts:
        by_entity[part.entity.id()].append(part)
        if part.whole and part.role != "frame":
            by_entity[part.whole.id()].append(part)
        for opening in _openings(part):
            _add_opening(fabric, part, opening, mesher)
    for entity in inventory.fillings:
        _add_aperture(fabric, entity, by_entity, mesher)
    return fabric


def role_of(entity: Entity) -> Role:
    return next((role for ifc_class, role in _ROLES.items() if entity.is_a(ifc_class)), "wall")


def _candidates(model: IfcFile) -> Iterator[tuple[Entity, Role]]:
    for ifc_class, role in _ROLES.items():
        if ifc_class != "IfcChimney" or model.schema != "IFC2X3":
            for entity in in_stable_order(model.by_type(ifc_class)):
                parent = parent_of(entity)
                if not (role == "stair" and parent and parent.is_a("IfcStair")):
                    yield entity, role
    for entity in in_stable_order(model.by_type("IfcMember")):
        if (parent := parent_of(entity)) and parent.is_a("IfcCurtainWall"):
            yield entity, "frame"
    # A proxy is usually furniture, but one with an opening in it is a wall.
    pierced = [proxy for proxy in model.by_type("IfcBuildingElementProxy") if proxy.HasOpenings]
    for entity in in_stable_order(pierced):
        yield entity, "wall"


def _add_part(fabric: Fabric, entity: Entity, role: Role, mesher: Mesher) -> None:
    pieces = [entity] if mesher.has_body(entity) else _pieces(entity, role, mesher)
    if not pieces and children_of(entity):
        return  # Its children are parts in their own right.
    solid = mesher.solid(*pieces)
    if solid is None:
        fabric.unmeshed.append(entity)
        return
    parent = parent_of(entity)
    wholes = ("IfcCurtainWall", "IfcRoof", "IfcWall", "IfcSlab")
    whole = parent if parent and any(parent.is_a(kind) for kind in wholes) else None
    if entity.is_a("IfcPlate") and whole is None:
        role = "covering"
    fabric.parts.append(Part(entity, role, solid, whole))


def _pieces(entity: Entity, role: Role, mesher: Mesher, depth: int = 3) -> list[Entity]:
    """Return the layers of a wall or slab, or the flights of a stair, that carry its body."""
    kinds = ("IfcStairFlight", "IfcStair") if role == "stair" else ("IfcBuildingElementPart",)
    found = []
    for child in children_of(entity) if depth else ():
        if any(child.is_a(kind) for kind in kinds):
            found += [child] if mesher.has_body(child) else _pieces(child, role, mesher, depth - 1)
    return found


def _openings(part: Part) -> list[Entity]:
    hosts = [part.entity, part.whole] if part.whole else [part.entity]
    openings = (rel.RelatedOpeningElement for host in hosts for rel in host.HasOpenings)
    return [opening for opening in openings if opening and opening.is_a("IfcOpeningElement")]


def _add_opening(fabric: Fabric, part: Part, opening: Entity, mesher: Mesher) -> None:
    """A part that fills an opening is found by its own body, so the opening is just a void."""
    fillings = [each for rel in opening.HasFillings if (each := rel.RelatedBuildingElement)]
    if any(each.is_a("IfcDoor") or each.is_a("IfcWindow") for each in fillings):
        return
    plugs = [each for each in fillings if not any(map(each.is_a, _INFILLS))]
    if not (solid := mesher.solid(opening)):
        fabric.unmeshed.append(opening)
    elif not plugs:
        part.voids.append(solid)
    elif solid.depth_across(part.solid) > part.solid.thickness - 0.03:
        fabric.plugs += [Plug(each, solid) for each in plugs]


def _filled_by(filling: Entity) -> Entity | None:
    relations = filling.FillsVoids
    return relations[0].RelatingOpeningElement if relations else None


def _sources(filling: Entity) -> list[Entity]:
    """A door's own body is slow to mesh, so it serves only where its opening does not."""
    if not (opening := _filled_by(filling)):
        return [filling]
    return [opening, filling] if len(opening.HasFillings) == 1 else [filling, opening]


def _add_aperture(
    fabric: Fabric, entity: Entity, parts: dict[int, list[Part]], mesher: Mesher
) -> None:
    opening = _filled_by(entity)
    voided = opening.VoidsElements if opening else ()
    host = voided[0].RelatingBuildingElement if voided else None
    width = entity.OverallWidth * mesher.metres_of(entity) if entity.OverallWidth else None
    solid = next(filter(None, map(mesher.solid, _sources(entity))), None)
    solid = solid or mesher.nominal_leaf(entity)
    if solid is None:
        fabric.unmeshed.append(entity)
        return
    kind: Literal["door", "window"] = "door" if entity.is_a("IfcDoor") else "window"
    hosts = parts.get(host.id(), []) if host else []
    nearest = max(
        hosts, key=lambda part: _box_overlap(part.solid.bounds, solid.bounds), default=None
    )
    fabric.apertures.append(Aperture(entity, kind, solid, nearest, width))


def _box_overlap(a: Box, b: Box) -> float:
    return prod(max(min(a[n + 3], b[n + 3]) - max(a[n], b[n]) + 0.1, 0) for n in range(3))
