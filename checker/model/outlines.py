"""Where a room or a part lies in plan. It is drawn in reports, and tells doorways from holes."""

from typing import Annotated

from pydantic import Field

from checker.model.site.geometry import PlanPoint
from checker.model.values import Coordinate, Model

Line = Annotated[list[PlanPoint], Field(min_length=2)]


class PlanOutline(Model):
    """In metres, in the building's coordinates."""

    lines: list[Line] = Field(
        min_length=1,
        description="Each is a list of [x, y]. A wall, facade or opening runs along them. For a "
        "room, floor or stair each is closed, and one inside another is a hole.",
    )
    bottom: Coordinate | None = Field(None, description="z of its lowest point.")
    top: Coordinate | None = Field(None, description="z of its highest point.")
