"""Site levels beside those of other methods. No formula here is taken from the product."""

from math import hypot, log10
from typing import NamedTuple

import numpy as np

from checker.facts.site.field import SiteField
from checker.jobs.load import load_building

EAR, LANE, HALF_LENGTH = 1.5, 3.5, 3000
AIR = 0.005  # dBA a metre
PATH = [[-HALF_LENGTH, 0], [HALF_LENGTH, 0]]
# a, b and c of LW = a + 10 lg(1 + (v / b)^c)
RLS_19 = {
    "cars": (88, 20, 3.06),
    "medium_trucks": (100.3, 40, 4.33),
    "heavy_trucks": (105.4, 50, 4.88),
}


def ours(source, y, method, **site):
    site |= {"ground": "hard", "method": method, "sources": [{"id": "s"} | source]}
    field = SiteField(load_building({"site": site}))
    return float(field.levels([0, y, EAR], "day", "laeq").values[0])


def through_air(distances):
    """Return the relative energy of point sources at these distances."""
    return 10 ** (-AIR * distances / 10) / distances**2


class Road(NamedTuple):
    """Half of the trucks are medium and half heavy. `away` is from the nearest lane's axis."""

    flow: int
    trucks: int
    speed: int
    lanes: int
    away: float
    cnossos: float | None = None
    """Quoted, not computed here."""

    @property
    def y(self):
        return self.away + LANE * (self.lanes - 1) / 2

    @property
    def flows(self):
        each = self.flow * self.trucks / 200
        cars = self.flow - 2 * each
        return {"cars": cars, "light_trucks": 0, "medium_trucks": each, "heavy_trucks": each}

    def level(self, method, **site):
        day = {name: {"flow": flow, "speed": self.speed} for name, flow in self.flows.items()}
        shape = {"path": PATH, "width": LANE * self.lanes, "surface": "asphalt", "gradient": 0}
        return ours({"kind": "road", "traffic": {"day": day}} | shape, self.y, method, **site)

    def rls_19(self):
        """Spread its sound power from a point in each metre of each lane, over hard ground."""
        power = sum(
            self.flows[name] * 10 ** (a / 10) * (1 + (self.speed / b) ** c)
            for name, (a, b, c) in RLS_19.items()
        )
        per_metre = power / (1000 * self.speed * self.lanes)
        along = np.arange(0.5 - HALF_LENGTH, HALF_LENGTH)
        aside = np.hypot(self.away + LANE * np.arange(self.lanes), EAR - 0.5)
        return 10 * log10(
            per_metre * through_air(np.hypot(along, aside[:, None])).sum() / 2 / np.pi
        )

    def crtn(self):
        """Its source line is 3.5 m in from the kerb and 0.5 m high; LAeq is L10 less 3 dB."""
        v, slant = self.speed, hypot(self.away - LANE / 2 + 3.5, EAR - 0.5)
        speed = 33 * log10(v + 40 + 500 / v) + 10 * log10(1 + 5 * self.trucks / v) - 68.8
        return 42.2 + 10 * log10(self.flow) + speed - 10 * log10(slant / 13.5) - 3


class Line(NamedTuple):
    """70 dBA at `reference` from its edge; `away` is from that edge."""

    kind: str
    width: float
    reference: float
    away: float

    @property
    def title(self):
        width = f"{self.width} m wide" if self.width else "one track"
        return f"{self.kind.capitalize()}, {width}"

    def level(self, method):
        source = {"kind": self.kind, "path": PATH, "width": self.width or None}
        return ours(source | {"levels": {"day": {"laeq": 70}}}, self.away + self.width / 2, method)

    def spreading(self):
        return 70 - 10 * log10(self.away / self.reference) - AIR * (self.away - self.reference)


class Yard(NamedTuple):
    """A square of 70 dBA at 7.5 m from its edge; `away` is from that edge."""

    side: float
    away: float

    @property
    def title(self):
        return f"Yard, {self.side} × {self.side} m"

    def level(self, method):
        half = self.side / 2
        outline = [[-half, -self.side], [half, -self.side], [half, 0], [-half, 0]]
        source = {"kind": "local", "outline": outline, "levels": {"day": {"laeq": 70}}}
        return ours(source, self.away, method)

    def spreading(self):
        steps = (np.arange(40) + 0.5) / 40 * self.side
        far, near = (
            through_air(np.hypot(steps - self.side / 2, y + steps[:, None])).sum()
            for y in (self.away, 7.5)
        )
        return 70 + 10 * log10(far / near)


ROADS = [
    Road(1000, 10, 50, 2, 7.5, 70.4),
    Road(1000, 10, 50, 2, 25, 65.4),
    Road(1000, 10, 50, 2, 50, 62.2),
    Road(1000, 10, 50, 2, 100, 58.7),
    Road(1000, 10, 50, 2, 200, 54.9),
    Road(200, 10, 30, 2, 50),
    Road(1000, 0, 50, 2, 50),
    Road(3000, 10, 60, 4, 50),
    Road(6000, 20, 80, 6, 50),
    Road(2000, 20, 90, 4, 50),
]
NARROW = [
    *(Line("railway", 0, 25, away) for away in (30, 50, 100, 200)),
    Line("railway", 10, 25, 100),
    Line("tram", 0, 7.5, 50),
    Line("tram", 7, 7.5, 50),
    Yard(4, 50),
    Yard(20, 50),
]
WALLS = {3: 12.3, 5: 16.1}
"""By height: the loss by the ISO 9613-2 screen term. Quoted, not computed here."""


def wall_loss(height):
    """A long wall 3 m from the kerb of the first road, heard 50 m away."""
    road, y = ROADS[2], LANE + 3
    wall = {"id": "w", "path": [[-HALF_LENGTH, y], [HALF_LENGTH, y]], "height": height}
    return road.level("consistent") - road.level("consistent", screens=[wall])
