"""The steps from an IFC file to a building description."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from shapely.errors import GEOSException

from checker.model.problems import refusal
from checker.model.text import Text
from checker.readers.ifc.contents.parts import Inventory
from checker.readers.ifc.contents.rooms import possible_rooms
from checker.readers.ifc.meshing.mesher import Mesher
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import MALFORMED, malformed, open_model

if TYPE_CHECKING:
    from checker.model.building import Building

_NO_ROOMS = Text(
    "в модели нет помещений (IfcSpace), а нормы относятся к помещениям. Расставьте помещения "
    "(в ArchiCAD — зоны) и включите их в экспорт IFC",
    "the model has no rooms (IfcSpace), and the code applies to rooms. Place rooms "
    "(zones in ArchiCAD) and include them in the IFC export",
)


def read_ifc(path: Path, mappings: Sequence[Path] = ()) -> "Building":
    """Return the description of an .ifc or .ifczip model, with no uses or flats inferred."""
    try:
        return _read(path, mappings)
    except (*MALFORMED, GEOSException) as error:
        raise malformed(path, error) from error


def _read(path: Path, mappings: Sequence[Path]) -> "Building":
    notes = Notes()
    model = open_model(path, notes)
    if not (spaces := possible_rooms(model.by_type("IfcSpace"), notes)):
        raise refusal(_NO_ROOMS, path)
    mesher, inventory = Mesher(model), Inventory(model)
    with mesher.preparing(spaces + inventory.to_mesh()):
        # These need pydantic, which loads here while a second process meshes.
        from checker.readers.ifc.data.properties import Properties
        from checker.readers.ifc.describing.building import describe_building
        from checker.readers.mappings import property_table

        properties = Properties(model, property_table(mappings), notes)
    return describe_building(path, spaces, inventory, mesher, properties, notes)
