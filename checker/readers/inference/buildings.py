"""Flats numbered within each building: flat 1 of two buildings is two flats."""

from collections import defaultdict
from collections.abc import Iterable

from checker.model.building import Space


def own_names(named: Iterable[tuple[str, Space]]) -> dict[tuple[str, str | None], str]:
    """Return by name and building a name that no other building has: '1', or else '1 (А)'."""
    buildings: defaultdict[str, set[str | None]] = defaultdict(set)
    for name, space in named:
        buildings[name].add(space.building)
    return {
        (name, building): f"{name} ({building})" if building and len(found - {None}) > 1 else name
        for name, found in buildings.items()
        for building in found
    }


def number_flats_by_building(spaces: list[Space]) -> None:
    """Part the flats that share a number but not a building. '~6' names one room's flat only."""
    numbered = [(s.unit, s) for s in spaces if s.building and s.unit and s.unit[0] != "~"]
    names = own_names(numbered)
    parted = {unit for unit, _ in numbered}
    for unit, space in numbered:
        in_full = f"{unit} ({space.building})"  # as a description that was imported has it
        space.unit = in_full if in_full in parted else names[unit, space.building]
