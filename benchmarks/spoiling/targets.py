"""The parts that a pass rests on, found from the model and its report alone.

A pass rests on a part if all of this holds:

- A passing finding on airborne sound names it, or names a window in it. A row that judges a wall
  without its doors does not rest on them.
- That finding's rooms have no failure or unknown together, and blocking notes name neither the
  part nor all of those rooms. A place that does not pass has no pass to lose.
- It is a rated wall, slab, door or window. Finishes and mullions are not.
- Over `LEAST_AREA` or more, no other rated part stands with it between those rooms, or between
  the room and outdoors. One leaf of two can go and leave a good wall.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import ifcopenshell
import numpy as np

from checker.model.report import Finding

from . import ratings
from .editing import Array, Entity, filled, hosts, pieces
from .oracle import blocked, check, open_findings, warm_up
from .records import Records
from .solids import Mask, Solid, solid_of

LEAST_AREA = 0.5
"""m²"""
_PROBES = (0.02, 0.1, 0.2, 0.35, 0.5, 0.75)
"""How far from a part's face a room is sought, in metres."""
_SAMPLES = 200


class Base:
    """A model that passes, and its report."""

    def __init__(self, name: str, path: Path) -> None:
        self.name = name
        warm_up(path)
        self.report = check(path)
        self.model, self.records = ifcopenshell.open(path), Records(path)
        self._solids: dict[Entity, Solid | None] = {}
        self._things = {each.GlobalId: each for each in self.model.by_type("IfcProduct")}
        outdoors = {each.id for each in self.report.spaces if each.use == "balcony"}
        self.rooms = {
            each.id: self._things[each.id]
            for each in self.report.spaces
            if each.id in self._things and each.id not in outdoors
        }
        self.rated = {each for each in self.model.by_type("IfcElement") if ratings.is_rated(each)}
        self.targets = self._targets()

    def solid(self, thing: Entity) -> Solid | None:
        """Return the body. For a door or window it is that of its opening, if it has one."""
        if thing not in self._solids:
            holes = filled(thing) if thing.is_a("IfcElement") else []
            self._solids[thing] = solid_of(holes[0] if holes else thing)
        return self._solids[thing]

    def neighbours(self, room: str) -> set[str]:
        return {
            name for each in self.report.findings if room in each.spaces for name in each.spaces
        }

    def _targets(self) -> list["Target"]:
        unsettled = {frozenset(each.spaces) for each in open_findings(self.report)}
        noted = {name for _, name in blocked(self.report)}
        resting: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in self.report.findings:
            rooms = frozenset(finding.spaces)
            if finding.status == "pass" and rooms not in unsettled and not rooms <= noted:
                for role, part in self._parts(finding):
                    if part in self.rated and part.GlobalId not in noted:
                        resting[part.GlobalId, role].append(finding)
        return [
            Target(self, self._things[name], role, findings)
            for (name, role), findings in sorted(resting.items())
        ]

    def _parts(self, finding: Finding) -> list[tuple[str, Entity]]:
        parts = [self._things[name] for name in finding.ifc if name in self._things]
        if finding.quantity == "ra_tran":
            windows = [each for each in parts if each.is_a("IfcWindow")]
            walls = [wall for each in windows for wall in hosts(each) if wall.is_a("IfcWall")]
            return [("window", each) for each in windows] + [("facade", each) for each in walls]
        roles = {"IfcWall": "wall", "IfcSlab": "floor", "IfcDoor": "door"}
        if "rw_without_doors" in (finding.trace.formula or ""):
            del roles["IfcDoor"]
        found = [(roles.get(ratings.family(each) or ""), each) for each in parts]
        return [(role, each) for role, each in found if role and finding.quantity == "rw"]


@dataclass(frozen=True)
class Section:
    """Lines through a part. Distances are from each point, along the part's normal."""

    points: Array
    start: Array
    end: Array
    """With `start`, the gap between the rooms."""
    alone: dict[frozenset[str], Mask]
    """For the rooms of each finding, the lines on which this part alone protects them."""


