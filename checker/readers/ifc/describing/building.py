"""The steps from a meshed model to a building description."""

from pathlib import Path

from checker.model.building import Building
from checker.model.problems import refusal
from checker.model.text import Text
from checker.readers.ifc.accounts.storeys import note_empty_storeys
from checker.readers.ifc.adjacency.declared import declared_partitions, declares_pairs
from checker.readers.ifc.adjacency.enclosure import EnclosureFinder
from checker.readers.ifc.contents.duplicates import drop_duplicates
from checker.readers.ifc.contents.parts import Inventory, read_fabric
from checker.readers.ifc.contents.rooms import read_rooms
from checker.readers.ifc.contents.storeys import read_storeys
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
from checker.readers.ifc.opening.source import Entity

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


def describe_building(
    path: Path,
    spaces: list[Entity],
    inventory: Inventory,
    mesher: Mesher,
    properties: Properties,
    notes: Notes,
) -> Building:
    model = properties.model
    fabric = read_fabric(inventory, mesher)
    drop_duplicates(fabric, properties, notes)
    rooms, bodiless = read_rooms(spaces, mesher, fabric, properties, notes)
    if not rooms and not declares_pairs(bodiless):
        raise refusal(_NO_GEOMETRY, path)

    positions, outlines = Positions(mesher.origin), Outlines(mesher.origin)
    finder = EnclosureFinder(rooms, fabric, properties, notes)
    with finder.started() as enclosure:  # The block needs no neighbours, and does not wait.
        mark_open_air(rooms, properties)
        storeys = read_storeys(model, rooms, bodiless, mesher)
        declared, all_fabric = declared_partitions(rooms, bodiless, storeys, fabric)
        catalogue = Catalogue(all_fabric, properties)
        building = Building(
            building=describe_project(model, properties),
            spaces=describe_spaces(rooms, bodiless, storeys, mesher, properties, outlines),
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
