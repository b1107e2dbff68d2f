"""The noise of described sources at every place that they reach."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from checker.acoustics import indoors
from checker.acoustics.decibels import decibels, energy_sum
from checker.facts.elements.facade import Facade
from checker.facts.elements.partitions import Partition
from checker.facts.elements.pieces import Fabric
from checker.facts.fact import Fact, Method
from checker.facts.noise.airing import through_open_windows
from checker.facts.noise.contribution import Contribution
from checker.facts.noise.inside import field_for, level_inside
from checker.facts.noise.machines import Machine, machines_by_room
from checker.facts.noise.outside import emissions
from checker.facts.noise.panels import Panel, insulation_of, panels_of
from checker.facts.noise.sums import combined_spectra
from checker.facts.remedies import amount, lowest_sufficient, must_reach
from checker.facts.rooms.room import Room
from checker.facts.spectra import by_octave
from checker.facts.subject import Holder
from checker.facts.survey import Survey
from checker.facts.territories import Ground
from checker.model.labels import LABELS
from checker.model.text import Text, as_text, join

_BEHIND = Method("behind_partition", "L = Lш − R + 10 lg S − 10 lg B − 10 lg k")


@dataclass
class _Route:
    """One way from a machine to a place, and the element that stands in that way."""

    machine: Machine
    place: Room | Ground
    level: Fact
    through: Fabric | None = None


def equipment_noise(survey: Survey) -> Iterator[Contribution]:
    yield from _in_own_rooms(survey)
    by_end: dict[tuple[Machine, Room | Ground], list[_Route]] = defaultdict(list)
    for route in (*_next_door(survey), *_through_open_air(survey)):
        by_end[route.machine, route.place].append(route)
    for (machine, place), routes in by_end.items():
        address = f"{machine.address}.level[{place.address}]"
        level = combined_spectra(address, LABELS["level"], [route.level for route in routes])
        yield from _heard(machine, place, level, routes)
        yield from _while_aired(survey, machine, place, routes)


def crossings(survey: Survey) -> Iterator[tuple[Partition, Room, Room]]:
    """Yield each wall and floor of a room with sources, with that room and the other one."""
    noisy = survey.shared(machines_by_room)
    for partition in survey.partitions if noisy else ():
        for room, other in ((partition.a, partition.b), (partition.b, partition.a)):
            if room.id in noisy and room is not other:
                yield partition, room, other


def _heard(
    machine: Machine, place: Room | Ground, level: Fact, routes: Sequence[_Route] = ()
) -> Iterator[Contribution]:
    for period in machine.periods:
        noise = machine.heard(place, period, level)
        noise.cure = partial(_cure, machine, routes)
        yield noise


def _while_aired(
    survey: Survey, machine: Machine, place: Room | Ground, routes: Sequence[_Route]
) -> Iterator[Contribution]:
    """An unknown share bars a pass, while what the closed windows let in can still fail."""
    facades = [route.through for route in routes if isinstance(route.through, Facade)]
    if not facades or not isinstance(place, Room):
        return
    address = f"{machine.address}.level[{place.address}](open windows)"
    if level := through_open_windows(survey, facades, address):
        for noise in _heard(machine, place, level):
            noise.id, noise.title = f"{noise.id}(open windows)", level.label.words
            yield noise


def _in_own_rooms(survey: Survey) -> Iterator[Contribution]:
    for room_id, machines in survey.shared(machines_by_room).items():
        room = survey.rooms[room_id]
        points = [point for point in survey.description.reference_points if point.space == room_id]
        # A path to the room itself is one more place to judge, beside its points.
        as_a_whole = not points or any(room_id in machine.paths for machine in machines)
        for machine in machines:
            if as_a_whole:
                for noise in _heard(machine, room, level_inside(machine, room, room_id, machines)):
                    noise.point = room_id if points else None
                    yield noise
            for point in points:
                title = as_text(point.name or point.id)
                holder = Holder(point, f"reference_points[{point.id}]", title)
                level = level_inside(machine, room, point.id, machines, holder)
                for noise in _heard(machine, room, level):
                    noise.point, noise.title = point.id, noise.title + " → " + title
                    yield noise


def _next_door(survey: Survey) -> Iterator[_Route]:
    for partition, room, other in crossings(survey):
        machines = survey.shared(machines_by_room)[room.id]
        for machine in machines:
            before = level_inside(machine, room, partition.id, machines)
            yield _behind(machine, before, partition, other)


def _through_open_air(survey: Survey) -> Iterator[_Route]:
    for emission in survey.shared(emissions):
        for ground in filter(emission.reaches, survey.territories.values()):
            yield _Route(emission.machine, ground, emission.level_at(ground), emission.facade)
        for facade in filter(emission.reaches, survey.facades):
            yield _behind(emission.machine, emission.level_at(facade), facade, facade.room)


def _behind(machine: Machine, before: Fact, fabric: Fabric, room: Room) -> _Route:
    field, r = field_for(room, machine), insulation_of(fabric, panels_of(fabric))
    inputs = [before, r, fabric.area, field.constant, field.diffuseness]
    address = f"{before.address}.behind[{fabric.id}]"
    level = by_octave(address, "level", indoors.behind_partition, inputs, _BEHIND)
    return _Route(machine, room, level, fabric)


def _cure(
    machine: Machine, routes: Sequence[_Route], quantity: str, gain: float, band: str | None
) -> Text:
    step = amount(math.ceil(gain - 1e-9), LABELS["r"])
    quieter = Text("Нужно снизить звуковую мощность на ", "Lower its sound power by ") + step
    fabrics = [route.through for route in routes if route.through]
    if not routes or len(fabrics) < len(routes):
        return quieter
    if band and (better := _better_panels(routes, gain, band)):
        return quieter + Text(", либо ", ", or ") + better
    titles = join(dict.fromkeys(fabric.title for fabric in fabrics))
    more = Text(" либо на столько же повысить R: ", ", or raise R by as much: ")
    return quieter + more + titles


def _better_panels(routes: Sequence[_Route], gain: float, band: str) -> Text | None:
    """Name the R that, given to every weaker part, lowers the level in a band by `gain`."""
    shares: list[tuple[Panel, float]] = []
    for route in routes:
        panels = panels_of(route.through) if route.through else []
        spectra = [route.level, *(each.r for each in panels)]
        if any(band not in (each.value or {}) for each in spectra):
            return None
        if not (panels and all(each.area.value for each in panels)):
            return None
        passed = [decibels(each.area.value) - each.r.value[band] for each in panels]
        offset = route.level.value[band] - energy_sum(passed)
        shares += [(each, level + offset) for each, level in zip(panels, passed, strict=True)]

    def level_with(floor: float) -> float:
        return energy_sum([level - max(floor - each.r.value[band], 0) for each, level in shares])

    now = energy_sum([level for _, level in shares])
    needed = lowest_sufficient(lambda floor: now - level_with(floor) >= gain - 1e-9)
    weak = [each.piece.title for each, _ in shares if needed and each.r.value[band] < needed]
    return must_reach(join(dict.fromkeys(weak)), LABELS["r"], needed) if needed and weak else None
