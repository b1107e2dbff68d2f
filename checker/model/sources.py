"""Equipment that makes noise, and the ways from it to the places where it is heard."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from checker.model.details import MachineDetails
from checker.model.finishes import Alpha, Octaves
from checker.model.noise import Period, Sounding
from checker.model.origins import Traced
from checker.model.spectrum import Spectrum
from checker.model.text import Text
from checker.model.values import (
    Area,
    Flag,
    Id,
    Integer,
    Length,
    Level,
    Model,
    Name,
    Number,
    Point,
    Rating,
    RefusedValue,
    Word,
)

Placement = Literal["free", "surface", "edge", "corner"]
Shape = Literal["point", "extended"]

MINUTES: dict[Period, int] = {"day": 960, "night": 480}


class ReferencePoint(Traced):
    """A workplace or another spot in a room with sources, where direct sound counts too."""

    id: Id
    name: Name | None = None
    space: Id
    position: Point | None = Field(None, description="x, y and z in metres.")


class SoundPath(Traced):
    """The way from a source to one place."""

    to: Id = Field(
        description="A reference point, a territory, the source's own room, or an element: "
        "the point 2 m before it on the source's side."
    )
    distance: Length | None = Field(None, description="From the acoustic centre, m.")
    near_field: Annotated[Number, Field(ge=1, le=10)] | None = Field(
        None, description="λ, from tests or read from SN Figure 7.1."
    )
    envelope: Area | None = Field(
        None, description="Nearer than twice `size`: m² around the source through the point."
    )
    obstructed: Flag = Field(
        False, description="Outdoors, something screens or reflects the sound."
    )
    octaves: Spectrum[Level] | None = Field(
        None, description="The running source's level there, dB; it replaces the formulas."
    )


class Radiator(Traced):
    """The geometry of something that radiates sound."""

    size: Length | None = Field(None, description="Its largest dimension, m.")
    position: Point | None = Field(None, description="x, y and z of its centre, in metres.")
    placement: Word[Placement] | None = Field(
        None, description="In free space, on a surface, or where two or three surfaces meet."
    )
    directivity: Annotated[Number, Field(gt=0, le=100)] | None = Field(
        None, description="Φ; 1 if absent."
    )
    paths: list[SoundPath] = Field(default_factory=list)


class Operation(Model):
    """For how many minutes a source runs."""

    day: Annotated[Number, Field(gt=0, le=MINUTES["day"])] | None = None
    night: Annotated[Number, Field(gt=0, le=MINUTES["night"])] | None = None
    per_shift: Annotated[Number, Field(gt=0, le=1440)] | None = None
    shift: Annotated[Number, Field(ge=60, le=1440)] | None = Field(
        None, description="The length of a working shift."
    )

    @property
    def has_pauses(self) -> bool:
        spans = [
            (self.day, MINUTES["day"]),
            (self.night, MINUTES["night"]),
            (self.per_shift, self.shift),
        ]
        return any(running not in (None, whole) for running, whole in spans)

    @model_validator(mode="after")
    def _fits_the_shift(self) -> Self:
        if self.per_shift and self.shift and self.per_shift > self.shift:
            raise RefusedValue(Text("per_shift больше смены", "per_shift is longer than the shift"))
        return self


class Enclosure(Traced):
    """A casing around a machine. The machine's `lw` is its power with the casing on."""

    lw_bare: Spectrum[Level] | None = Field(None, description="Sound power with it off, dB.")
    r: Spectrum[Rating] | None = Field(None, description="Sound reduction of its walls, dB.")
    alpha: Octaves[Alpha] | None = Field(None, description="Of its lining, by octave.")

    @model_validator(mode="after")
    def _absorbs(self) -> Self:
        if 0 in (self.alpha or {}).values():
            raise RefusedValue(Text("alpha должен быть больше нуля", "alpha must be above zero"))
        return self


class Equipment(Radiator, Sounding):
    """One machine, or `count` equal ones. It is steady unless described otherwise."""

    lw: Spectrum[Level] | None = Field(None, description="Sound power of one, by band, dB.")
    lw_max: Spectrum[Level] | None = Field(None, description="The same at its loudest moment.")
    lwa: Level | None = Field(None, description="Sound power of one, dBA; equivalent if it varies.")
    lwa_max: Level | None = Field(None, description="The same at its loudest moment.")
    count: Annotated[Integer, Field(ge=1, le=100000)] = 1
    period: Word[Period] | None = Field(None, description="If absent, it runs day and night.")
    operation: Operation | None = None
    enclosure: Enclosure | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.character == "steady" and self.operation and self.operation.has_pauses:
            raise RefusedValue(
                Text(
                    "постоянный шум не прерывается, а operation короче всего периода",
                    "steady noise does not pause, but operation is shorter than the whole period",
                )
            )
        if self.lwa is not None and self.lwa_max is not None and self.lwa_max < self.lwa:
            raise RefusedValue(Text("lwa_max ниже, чем lwa", "lwa_max is below lwa"))
        usual = self.lw or {}
        if any(peak < usual.get(band, peak) for band, peak in (self.lw_max or {}).items()):
            raise RefusedValue(Text("lw_max ниже, чем lw", "lw_max is below lw"))
        bare = (self.enclosure and self.enclosure.lw_bare) or {}
        if bare.keys() == usual.keys() and any(bare[band] < usual[band] for band in bare):
            raise RefusedValue(Text("lw_bare ниже, чем lw", "lw_bare is below lw"))
        return self


class Source(Equipment):
    """Equipment indoors."""

    space: Id
    details: MachineDetails | None = None


class OutdoorSource(Equipment):
    """Equipment outdoors."""

    shape: Word[Shape] | None = Field(None, description="`extended` is a wall or a row of units.")
    only_listed: Flag = Field(False, description="It is not heard at places missing from `paths`.")


class RadiatingFacade(Radiator):
    """The geometry of a facade through which a room's sources are heard outdoors."""

    id: Id = Field(description="The facade element.")
    only_listed: Flag = Field(False, description="It is not heard at places missing from `paths`.")
