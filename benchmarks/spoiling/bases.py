"""Models that pass: the block of flats without its faults, and real ones given good ratings."""

import zlib
from pathlib import Path
from unittest.mock import patch

import ifcopenshell
from ifcopenshell.util.element import get_type

from checker.model.report import Report
from fixtures.generate import layout
from fixtures.generate.departures import BY_STOREY
from fixtures.generate.ifc import Export, ifc_text

from . import ratings
from .editing import Entity, Model, single, state, withdraw
from .oracle import check
from .solids import solid_of

FIXTURE = "block_of_flats"
REAL = (
    "ru_revit_two_flats.ifc",
    "ru_renga_house_ifc4.ifc",
    "ru_renga_house_2x3.ifc",
    "h4_flats_revit.ifc",
    "grethes_two_flats.ifc",
    "duplex_a.ifc",
    "smiley_west_5_houses.ifc",
    "kit_edc_generated.ifc",
    "fzk_haus.ifc",
    "two_storey_ac22.ifc",
    "classroom_acoustic.ifc",
    "office_a.ifc",
)

_THINNEST_LEAF = {"IfcWall": 0.05, "IfcSlab": 0.12}
"""Metres. What is thinner is a finish, and gets no rating."""
_STREET = {
    "OutdoorLAeqDay": 70,
    "OutdoorLAeqNight": 60,
    "OutdoorLAmaxDay": 80,
    "OutdoorLAmaxNight": 70,
}
_IN_FLATS = ("living_room", "bedroom", "kitchen", "bathroom", "hallway", "storage")
_COMMON = ("corridor", "lobby", "stairwell")
_LEFT_ALONE = ("balcony", "garage", "basement", "attic", "lift_shaft", "pipe_shaft")


def write_fixture(path: Path, storeys: int = 3) -> None:
    with patch.dict(BY_STOREY, clear=True):
        path.write_bytes(ifc_text(layout.lay_out(storeys), Export()).encode())


def write_passing(source: Path, path: Path) -> None:
    """Write a copy with good ratings, a noisy street, and every room's use and flat stated."""
    model = ifcopenshell.open(source)
    _settle_rooms(model, check(source))
    for thing in (*model.by_type("IfcElement"), *model.by_type("IfcTypeObject")):
        withdraw(model, thing, ratings.NAMES)
    parts = [part for name in ratings.GOOD for part in model.by_type(name)]
    finishes = set(filter(_is_finish, parts))
    of_finishes = {get_type(each) for each in finishes}
    for part in parts:
        kind = get_type(part)
        # About half of the types carry the rating, so that both ways are tried.
        is_on_type = kind and kind not in of_finishes and zlib.crc32(kind.GlobalId.encode()) % 2
        holder = kind if is_on_type else part
        if part not in finishes and not ratings.states_rating(holder):
            ratings.rate(model, holder, ratings.good(part))
    for window in model.by_type("IfcWindow"):
        state(model, window, ratings.OWN_SET, [single(model, *each) for each in _STREET.items()])
    model.write(path)


def _is_finish(part: Entity) -> bool:
    least = _THINNEST_LEAF.get(ratings.family(part) or "")
    solid = solid_of(part, with_holes=False) if least else None
    return bool(least and solid and solid.thickness < least - 1e-4)


def _settle_rooms(model: Model, report: Report) -> None:
    """Keep the flats that were inferred. Any other room becomes a flat, so its walls are judged."""
    spaces = {each.GlobalId: each for each in model.by_type("IfcSpace")}
    flats: dict[str, str] = {}
    for room in report.spaces:
        if room.id not in spaces or room.use in _LEFT_ALONE:
            continue
        facts: dict[str, str | bool] = {
            "Use": room.use if room.use and room.use in _IN_FLATS + _COMMON else "bedroom"
        }
        if room.use in _COMMON and not room.unit:
            facts["Common"] = True
        else:
            facts["Unit"] = flats.setdefault(room.unit or room.id, str(len(flats) + 1))
        stated = [single(model, *each) for each in facts.items()]
        state(model, spaces[room.id], ratings.OWN_SET, stated)