@dataclass
class Target:
    base: Base
    part: Entity
    role: str
    """wall, floor, door, window, or facade for the wall round a window."""
    findings: list[Finding]

    @property
    def is_filling(self) -> bool:
        return self.role in ("door", "window")

    @property
    def solid(self) -> Solid:
        solid = self.base.solid(self.part)
        assert solid
        return solid

    @cached_property
    def rooms(self) -> list[frozenset[str]]:
        """The pairs of rooms, or rooms on a facade, whose pass rests on it. There may be none."""
        return self.bared(None) if self.base.solid(self.part) else []

    @cached_property
    def sampled(self) -> tuple[Section, float]:
        """Lines spread over the part, and the area that each stands for."""
        area = self.solid.samples(1)[1]
        points, share = self.solid.samples(max(_SAMPLES, min(int(area * 10), 3000)))
        return self.section(points), share

    def bared(self, shift: Array | None) -> list[frozenset[str]]:
        """Return the rooms left unprotected if the part is shifted so, or taken away."""
        lines, share = self.sampled
        left = np.zeros(len(lines.points), bool)
        if shift is not None:
            # A wall takes its doors and windows along, so their holes bare nothing.
            whole = None if self.is_filling else solid_of(self.part, with_holes=False)
            left = (whole or self.solid).lies_between(
                lines.points - shift, self.solid.axes, lines.start, lines.end
            )
        return [
            rooms for rooms, on in lines.alone.items() if (on & ~left).sum() * share >= LEAST_AREA
        ]

    def section(self, points: Array) -> Section:
        axes = self.solid.axes
        back, front = self.solid.faces(points, axes)
        behind, start = self._rooms_beyond(points, back, -1)
        ahead, end = self._rooms_beyond(points, front, 1)
        is_alone = ~np.isnan(back)
        for other in self._others:
            is_alone &= ~other.lies_between(points, axes, start, end)
        sides = [frozenset(pair) - {""} for pair in zip(behind, ahead, strict=True)]
        judged = (frozenset(self.base.rooms.keys() & each.spaces) for each in self.findings)
        alone = {
            rooms: is_alone & np.array([each == rooms for each in sides])
            for rooms in dict.fromkeys(judged)
            if len(rooms) == (1 if self.role in ("window", "facade") else 2)
        }
        return Section(points, start, end, alone)

    @cached_property
    def _others(self) -> list[Solid]:
        """The rated parts nearby that could stand in for this one."""
        own = {*pieces(self.part), *hosts(self.part)}
        # A wall's own door would be met only in its hole, where no line runs.
        classes = ("IfcWall", "IfcSlab", *(("IfcDoor", "IfcWindow") if self.is_filling else ()))
        parts = (each for each in self.base.rated - own if ratings.family(each) in classes)
        solids = map(self.base.solid, parts)
        return [each for each in solids if each and each.is_near(self.solid, _PROBES[-1])]

    def _rooms_beyond(self, points: Array, face: Array, way: int) -> tuple[list[str], Array]:
        """Return the first room past a face on each line, or "", and a place just inside it."""
        probes = face[:, None] + way * np.array(_PROBES)
        names, first = np.full(len(points), "", object), np.full(len(points), len(_PROBES))
        for name, room in self.base.rooms.items():
            solid = self.base.solid(room)
            if solid and solid.is_near(self.solid, _PROBES[-1]):
                met = solid.crossings(points, self.solid.axes)
                inside = (met[:, None, :] > probes[:, :, None]).sum(axis=2) % 2 == 1
                reached = np.where(inside.any(axis=1), inside.argmax(axis=1), len(_PROBES))
                names[reached < first] = name
                first = np.minimum(first, reached)
        return list(names), probes[np.arange(len(points)), np.minimum(first, len(_PROBES) - 1)]
