"""The building as its site sees it: its outline by height, its ground and its place on the map."""

from collections import defaultdict
from math import atan2, degrees

import ifcopenshell.util.element
import ifcopenshell.util.unit
import shapely

from checker.model.site.geometry import Block, Geometry, Placement
from checker.readers.ifc.contents.rooms import Room
from checker.readers.ifc.contents.storeys import Storey
from checker.readers.ifc.entities import ancestor, optional
from checker.readers.ifc.geometry.shapes import Shape, pieces
from checker.readers.ifc.meshing.mesher import Mesher
from checker.readers.ifc.opening.source import MALFORMED, IfcFile

_HALF_WALL = 0.45
"""Rooms nearer than twice this, in metres, belong to one block."""
_THIN_WALL = 0.2
_DETAIL = 0.25
_SMALLEST_BLOCK = 10.0


def describe_geometry(
    model: IfcFile, rooms: list[Room], storeys: dict[int, Storey], mesher: Mesher
) -> Geometry:
    indoors = [room for room in rooms if not room.is_open_air]
    ground = _ground_level(indoors, storeys)
    blocks = [
        Block(
            outline=(shapely.get_coordinates(shape.exterior)[:-1] + mesher.origin[:2])
            .round(2)
            .tolist(),
            top=top,
        )
        for top, shape in _tiers(indoors)
        if top > ground
    ]
    return Geometry(
        coordinates="model",
        map_conversion=map_conversion(model, mesher.metres),
        ground_level=ground,
        blocks=blocks,
    )


def _ground_level(rooms: list[Room], storeys: dict[int, Storey]) -> float:
    """Take the lowest floor of the first storey: few models have terrain."""
    floors: defaultdict[bool, list[float]] = defaultdict(list)
    for room in rooms:
        entity = ancestor(room.entity, "IfcBuildingStorey")
        storey = storeys.get(entity.id()) if entity else None
        floors[storey is not None and storey.number == 1].append(float(room.solid.box[0, 2]))
    return round(min(floors[True] or floors[False], default=0.0), 2)


def _tiers(rooms: list[Room]) -> list[tuple[float, Shape]]:
    """From the roof down, return each outline that adds to those above it."""
    by_top: defaultdict[float, dict[bytes, Shape]] = defaultdict(dict)
    seen: set[bytes] = set()
    for room in sorted(rooms, key=lambda room: -room.solid.box[1, 2]):
        # A room under its twin adds nothing, which spares a tower all but its top storey.
        key = room.solid.box[:, :2].round(1).tobytes()
        if key not in seen:
            seen.add(key)
            by_top[float(room.solid.box[1, 2] // 0.5 * 0.5)][key] = room.solid.footprint
    tiers: list[tuple[float, Shape]] = []
    grown = covered = shapely.Polygon()
    for top, footprints in by_top.items():
        wider = shapely.buffer(list(footprints.values()), _HALF_WALL, join_style="mitre")
        grown = shapely.union_all([grown, *wider])
        for piece in pieces(grown.buffer(_THIN_WALL - _HALF_WALL, join_style="mitre")):
            for shape in _without_yards(piece):
                if shape.difference(covered).area > _SMALLEST_BLOCK:
                    tiers.append((top, shape))
                    covered = covered.union(shape)
    return tiers


def _without_yards(piece: Shape) -> list[Shape]:
    """Fill the shafts, and cut a ring of rooms through its yards, for an outline has no holes."""
    yards = [ring for ring in piece.interiors if shapely.Polygon(ring).area > _SMALLEST_BLOCK]
    whole = shapely.Polygon(piece.exterior, yards).simplify(_DETAIL)
    west, south, east, north = whole.bounds
    cuts = sorted(shapely.Polygon(ring).representative_point().x for ring in yards)
    strips = (
        shapely.box(left, south, right, north)
        for left, right in zip([west, *cuts], [*cuts, east], strict=True)
    )
    return [part for strip in strips for part in pieces(whole.intersection(strip))]


def map_conversion(model: IfcFile, metres: float) -> Placement | None:
    """Return None also for the empty conversion that exporters write for an unplaced model."""
    try:
        fields, unit = _conversion_fields(model, metres)
        offset = [round(float(fields.get(name) or 0) * unit, 3) for name in _OFFSETS]
        turn = atan2(*(float(fields.get(name) or 0) for name in _AXIS))
        return Placement(offset=offset, rotation=round(degrees(turn), 6)) if any(offset) else None
    except (*MALFORMED, ValueError):
        return None


_OFFSETS, _AXIS = ("Eastings", "Northings"), ("XAxisOrdinate", "XAxisAbscissa")


def _conversion_fields(model: IfcFile, metres: float) -> tuple[dict[str, float | None], float]:
    """Return the conversion's attributes, and the metres in one unit of the map."""
    if model.schema == "IFC2X3":
        for owner in (*model.by_type("IfcProject"), *model.by_type("IfcSite")):
            for name, fields in ifcopenshell.util.element.get_psets(owner).items():
                if name.lower() == "epset_mapconversion":
                    return fields, _map_unit(fields.get("Scale"), metres)
        return {}, metres
    for conversion in model.by_type("IfcMapConversion"):
        fields = {name: getattr(conversion, name) for name in (*_OFFSETS, *_AXIS)}
        unit = optional(conversion.TargetCRS, "MapUnit")
        if unit and unit.is_a("IfcSIUnit"):
            return fields, float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix))
        if unit and unit.is_a("IfcConversionBasedUnit"):
            return fields, float(unit.ConversionFactor.ValueComponent.wrappedValue)
        return fields, _map_unit(conversion.Scale, metres)
    return {}, metres


def _map_unit(scale: float | None, metres: float) -> float:
    """A scale that turns the model's unit into metres shows that the map is in metres."""
    return 1.0 if scale and abs(scale / metres - 1) < 0.01 else metres
