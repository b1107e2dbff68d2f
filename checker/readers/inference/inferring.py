"""The steps of inference, in their order."""

from checker.model.building import Building
from checker.readers.inference.building_type import infer_type
from checker.readers.inference.buildings import number_flats_by_building
from checker.readers.inference.context import Setting, place_by_type, settle_role, write
from checker.readers.inference.flat_numbers import suspect_numbers
from checker.readers.inference.flats import place_rooms
from checker.readers.inference.links import link_rooms
from checker.readers.inference.names import read_name
from checker.readers.inference.rooms import read_rooms


def prepare() -> None:
    """Load the vocabulary and the search for misspellings, in time that would be spent waiting."""
    read_name("misspelt")


def infer(building: Building) -> None:
    """Fill in the building's type and each room's `use`, `unit` and `common`, with reasons.

    A value that is already set is kept, and serves as context for the others.
    """
    project = building.building
    number_flats_by_building(building.spaces)
    rooms = read_rooms(building)
    link_rooms(rooms, building.elements)
    infer_type(project, rooms)
    settings = {room: Setting.of(room, project) for room in rooms}
    for room, setting in settings.items():
        settle_role(room, setting)
    place_rooms(rooms, lodging=project.type == "hotel")
    building.notes += [note for note in suspect_numbers(rooms) if note not in building.notes]
    homes = {settings[room].type for room in rooms if room.role == "habitable"}
    for room, setting in settings.items():
        place_by_type(room, setting, has_homes=setting.type in homes)
        write(room, setting)
