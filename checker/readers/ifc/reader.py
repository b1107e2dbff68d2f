"""The steps from an IFC file to a building description."""

from collections.abc import Sequence
from pathlib import Path

from shapely.errors import GEOSException

from checker.model.building import Building
from checker.model.problems import refusal
from checker.model.text import Text
from checker.readers.ifc.adjacency.annexes import annex_open_voids
from checker.readers.ifc.adjacency.declared import declared_partitions, declares_pairs
from checker.readers.ifc.adjacency.envelope import Envelope
from checker.readers.ifc.adjacency.facades import Facades
from checker.readers.ifc.adjacency.layers import Layering
from checker.readers.ifc.adjacency.leftovers import (
    note_unmeshed,
    note_unplaced,
    rooms_beside,
    stairs_in_rooms,
)
from checker.readers.ifc.adjacency.neighbours import one_side_of_each_wall
from checker.readers.ifc.adjacency.partitions import (
    Apertures,
    Partition,
    between_rooms,
    settle_apertures,
)
from checker.readers.ifc.adjacency.surveys import survey_rooms
from checker.readers.ifc.contents.duplicates import drop_duplicates
from checker.readers.ifc.contents.parts import Aperture, Fabric, read_fabric
from checker.readers.ifc.contents.rooms import Room, read_rooms
from checker.readers.ifc.contents.storeys import note_empty_storeys, read_storeys
from checker.readers.ifc.data.mappings import Table, property_table
from checker.readers.ifc.data.properties import Properties
from checker.readers.ifc.describing.constructions import Catalogue
from checker.readers.ifc.describing.elements import Elements
from checker.readers.ifc.describing.massing import describe_geometry
from checker.readers.ifc.describing.outlines import Outlines
from checker.readers.ifc.describing.positions import Positions
from checker.readers.ifc.describing.project import describe_project, north
from checker.readers.ifc.describing.spaces import describe_spaces, mark_open_air
from checker.readers.ifc.geometry.boxes import BoxIndex
from checker.readers.ifc.meshing.mesher import Mesher
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import MALFORMED, malformed, open_model

_NO_ROOMS = Text(
    "в модели нет помещений (IfcSpace), а нормы относятся к помещениям. Расставьте помещения "
    "(в ArchiCAD — зоны) и включите их в экспорт IFC",
    "the model has no rooms (IfcSpace), and the code applies to rooms. Place rooms "
    "(zones in ArchiCAD) and include them in the IFC export",
)
_NO_GEOMETRY = Text(
    "ни у одного помещения (IfcSpace) нет объёмной геометрии, поэтому соседние помещения не найти. "
    "Экспортируйте модель с 3D-геометрией помещений, стен и перекрытий "
    "(Coordination View или Reference View)",
    "no room (IfcSpace) has solid geometry, so neighbours cannot be found. "
    "Export the model with the 3D geometry of rooms, walls and slabs "
    "(Coordination View or Reference View)",
)


def read_ifc(path: Path, mappings: Sequence[Path] = ()) -> Building:
    """Return the description of an .ifc or .ifczip model, with no uses or flats inferred."""
    try:
        return _described(path, property_table(mappings))
    except (*MALFORMED, GEOSException) as error:
        raise malformed(path, error) from error


def _described(path: Path, table: Table) -> Building:
    notes = Notes()
    model = open_model(path, notes)
    mesher = Mesher(model)
    rooms, bodiless = read_rooms(model.by_type("IfcSpace"), mesher, notes)
    if not rooms and not declares_pairs(bodiless):
        raise refusal(_NO_GEOMETRY if bodiless else _NO_ROOMS, path)
    properties = Properties(model, table, notes)
    mark_open_air(rooms, properties)
    storeys = read_storeys(model, [*(r.entity for r in rooms), *bodiless.values()], mesher.metres)
    note_empty_storeys(storeys, notes)

    fabric = read_fabric(model, mesher)
    drop_duplicates(fabric, properties, notes)
    envelope = Envelope(rooms, fabric)
    if annex_open_voids(rooms, envelope, notes):
        envelope = Envelope(rooms, fabric)
    room_index = BoxIndex((solid.bounds, room) for room in rooms for solid in room.solids)
    partitions, unplaced = _find_partitions(rooms, room_index, fabric, envelope, properties, notes)
    note_unplaced(unplaced, room_index, notes)
    note_unmeshed(fabric, partitions, notes)
    stairs = list(stairs_in_rooms(fabric, room_index, notes))
    partitions += declared_partitions(rooms, bodiless, storeys, fabric)

    catalogue = Catalogue(fabric, properties)
    positions, outlines = Positions(mesher.origin), Outlines(mesher.origin)
    writer = Elements(catalogue, properties, north(model), positions, outlines, notes)
    elements = [element for partition in partitions for element in writer.of_partition(partition)]
    elements += [writer.of_stair(*found) for found in stairs]
    return Building(
        building=describe_project(model, properties),
        spaces=describe_spaces(model, rooms, bodiless, storeys, properties, outlines),
        constructions=catalogue.constructions,
        elements=sorted(elements, key=lambda element: (element.space_ids, element.id)),
        geometry=describe_geometry(model, rooms, storeys, mesher),
        notes=notes.all(),
    )


def _find_partitions(
    rooms: list[Room],
    room_index: BoxIndex[Room],
    fabric: Fabric,
    envelope: Envelope,
    properties: Properties,
    notes: Notes,
) -> tuple[list[Partition], list[Aperture]]:
    """Return what encloses the rooms, and the doors and windows that are in none of it."""
    layering, apertures = Layering(fabric.parts), Apertures(fabric.apertures)
    facades = Facades(layering, apertures, envelope, properties)
    originals: list[object] = [*rooms, *fabric.parts, *fabric.apertures]
    surveys = survey_rooms(rooms, layering, facades, originals)
    contacts = one_side_of_each_wall(c for room in rooms for c in surveys[room].contacts)
    partitions = between_rooms(contacts, layering, apertures, originals)
    for room in rooms:
        for region in surveys[room].walls:
            facades.add_wall(room, region)
    in_walls = {aperture for p in partitions + facades.partitions for aperture in p.apertures}
    for room in rooms:
        for patch in surveys[room].ceilings:
            facades.add_roof(room, patch, in_walls)
    facades.write_notes(notes)
    partitions += facades.partitions
    placed = settle_apertures(partitions, apertures.sizes) | facades.accounted
    unplaced = []
    for aperture in (each for each in fabric.apertures if each not in placed):
        under = rooms_beside(aperture.solid, room_index, above_by=2.0)
        under.sort(key=lambda room: -room.solid.box[1, 2])
        if aperture.kind == "door" or not any(facades.adopt(aperture, room) for room in under):
            unplaced.append(aperture)
    return partitions, unplaced
