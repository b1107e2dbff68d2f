"""Signs that a model was cut short between two records and then given its closing lines back.

IFC has no count and no checksum, and most exporters write a part before what it belongs to. So
such a file has no broken reference: only parts that belong to nothing give it away.
"""

from typing import Any

from checker.model.problems import refusal
from checker.model.text import Text, join
from checker.readers.ifc.notes import Notes

# Points, directions and axes are left out: whole exports leave unused ones about.
_FRAGMENTS = (
    "IfcConnectionGeometry",
    "IfcCurve",
    "IfcFace",
    "IfcLoop",
    "IfcMaterialLayer",
    "IfcObjectPlacement",
    "IfcPhysicalQuantity",
    "IfcProductRepresentation",
    "IfcProperty",
    "IfcPropertySetDefinition",
    "IfcShapeModel",
    "IfcSolidModel",
    "IfcSurface",
)
# Editing a model may leave a few property sets behind.
_STRAY_SHARE = 0.05
_CUT = Text("файл оборван: ", "the file is truncated: ")
_AGAIN = Text("; экспортируйте модель заново", "; export the model again")


def weigh_loose_ends(model: Any, last: int | None, file: str, notes: Notes) -> None:
    """Refuse a model with two signs of a cut. With one, it is read, but cannot pass."""
    signs = [sign for sign in (_stray_last_record(model, last), _stray_properties(model)) if sign]
    if not signs:
        return
    # Alone this is no sign: models made by scripts often have no spatial structure.
    if unplaced := _unplaced_rooms(model):
        signs.append(unplaced)
    if len(signs) > 1:
        raise refusal(_CUT + join(signs, "; ") + _AGAIN, file)
    notes.add("possibly_truncated", signs[0], blocking=True)


def _stray_last_record(model: Any, last: int | None) -> Text | None:
    record = model.by_id(last) if last else None
    if record is None or model.get_total_inverses(record) or not any(map(record.is_a, _FRAGMENTS)):
        return None
    name = f"#{last} ({record.is_a()})"
    return Text(
        f"последняя запись {name} ни к чему не относится",
        f"the last record, {name}, belongs to nothing",
    )


def _stray_properties(model: Any) -> Text | None:
    sets = model.by_type("IfcPropertySet")
    stray = sum(not model.get_total_inverses(each) for each in sets)
    if stray <= max(1, len(sets) * _STRAY_SHARE):
        return None
    return Text(
        f"наборы свойств ни к чему не относятся ({stray} из {len(sets)})",
        f"{stray} of {len(sets)} property sets belong to nothing",
    )


def _unplaced_rooms(model: Any) -> Text | None:
    places = model.by_type("IfcSpace") + model.by_type("IfcBuildingStorey")
    if all(each.Decomposes for each in places):
        return None
    return Text(
        "есть помещения или этажи вне структуры здания",
        "some rooms or storeys are outside the building's structure",
    )
