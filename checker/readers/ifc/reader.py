"""The steps from an IFC file to a building description."""

from collections.abc import Sequence
from pathlib import Path

from shapely.errors import GEOSException

from checker.model.building import Building
from checker.model.problems import refusal
from checker.model.text import Text
from checker.readers.ifc.adjacency.declared import declared_partitions, declares_pairs
from checker.readers.ifc.adjacency.enclosure import EnclosureFinder
from checker.readers.ifc.contents.duplicates import drop_duplicates
from checker.readers.ifc.contents.parts import Inventory, read_fabric
from checker.readers.ifc.contents.rooms import possible_rooms, read_rooms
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

_spent: list[object] = []
"""The last model read. Freeing it is slow, and a process that reads one ends right after."""


def read_ifc(path: Path, mappings: Sequence[Path] = ()) -> Building:
    """Return the description of an .ifc or .ifczip model, with no uses or flats inferred."""
    try:
        return _described(path, property_table(mappings))
    except (*MALFORMED, GEOSException) as error:
        raise malformed(path, error) from error


def _described(path: Path, table: Table) -> Building:
    """Each `with` block holds what can be done while a second process works on the geometry."""
    notes = Notes()
    model = open_model(path, notes)
    if not (spaces := possible_rooms(model.by_type("IfcSpace"), notes)):
        raise refusal(_NO_ROOMS, path)
    mesher, inventory = Mesher(model), Inventory(model)
    with mesher.preparing(spaces + inventory.to_mesh()):
        properties = Properties(model, table, notes)
    rooms, bodiless = read_rooms(spaces, mesher, notes)
    if not rooms and not declares_pairs(bodiless):
        raise refusal(_NO_GEOMETRY, path)
    mark_open_air(rooms, properties)
    storeys = read_storeys(model, [*(r.entity for r in rooms), *bodiless.values()], mesher.metres)
    fabric = read_fabric(inventory, mesher)
    drop_duplicates(fabric, properties, notes)

    positions, outlines = Positions(mesher.origin), Outlines(mesher.origin)
    finder = EnclosureFinder(rooms, fabric, properties, notes)
    with finder.started() as enclosure:
        declared, all_fabric = declared_partitions(rooms, bodiless, storeys, fabric)
        catalogue = Catalogue(all_fabric, properties)
        building = Building(
            building=describe_project(model, properties),
            spaces=describe_spaces(model, rooms, bodiless, storeys, properties, outlines),
            geometry=describe_geometry(model, rooms, storeys, mesher),
        )
        partitions, stairs, unplaced = enclosure()
    note_empty_storeys(storeys, [each.entity for each in unplaced if each.kind == "door"], notes)

    writer = Elements(catalogue, properties, north(model), positions, outlines, notes)
    elements = [each for found in partitions + declared for each in writer.of_partition(found)]
    elements += [writer.of_stair(*found) for found in stairs]
    building.elements = sorted(elements, key=lambda element: (element.space_ids, element.id))
    building.constructions, building.notes = catalogue.constructions, notes.all()
    _spent[:] = model, finder, partitions, writer
    return building
